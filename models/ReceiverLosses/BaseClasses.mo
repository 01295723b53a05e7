within ReceiverLosses;
package BaseClasses "What all receivers share"
  extends Modelica.Icons.BasesPackage;

  partial model PartialReceiver "A hot surface in the weather"
    parameter Real convection_factor(unit="1") "Multiplies the convective loss"
      annotation (Dialog(group="Heat loss"));
    parameter Real emissivity(unit="1") "Thermal emissivity of the hot surface"
      annotation (Dialog(group="Heat loss"));
    parameter SI.CoefficientOfHeatTransfer U_insulation "Conductance of the insulation behind the hot area"
      annotation (Dialog(group="Heat loss"));
    parameter Boolean use_tilt_in=false "= true, to take tilt from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter SI.Angle tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down"
      annotation (Dialog(group="Orientation and weather", enable=not use_tilt_in));
    parameter Boolean use_azimuth_in=false "= true, to take azimuth from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter SI.Angle azimuth "Where the aperture faces, clockwise from north"
      annotation (Dialog(group="Orientation and weather", enable=not use_azimuth_in));
    parameter Boolean use_wind_direction_in=false "= true, to take wind_direction from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter SI.Angle wind_direction "Where the wind comes from, clockwise from north"
      annotation (Dialog(group="Orientation and weather", enable=not use_wind_direction_in));
    parameter Boolean use_p_amb_in=false "= true, to take p_amb from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter SI.Pressure p_amb "Air pressure"
      annotation (Dialog(group="Orientation and weather", enable=not use_p_amb_in));
    Modelica.Blocks.Interfaces.RealInput T_amb(unit="K", displayUnit="degC")
      "Air temperature"
      annotation (Placement(transformation(origin={-110,80}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput wind_speed(unit="m/s")
      "Free-stream wind at the receiver's height"
      annotation (Placement(transformation(origin={-110,50}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput tilt_in(unit="rad", displayUnit="deg") if use_tilt_in
      "Tilt of the aperture: 0 faces the horizon, pi/2 straight down"
      annotation (Placement(transformation(origin={-110,20}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput azimuth_in(unit="rad", displayUnit="deg") if use_azimuth_in
      "Where the aperture faces, clockwise from north"
      annotation (Placement(transformation(origin={-110,-10}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput wind_direction_in(unit="rad", displayUnit="deg") if use_wind_direction_in
      "Where the wind comes from, clockwise from north"
      annotation (Placement(transformation(origin={-110,-40}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput p_amb_in(unit="Pa", displayUnit="bar") if use_p_amb_in
      "Air pressure"
      annotation (Placement(transformation(origin={-110,-70}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_loss(unit="W", displayUnit="kW")
      "Heat loss: convection, radiation and conduction"
      annotation (Placement(transformation(origin={110,90}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_conv(unit="W", displayUnit="kW")
      "Loss by convection"
      annotation (Placement(transformation(origin={110,70}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_rad(unit="W", displayUnit="kW")
      "Loss by thermal radiation"
      annotation (Placement(transformation(origin={110,50}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_cond(unit="W", displayUnit="kW")
      "Loss by conduction through the insulation"
      annotation (Placement(transformation(origin={110,30}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_conv_calm(unit="W", displayUnit="kW")
      "Loss by convection if there were no wind"
      annotation (Placement(transformation(origin={110,10}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_conv_low(unit="W", displayUnit="kW")
      "Lower edge of the uncertainty band of Q_conv"
      annotation (Placement(transformation(origin={110,-10}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_conv_high(unit="W", displayUnit="kW")
      "Upper edge of the uncertainty band of Q_conv"
      annotation (Placement(transformation(origin={110,-30}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput h_conv(unit="W/(m2.K)")
      "Q_conv over the hot area and T_wall - T_amb"
      annotation (Placement(transformation(origin={110,-50}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput E_loss(unit="J", displayUnit="kWh", start=0, fixed=true)
      "Q_loss integrated since the start"
      annotation (Placement(transformation(origin={110,-70}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.IntegerOutput validity
      "0 in the source's range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped"
      annotation (Placement(transformation(origin={110,-90}, extent={{-10,-10},{10,10}},
        rotation=0)));
    SI.Area hot_area "Area of the hot surface";
    SI.Area aperture_area "Area that radiates to the surroundings";
  protected
    final parameter Real possible_convection_factor=min(max(convection_factor, 0.0), 100.0);
    final parameter Real possible_emissivity=min(max(emissivity, 0.0), 1.0);
    final parameter SI.CoefficientOfHeatTransfer possible_U_insulation=min(max(U_insulation, 0.0),
      1000.0);
    Modelica.Blocks.Interfaces.RealInput given_tilt(unit="rad") "From the connector or the parameter";
    Modelica.Blocks.Interfaces.RealInput given_azimuth(unit="rad") "From the connector or the parameter";
    Modelica.Blocks.Interfaces.RealInput given_wind_direction(unit="rad") "From the connector or the parameter";
    Modelica.Blocks.Interfaces.RealInput given_p_amb(unit="Pa") "From the connector or the parameter";
    SI.Temperature possible_T_amb;
    SI.Angle possible_tilt;
    SI.Angle possible_azimuth;
    SI.Velocity possible_wind_speed;
    SI.Angle possible_wind_direction;
    SI.Pressure possible_p_amb;
    SI.Temperature T_surface "Mean temperature of the hot surface";
    SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    SI.CoefficientOfHeatTransfer h_calm "The same if there were no wind";
    Real uncertainty "Half the band's width, as a share of Q_conv";
    Real range_bits "Bits of validity for the correlation's ranges";
    Real weather_bit "32 if a weather input is clamped";
    Real other_bit "32 if another input is clamped";
    Real validity_bits;

  equation
    assert(convection_factor >= 0.0,
      "convection_factor = " + String(convection_factor) + " must be between 0 and 100");
    assert(convection_factor <= 100.0,
      "convection_factor = " + String(convection_factor) + " must be between 0 and 100");

    assert(emissivity >= 0.0,
      "emissivity = " + String(emissivity) + " must be between 0 and 1");
    assert(emissivity <= 1.0,
      "emissivity = " + String(emissivity) + " must be between 0 and 1");

    assert(U_insulation >= 0.0,
      "U_insulation = " + String(U_insulation) + " must be between 0 and 1000 W/(m2.K)");
    assert(U_insulation <= 1000.0,
      "U_insulation = " + String(U_insulation) + " must be between 0 and 1000 W/(m2.K)");

    assert(tilt >= -1.5717963267949,
      "tilt = " + String(tilt) + " must be between -1.572 and 1.572 rad: is it in degrees instead of radians?");
    assert(tilt <= 1.5717963267949,
      "tilt = " + String(tilt) + " must be between -1.572 and 1.572 rad: is it in degrees instead of radians?");

    assert(p_amb >= 10000.0,
      "p_amb = " + String(p_amb) + " must be between 1e+04 and 2e+05 Pa: is it in bar or hPa instead of pascal?");
    assert(p_amb <= 200000.0,
      "p_amb = " + String(p_amb) + " must be between 1e+04 and 2e+05 Pa");

    possible_T_amb = min(max(T_amb, 150.0), 400.0);
    assert(noEvent(T_amb >= 150.0),
      "T_amb = " + String(T_amb) + " must be between 150 and 400 K: is it in degC instead of kelvin?",
      AssertionLevel.warning);
    assert(noEvent(T_amb <= 400.0),
      "T_amb = " + String(T_amb) + " must be between 150 and 400 K",
      AssertionLevel.warning);

    connect(tilt_in, given_tilt);
    if not use_tilt_in then
      given_tilt = tilt;
    end if;
    possible_tilt = min(max(given_tilt, -1.5717963267949), 1.5717963267949);
    assert(noEvent(given_tilt >= -1.5717963267949),
      "tilt = " + String(given_tilt) + " must be between -1.572 and 1.572 rad: is it in degrees instead of radians?",
      AssertionLevel.warning);
    assert(noEvent(given_tilt <= 1.5717963267949),
      "tilt = " + String(given_tilt) + " must be between -1.572 and 1.572 rad: is it in degrees instead of radians?",
      AssertionLevel.warning);

    connect(azimuth_in, given_azimuth);
    if not use_azimuth_in then
      given_azimuth = azimuth;
    end if;
    possible_azimuth = given_azimuth;
    possible_wind_speed = min(max(wind_speed, -0.5), 150.0);
    assert(noEvent(wind_speed >= -0.5),
      "wind_speed = " + String(wind_speed) + " must be between -0.5 and 150 m/s",
      AssertionLevel.warning);
    assert(noEvent(wind_speed <= 150.0),
      "wind_speed = " + String(wind_speed) + " must be between -0.5 and 150 m/s",
      AssertionLevel.warning);

    connect(wind_direction_in, given_wind_direction);
    if not use_wind_direction_in then
      given_wind_direction = wind_direction;
    end if;
    possible_wind_direction = given_wind_direction;
    connect(p_amb_in, given_p_amb);
    if not use_p_amb_in then
      given_p_amb = p_amb;
    end if;
    possible_p_amb = min(max(given_p_amb, 10000.0), 200000.0);
    assert(noEvent(given_p_amb >= 10000.0),
      "p_amb = " + String(given_p_amb) + " must be between 1e+04 and 2e+05 Pa: is it in bar or hPa instead of pascal?",
      AssertionLevel.warning);
    assert(noEvent(given_p_amb <= 200000.0),
      "p_amb = " + String(given_p_amb) + " must be between 1e+04 and 2e+05 Pa",
      AssertionLevel.warning);

    Q_loss = ReceiverLosses.Internal.totalLoss(hot_area, aperture_area, h,
      possible_convection_factor, possible_emissivity, possible_U_insulation, T_surface,
      possible_T_amb);
    (Q_conv, Q_rad, Q_cond, Q_conv_calm, Q_conv_low, Q_conv_high, h_conv) =
      ReceiverLosses.Internal.lossParts(hot_area, aperture_area, h, h_calm, uncertainty,
      possible_convection_factor, possible_emissivity, possible_U_insulation, T_surface,
      possible_T_amb);
    der(E_loss) = Q_loss;

    weather_bit = noEvent(if T_amb < 150.0 or T_amb > 400.0 or given_tilt < -1.5717963267949 or
      given_tilt > 1.5717963267949 or wind_speed < -0.5 or wind_speed > 150.0 or given_p_amb <
      10000.0 or given_p_amb > 200000.0 then 32.0 else 0.0);
    validity_bits = range_bits + max(weather_bit, other_bit);
    // An Integer changes only at events. One relation for each bit is what every solver can find.
    validity =
      (if ReceiverLosses.Internal.bit(validity_bits, 1.0) > 0.5 then 1 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 2.0) > 0.5 then 2 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 4.0) > 0.5 then 4 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 8.0) > 0.5 then 8 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 16.0) > 0.5 then 16 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 32.0) > 0.5 then 32 else 0);

    annotation (Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}),
      graphics={
      Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
        fillPattern=FillPattern.Solid),
      Text(origin={-75,80}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="T_amb"),
      Text(origin={-75,50}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="wind_speed"),
      Text(visible=use_tilt_in, origin={-75,20}, extent={{-22,-4},{22,4}}, rotation=0,
        textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="tilt"),
      Text(visible=use_azimuth_in, origin={-75,-10}, extent={{-22,-4},{22,4}}, rotation=0,
        textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="azimuth"),
      Text(visible=use_wind_direction_in, origin={-75,-40}, extent={{-22,-4},{22,4}}, rotation=0,
        textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="wind_direction"),
      Text(visible=use_p_amb_in, origin={-75,-70}, extent={{-22,-4},{22,4}}, rotation=0,
        textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="p_amb"),
      Text(origin={75,90}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="Q_loss"),
      Text(origin={75,70}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="Q_conv"),
      Text(origin={75,50}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="Q_rad"),
      Text(origin={75,30}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="Q_cond"),
      Text(origin={75,10}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="Q_conv_calm"),
      Text(origin={75,-10}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="Q_conv_low"),
      Text(origin={75,-30}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="Q_conv_high"),
      Text(origin={75,-50}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="h_conv"),
      Text(origin={75,-70}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="E_loss"),
      Text(origin={75,-90}, extent={{-22,-4},{22,4}}, rotation=0, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="validity"),
      Text(extent={{-150,125},{150,160}}, textColor={0,0,255}, textString="%name")}));
  end PartialReceiver;

  partial model PartialLoss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialReceiver;
    Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a port "The hot surface"
      annotation (Placement(transformation(extent={{-10,-110},{10,-90}})));
    SI.Temperature T_wall "Mean temperature of the hot surface";

  protected
    constant SI.CoefficientOfHeatTransfer slope_beyond=1000
      "Leads a solver back from an impossible T_wall, where Q_loss is flat";

  equation
    T_wall = port.T;
    T_surface = min(max(T_wall, 150.0), 2500.0);
    assert(noEvent(T_wall >= 150.0),
      "T_wall = " + String(T_wall) + " must be between 150 and 2500 K: is it in degC instead of kelvin?",
      AssertionLevel.warning);
    assert(noEvent(T_wall <= 2500.0),
      "T_wall = " + String(T_wall) + " must be between 150 and 2500 K",
      AssertionLevel.warning);

    other_bit = noEvent(if T_wall < 150.0 or T_wall > 2500.0 then 32.0 else 0.0);
    port.Q_flow = Q_loss + slope_beyond*aperture_area*(T_wall - T_surface);
  end PartialLoss;

  partial model PartialThermal "Wall and fluid in segments along the flow"
    extends ReceiverLosses.BaseClasses.PartialReceiver;
    parameter ReceiverLosses.Types.Fluid fluid "Heat transfer fluid"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real absorptance(unit="1") "Solar absorptance of the hot surface"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Length bore_diameter "Inner diameter of the tubes"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real parallel_tubes(unit="1") "Number of tubes that share the flow"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.CoefficientOfHeatTransfer U_tube "Conductivity of the tube wall over its thickness"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.HeatCapacity wall_heat_capacity "Heat capacity of the whole wall"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Volume fluid_volume "Volume of fluid in the receiver"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Temperature T_wall_start "Temperature of the wall at the start"
      annotation (Dialog(tab="Initialization"));
    parameter SI.Temperature T_fluid_start "Temperature of the fluid at the start"
      annotation (Dialog(tab="Initialization"));
    parameter Boolean steady_start "Start at the steady state of the first inputs instead"
      annotation (Evaluate=true, choices(checkBox=true), Dialog(tab="Initialization"));
    Modelica.Blocks.Interfaces.RealInput Q_solar(unit="W", displayUnit="kW")
      "Solar power onto the aperture"
      annotation (Placement(transformation(origin={-30,110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealInput m_flow(unit="kg/s")
      "Mass flow of the fluid; a negative value is no flow"
      annotation (Placement(transformation(origin={0,110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealInput T_in(unit="K", displayUnit="degC")
      "Temperature of the fluid at the inlet"
      annotation (Placement(transformation(origin={30,110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealOutput T_out(unit="K", displayUnit="degC")
      "Temperature of the fluid at the outlet"
      annotation (Placement(transformation(origin={-60,-110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealOutput T_wall(unit="K", displayUnit="degC")
      "Mean temperature of the hot surface"
      annotation (Placement(transformation(origin={-40,-110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealOutput Q_useful(unit="W", displayUnit="kW")
      "Heat carried off by the fluid"
      annotation (Placement(transformation(origin={-20,-110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealOutput Q_reflected(unit="W", displayUnit="kW")
      "Solar power reflected; not part of Q_loss"
      annotation (Placement(transformation(origin={0,-110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealOutput E_useful(unit="J", displayUnit="kWh", start=0, fixed=true)
      "Q_useful integrated since the start"
      annotation (Placement(transformation(origin={20,-110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealOutput E_stored(unit="J", displayUnit="kWh")
      "Heat in the wall and the fluid, over that at 25 degC"
      annotation (Placement(transformation(origin={40,-110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.IntegerOutput alarm
      "Bits: 1 the fluid freezes, 2 it overheats"
      annotation (Placement(transformation(origin={60,-110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    SI.Temperature T_wall_1(start=possible_T_wall_start) "Wall temperature at the end of segment 1";
    SI.Temperature T_wall_2(start=possible_T_wall_start) "Wall temperature at the end of segment 2";
    SI.Temperature T_wall_3(start=possible_T_wall_start) "Wall temperature at the end of segment 3";
    SI.Temperature T_wall_4(start=possible_T_wall_start) "Wall temperature at the end of segment 4";
    SI.Temperature T_wall_5(start=possible_T_wall_start) "Wall temperature at the end of segment 5";
    SI.Temperature T_wall_6(start=possible_T_wall_start) "Wall temperature at the end of segment 6";
    SI.Temperature T_fluid_1(start=possible_T_fluid_start) "Fluid temperature at the end of segment 1";
    SI.Temperature T_fluid_2(start=possible_T_fluid_start) "Fluid temperature at the end of segment 2";
    SI.Temperature T_fluid_3(start=possible_T_fluid_start) "Fluid temperature at the end of segment 3";
    SI.Temperature T_fluid_4(start=possible_T_fluid_start) "Fluid temperature at the end of segment 4";
    SI.Temperature T_fluid_5(start=possible_T_fluid_start) "Fluid temperature at the end of segment 5";
    SI.Temperature T_fluid_6(start=possible_T_fluid_start) "Fluid temperature at the end of segment 6";
  protected
    final parameter Real possible_absorptance=min(max(absorptance, 0.0), 1.0);
    final parameter SI.Length possible_bore_diameter=min(max(bore_diameter, 0.0001), 1.0);
    final parameter Real possible_parallel_tubes=min(max(parallel_tubes, 1.0), 100000.0);
    final parameter SI.CoefficientOfHeatTransfer possible_U_tube=min(max(U_tube, 1.0), 10000000.0);
    final parameter SI.HeatCapacity possible_wall_heat_capacity=min(max(wall_heat_capacity, 1.0),
      10000000000.0);
    final parameter SI.Volume possible_fluid_volume=min(max(fluid_volume, 1e-06), 10000.0);
    final parameter SI.Temperature possible_T_wall_start=min(max(T_wall_start, 150.0), 2500.0);
    final parameter SI.Temperature possible_T_fluid_start=min(max(T_fluid_start, 150.0), 2500.0);
    SI.Power possible_Q_solar;
    SI.MassFlowRate possible_m_flow;
    SI.Temperature possible_T_in;
    SI.TemperatureSlope rates[12] "Of the walls, then the fluids";
    Real alarm_bits;

  initial equation
    if steady_start then
      der(T_wall_1) = 0;
      der(T_wall_2) = 0;
      der(T_wall_3) = 0;
      der(T_wall_4) = 0;
      der(T_wall_5) = 0;
      der(T_wall_6) = 0;
      der(T_fluid_1) = 0;
      der(T_fluid_2) = 0;
      der(T_fluid_3) = 0;
      der(T_fluid_4) = 0;
      der(T_fluid_5) = 0;
      der(T_fluid_6) = 0;
    else
      T_wall_1 = possible_T_wall_start;
      T_wall_2 = possible_T_wall_start;
      T_wall_3 = possible_T_wall_start;
      T_wall_4 = possible_T_wall_start;
      T_wall_5 = possible_T_wall_start;
      T_wall_6 = possible_T_wall_start;
      T_fluid_1 = possible_T_fluid_start;
      T_fluid_2 = possible_T_fluid_start;
      T_fluid_3 = possible_T_fluid_start;
      T_fluid_4 = possible_T_fluid_start;
      T_fluid_5 = possible_T_fluid_start;
      T_fluid_6 = possible_T_fluid_start;
    end if;

  equation
    assert(absorptance >= 0.0,
      "absorptance = " + String(absorptance) + " must be between 0 and 1");
    assert(absorptance <= 1.0,
      "absorptance = " + String(absorptance) + " must be between 0 and 1");

    assert(bore_diameter >= 0.0001,
      "bore_diameter = " + String(bore_diameter) + " must be between 0.0001 and 1 m");
    assert(bore_diameter <= 1.0,
      "bore_diameter = " + String(bore_diameter) + " must be between 0.0001 and 1 m: is it in mm instead of metres?");

    assert(parallel_tubes >= 1.0,
      "parallel_tubes = " + String(parallel_tubes) + " must be between 1 and 1e+05");
    assert(parallel_tubes <= 100000.0,
      "parallel_tubes = " + String(parallel_tubes) + " must be between 1 and 1e+05");

    assert(U_tube >= 1.0,
      "U_tube = " + String(U_tube) + " must be between 1 and 1e+07 W/(m2.K)");
    assert(U_tube <= 10000000.0,
      "U_tube = " + String(U_tube) + " must be between 1 and 1e+07 W/(m2.K)");

    assert(wall_heat_capacity >= 1.0,
      "wall_heat_capacity = " + String(wall_heat_capacity) + " must be between 1 and 1e+10 J/K");
    assert(wall_heat_capacity <= 10000000000.0,
      "wall_heat_capacity = " + String(wall_heat_capacity) + " must be between 1 and 1e+10 J/K");

    assert(fluid_volume >= 1e-06,
      "fluid_volume = " + String(fluid_volume) + " must be between 1e-06 and 1e+04 m3");
    assert(fluid_volume <= 10000.0,
      "fluid_volume = " + String(fluid_volume) + " must be between 1e-06 and 1e+04 m3");

    assert(T_wall_start >= 150.0,
      "T_wall_start = " + String(T_wall_start) + " must be between 150 and 2500 K: is it in degC instead of kelvin?");
    assert(T_wall_start <= 2500.0,
      "T_wall_start = " + String(T_wall_start) + " must be between 150 and 2500 K");

    assert(T_fluid_start >= 150.0,
      "T_fluid_start = " + String(T_fluid_start) + " must be between 150 and 2500 K: is it in degC instead of kelvin?");
    assert(T_fluid_start <= 2500.0,
      "T_fluid_start = " + String(T_fluid_start) + " must be between 150 and 2500 K");

    possible_Q_solar = min(max(Q_solar, -1.0), 10000000000.0);
    assert(noEvent(Q_solar >= -1.0),
      "Q_solar = " + String(Q_solar) + " must be between -1 and 1e+10 W",
      AssertionLevel.warning);
    assert(noEvent(Q_solar <= 10000000000.0),
      "Q_solar = " + String(Q_solar) + " must be between -1 and 1e+10 W",
      AssertionLevel.warning);

    possible_m_flow = min(max(m_flow, -100000.0), 100000.0);
    assert(noEvent(m_flow >= -100000.0),
      "m_flow = " + String(m_flow) + " must be between -1e+05 and 1e+05 kg/s",
      AssertionLevel.warning);
    assert(noEvent(m_flow <= 100000.0),
      "m_flow = " + String(m_flow) + " must be between -1e+05 and 1e+05 kg/s",
      AssertionLevel.warning);

    possible_T_in = min(max(T_in, 150.0), 2500.0);
    assert(noEvent(T_in >= 150.0),
      "T_in = " + String(T_in) + " must be between 150 and 2500 K: is it in degC instead of kelvin?",
      AssertionLevel.warning);
    assert(noEvent(T_in <= 2500.0),
      "T_in = " + String(T_in) + " must be between 150 and 2500 K",
      AssertionLevel.warning);

    T_wall = ReceiverLosses.Internal.wallTemperature(possible_T_amb, T_wall_1, T_wall_2, T_wall_3,
      T_wall_4, T_wall_5, T_wall_6);
    T_surface = T_wall;
    rates = ReceiverLosses.Internal.temperatureRates(hot_area, aperture_area, h,
      possible_convection_factor, possible_emissivity, possible_U_insulation, Integer(fluid),
      possible_absorptance, possible_bore_diameter, possible_parallel_tubes, possible_U_tube,
      possible_wall_heat_capacity, possible_fluid_volume, possible_Q_solar, possible_m_flow,
      possible_T_in, possible_T_amb, T_wall_1, T_wall_2, T_wall_3, T_wall_4, T_wall_5, T_wall_6,
      T_fluid_1, T_fluid_2, T_fluid_3, T_fluid_4, T_fluid_5, T_fluid_6);
    der(T_wall_1) = rates[1];
    der(T_wall_2) = rates[2];
    der(T_wall_3) = rates[3];
    der(T_wall_4) = rates[4];
    der(T_wall_5) = rates[5];
    der(T_wall_6) = rates[6];
    der(T_fluid_1) = rates[7];
    der(T_fluid_2) = rates[8];
    der(T_fluid_3) = rates[9];
    der(T_fluid_4) = rates[10];
    der(T_fluid_5) = rates[11];
    der(T_fluid_6) = rates[12];
    T_out = ReceiverLosses.Internal.outletTemperature(T_fluid_6);
    (Q_useful, Q_reflected, E_stored) = ReceiverLosses.Internal.heatFlows(hot_area, aperture_area,
      Integer(fluid), possible_absorptance, possible_wall_heat_capacity, possible_fluid_volume,
      possible_Q_solar, possible_m_flow, possible_T_in, T_wall_1, T_wall_2, T_wall_3, T_wall_4,
      T_wall_5, T_wall_6, T_fluid_1, T_fluid_2, T_fluid_3, T_fluid_4, T_fluid_5, T_fluid_6);
    der(E_useful) = Q_useful;

    alarm_bits = ReceiverLosses.Internal.alarmBits(Integer(fluid), T_fluid_1, T_fluid_2, T_fluid_3,
      T_fluid_4, T_fluid_5, T_fluid_6);
    alarm =
      (if ReceiverLosses.Internal.bit(alarm_bits, 1.0) > 0.5 then 1 else 0)
      + (if ReceiverLosses.Internal.bit(alarm_bits, 2.0) > 0.5 then 2 else 0);
    other_bit = noEvent(if Q_solar < -1.0 or Q_solar > 10000000000.0 or m_flow < -100000.0 or m_flow
      > 100000.0 or T_in < 150.0 or T_in > 2500.0 then 32.0 else
      ReceiverLosses.Internal.flowBits(possible_m_flow));

    annotation (Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}),
      graphics={
      Text(origin={-30,75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="Q_solar"),
      Text(origin={0,75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="m_flow"),
      Text(origin={30,75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="T_in"),
      Text(origin={-60,-75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="T_out"),
      Text(origin={-40,-75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="T_wall"),
      Text(origin={-20,-75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="Q_useful"),
      Text(origin={0,-75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="Q_reflected"),
      Text(origin={20,-75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="E_useful"),
      Text(origin={40,-75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="E_stored"),
      Text(origin={60,-75}, extent={{-22,-4},{22,4}}, rotation=90, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Left, textString="alarm"),
      Line(points={{-44,-40},{-44,40}}, color={0,127,255}, thickness=1,
        arrow={Arrow.Filled,Arrow.None})}));
  end PartialThermal;
end BaseClasses;
