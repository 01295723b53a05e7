within ReceiverLosses;
package Examples "Models to simulate and to copy"
  extends Modelica.Icons.ExamplesPackage;

  model DishDay "A dish tracks the sun through a clear day"
    extends Modelica.Icons.Example;
    ReceiverLosses.Examples.Utilities.ClearDay day(Q_peak=15000.0)
      annotation (Placement(transformation(origin={-60,40}, extent={{-22,-22},{22,22}},
        rotation=0)));
    ReceiverLosses.DishCavity.Loss receiver(use_tilt_in=true, use_azimuth_in=true,
      use_wind_direction_in=true)
      annotation (Placement(transformation(origin={20,30.1}, extent={{-30,-30},{30,30}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Sources.PrescribedHeatFlow sun
      annotation (Placement(transformation(origin={80,60}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Thermal.HeatTransfer.Components.HeatCapacitor wall(C=8000.0, T(start=700.65,
      fixed=true))
      annotation (Placement(transformation(origin={56,-30}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Components.ThermalConductor tubes(G=80.0)
      annotation (Placement(transformation(origin={-10,-50}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Sources.FixedTemperature fluid(T=700.65)
      annotation (Placement(transformation(origin={-60,-50}, extent={{-10,-10},{10,10}},
        rotation=0)));
  equation
    connect(day.T_amb, receiver.T_amb) annotation
      (Line(points={{-35.8,49.9},{-24.4,49.9},{-24.4,49.9},{-13,49.9}}, color={0,0,127}));
    connect(day.wind_speed, receiver.wind_speed) annotation
      (Line(points={{-35.8,43.3},{-24.4,43.3},{-24.4,43.3},{-13,43.3}}, color={0,0,127}));
    connect(day.wind_direction, receiver.wind_direction_in) annotation
      (Line(points={{-35.8,23.5},{-24.4,23.5},{-24.4,23.5},{-13,23.5}}, color={0,0,127}));
    connect(day.elevation, receiver.tilt_in) annotation
      (Line(points={{-35.8,36.7},{-24.4,36.7},{-24.4,36.7},{-13,36.7}}, color={0,0,127}));
    connect(day.away_from_sun, receiver.azimuth_in) annotation
      (Line(points={{-35.8,30.1},{-24.4,30.1},{-24.4,30.1},{-13,30.1}}, color={0,0,127}));
    connect(day.Q_solar, sun.Q_flow) annotation
      (Line(points={{-35.8,56.5},{-28,56.5},{-28,86},{80,86},{80,70}}, color={0,0,127}));
    connect(sun.port, wall.port) annotation (Line(points={{80,50},{80,-50},{56,-50},{56,-40}},
      color={191,0,0}));
    connect(receiver.port, wall.port) annotation (Line(points={{20,0.1},{20,-50},{56,-50},{56,-40}},
      color={191,0,0}));
    connect(tubes.port_b, wall.port) annotation (Line(points={{0,-50},{56,-50},{56,-40}},
      color={191,0,0}));
    connect(fluid.port, tubes.port_a) annotation
      (Line(points={{-50,-50},{-35,-50},{-35,-50},{-20,-50}}, color={191,0,0}));
    annotation (
      experiment(StopTime=86400, Interval=120, Tolerance=1e-06),
      Documentation(info="<html>
  <p>The aperture faces the mirror, so its tilt is the sun's elevation. At night it keeps
  turning in azimuth, at zero tilt.</p>
  <p>The wall is one lumped heat capacity. It absorbs all the incident power, and is coupled to a fluid that is kept
  hot day and night. Plot <code>wall.T</code>, <code>receiver.Q_conv</code>,
  <code>receiver.Q_conv_calm</code> and <code>receiver.E_loss</code>.</p>
  </html>"));
  end DishDay;

  model TowerDay "A tower cavity through a clear day"
    extends Modelica.Icons.Example;
    ReceiverLosses.Examples.Utilities.ClearDay day(Q_peak=1000000.0)
      annotation (Placement(transformation(origin={-60,40}, extent={{-22,-22},{22,22}},
        rotation=0)));
    ReceiverLosses.TowerCavity.Loss receiver(use_wind_direction_in=true)
      annotation (Placement(transformation(origin={20,30.1}, extent={{-30,-30},{30,30}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Sources.PrescribedHeatFlow sun
      annotation (Placement(transformation(origin={80,60}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Thermal.HeatTransfer.Components.HeatCapacitor wall(C=300000.0, T(start=700.65,
      fixed=true))
      annotation (Placement(transformation(origin={56,-30}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Components.ThermalConductor tubes(G=3000.0)
      annotation (Placement(transformation(origin={-10,-50}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Sources.FixedTemperature fluid(T=700.65)
      annotation (Placement(transformation(origin={-60,-50}, extent={{-10,-10},{10,10}},
        rotation=0)));
  equation
    connect(day.T_amb, receiver.T_amb) annotation
      (Line(points={{-35.8,49.9},{-24.4,49.9},{-24.4,49.9},{-13,49.9}}, color={0,0,127}));
    connect(day.wind_speed, receiver.wind_speed) annotation
      (Line(points={{-35.8,43.3},{-24.4,43.3},{-24.4,43.3},{-13,43.3}}, color={0,0,127}));
    connect(day.wind_direction, receiver.wind_direction_in) annotation
      (Line(points={{-35.8,23.5},{-24.4,23.5},{-24.4,23.5},{-13,23.5}}, color={0,0,127}));
    connect(day.Q_solar, sun.Q_flow) annotation
      (Line(points={{-35.8,56.5},{-28,56.5},{-28,86},{80,86},{80,70}}, color={0,0,127}));
    connect(sun.port, wall.port) annotation (Line(points={{80,50},{80,-50},{56,-50},{56,-40}},
      color={191,0,0}));
    connect(receiver.port, wall.port) annotation (Line(points={{20,0.1},{20,-50},{56,-50},{56,-40}},
      color={191,0,0}));
    connect(tubes.port_b, wall.port) annotation (Line(points={{0,-50},{56,-50},{56,-40}},
      color={191,0,0}));
    connect(fluid.port, tubes.port_a) annotation
      (Line(points={{-50,-50},{-35,-50},{-35,-50},{-20,-50}}, color={191,0,0}));
    annotation (
      experiment(StopTime=86400, Interval=120, Tolerance=1e-06),
      Documentation(info="<html>
  <p>The aperture faces north at a fixed tilt, while the wind rises and veers.</p>
  <p>The wall is one lumped heat capacity. It absorbs all the incident power, and is coupled to a fluid that is kept
  hot day and night. Plot <code>wall.T</code>, <code>receiver.Q_conv</code>,
  <code>receiver.Q_conv_calm</code> and <code>receiver.E_loss</code>.</p>
  </html>"));
  end TowerDay;

  model DishYear "A dish through a year of real weather"
    extends Modelica.Icons.Example;
    ReceiverLosses.WeatherTable weather(
      fileName=Modelica.Utilities.Files.loadResource("modelica://ReceiverLosses/weather.txt"))
      annotation (Placement(transformation(origin={-110,20}, extent={{-30,-30},{30,30}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.Dish dish(
      area=19.63,
      efficiency=0.842,
      stow_wind_speed=15.0)
      annotation (Placement(transformation(origin={-20,60}, extent={{-20,-20},{20,20}},
        rotation=0)));
    ReceiverLosses.DishCavity.Loss receiver(use_tilt_in=true, use_azimuth_in=true,
      use_wind_direction_in=true, use_p_amb_in=true)
      annotation (Placement(transformation(origin={70,0.2}, extent={{-30,-30},{30,30}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Sources.PrescribedHeatFlow sun
      annotation (Placement(transformation(origin={20,-56}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Components.HeatCapacitor wall(C=8000.0, T(start=293.15,
      fixed=true))
      annotation (Placement(transformation(origin={120,-40}, extent={{-10,-10},{10,10}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.Load load(T_set=720.0, G=2000)
      annotation (Placement(transformation(origin={70,-76}, extent={{-10,-10},{10,10}},
        rotation=0)));
  equation
    connect(weather.T_amb, receiver.T_amb) annotation
      (Line(points={{-77,20},{-20,20},{-20,20},{37,20}}, color={0,0,127}));
    connect(weather.wind_speed, receiver.wind_speed) annotation
      (Line(points={{-77,13.4},{-20,13.4},{-20,13.4},{37,13.4}}, color={0,0,127}));
    connect(weather.wind_direction, receiver.wind_direction_in) annotation
      (Line(points={{-77,6.8},{-30,6.8},{-30,-6.4},{37,-6.4}}, color={0,0,127}));
    connect(weather.p_amb, receiver.p_amb_in) annotation
      (Line(points={{-77,0.2},{-36,0.2},{-36,-13},{37,-13}}, color={0,0,127}));
    connect(weather.sun_elevation, dish.sun_elevation) annotation
      (Line(points={{-77,39.8},{-64,39.8},{-64,72},{-42,72}}, color={0,0,127}));
    connect(weather.sun_azimuth, dish.sun_azimuth) annotation
      (Line(points={{-77,33.2},{-58,33.2},{-58,60},{-42,60}}, color={0,0,127}));
    connect(weather.wind_speed_10m, dish.wind_speed_10m) annotation
      (Line(points={{-77,26.6},{-52,26.6},{-52,48},{-42,48}}, color={0,0,127}));
    connect(weather.dni, dish.dni) annotation
      (Line(points={{-77,46.4},{-70,46.4},{-70,30},{-32.8,30},{-32.8,38}}, color={0,0,127}));
    connect(dish.tilt, receiver.tilt_in) annotation (Line(points={{2,72},{24,72},{24,6.8},{37,6.8}},
      color={0,0,127}));
    connect(dish.azimuth, receiver.azimuth_in) annotation
      (Line(points={{2,60},{16,60},{16,0.2},{37,0.2}}, color={0,0,127}));
    connect(dish.Q_absorbed, sun.Q_flow) annotation (Line(points={{-10,38},{-10,-56},{10,-56}},
      color={0,0,127}));
    connect(sun.port, wall.port) annotation (Line(points={{30,-56},{120,-56},{120,-50}},
      color={191,0,0}));
    connect(receiver.port, wall.port) annotation
      (Line(points={{70,-29.8},{70,-56},{120,-56},{120,-50}}, color={191,0,0}));
    connect(load.port, wall.port) annotation (Line(points={{70,-66},{70,-56},{120,-56},{120,-50}},
      color={191,0,0}));
    annotation (
      Diagram(coordinateSystem(extent={{-150,-100},{150,100}})),
      experiment(StopTime=31536000, Interval=1800, Tolerance=1e-06),
      Documentation(info="<html>
<p>First write the weather into this library's folder. Without <code>SITE</code> you get the typical
year of Greensboro, North Carolina, that comes with pvlib.</p>
<pre>receiver-fmu weather SITE --receiver dish_cavity --modelica ReceiverLosses/weather.txt</pre>
<p>The dish tracks the sun, and stows in strong wind. The wall warms up each morning, and cools down at night.
By day, the load removes the heat that would raise it above its set point. Plot <code>load.E</code>,
<code>receiver.E_loss</code> and <code>wall.T</code>.</p>
</html>"));
  end DishYear;

  model ControllerTest "A PI controller holds the sodium billboard's outlet temperature through a cloud and a gust"
    extends Modelica.Icons.Example;
    ReceiverLosses.Billboard.Thermal receiver(steady_start=true, use_wind_direction_in=true)
      annotation (Placement(transformation(origin={40,-30}, extent={{-30,-30},{30,30}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.FlowController controller(m_flow_start=3.20295)
      annotation (Placement(transformation(origin={-4,64}, extent={{-20,-20},{20,20}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.Disturbance sun(usual=1300000.0, disturbed=520000.0,
      arrives=60, leaves=200, duration=20)
      annotation (Placement(transformation(origin={-76,76}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Sources.Constant air(k=298.0)
      annotation (Placement(transformation(origin={-76,10}, extent={{-10,-10},{10,10}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.Disturbance gust(usual=3, disturbed=15, arrives=360,
      leaves=450, duration=10)
      annotation (Placement(transformation(origin={-76,-30}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Sources.Ramp veer(height=2.6179938779915, startTime=360, duration=10) "To 150 degrees"
      annotation (Placement(transformation(origin={-76,-70}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Sources.Constant inlet(k=543.15)
      annotation (Placement(transformation(origin={59.2,64}, extent={{-10,-10},{10,10}},
        rotation=270)));
  equation
    connect(sun.y, receiver.Q_solar) annotation
      (Line(points={{-65,76},{-46,76},{-46,24},{20.8,24},{20.8,3}}, color={0,0,127}));
    connect(sun.y, controller.Q_solar) annotation
      (Line(points={{-65,76},{-45.5,76},{-45.5,76},{-26,76}}, color={0,0,127}));
    connect(controller.m_flow, receiver.m_flow) annotation (Line(points={{18,64},{40,64},{40,3}},
      color={0,0,127}));
    connect(receiver.T_out, controller.T_out) annotation
      (Line(points={{73,-10.2},{86,-10.2},{86,34},{-36,34},{-36,52},{-26,52}}, color={0,0,127}));
    connect(inlet.y, receiver.T_in) annotation
      (Line(points={{59.2,53},{59.2,28},{59.2,28},{59.2,3}}, color={0,0,127}));
    connect(air.y, receiver.T_amb) annotation
      (Line(points={{-65,10},{-29,10},{-29,-10.2},{7,-10.2}}, color={0,0,127}));
    connect(gust.y, receiver.wind_speed) annotation
      (Line(points={{-65,-30},{-29,-30},{-29,-16.8},{7,-16.8}}, color={0,0,127}));
    connect(veer.y, receiver.wind_direction_in) annotation
      (Line(points={{-65,-70},{-16,-70},{-16,-36.6},{7,-36.6}}, color={0,0,127}));
    annotation (
      experiment(StopTime=600, Interval=0.5, Tolerance=1e-06),
      Documentation(info="<html>
<p>The receiver starts at the steady state of its design flow.
A cloud cuts the solar power by 60% from 60 s to 220 s. From 360 s to 460 s a gust of 15 m/s blows, and
veers from head-on to behind the receiver. Plot <code>receiver.T_out</code> and
<code>controller.m_flow</code>.</p>
<p>To test your own controller, duplicate this model and replace <code>controller</code>.</p>
</html>"));
  end ControllerTest;

  model PumpedLoop "A sodium loop of pump, billboard and cooler, under a passing cloud"
    extends Modelica.Icons.Example;
    package Medium = ReceiverLosses.Media.Sodium;
    inner Modelica.Fluid.System system(p_start=200000.0, T_start=543.15)
      annotation (Placement(transformation(origin={-110,-84}, extent={{-10,-10},{10,10}},
        rotation=0)));
    ReceiverLosses.Billboard.FluidReceiver receiver(redeclare package Medium = Medium,
      steady_start=true)
      annotation (Placement(transformation(origin={20,30}, extent={{-30,-30},{30,30}},
        rotation=0)));
    Modelica.Fluid.Machines.ControlledPump pump(
      redeclare package Medium = Medium,
      p_a_nominal=200000.0,
      p_b_nominal=216000.0,
      m_flow_nominal=3.20295,
      use_m_flow_set=true)
      annotation (Placement(transformation(origin={20,-45}, extent={{-10,-10},{10,10}},
        rotation=90)));
    Modelica.Fluid.Vessels.ClosedVolume cooler(
      redeclare package Medium = Medium,
      V=0.1,
      nPorts=3,
      use_portsData=false,
      use_HeatTransfer=true,
      energyDynamics=Modelica.Fluid.Types.Dynamics.SteadyStateInitial,
      massDynamics=Modelica.Fluid.Types.Dynamics.SteadyStateInitial)
      annotation (Placement(transformation(origin={110,-50}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Fluid.Sources.Boundary_pT tank(redeclare package Medium = Medium, p=200000.0, T=543.15,
      nPorts=1)
      "Sets the pressure, and takes up the expansion"
      annotation (Placement(transformation(origin={-10,-86}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Thermal.HeatTransfer.Components.ThermalConductor tubes(G=100000.0)
      annotation (Placement(transformation(origin={82,-50}, extent={{-8,-8},{8,8}}, rotation=0)));
    Modelica.Thermal.HeatTransfer.Sources.FixedTemperature boiler(T=533.15)
      annotation (Placement(transformation(origin={56,-50}, extent={{-8,-8},{8,8}}, rotation=0)));
    ReceiverLosses.Examples.Utilities.FlowController controller(m_flow_start=3.20295)
      annotation (Placement(transformation(origin={-50,-50}, extent={{-20,-20},{20,20}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.Disturbance sun(usual=1300000.0, disturbed=520000.0,
      arrives=60, leaves=300, duration=20)
      annotation (Placement(transformation(origin={-110,80}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Sources.Constant air(k=298.0)
      annotation (Placement(transformation(origin={-56,54}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Sources.Constant wind(k=3)
      annotation (Placement(transformation(origin={-56,18}, extent={{-10,-10},{10,10}},
        rotation=0)));
  equation
    connect(pump.port_b, receiver.port_a) annotation
      (Line(points={{20,-35},{20,-17.5},{20,-17.5},{20,0}}, color={0,127,255}));
    connect(receiver.port_b, cooler.ports[1]) annotation
      (Line(points={{20,60},{20,86},{130,86},{130,-72},{110,-72},{110,-60}}, color={0,127,255}));
    connect(cooler.ports[2], pump.port_a) annotation
      (Line(points={{110,-60},{110,-72},{20,-72},{20,-55}}, color={0,127,255}));
    connect(tank.ports[1], cooler.ports[3]) annotation (Line(points={{0,-86},{110,-86},{110,-60}},
      color={0,127,255}));
    connect(boiler.port, tubes.port_a) annotation
      (Line(points={{64,-50},{69,-50},{69,-50},{74,-50}}, color={191,0,0}));
    connect(tubes.port_b, cooler.heatPort) annotation
      (Line(points={{90,-50},{95,-50},{95,-50},{100,-50}}, color={191,0,0}));
    connect(sun.y, receiver.Q_solar) annotation (Line(points={{-99,80},{0.8,80},{0.8,63}},
      color={0,0,127}));
    connect(sun.y, controller.Q_solar) annotation
      (Line(points={{-99,80},{-88,80},{-88,-38},{-72,-38}}, color={0,0,127}));
    connect(receiver.T_out, controller.T_out) annotation
      (Line(points={{53,49.8},{66,49.8},{66,-12},{-80,-12},{-80,-62},{-72,-62}}, color={0,0,127}));
    connect(controller.m_flow, pump.m_flow_set) annotation
      (Line(points={{-28,-50},{-8.1,-50},{-8.1,-50},{11.8,-50}}, color={0,0,127}));
    connect(air.y, receiver.T_amb) annotation
      (Line(points={{-45,54},{-29,54},{-29,49.8},{-13,49.8}}, color={0,0,127}));
    connect(wind.y, receiver.wind_speed) annotation
      (Line(points={{-45,18},{-29,18},{-29,43.2},{-13,43.2}}, color={0,0,127}));
    annotation (
      Diagram(coordinateSystem(extent={{-140,-100},{140,100}})),
      experiment(StopTime=600, Interval=0.5, Tolerance=1e-06),
      Documentation(info="<html>
<p>The loop starts at steady state at full power. A cloud cuts the solar power by 60% from 60 s to 320 s. The
controller sets the pump's flow to hold the outlet at 560 &#176;C. Plot <code>receiver.T_out</code>,
<code>pump.m_flow</code>, <code>pump.dp_pump</code> and <code>tubes.Q_flow</code>.</p>
</html>"));
  end PumpedLoop;

  model TowerPlant "A molten-salt tower with two tanks, through cloudy days and drained nights"
    extends Modelica.Icons.Example;
    package Medium = ReceiverLosses.Media.SolarSalt;
    inner Modelica.Fluid.System system
      annotation (Placement(transformation(origin={-180,-110}, extent={{-10,-10},{10,10}},
        rotation=0)));
    replaceable ReceiverLosses.Examples.Utilities.CloudyDays weather(mounting_height=76.0)
      constrainedby ReceiverLosses.BaseClasses.PartialWeather
      annotation (choicesAllMatching=true, Placement(transformation(origin={-165,50},
        extent={{-30,-30},{30,30}}, rotation=0)));
    ReceiverLosses.ExternalCylinder.Mirrors field(use_focus_in=true)
      annotation (Placement(transformation(origin={-70,90}, extent={{-24,-24},{24,24}},
        rotation=0)));
    ReceiverLosses.ExternalCylinder.FluidReceiver receiver(
      redeclare package Medium = Medium,
      use_p_amb_in=true,
      use_sky_emissivity_in=true,
      use_drained_in=true,
      T_wall_start=293.15)
      annotation (Placement(transformation(origin={40,30.2}, extent={{-30,-30},{30,30}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.TowerController controller(
      T_set=838.15,
      T_fill=563.15,
      m_flow_rated=103.2,
      Q_rated=48000000.0,
      Q_idle=1990000.0,
      least_flow=0.25,
      least_start_flow=0.0,
      greatest_flow=1.2,
      start_up_time=1800.0,
      start_up_heat=900.0)
      annotation (Placement(transformation(origin={-80,-50}, extent={{-24,-24},{24,24}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.Pump pump(redeclare package Medium = Medium)
      annotation (Placement(transformation(origin={40,-65.84}, extent={{-10,-10},{10,10}},
        rotation=90)));
    ReceiverLosses.Examples.Utilities.Diverter diverter(redeclare package Medium = Medium,
      T_open=788.15)
      annotation (Placement(transformation(origin={110,100}, extent={{-10,-10},{10,10}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.Tank hot_tank(redeclare package Medium = Medium,
      T_start=838.15, m_start=200000.0)
      annotation (Placement(transformation(origin={170,60}, extent={{-16,-16},{16,16}},
        rotation=0)));
    ReceiverLosses.Examples.Utilities.SteamGenerator steam_generator(redeclare package Medium =
      Medium, T_return=563.15, m_flow_nominal=60,
      m_stored=hot_tank.m)
      annotation (Placement(transformation(origin={170,0}, extent={{-12,-12},{12,12}},
        rotation=270)));
    ReceiverLosses.Examples.Utilities.Tank cold_tank(redeclare package Medium = Medium,
      T_start=563.15, m_start=4000000.0)
      annotation (Placement(transformation(origin={110,-70}, extent={{-16,-16},{16,16}},
        rotation=0)));
  equation
    connect(weather.dni, field.dni) annotation
      (Line(points={{-132,76.4},{-122,76.4},{-122,107.28},{-96.4,107.28}}, color={0,0,127}));
    connect(weather.sun_elevation, field.sun_elevation) annotation
      (Line(points={{-132,69.8},{-117,69.8},{-117,95.76},{-96.4,95.76}}, color={0,0,127}));
    connect(weather.sun_azimuth, field.sun_azimuth) annotation
      (Line(points={{-132,63.2},{-112,63.2},{-112,84.24},{-96.4,84.24}}, color={0,0,127}));
    connect(weather.wind_speed_10m, field.wind_speed_10m) annotation
      (Line(points={{-132,56.6},{-107,56.6},{-107,72.72},{-96.4,72.72}}, color={0,0,127}));
    connect(weather.T_amb, receiver.T_amb) annotation
      (Line(points={{-132,50},{-62.5,50},{-62.5,50},{7,50}}, color={0,0,127}));
    connect(weather.wind_speed, receiver.wind_speed) annotation
      (Line(points={{-132,43.4},{-62.5,43.4},{-62.5,43.4},{7,43.4}}, color={0,0,127}));
    connect(weather.p_amb, receiver.p_amb_in) annotation
      (Line(points={{-132,30.2},{-104,30.2},{-104,17},{7,17}}, color={0,0,127}));
    connect(weather.sky_emissivity, receiver.sky_emissivity_in) annotation
      (Line(points={{-132,23.6},{-112,23.6},{-112,10.4},{7,10.4}}, color={0,0,127}));
    connect(field.Q_solar, receiver.Q_solar) annotation
      (Line(points={{-43.6,107.28},{20.8,107.28},{20.8,63.2}}, color={0,0,127}));
    connect(field.Q_full_focus, controller.Q_full_focus) annotation
      (Line(points={{-43.6,72.72},{-30,72.72},{-30,-2},{-116,-2},{-116,-34.16},{-106.4,-34.16}},
      color={0,0,127}));
    connect(receiver.T_wall, controller.T_wall) annotation
      (Line(points={{73,30.2},{82,30.2},{82,-110},{-124,-110},{-124,-50},{-106.4,-50}},
      color={0,0,127}));
    connect(receiver.T_out, controller.T_out) annotation
      (Line(points={{73,50},{88,50},{88,-104},{-116,-104},{-116,-65.84},{-106.4,-65.84}},
      color={0,0,127}));
    connect(controller.focus, field.focus_in) annotation
      (Line(points={{-53.6,-34.16},{-44,-34.16},{-44,34},{-70,34},{-70,63.6}}, color={0,0,127}));
    connect(controller.drained, receiver.drained_in) annotation
      (Line(points={{-53.6,-50},{20.8,-50},{20.8,-2.8}}, color={0,0,127}));
    connect(controller.m_flow, pump.m_flow) annotation
      (Line(points={{-53.6,-65.84},{-12.3,-65.84},{-12.3,-65.84},{29,-65.84}}, color={0,0,127}));
    connect(cold_tank.outlet, pump.port_a) annotation
      (Line(points={{110,-86},{110,-94},{40,-94},{40,-75.84}}, color={0,127,255}));
    connect(pump.port_b, receiver.port_a) annotation
      (Line(points={{40,-55.84},{40,-27.82},{40,-27.82},{40,0.2}}, color={0,127,255}));
    connect(receiver.port_b, diverter.port_a) annotation
      (Line(points={{40,60.2},{40,100},{100,100}}, color={0,127,255}));
    connect(diverter.port_b, hot_tank.inlet) annotation (Line(points={{120,100},{170,100},{170,76}},
      color={0,127,255}));
    connect(diverter.port_back, cold_tank.inlet) annotation
      (Line(points={{110,90},{110,18},{110,18},{110,-54}}, color={0,127,255}));
    connect(hot_tank.outlet, steam_generator.port_a) annotation
      (Line(points={{170,44},{170,28},{170,28},{170,12}}, color={0,127,255}));
    connect(steam_generator.port_b, cold_tank.inlet) annotation
      (Line(points={{170,-12},{170,-33},{110,-33},{110,-54}}, color={0,127,255}));
    annotation (
      Diagram(coordinateSystem(extent={{-200,-130},{200,130}})),
      experiment(StopTime=259200, Interval=60, Tolerance=1e-06),
      Documentation(info="<html>
<p>Each morning the controller preheats the empty tubes with a few mirrors, fills them, and then holds
the outlet at 565 &#176;C. Salt that is too cold goes back to the cold tank. When the solar power stays
too low, the receiver is flushed and drained. The steam generator draws from the hot tank day and night.
<a href=\"modelica://ReceiverLosses.UsersGuide.DayAndNight\">Day and night</a> has the sequence.</p>
<p>Plot <code>receiver.Q_solar</code>, <code>receiver.T_out</code>, <code>receiver.T_wall</code>,
<code>controller.phase</code>, <code>hot_tank.m</code> and <code>receiver.alarm</code>.</p>
<p>The weather is synthetic. For a real site, write its table and redeclare <code>weather</code>:</p>
<pre>receiver-fmu weather site.epw --receiver external_cylinder --modelica weather.txt</pre>
<pre>model MyPlant
  extends ReceiverLosses.Examples.TowerPlant(
    redeclare ReceiverLosses.WeatherTable weather(fileName=\"weather.txt\"));
end MyPlant;</pre>
</html>"));
  end TowerPlant;
  package Utilities "Parts of the examples"
    extends Modelica.Icons.UtilitiesPackage;

    block ClearDay "A synthetic clear day; time is solar time from midnight"
      parameter SI.Power Q_peak "Solar power if the sun stood overhead";
      parameter SI.Angle latitude=0.61;
      parameter SI.Angle declination=0.2 "Declination of the sun";
      parameter SI.Temperature T_mean=293.15 "Mean air temperature";
      parameter SI.TemperatureDifference T_swing=7 "Amplitude of the air temperature, which peaks at 15:00";
      parameter SI.Velocity wind_mean=4 "Mean wind speed";
      parameter SI.Velocity wind_swing=3 "Amplitude of the wind speed, which peaks at 15:00";
      Modelica.Blocks.Interfaces.RealOutput T_amb(unit="K", displayUnit="degC")
        "Air temperature"
        annotation (Placement(transformation(origin={110,45}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput wind_speed(unit="m/s")
        "Wind speed"
        annotation (Placement(transformation(origin={110,15}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput elevation(unit="rad", displayUnit="deg")
        "Elevation of the sun; 0 at night"
        annotation (Placement(transformation(origin={110,-15}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput away_from_sun(unit="rad", displayUnit="deg")
        "The sun's azimuth minus 180 degrees"
        annotation (Placement(transformation(origin={110,-45}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput wind_direction(unit="rad", displayUnit="deg")
        "Where the wind comes from: north at noon, and east at 18:00"
        annotation (Placement(transformation(origin={110,-75}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput Q_solar(unit="W")
        "Solar power"
        annotation (Placement(transformation(origin={110,75}, extent={{-10,-10},{10,10}},
          rotation=0)));
    protected
      constant SI.Time noon=43200;
      constant SI.Angle half_turn=3.14159265358979;
      SI.Angle hour_angle=half_turn*(time - noon)/noon;
      Real afternoon=cos(hour_angle - half_turn/4) "1 at 15:00";
      Real height=max(sin(latitude)*sin(declination) +
        cos(latitude)*cos(declination)*cos(hour_angle), 0.0);
    equation
      T_amb = T_mean + T_swing*afternoon;
      wind_speed = wind_mean + wind_swing*afternoon;
      wind_direction = hour_angle;
      elevation = asin(height);
      away_from_sun = atan2(sin(hour_angle), cos(hour_angle)*sin(latitude) -
        tan(declination)*cos(latitude));
      Q_solar = Q_peak*1.2*height/(height + 0.2);
      annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
        Text(extent={{41,68},{97,82}}, horizontalAlignment=TextAlignment.Right, textString="Q_solar"),
        Text(extent={{57,38},{97,52}}, horizontalAlignment=TextAlignment.Right, textString="T_amb"),
        Text(extent={{65,8},{97,22}}, horizontalAlignment=TextAlignment.Right, textString="wind"),
        Text(extent={{25,-22},{97,-8}}, horizontalAlignment=TextAlignment.Right, textString="elevation"),
        Text(extent={{9,-52},{97,-38}}, horizontalAlignment=TextAlignment.Right, textString="azimuth+180"),
        Text(extent={{33,-82},{97,-68}}, horizontalAlignment=TextAlignment.Right, textString="wind dir"),
        Ellipse(extent={{-84,12},{-16,80}}, lineColor={255,170,0}, fillColor={255,213,0},
          fillPattern=FillPattern.Solid)}));
    end ClearDay;

    block Disturbance "A signal that ramps away from its usual value, and later back"
      extends Modelica.Blocks.Icons.Block;
      parameter Real usual;
      parameter Real disturbed;
      parameter SI.Time arrives "Start of the first ramp";
      parameter SI.Time leaves "Start of the second";
      parameter SI.Time duration "Duration of each ramp";
      Modelica.Blocks.Interfaces.RealOutput y
        annotation (Placement(transformation(origin={110,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
    equation
      // The time events keep a solver from stepping over the disturbance.
      y = if time < arrives then usual
        elseif time < leaves then usual + (disturbed - usual)*min((time - arrives)/duration, 1.0)
        else disturbed + (usual - disturbed)*min((time - leaves)/duration, 1.0);
      annotation
        (Icon(graphics={Line(points={{-80,50},{-50,50},{-25,-50},{25,-50},{50,50},{80,50}})}));
    end Disturbance;

    block FlowController "PI control of the outlet temperature, with feed-forward and anti-windup"
      parameter SI.Temperature T_set=833.15 "Set point";
      parameter SI.Temperature T_in=543.15 "Inlet temperature that the feed-forward expects";
      parameter Real efficiency(unit="1")=0.9 "Receiver efficiency that the feed-forward expects";
      parameter SI.SpecificHeatCapacity cp=1275 "Heat capacity of the fluid";
      parameter SI.Time sensor_lag=2 "Time constant of the solar power measurement";
      parameter Real gain(unit="kg/(s.K)")=0.02 "Proportional gain";
      parameter SI.Time integral_time=15;
      parameter SI.MassFlowRate m_flow_min=0.3;
      parameter SI.MassFlowRate m_flow_max=3.6;
      parameter SI.Time takeover=0.01 "Until this time the flow is fixed, so that the plant starts at steady state";
      parameter SI.MassFlowRate m_flow_start "The flow until then";
      Modelica.Blocks.Interfaces.RealInput Q_solar(unit="W")
        "Solar power"
        annotation (Placement(transformation(origin={-110,60}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealInput T_out(unit="K", displayUnit="degC")
        "Outlet temperature"
        annotation (Placement(transformation(origin={-110,-60}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput m_flow(unit="kg/s")
        "Flow to the receiver"
        annotation (Placement(transformation(origin={110,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      SI.Power Q_measured(nominal=1000000.0);
      SI.TemperatureDifference deviation=T_out - T_set;
      SI.MassFlowRate feed_forward=efficiency*Q_measured/(cp*(T_set - T_in));
      SI.MassFlowRate integral(start=0, fixed=true);
      SI.MassFlowRate demand=feed_forward + gain*deviation + integral "Flow demand before it is clamped";
    initial equation
      Q_measured = Q_solar;
    equation
      der(Q_measured) = (Q_solar - Q_measured)/sensor_lag;
      m_flow = if time < takeover then m_flow_start else min(max(demand, m_flow_min), m_flow_max);
      der(integral) = (gain*deviation + m_flow - demand)/integral_time;
      annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
        Text(extent={{-97,53},{-41,67}}, horizontalAlignment=TextAlignment.Left, textString="Q_solar"),
        Text(extent={{-97,-67},{-57,-53}}, horizontalAlignment=TextAlignment.Left, textString="T_out"),
        Text(extent={{49,-7},{97,7}}, horizontalAlignment=TextAlignment.Right, textString="m_flow"),
        Text(extent={{-40,-20},{20,20}}, textString="PI")}));
    end FlowController;

    block Dish "A tracker with a mirror of constant efficiency"
      extends ReceiverLosses.Blocks.DishTracker;
      parameter SI.Area area(min=0) "Area of the mirror";
      parameter Real efficiency(unit="1", min=0, max=1) "Fraction of the DNI on the mirror that the receiver's wall absorbs";
      Modelica.Blocks.Interfaces.RealInput dni(unit="W/m2")
        "Direct normal irradiance"
        annotation (Placement(transformation(origin={-64,-110}, extent={{-10,-10},{10,10}},
          rotation=90)));
      Modelica.Blocks.Interfaces.RealOutput Q_absorbed(unit="W")
        "Solar power into the wall"
        annotation (Placement(transformation(origin={50,-110}, extent={{-10,-10},{10,10}},
          rotation=270)));
    equation
      Q_absorbed = if tracking then efficiency*area*dni else 0;
      annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Text(extent={{-76,-97},{-52,-83}}, horizontalAlignment=TextAlignment.Center, textString="dni"),
        Text(extent={{10,-97},{90,-83}}, horizontalAlignment=TextAlignment.Center, textString="Q_absorbed")}));
    end Dish;

    model Load "Takes the heat that would raise its port above a temperature"
      parameter SI.Temperature T_set;
      parameter SI.ThermalConductance G(min=0) "Heat taken for each kelvin above T_set";
      Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a port
        annotation (Placement(transformation(origin={0,100}, extent={{-10,-10},{10,10}},
          rotation=0)));
      SI.Energy E(start=0, fixed=true, nominal=1000000.0) "Heat taken since the start";
    equation
      port.Q_flow = G*max(port.T - T_set, 0.0);
      der(E) = port.Q_flow;
      annotation (Icon(graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={191,0,0}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Line(points={{0,70},{0,-70}}, color={191,0,0}, thickness=1,
          arrow={Arrow.None,Arrow.Filled}),
        Text(extent={{-150,-150},{150,-110}}, textColor={0,0,255}, textString="%name")}));
    end Load;

    block TowerController "Preheats, fills, holds the outlet temperature, and drains"
      parameter SI.Temperature T_set "Set point of the outlet temperature";
      parameter SI.Temperature T_fill "The wall's temperature at which the tubes are filled";
      parameter SI.MassFlowRate m_flow_rated;
      parameter SI.Power Q_rated "Incident power that needs m_flow_rated";
      parameter SI.Power Q_idle "Threshold power: the incident power that just covers the heat losses";
      parameter Real least_flow(unit="1") "Minimum flow (turndown limit) as a fraction of m_flow_rated; the tubes are filled only if load is higher";
      parameter Real least_start_flow(unit="1")=least_flow "Minimum load for a preheat";
      parameter Real greatest_flow(unit="1") "Maximum flow as a fraction of m_flow_rated; above it mirrors are defocused";
      parameter SI.Time start_up_time "Duration of a preheat from T_cold";
      parameter SI.Time start_up_heat "Heat that a preheat also needs, for piping that is not modelled, as time at the rated useful heat";
      parameter SI.Temperature T_cold=293.15;
      parameter SI.Time standby_time=900 "How long the salt circulates while the solar power is too low";
      parameter SI.Time fill_time=60 "Duration of a fill, and of the flush before a drain";
      parameter Real gain(unit="1/K")=0.002 "Proportional gain: relative change of flow per kelvin of outlet error";
      parameter SI.Time integral_time=30 "Integral time at the rated flow";
      parameter SI.TemperatureDifference cold_band=5 "An outlet further than this below T_set reduces the flow no more";
      parameter SI.ThermalConductance preheat_gain=200000.0 "Solar power per kelvin that the wall lags behind the preheat ramp";
      parameter SI.Time pump_lag=3;
      parameter SI.Time mirror_lag=5;
      parameter SI.Time drain_lag=5 "Short, since the last salt meets a wall that cools fast in wind";
      Modelica.Blocks.Interfaces.RealInput Q_full_focus(unit="W")
        "Incident power with all the mirrors focused"
        annotation (Placement(transformation(origin={-110,66}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealInput T_wall(unit="K", displayUnit="degC")
        "Wall temperature of the receiver"
        annotation (Placement(transformation(origin={-110,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealInput T_out(unit="K", displayUnit="degC")
        "Outlet temperature"
        annotation (Placement(transformation(origin={-110,-66}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput focus(unit="1")
        "Fraction of the mirrors focused on the receiver"
        annotation (Placement(transformation(origin={110,66}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput drained(unit="1")
        "1 empties the tubes"
        annotation (Placement(transformation(origin={110,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealOutput m_flow(unit="kg/s")
        "Flow to the receiver"
        annotation (Placement(transformation(origin={110,-66}, extent={{-10,-10},{10,10}},
          rotation=0)));
      type Phase = enumeration(Drained, Preheat, Fill, Run, Flush);
      Phase phase(start=Phase.Drained, fixed=true);
      discrete SI.Time began "Start of the phase";
      discrete SI.Temperature T_first(start=T_cold, fixed=true) "Wall temperature at the start of the preheat";
      Real load(unit="1")=(Q_full_focus - Q_idle)/(Q_rated - Q_idle) "Fraction of the rated flow that the available solar power needs";
      SI.Time weak_time(start=0, fixed=true, nominal=100) "How long the solar power has been too low";
      SI.Time sun_since(start=0, fixed=true, nominal=100) "Heat available since the preheat began, as time at the rated useful heat";
      Real integral(unit="1", start=0, fixed=true);
    protected
      Real drained_state(unit="1", start=1, fixed=true) "A solver may take it just past 0 or 1";
      constant SI.TemperatureDifference overshoot=20 "How far the preheat ramp rises above T_fill, since the wall lags behind it";
      parameter Real start_load(unit="1")=least_start_flow + 0.1*least_flow "Load at which a preheat begins, with a margin against chatter";
      Real least_load(unit="1")=if phase == Phase.Preheat then least_start_flow else least_flow;
      SI.TemperatureDifference deviation=max(T_out - T_set, -cold_band);
      Real trim(unit="1")=1 + gain*deviation + integral "Multiplies the feed-forward";
      SI.Temperature T_ramp=min(T_first + (T_fill - T_cold)*(time - began)/start_up_time, T_fill +
        overshoot);
      Real wanted_flow(unit="1");
      SI.Power wanted_sun;
    initial equation
      pre(began) = time;
      focus = 0;
      m_flow = 0;
    algorithm
      when {initial(), pre(phase) == Phase.Drained and load > start_load} then
        if load > start_load then
          phase := Phase.Preheat;
          T_first := T_wall;
          began := time;
        end if;
      elsewhen pre(phase) == Phase.Preheat and T_wall > T_fill and load > least_flow
        and sun_since > start_up_heat*(T_fill - pre(T_first))/(T_fill - T_cold) then
        phase := Phase.Fill;
        began := time;
      elsewhen pre(phase) == Phase.Fill and time > pre(began) + fill_time then
        phase := Phase.Run;
      elsewhen pre(phase) == Phase.Run and weak_time > standby_time then
        phase := Phase.Flush;
        began := time;
      elsewhen pre(phase) == Phase.Flush and time > pre(began) + fill_time
        or pre(phase) == Phase.Preheat and weak_time > standby_time and load < least_start_flow then
        phase := Phase.Drained;
      end when;
    equation
      der(weak_time) = if load >= least_load or phase == Phase.Drained then -weak_time/fill_time
        else 1;
      der(sun_since) = if phase == Phase.Preheat then max(load, 0.0) else -sun_since/fill_time;
      if phase == Phase.Run then
        // In the dark the flow doubles, or wind could freeze the salt on its way.
        wanted_flow = min(max(load*trim, max(2*least_flow - load, least_flow)), greatest_flow);
        // No more solar power than the present flow can carry off.
        wanted_sun = Q_idle + (Q_rated - Q_idle)*min(1.03*m_flow/m_flow_rated, greatest_flow)/trim;
        der(integral) = gain*deviation*m_flow/m_flow_rated/integral_time
          *ReceiverLosses.Internal.smoothStep(load*trim, least_flow, 1.1*least_flow);
      else
        wanted_flow = if phase == Phase.Fill then 1 elseif phase == Phase.Flush then 2*least_flow
          else 0;
        wanted_sun = if phase == Phase.Preheat then preheat_gain*max(T_ramp - T_wall, 0.0)
          elseif phase == Phase.Fill then Q_idle else 0;
        der(integral) = -integral/integral_time;
      end if;
      pump_lag*der(m_flow) = wanted_flow*m_flow_rated - m_flow;
      // Under a cloud, focus no more mirrors than if the solar power were that of the minimum flow.
      mirror_lag*der(focus) = min(wanted_sun/max(Q_full_focus, least_flow*Q_rated), 1.0) - focus;
      drain_lag*der(drained_state) = (if phase == Phase.Drained or phase == Phase.Preheat then 1
        else 0) - drained_state;
      drained = min(max(drained_state, 0.0), 1.0);
      annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
        Text(extent={{-97,59},{-73,73}}, horizontalAlignment=TextAlignment.Left, textString="sun"),
        Text(extent={{-97,-7},{-49,7}}, horizontalAlignment=TextAlignment.Left, textString="T_wall"),
        Text(extent={{-97,-73},{-57,-59}}, horizontalAlignment=TextAlignment.Left, textString="T_out"),
        Text(extent={{57,59},{97,73}}, horizontalAlignment=TextAlignment.Right, textString="focus"),
        Text(extent={{41,-7},{97,7}}, horizontalAlignment=TextAlignment.Right, textString="drained"),
        Text(extent={{49,-73},{97,-59}}, horizontalAlignment=TextAlignment.Right, textString="m_flow"),
        Text(extent={{-30,-20},{30,20}}, textString="PI")}));
    end TowerController;

    block CloudyDays "Synthetic days in spring, clear at first and then with passing clouds"
      extends ReceiverLosses.BaseClasses.PartialWeather;
      parameter SI.Length mounting_height "Height of the receiver above the ground";
      ReceiverLosses.Blocks.SunPosition sun(latitude=0.61, longitude=0, utc_offset=0,
        first_day=100);
      ReceiverLosses.Blocks.WindAtHeight wind(mounting_height=mounting_height,
        wind_measured=wind_speed_10m);
      ReceiverLosses.Blocks.Sky sky(T_dew=275);
      Real cloud(unit="1") "Fraction of the DNI that clouds block";
    protected
      constant SI.Time day=86400;
      constant SI.Irradiance beam=1100 "DNI before the attenuation at low sun";
      SI.Angle clock=6.283185307*time/day;
      Real afternoon=-cos(clock - 0.785) "1 at 15:00";
      Real height=max(sin(sun_elevation), 0.0);
      Real patches=sin(11.3*clock) + 0.7*sin(29.9*clock) + 0.4*sin(71.7*clock) "Never repeats";
      Real threshold=1.25 + 1.05*cos(0.27*clock - 0.85) "Lowest after two and a half days";
    equation
      sun_elevation = sun.sun_elevation;
      sun_azimuth = sun.sun_azimuth;
      wind_speed = wind.wind_speed;
      sky_emissivity = sky.sky_emissivity;
      cloud = 0.9*ReceiverLosses.Internal.smoothStep(patches, threshold, threshold + 0.3);
      dni = beam*height/(height + 0.15)*(1 - cloud);
      T_amb = 288 + 8*afternoon;
      wind_speed_10m = 4 + 2.5*afternoon;
      wind_direction = clock;
      p_amb = 95000;
      annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Ellipse(extent={{-92,-6},{-8,38}}, lineColor={135,135,135}, fillColor={215,215,215},
          fillPattern=FillPattern.Solid)}));
    end CloudyDays;

    model Pump "Imposes a mass flow, against any pressure"
      replaceable package Medium = Modelica.Media.Interfaces.PartialMedium "A liquid of one substance";
      Modelica.Fluid.Interfaces.FluidPort_a port_a(redeclare package Medium = Medium) "Inlet"
        annotation (Placement(transformation(origin={-100,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Fluid.Interfaces.FluidPort_b port_b(redeclare package Medium = Medium) "Outlet"
        annotation (Placement(transformation(origin={100,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Blocks.Interfaces.RealInput m_flow(unit="kg/s")
        annotation (Placement(transformation(origin={0,110}, extent={{-10,-10},{10,10}},
          rotation=270)));
      SI.PressureDifference dp=port_b.p - port_a.p;
    equation
      port_a.m_flow = m_flow;
      port_b.m_flow = -m_flow;
      port_a.h_outflow = inStream(port_b.h_outflow);
      port_b.h_outflow = inStream(port_a.h_outflow);
      annotation (Icon(graphics={Ellipse(extent={{-90,-90},{90,90}}, lineColor={0,127,255},
        fillColor={170,213,255}, fillPattern=FillPattern.Solid),
        Line(points={{0,90},{90,0},{0,-90}}, color={0,127,255}), Text(extent={{-150,-150},{150,-110}}, textColor={0,0,255}, textString="%name")}));
    end Pump;

    model Diverter "Sends hot fluid on, and cold fluid back"
      replaceable package Medium = Modelica.Media.Interfaces.PartialMedium "A liquid of one substance";
      parameter SI.Temperature T_open "Up to this temperature, all of the flow goes back";
      parameter SI.TemperatureDifference band=30 "From this far above T_open, all of the flow goes to port_b";
      Modelica.Fluid.Interfaces.FluidPort_a port_a(redeclare package Medium = Medium) "Inlet"
        annotation (Placement(transformation(origin={-100,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Fluid.Interfaces.FluidPort_b port_b(redeclare package Medium = Medium) "For hot fluid"
        annotation (Placement(transformation(origin={100,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Fluid.Interfaces.FluidPort_b port_back(redeclare package Medium = Medium) "For cold fluid"
        annotation (Placement(transformation(origin={0,-100}, extent={{-10,-10},{10,10}},
          rotation=0)));
      SI.Temperature T=Medium.temperature(Medium.setState_phX(port_a.p, inStream(port_a.h_outflow),
        Medium.X_default));
    protected
      constant SI.TemperatureDifference one_K=1;
    equation
      port_a.p = port_b.p;
      port_b.m_flow = -port_a.m_flow*ReceiverLosses.Internal.smoothStep((T - T_open)/one_K, 0.0,
        band/one_K);
      port_a.m_flow + port_b.m_flow + port_back.m_flow = 0;
      port_a.h_outflow = inStream(port_b.h_outflow);
      port_b.h_outflow = inStream(port_a.h_outflow);
      port_back.h_outflow = inStream(port_a.h_outflow);
      annotation (Icon(graphics={
Polygon(points={{0,0},{-90,45},{-90,-45},{0,0},{90,45},{90,-45},{0,0},{45,-90},{-45,-90},{0,0}},
          lineColor={0,127,255}, fillColor={170,213,255}, fillPattern=FillPattern.Solid),
        Text(extent={{-150,70},{150,110}}, textColor={0,0,255}, textString="%name")}));
    end Diverter;

    model Tank "Open, well mixed, and without losses"
      outer Modelica.Fluid.System system;
      replaceable package Medium = Modelica.Media.Interfaces.PartialMedium "A liquid of one substance";
      parameter SI.Mass m_start;
      parameter SI.Temperature T_start;
      Modelica.Fluid.Interfaces.FluidPort_a inlet(redeclare package Medium = Medium) "Above the liquid level"
        annotation (Placement(transformation(origin={0,100}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Fluid.Interfaces.FluidPort_b outlet(redeclare package Medium = Medium) "At the bottom"
        annotation (Placement(transformation(origin={0,-100}, extent={{-10,-10},{10,10}},
          rotation=0)));
      SI.Mass m(start=m_start, fixed=true, nominal=1000000.0);
      SI.SpecificEnthalpy h(nominal=1000000.0);
      SI.Temperature T=Medium.temperature(Medium.setState_phX(system.p_ambient, h,
        Medium.X_default));
    initial equation
      h = Medium.specificEnthalpy(Medium.setState_pTX(system.p_ambient, T_start, Medium.X_default));
    equation
      assert(m > 0, "The tank has run dry");
      der(m) = inlet.m_flow + outlet.m_flow;
      m*der(h) = max(inlet.m_flow, 0.0)*(inStream(inlet.h_outflow) - h);
      inlet.p = system.p_ambient;
      outlet.p = system.p_ambient;
      inlet.h_outflow = h;
      outlet.h_outflow = h;
      annotation (Icon(graphics={Rectangle(extent={{-80,-90},{80,20}}, lineColor={0,127,255},
        fillColor={170,213,255}, fillPattern=FillPattern.Solid),
        Line(points={{-80,90},{-80,-90},{80,-90},{80,90}}, thickness=0.5),
        Text(extent={{-100,36},{100,72}}, textColor={0,0,255}, textString="%name")}));
    end Tank;

    model SteamGenerator "Draws hot fluid while there is some, and returns it cold"
      replaceable package Medium = Modelica.Media.Interfaces.PartialMedium "A liquid of one substance";
      parameter SI.Temperature T_return;
      parameter SI.MassFlowRate m_flow_nominal;
      parameter SI.Mass m_heel=200000.0 "Mass that always stays in the hot tank";
      input SI.Mass m_stored "Mass in the hot tank" annotation (Dialog);
      Modelica.Fluid.Interfaces.FluidPort_a port_a(redeclare package Medium = Medium) "Inlet"
        annotation (Placement(transformation(origin={-100,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      Modelica.Fluid.Interfaces.FluidPort_b port_b(redeclare package Medium = Medium) "Outlet"
        annotation (Placement(transformation(origin={100,0}, extent={{-10,-10},{10,10}},
          rotation=0)));
      SI.Power Q_flow=port_a.m_flow*(inStream(port_a.h_outflow) - port_b.h_outflow) "Heat flow to the steam";
      SI.Energy E(start=0, fixed=true, nominal=1e+11) "Heat to the steam since the start";
    equation
      port_a.m_flow = m_flow_nominal*ReceiverLosses.Internal.smoothStep(m_stored/m_heel, 1.0, 1.5);
      port_b.m_flow = -port_a.m_flow;
      port_b.h_outflow = Medium.specificEnthalpy(Medium.setState_pTX(port_b.p, T_return,
        Medium.X_default));
      port_a.h_outflow = port_b.h_outflow;
      der(E) = Q_flow;
      annotation (Icon(graphics={Rectangle(extent={{-90,-60},{90,60}}, lineColor={0,127,255},
        fillColor={170,213,255}, fillPattern=FillPattern.Solid),
        Line(points={{-90,0},{-50,0},{-25,40},{25,-40},{50,0},{90,0}}, color={191,0,0}), Text(extent={{-150,-150},{150,-110}}, textColor={0,0,255}, textString="%name")}));
    end SteamGenerator;
  end Utilities;
end Examples;
