within ReceiverLosses;
package Examples "Models to simulate and to copy"
  extends Modelica.Icons.ExamplesPackage;

  model DishDay "A dish tracks the sun through a clear day"
    extends Modelica.Icons.Example;
    ReceiverLosses.Examples.Utilities.ClearDay day(Q_peak=15000.0)
      annotation (Placement(transformation(extent={{-100,10},{-40,70}})));
    ReceiverLosses.DishCavity.Loss receiver(use_tilt_in=true, use_azimuth_in=true,
      use_wind_direction_in=true)
      annotation (Placement(transformation(extent={{10,10},{70,70}})));
    Modelica.Thermal.HeatTransfer.Sources.PrescribedHeatFlow sun
      annotation (Placement(transformation(extent={{-20,-40},{0,-20}})));
    Modelica.Thermal.HeatTransfer.Components.HeatCapacitor wall(C=8000.0, T(start=700.65,
      fixed=true))
      annotation (Placement(transformation(extent={{60,-30},{80,-10}})));
    Modelica.Thermal.HeatTransfer.Components.ThermalConductor tubes(G=70.0)
      annotation (Placement(transformation(extent={{10,-80},{30,-60}})));
    Modelica.Thermal.HeatTransfer.Sources.FixedTemperature fluid(T=700.65)
      annotation (Placement(transformation(extent={{-40,-80},{-20,-60}})));
  equation
    connect(day.T_amb, receiver.T_amb)
      annotation (Line(points={{-37,64},{7,64}}, color={0,0,127}));
    connect(day.wind_speed, receiver.wind_speed)
      annotation (Line(points={{-37,55},{7,55}}, color={0,0,127}));
    connect(day.wind_direction, receiver.wind_direction_in)
      annotation (Line(points={{-37,28},{7,28}}, color={0,0,127}));
    connect(day.elevation, receiver.tilt_in)
      annotation (Line(points={{-37,46},{7,46}}, color={0,0,127}));
    connect(day.away_from_sun, receiver.azimuth_in)
      annotation (Line(points={{-37,37},{7,37}}, color={0,0,127}));
    connect(day.Q_solar, sun.Q_flow)
      annotation (Line(points={{-37,19},{-30,19},{-30,-30},{-20,-30}}, color={0,0,127}));
    connect(sun.port, wall.port)
      annotation (Line(points={{0,-30},{70,-30}}, color={191,0,0}));
    connect(receiver.port, wall.port)
      annotation (Line(points={{40,10},{40,-30},{70,-30}}, color={191,0,0}));
    connect(tubes.port_b, wall.port)
      annotation (Line(points={{30,-70},{40,-70},{40,-30},{70,-30}}, color={191,0,0}));
    connect(fluid.port, tubes.port_a)
      annotation (Line(points={{-20,-70},{10,-70}}, color={191,0,0}));
    annotation (
      experiment(StopTime=86400, Interval=120, Tolerance=1e-06),
      Documentation(info="<html>
  <p>The aperture faces the mirror, so its tilt is the sun's elevation. At night it goes on
  turning, at no tilt.</p>
  <p>The wall is one heat capacity. It absorbs all the sun's power, and is tied to a fluid that is kept
  hot day and night. Plot <code>wall.T</code>, <code>receiver.Q_conv</code>,
  <code>receiver.Q_conv_calm</code> and <code>receiver.E_loss</code>.</p>
  </html>"));
  end DishDay;

  model TowerDay "A tower cavity through a clear day"
    extends Modelica.Icons.Example;
    ReceiverLosses.Examples.Utilities.ClearDay day(Q_peak=1000000.0)
      annotation (Placement(transformation(extent={{-100,10},{-40,70}})));
    ReceiverLosses.TowerCavity.Loss receiver(use_wind_direction_in=true)
      annotation (Placement(transformation(extent={{10,10},{70,70}})));
    Modelica.Thermal.HeatTransfer.Sources.PrescribedHeatFlow sun
      annotation (Placement(transformation(extent={{-20,-40},{0,-20}})));
    Modelica.Thermal.HeatTransfer.Components.HeatCapacitor wall(C=300000.0, T(start=700.65,
      fixed=true))
      annotation (Placement(transformation(extent={{60,-30},{80,-10}})));
    Modelica.Thermal.HeatTransfer.Components.ThermalConductor tubes(G=3000.0)
      annotation (Placement(transformation(extent={{10,-80},{30,-60}})));
    Modelica.Thermal.HeatTransfer.Sources.FixedTemperature fluid(T=700.65)
      annotation (Placement(transformation(extent={{-40,-80},{-20,-60}})));
  equation
    connect(day.T_amb, receiver.T_amb)
      annotation (Line(points={{-37,64},{7,64}}, color={0,0,127}));
    connect(day.wind_speed, receiver.wind_speed)
      annotation (Line(points={{-37,55},{7,55}}, color={0,0,127}));
    connect(day.wind_direction, receiver.wind_direction_in)
      annotation (Line(points={{-37,28},{7,28}}, color={0,0,127}));
    connect(day.Q_solar, sun.Q_flow)
      annotation (Line(points={{-37,19},{-30,19},{-30,-30},{-20,-30}}, color={0,0,127}));
    connect(sun.port, wall.port)
      annotation (Line(points={{0,-30},{70,-30}}, color={191,0,0}));
    connect(receiver.port, wall.port)
      annotation (Line(points={{40,10},{40,-30},{70,-30}}, color={191,0,0}));
    connect(tubes.port_b, wall.port)
      annotation (Line(points={{30,-70},{40,-70},{40,-30},{70,-30}}, color={191,0,0}));
    connect(fluid.port, tubes.port_a)
      annotation (Line(points={{-20,-70},{10,-70}}, color={191,0,0}));
    annotation (
      experiment(StopTime=86400, Interval=120, Tolerance=1e-06),
      Documentation(info="<html>
  <p>The aperture faces north at a fixed tilt, while the wind rises and veers.</p>
  <p>The wall is one heat capacity. It absorbs all the sun's power, and is tied to a fluid that is kept
  hot day and night. Plot <code>wall.T</code>, <code>receiver.Q_conv</code>,
  <code>receiver.Q_conv_calm</code> and <code>receiver.E_loss</code>.</p>
  </html>"));
  end TowerDay;

  model ControllerTest "A PI controller holds the sodium billboard through a cloud and a gust"
    extends Modelica.Icons.Example;
    ReceiverLosses.Billboard.Thermal receiver(steady_start=true, use_wind_direction_in=true)
      annotation (Placement(transformation(extent={{10,-40},{70,20}})));
    ReceiverLosses.Examples.Utilities.FlowController controller(m_flow_start=3.20157)
      annotation (Placement(transformation(extent={{0,50},{20,70}})));
    ReceiverLosses.Examples.Utilities.Disturbance sun(usual=1300000.0, disturbed=520000.0,
      arrives=60, leaves=200, duration=20)
      annotation (Placement(transformation(extent={{-80,56},{-60,76}})));
    Modelica.Blocks.Sources.Constant air(k=298.0)
      annotation (Placement(transformation(extent={{-80,4},{-60,24}})));
    ReceiverLosses.Examples.Utilities.Disturbance gust(usual=3, disturbed=15, arrives=360,
      leaves=450, duration=10)
      annotation (Placement(transformation(extent={{-80,-32},{-60,-12}})));
    Modelica.Blocks.Sources.Ramp veer(height=2.6179938779915, startTime=360, duration=10) "To 150 degrees"
      annotation (Placement(transformation(extent={{-80,-68},{-60,-48}})));
    Modelica.Blocks.Sources.Constant inlet(k=543.15)
      annotation (Placement(transformation(extent={{30,74},{50,94}})));
  equation
    connect(sun.y, receiver.Q_solar)
      annotation (Line(points={{-59,66},{-30,66},{-30,34},{31,34},{31,23}}, color={0,0,127}));
    connect(sun.y, controller.Q_solar)
      annotation (Line(points={{-59,66},{-1,66}}, color={0,0,127}));
    connect(controller.m_flow, receiver.m_flow)
      annotation (Line(points={{21,60},{40,60},{40,23}}, color={0,0,127}));
    connect(receiver.T_out, controller.T_out)
      annotation (Line(points={{22,-43},{22,-60},{-14,-60},{-14,54},{-1,54}}, color={0,0,127}));
    connect(inlet.y, receiver.T_in)
      annotation (Line(points={{51,84},{60,84},{60,50},{49,50},{49,23}}, color={0,0,127}));
    connect(air.y, receiver.T_amb)
      annotation (Line(points={{-59,14},{7,14}}, color={0,0,127}));
    connect(gust.y, receiver.wind_speed)
      annotation (Line(points={{-59,-22},{-44,-22},{-44,5},{7,5}}, color={0,0,127}));
    connect(veer.y, receiver.wind_direction_in)
      annotation (Line(points={{-59,-58},{-30,-58},{-30,-22},{7,-22}}, color={0,0,127}));
    annotation (
      experiment(StopTime=600, Interval=0.5, Tolerance=1e-06),
      Documentation(info="<html>
<p>The receiver starts at the steady state of its design flow.
A cloud takes 60% of the sun from 60 s to 220 s. From 360 s to 460 s a gust of 15 m/s blows, and
veers from the front to the back. Plot <code>receiver.T_out</code> and
<code>controller.m_flow</code>.</p>
<p>To test your own controller, duplicate this model and replace <code>controller</code>.</p>
</html>"));
  end ControllerTest;

  package Utilities "Parts of the examples"
    extends Modelica.Icons.UtilitiesPackage;

    block ClearDay "A made-up clear day; time is solar time from midnight"
      extends Modelica.Blocks.Icons.Block;
      parameter SI.Power Q_peak "Solar power if the sun stood overhead";
      parameter SI.Angle latitude=0.61;
      parameter SI.Angle declination=0.2 "Of the sun";
      parameter SI.Temperature T_mean=293.15 "Mean air temperature";
      parameter SI.TemperatureDifference T_swing=7 "Its rise to the afternoon";
      parameter SI.Velocity wind_mean=4 "Mean wind speed";
      parameter SI.Velocity wind_swing=3 "Its rise to the afternoon";
      Modelica.Blocks.Interfaces.RealOutput T_amb(unit="K", displayUnit="degC")
        "Air temperature"
        annotation (Placement(transformation(extent={{100,70},{120,90}})));
      Modelica.Blocks.Interfaces.RealOutput wind_speed(unit="m/s")
        "Wind speed"
        annotation (Placement(transformation(extent={{100,40},{120,60}})));
      Modelica.Blocks.Interfaces.RealOutput elevation(unit="rad", displayUnit="deg")
        "Of the sun; 0 at night"
        annotation (Placement(transformation(extent={{100,10},{120,30}})));
      Modelica.Blocks.Interfaces.RealOutput away_from_sun(unit="rad", displayUnit="deg")
        "The sun's azimuth less 180 degrees"
        annotation (Placement(transformation(extent={{100,-20},{120,0}})));
      Modelica.Blocks.Interfaces.RealOutput wind_direction(unit="rad", displayUnit="deg")
        "Where the wind comes from: north at noon, and east at 18:00"
        annotation (Placement(transformation(extent={{100,-50},{120,-30}})));
      Modelica.Blocks.Interfaces.RealOutput Q_solar(unit="W")
        "Solar power"
        annotation (Placement(transformation(extent={{100,-80},{120,-60}})));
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
    end ClearDay;

    block Disturbance "A signal that ramps away from its usual value, and later back"
      extends Modelica.Blocks.Icons.Block;
      parameter Real usual;
      parameter Real disturbed;
      parameter SI.Time arrives "Start of the first ramp";
      parameter SI.Time leaves "Start of the second";
      parameter SI.Time duration "Of each ramp";
      Modelica.Blocks.Interfaces.RealOutput y
        annotation (Placement(transformation(extent={{100,-10},{120,10}})));
    equation
      // The time events keep a solver from stepping over the disturbance.
      y = if time < arrives then usual
        elseif time < leaves then usual + (disturbed - usual)*min((time - arrives)/duration, 1.0)
        else disturbed + (usual - disturbed)*min((time - leaves)/duration, 1.0);
    end Disturbance;

    block FlowController "PI control of the outlet temperature, with feed-forward and anti-windup"
      extends Modelica.Blocks.Icons.Block;
      parameter SI.Temperature T_set=833.15 "Set point";
      parameter SI.Temperature T_in=543.15 "Inlet temperature that the feed-forward expects";
      parameter Real efficiency(unit="1")=0.9 "Share of the sun that it expects in the fluid";
      parameter SI.SpecificHeatCapacity cp=1275 "Of the fluid";
      parameter SI.Time sensor_lag=2 "Of the measured solar power";
      parameter Real gain(unit="kg/(s.K)")=0.02 "Proportional gain";
      parameter SI.Time integral_time=15;
      parameter SI.MassFlowRate m_flow_min=0.3;
      parameter SI.MassFlowRate m_flow_max=3.6;
      parameter SI.Time takeover=0.01 "Until then the flow is fixed, for the plant to start steady";
      parameter SI.MassFlowRate m_flow_start "The flow until then";
      Modelica.Blocks.Interfaces.RealInput Q_solar(unit="W")
        "Solar power"
        annotation (Placement(transformation(extent={{-120,50},{-100,70}})));
      Modelica.Blocks.Interfaces.RealInput T_out(unit="K", displayUnit="degC")
        "Outlet temperature"
        annotation (Placement(transformation(extent={{-120,-70},{-100,-50}})));
      Modelica.Blocks.Interfaces.RealOutput m_flow(unit="kg/s")
        "Flow to the receiver"
        annotation (Placement(transformation(extent={{100,-10},{120,10}})));
      SI.Power Q_measured(nominal=1000000.0);
      SI.TemperatureDifference deviation=T_out - T_set;
      SI.MassFlowRate feed_forward=efficiency*Q_measured/(cp*(T_set - T_in));
      SI.MassFlowRate integral(start=0, fixed=true);
      SI.MassFlowRate demand=feed_forward + gain*deviation + integral "Before the limits";
    initial equation
      Q_measured = Q_solar;
    equation
      der(Q_measured) = (Q_solar - Q_measured)/sensor_lag;
      m_flow = if time < takeover then m_flow_start else min(max(demand, m_flow_min), m_flow_max);
      der(integral) = (gain*deviation + m_flow - demand)/integral_time;
    end FlowController;
  end Utilities;
end Examples;
