within ReceiverLosses;
package BaseClasses "What all receivers share"
  extends Modelica.Icons.BasesPackage;

  partial model PartialReceiver "An absorber exposed to the weather"
    parameter Real convection_factor(unit="1", min=0.0, max=100.0)
      "Multiplier on the convective loss"
      annotation (Dialog(group="Heat loss"));
    parameter Real emissivity(unit="1", min=0.0, max=1.0)
      "Thermal emissivity of the absorber surface"
      annotation (Dialog(group="Heat loss"));
    parameter SI.CoefficientOfHeatTransfer U_insulation(min=0.0, max=1000.0)
      "Conductance of the insulation, per unit of absorber area"
      annotation (Dialog(group="Heat loss"));
    parameter Real turbulence_intensity(unit="1", min=0.0, max=1.0)
      "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it"
      annotation (Dialog(group="Heat loss"));
    parameter Boolean use_tilt_in=false "= true, to take tilt from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter SI.Angle tilt(min=-1.5717963267949, max=1.5717963267949)
      "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down"
      annotation (Dialog(group="Orientation and weather", enable=not use_tilt_in));
    parameter Boolean use_azimuth_in=false "= true, to take azimuth from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter SI.Angle azimuth
      "Where the aperture faces, clockwise from north"
      annotation (Dialog(group="Orientation and weather", enable=not use_azimuth_in));
    parameter Boolean use_wind_direction_in=false "= true, to take wind_direction from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter SI.Angle wind_direction
      "Where the wind comes from, clockwise from north"
      annotation (Dialog(group="Orientation and weather", enable=not use_wind_direction_in));
    parameter Boolean use_p_amb_in=false "= true, to take p_amb from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter SI.Pressure p_amb(min=10000.0, max=200000.0)
      "Air pressure"
      annotation (Dialog(group="Orientation and weather", enable=not use_p_amb_in));
    parameter Boolean use_sky_emissivity_in=false "= true, to take sky_emissivity from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(group="Orientation and weather"));
    parameter Real sky_emissivity(unit="1", min=0.3, max=1.0)
      "Effective emissivity of the sky, relative to a black body at T_amb"
      annotation (Dialog(group="Orientation and weather", enable=not use_sky_emissivity_in));
    Modelica.Blocks.Interfaces.RealInput T_amb(unit="K", displayUnit="degC", min=150.0, max=400.0)
      "Air temperature"
      annotation (Placement(transformation(origin={-110,66}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput wind_speed(unit="m/s", min=-0.5, max=150.0)
      "Free-stream wind speed at the receiver's height"
      annotation (Placement(transformation(origin={-110,44}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput tilt_in(unit="rad", displayUnit="deg", min=-1.5717963267949, max=1.5717963267949) if use_tilt_in
      "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down"
      annotation (Placement(transformation(origin={-110,22}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput azimuth_in(unit="rad", displayUnit="deg") if use_azimuth_in
      "Where the aperture faces, clockwise from north"
      annotation (Placement(transformation(origin={-110,0}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput wind_direction_in(unit="rad", displayUnit="deg") if use_wind_direction_in
      "Where the wind comes from, clockwise from north"
      annotation (Placement(transformation(origin={-110,-22}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput p_amb_in(unit="Pa", displayUnit="bar", min=10000.0, max=200000.0) if use_p_amb_in
      "Air pressure"
      annotation (Placement(transformation(origin={-110,-44}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput sky_emissivity_in(unit="1", min=0.3, max=1.0) if use_sky_emissivity_in
      "Effective emissivity of the sky, relative to a black body at T_amb"
      annotation (Placement(transformation(origin={-110,-66}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_loss(unit="W", displayUnit="kW")
      "Heat loss: convection, radiation and conduction"
      annotation (Placement(transformation(origin={110,22}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_conv(unit="W", displayUnit="kW")
      "Loss by convection"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_rad(unit="W", displayUnit="kW")
      "Loss by thermal radiation"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_cond(unit="W", displayUnit="kW")
      "Loss by conduction through the insulation"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_conv_calm(unit="W", displayUnit="kW")
      "Loss by convection if there were no wind"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_conv_low(unit="W", displayUnit="kW")
      "Lower bound of the uncertainty band of Q_conv"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_conv_high(unit="W", displayUnit="kW")
      "Upper bound of the uncertainty band of Q_conv"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput h_conv(unit="W/(m2.K)")
      "Convection coefficient: Q_conv / (absorber area x (T_wall - T_amb))"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput E_loss(unit="J", displayUnit="kWh", start=0, fixed=true)
      "Q_loss integrated since the start"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.IntegerOutput validity
      "0 inside the correlation's range, else the sum of what is outside it: 1 temperature, 2 wind, 4 tilt, 8 size or shape; and 16 inconsistent source, 32 input clamped"
      annotation (Placement(transformation(origin={110,-66}, extent={{-10,-10},{10,10}},
        rotation=0)));
    SI.Area hot_area "Absorber area";
    SI.Area aperture_area "Area that radiates to the surroundings";
  protected
    constant SI.CoefficientOfHeatTransfer slope_beyond=1000
      "Guides a solver back from a T_wall outside its bounds, where Q_loss is constant";
    final parameter Real possible_convection_factor(unit="1")=min(max(convection_factor, 0.0), 100.0);
    final parameter Real possible_emissivity(unit="1")=min(max(emissivity, 0.0), 1.0);
    final parameter SI.CoefficientOfHeatTransfer possible_U_insulation=min(max(U_insulation, 0.0),
      1000.0);
    final parameter Real possible_turbulence_intensity(unit="1")=min(max(turbulence_intensity, 0.0), 1.0);
    Modelica.Blocks.Interfaces.RealInput given_tilt(unit="rad") "From the connector or the parameter";
    Modelica.Blocks.Interfaces.RealInput given_azimuth(unit="rad") "From the connector or the parameter";
    Modelica.Blocks.Interfaces.RealInput given_wind_direction(unit="rad") "From the connector or the parameter";
    Modelica.Blocks.Interfaces.RealInput given_p_amb(unit="Pa") "From the connector or the parameter";
    Modelica.Blocks.Interfaces.RealInput given_sky_emissivity(unit="1") "From the connector or the parameter";
    SI.Temperature possible_T_amb;
    SI.Angle possible_tilt;
    SI.Angle possible_azimuth;
    SI.Velocity possible_wind_speed;
    SI.Angle possible_wind_direction;
    SI.Pressure possible_p_amb;
    Real possible_sky_emissivity(unit="1");
    SI.Temperature T_surface "Mean temperature of the absorber surface";
    SI.Area radiating_area "Effective radiating area if the absorber were black";
    Real light_to_aperture(unit="1") "Fraction of the reflected light that escapes";
    Real light_to_passive(unit="1") "Fraction of that light absorbed by passive walls";
    Real passive_to_aperture(unit="1") "Fraction of passive walls' radiation that escapes";
    Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    SI.Power Q_reradiated "Solar power re-radiated by passive walls";
    SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
    Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
    Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
    Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    Real weather_bit "32 if a weather input is clamped";
    Real other_bit "32 if another input is clamped";
    Real validity_bits;

  equation
    assert(0.0 <= convection_factor,
      "convection_factor = " + String(convection_factor) + " must be between 0 and 100");
    assert(convection_factor <= 100.0,
      "convection_factor = " + String(convection_factor) + " must be between 0 and 100");

    assert(0.0 <= emissivity,
      "emissivity = " + String(emissivity) + " must be between 0 and 1");
    assert(emissivity <= 1.0,
      "emissivity = " + String(emissivity) + " must be between 0 and 1");

    assert(0.0 <= U_insulation,
      "U_insulation = " + String(U_insulation) + " must be between 0 and 1000 W/(m2.K)");
    assert(U_insulation <= 1000.0,
      "U_insulation = " + String(U_insulation) + " must be between 0 and 1000 W/(m2.K)");

    assert(0.0 <= turbulence_intensity,
      "turbulence_intensity = " + String(turbulence_intensity) + " must be between 0 and 1");
    assert(turbulence_intensity <= 1.0,
      "turbulence_intensity = " + String(turbulence_intensity) + " must be between 0 and 1");

    assert(-1.5717963267949 <= tilt,
      "tilt = " + String(tilt) + " must be between -1.572 and 1.572 rad: is it in degrees instead of radians?");
    assert(tilt <= 1.5717963267949,
      "tilt = " + String(tilt) + " must be between -1.572 and 1.572 rad: is it in degrees instead of radians?");

    assert(10000.0 <= p_amb,
      "p_amb = " + String(p_amb) + " must be between 1e+04 and 2e+05 Pa: is it in bar or hPa instead of pascal?");
    assert(p_amb <= 200000.0,
      "p_amb = " + String(p_amb) + " must be between 1e+04 and 2e+05 Pa");

    assert(0.3 <= sky_emissivity,
      "sky_emissivity = " + String(sky_emissivity) + " must be between 0.3 and 1");
    assert(sky_emissivity <= 1.0,
      "sky_emissivity = " + String(sky_emissivity) + " must be between 0.3 and 1");

    possible_T_amb = min(max(T_amb, 150.0), 400.0);
    assert(150.0 <= T_amb,
      "T_amb = " + String(T_amb) + " must be between 150 and 400 K: is it in degC instead of kelvin?",
      AssertionLevel.warning);
    assert(T_amb <= 400.0,
      "T_amb = " + String(T_amb) + " must be between 150 and 400 K",
      AssertionLevel.warning);

    connect(tilt_in, given_tilt);
    if not use_tilt_in then
      given_tilt = tilt;
    end if;
    possible_tilt = min(max(given_tilt, -1.5717963267949), 1.5717963267949);
    assert(-1.5717963267949 <= given_tilt,
      "tilt = " + String(given_tilt) + " must be between -1.572 and 1.572 rad: is it in degrees instead of radians?",
      AssertionLevel.warning);
    assert(given_tilt <= 1.5717963267949,
      "tilt = " + String(given_tilt) + " must be between -1.572 and 1.572 rad: is it in degrees instead of radians?",
      AssertionLevel.warning);

    connect(azimuth_in, given_azimuth);
    if not use_azimuth_in then
      given_azimuth = azimuth;
    end if;
    possible_azimuth = given_azimuth;
    possible_wind_speed = min(max(wind_speed, -0.5), 150.0);
    assert(-0.5 <= wind_speed,
      "wind_speed = " + String(wind_speed) + " must be between -0.5 and 150 m/s",
      AssertionLevel.warning);
    assert(wind_speed <= 150.0,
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
    assert(10000.0 <= given_p_amb,
      "p_amb = " + String(given_p_amb) + " must be between 1e+04 and 2e+05 Pa: is it in bar or hPa instead of pascal?",
      AssertionLevel.warning);
    assert(given_p_amb <= 200000.0,
      "p_amb = " + String(given_p_amb) + " must be between 1e+04 and 2e+05 Pa",
      AssertionLevel.warning);

    connect(sky_emissivity_in, given_sky_emissivity);
    if not use_sky_emissivity_in then
      given_sky_emissivity = sky_emissivity;
    end if;
    possible_sky_emissivity = min(max(given_sky_emissivity, 0.3), 1.0);
    assert(0.3 <= given_sky_emissivity,
      "sky_emissivity = " + String(given_sky_emissivity) + " must be between 0.3 and 1",
      AssertionLevel.warning);
    assert(given_sky_emissivity <= 1.0,
      "sky_emissivity = " + String(given_sky_emissivity) + " must be between 0.3 and 1",
      AssertionLevel.warning);

    Q_loss = ReceiverLosses.Internal.totalLoss(hot_area, radiating_area, has_front, Q_reradiated, h,
      possible_convection_factor, possible_emissivity, possible_U_insulation,
      possible_sky_emissivity, T_surface, possible_T_amb, possible_tilt);
    (Q_conv, Q_rad, Q_cond, Q_conv_calm, Q_conv_low, Q_conv_high, h_conv) =
      ReceiverLosses.Internal.lossParts(hot_area, radiating_area, has_front, Q_reradiated, h,
      h_calm, band_low, band_high, possible_convection_factor, possible_emissivity,
      possible_U_insulation, possible_sky_emissivity, T_surface, possible_T_amb, possible_tilt);
    der(E_loss) = Q_loss;

    weather_bit = noEvent(if T_amb < 150.0 or T_amb > 400.0 or given_tilt < -1.5717963267949 or
      given_tilt > 1.5717963267949 or wind_speed < -0.5 or wind_speed > 150.0 or given_p_amb <
      10000.0 or given_p_amb > 200000.0 or given_sky_emissivity < 0.3 or given_sky_emissivity > 1.0
      then 32.0 else 0.0);
    validity_bits = range_bits + max(weather_bit, other_bit);
    // An Integer changes only at events. One relation for each bit is what every solver can find.
    validity =
      (if ReceiverLosses.Internal.bit(validity_bits, 1.0) > 0.5 then 1 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 2.0) > 0.5 then 2 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 4.0) > 0.5 then 4 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 8.0) > 0.5 then 8 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 16.0) > 0.5 then 16 else 0)
      + (if ReceiverLosses.Internal.bit(validity_bits, 32.0) > 0.5 then 32 else 0);

    annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
        fillPattern=FillPattern.Solid),
      Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
      Text(extent={{-97,59},{-57,73}}, horizontalAlignment=TextAlignment.Left, textString="T_amb"),
      Text(extent={{-97,37},{-65,51}}, horizontalAlignment=TextAlignment.Left, textString="wind"),
      Text(extent={{49,15},{97,29}}, horizontalAlignment=TextAlignment.Right, textString="Q_loss"),
      Text(extent={{33,-73},{97,-59}}, horizontalAlignment=TextAlignment.Right, textString="validity"),
      Text(visible=use_tilt_in, extent={{-97,15},{-65,29}}, horizontalAlignment=TextAlignment.Left, textString="tilt"),
      Text(visible=use_azimuth_in, extent={{-97,-7},{-41,7}}, horizontalAlignment=TextAlignment.Left, textString="azimuth"),
      Text(visible=use_wind_direction_in, extent={{-97,-29},{-33,-15}}, horizontalAlignment=TextAlignment.Left, textString="wind dir"),
      Text(visible=use_p_amb_in, extent={{-97,-51},{-57,-37}}, horizontalAlignment=TextAlignment.Left, textString="p_amb"),
      Text(visible=use_sky_emissivity_in, extent={{-97,-73},{-73,-59}}, horizontalAlignment=TextAlignment.Left, textString="sky")}));
  end PartialReceiver;

  partial model PartialLoss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialReceiver;
    Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a port "The absorber surface"
      annotation (Placement(transformation(origin={0,-100}, extent={{-10,-10},{10,10}},
        rotation=0)));
    SI.Temperature T_wall "Mean temperature of the absorber surface";

  equation
    T_wall = port.T;
    Q_reradiated = 0;
    T_surface = min(max(T_wall, 150.0), 2500.0);
    assert(150.0 <= T_wall,
      "T_wall = " + String(T_wall) + " must be between 150 and 2500 K: is it in degC instead of kelvin?",
      AssertionLevel.warning);
    assert(T_wall <= 2500.0,
      "T_wall = " + String(T_wall) + " must be between 150 and 2500 K",
      AssertionLevel.warning);

    other_bit = noEvent(if T_wall < 150.0 or T_wall > 2500.0 then 32.0 else 0.0);
    port.Q_flow = Q_loss + slope_beyond*aperture_area*(T_wall - T_surface);
  end PartialLoss;

  partial model PartialSegments "The whole receiver's loss, distributed over segments"
    extends ReceiverLosses.BaseClasses.PartialReceiver;
    parameter Integer n(min=1)=10 "Number of segments" annotation (Evaluate=true, Dialog(group="Segments"));
    parameter Real area_fractions[n](each unit="1", each min=0, each max=1)=fill(1/n, n)
      "Each segment's fraction of the absorber area" annotation (Dialog(group="Segments"));
    SI.Temperature T_walls[n] "Temperature of each segment";
    SI.Power Q_losses[n] "Heat loss of each segment";

  protected
    constant Real steepest(unit="1")=0.6 "How steeply a segment's h rises with its temperature above ambient";
    constant Real least_square(unit="K2")=1e-06 "Avoids 0/0 for a wall at air temperature";
    final parameter Real shares[n](each unit="1")=area_fractions/sum(area_fractions);
    SI.Temperature possible_T_walls[n];
    SI.TemperatureDifference excesses[n] "Each segment's temperature above ambient";
    Real weights[n](each unit="K2");
    SI.ThermalConductance to_air "Conductance to the air, by convection and conduction";
    Real radiation_factor(unit="W/K4") "Q_rad / (T_wall^4 - T_radiant^4)";
    SI.Temperature T_radiant "Radiant temperature of the sky and the ground";
    SI.Power rest "Part of the loss that is weighted towards the hotter segments";
    Real wall_bit "32 if a segment's temperature is clamped";

  equation
    assert(min(area_fractions) >= 0, "area_fractions must not be negative");
    assert(abs(sum(area_fractions) - 1) < 0.001,
      "area_fractions must add up to 1, not " + String(sum(area_fractions)));
    assert(150.0 <= min(T_walls),
      "T_wall = " + String(min(T_walls)) + " must be between 150 and 2500 K: is it in degC instead of kelvin?",
      AssertionLevel.warning);
    assert(max(T_walls) <= 2500.0,
      "T_wall = " + String(max(T_walls)) + " must be between 150 and 2500 K",
      AssertionLevel.warning);

    wall_bit = noEvent(if min(T_walls) < 150.0 or max(T_walls) > 2500.0 then 32.0 else 0.0);

    T_surface = sqrt(sqrt(sum(shares[i]*possible_T_walls[i]^4 for i in 1:n)));
    radiation_factor = ReceiverLosses.Internal.radiationFactor(hot_area, radiating_area,
      possible_emissivity);
    T_radiant = ReceiverLosses.Internal.radiantTemperature(has_front, possible_sky_emissivity,
      possible_T_amb, possible_tilt);
    to_air = (h*possible_convection_factor + possible_U_insulation)*hot_area;
    rest = to_air*(T_surface - possible_T_amb - (1 - steepest)*(shares*excesses));
    for i in 1:n loop
      possible_T_walls[i] = min(max(T_walls[i], 150.0), 2500.0);
      excesses[i] = possible_T_walls[i] - possible_T_amb;
      weights[i] = excesses[i]^2 + least_square;
      Q_losses[i] = shares[i]*((1 - steepest)*to_air*excesses[i] + rest*weights[i]/(shares*weights)
        + radiation_factor*(possible_T_walls[i]^4 - T_radiant^4)
        + slope_beyond*aperture_area*(T_walls[i] - possible_T_walls[i]));
    end for;

    annotation (Documentation(info="<html>
<p>The total loss is evaluated at the fourth-power mean of the segments' temperatures, weighted by area.
Each segment radiates at its own temperature. Its loss by convection and conduction has two parts. The
first is 40% of what the whole receiver's coefficient gives for the segment's own temperature above ambient.
The rest of the total is distributed in proportion to area times the square of that temperature
difference. With the same coefficient on all segments, a cold inlet would lower the loss of the hot end.</p>
<p>A segment's position has no effect: one in a cavity's stagnant zone loses as much as any other at
the same temperature.</p>
</html>"));
  end PartialSegments;

  partial model PartialSegmentedLoss "Heat loss from several heat ports"
    extends ReceiverLosses.BaseClasses.PartialSegments;
    Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a ports[n] "The segments of the absorber surface"
      annotation (Placement(transformation(extent={{-40,-110},{40,-90}})));
    SI.Temperature T_wall "Mean temperature of the absorber surface";

  equation
    T_wall = T_surface;
    Q_reradiated = 0;
    other_bit = wall_bit;
    for i in 1:n loop
      T_walls[i] = ports[i].T;
      ports[i].Q_flow = Q_losses[i];
    end for;

    annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Text(extent={{-40,-86},{40,-72}}, textColor={191,0,0}, textString="n=%n")}));
  end PartialSegmentedLoss;

  partial model PartialTube "Wall and fluid in cells along the flow, for any fluid"
    extends ReceiverLosses.BaseClasses.PartialReceiver;
    parameter Integer cells(min=6) "Number of cells along the flow path"
      annotation (Evaluate=true, Dialog(tab="Wall and fluid"));
    parameter Real absorptance(unit="1", min=0.0, max=1.0)
      "Solar absorptance of the absorber surface"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Length bore_diameter(min=0.0001, max=1.0)
      "Inner diameter of the tubes"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real parallel_tubes(unit="1", min=1.0, max=100000.0)
      "Number of tubes in parallel, which divide the flow"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.CoefficientOfHeatTransfer U_tube(min=1.0, max=10000000.0)
      "Conductance of the tube wall: conductivity / thickness"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Length tube_thickness(min=1e-05, max=0.1)
      "Thickness of the tube wall"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real peak_flux_ratio(unit="1", min=1.0, max=100.0)
      "Ratio of the peak flux on a segment to its mean flux"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Temperature T_film_limit(min=150.0, max=2500.0)
      "Maximum allowed film temperature (a tube's inner surface)"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Temperature T_crown_limit(min=150.0, max=2500.0)
      "Maximum allowed crown temperature (a tube's outer surface)"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.HeatCapacity wall_heat_capacity(min=1.0, max=10000000000.0)
      "Heat capacity of the whole wall"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Volume fluid_volume(min=1e-06, max=10000.0)
      "Volume of fluid in the receiver"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Temperature T_wall_start(min=150.0, max=2500.0)
      "Temperature of the wall at the start"
      annotation (Dialog(tab="Initialization"));
    parameter SI.Temperature T_fluid_start(min=150.0, max=2500.0)
      "Temperature of the fluid at the start"
      annotation (Dialog(tab="Initialization"));
    parameter Boolean steady_start "Start at the steady state of the first inputs, not at the start temperatures"
      annotation (Evaluate=true, choices(checkBox=true), Dialog(tab="Initialization"));
    parameter Boolean use_drained_in=false "= true, to take drained from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(tab="Wall and fluid"));
    parameter Real drained(unit="1", min=0.0, max=1.0)
      "Fraction of the fluid to drain: 0 is full, 1 empty"
      annotation (Dialog(tab="Wall and fluid", enable=not use_drained_in));
    parameter Boolean use_Q_trace_in=false "= true, to take Q_trace from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true),
        Dialog(tab="Wall and fluid"));
    parameter SI.Power Q_trace(min=0.0, max=10000000000.0)
      "Trace heating, spread evenly over the wall"
      annotation (Dialog(tab="Wall and fluid", enable=not use_Q_trace_in));
    Modelica.Blocks.Interfaces.RealInput Q_solar(unit="W", displayUnit="kW", min=-1.0, max=10000000000.0)
      "Solar power incident on the aperture"
      annotation (Placement(transformation(origin={-64,110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealInput drained_in(unit="1", min=0.0, max=1.0) if use_drained_in
      "Fraction of the fluid to drain: 0 is full, 1 empty"
      annotation (Placement(transformation(origin={-64,-110}, extent={{-10,-10},{10,10}},
        rotation=90)));
    Modelica.Blocks.Interfaces.RealInput Q_trace_in(unit="W", displayUnit="kW", min=0.0, max=10000000000.0) if use_Q_trace_in
      "Trace heating, spread evenly over the wall"
      annotation (Placement(transformation(origin={36,-110}, extent={{-10,-10},{10,10}},
        rotation=90)));
    Modelica.Blocks.Interfaces.RealOutput T_out(unit="K", displayUnit="degC")
      "Temperature of the fluid at the outlet"
      annotation (Placement(transformation(origin={110,66}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput T_wall(unit="K", displayUnit="degC")
      "Mean temperature of the absorber surface"
      annotation (Placement(transformation(origin={110,0}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_useful(unit="W", displayUnit="kW")
      "Useful heat, carried off by the fluid"
      annotation (Placement(transformation(origin={110,44}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_reflected(unit="W", displayUnit="kW")
      "Solar power reflected; not part of Q_loss"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput E_useful(unit="J", displayUnit="kWh", start=0, fixed=true)
      "Q_useful integrated since the start, plus the heat removed by draining, minus the heat added by filling"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput E_stored(unit="J", displayUnit="kWh")
      "Heat stored in the wall and the fluid, relative to 25 degC"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput T_wall_max(unit="K", displayUnit="degC")
      "Maximum wall temperature along the flow path"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput T_crown_max(unit="K", displayUnit="degC")
      "Maximum crown temperature: a tube's outer surface, where it faces the sun"
      annotation (Placement(transformation(origin={110,-22}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput T_film_max(unit="K", displayUnit="degC")
      "Maximum film temperature: a tube's inner surface, which the fluid touches"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput dp(unit="Pa", displayUnit="bar")
      "Pressure drop by friction in the tubes"
      annotation (Placement(visible=false, transformation(origin={110,-88},
        extent={{-10,-10},{10,10}}, rotation=0)));
    SI.Temperature T_cell_walls[cells](start=fill(possible_T_wall_start, cells) + guessed_rise) "Wall temperature of each cell";
    SI.Temperature T_cell_fluids[cells](start=fill(possible_T_fluid_start, cells) + guessed_rise) "Fluid temperature of each cell";
    SI.Temperature T_cell_crowns[cells](start=fill(possible_T_wall_start, cells) + guessed_rise) "Crown temperature of each cell";
    Real emptied(unit="1") "Fraction of the fluid that has left the tubes";

  protected
    final parameter SI.TemperatureDifference guessed_rise[cells]=linspace(2.0, 100.0, cells)
      "Initial guess for a steady start: a uniform temperature would lie on the kinks of riseToFace";
    final parameter Real possible_absorptance(unit="1")=min(max(absorptance, 0.0), 1.0);
    final parameter SI.Length possible_bore_diameter=min(max(bore_diameter, 0.0001), 1.0);
    final parameter Real possible_parallel_tubes(unit="1")=min(max(parallel_tubes, 1.0), 100000.0);
    final parameter SI.CoefficientOfHeatTransfer possible_U_tube=min(max(U_tube, 1.0), 10000000.0);
    final parameter SI.Length possible_tube_thickness=min(max(tube_thickness, 1e-05), 0.1);
    final parameter Real possible_peak_flux_ratio(unit="1")=min(max(peak_flux_ratio, 1.0), 100.0);
    final parameter SI.Temperature possible_T_film_limit=min(max(T_film_limit, 150.0), 2500.0);
    final parameter SI.Temperature possible_T_crown_limit=min(max(T_crown_limit, 150.0), 2500.0);
    final parameter SI.HeatCapacity possible_wall_heat_capacity=min(max(wall_heat_capacity, 1.0),
      10000000000.0);
    final parameter SI.Volume possible_fluid_volume=min(max(fluid_volume, 1e-06), 10000.0);
    final parameter SI.Temperature possible_T_wall_start=min(max(T_wall_start, 150.0), 2500.0);
    final parameter SI.Temperature possible_T_fluid_start=min(max(T_fluid_start, 150.0), 2500.0);
    Modelica.Blocks.Interfaces.RealInput given_drained(unit="1") "From the connector or the parameter";
    Modelica.Blocks.Interfaces.RealInput given_Q_trace(unit="W") "From the connector or the parameter";
    SI.Power possible_Q_solar;
    Real possible_drained(unit="1");
    SI.Power possible_Q_trace;
    SI.MassFlowRate possible_m_flow;
    SI.Power Q_absorbed "Solar power that the wall absorbs";
    SI.Mass fluid_mass "Mass of the fluid when the tubes are full";
    SI.SpecificEnthalpy h_inlet "Enthalpy at the inlet";
    SI.SpecificEnthalpy h_outlet "Enthalpy at the outlet";
    SI.SpecificEnthalpy h_datum "Enthalpy at 25 degC";
    SI.Temperature T_cold_probe "Second wall temperature at which the correlation is evaluated";
    SI.Temperature T_equivalent "First estimate of T_wall";
    SI.CoefficientOfHeatTransfer h_hot_probe "The correlation's coefficient at the hottest wall";
    SI.CoefficientOfHeatTransfer h_cold_probe "The correlation's coefficient at T_cold_probe";
    SI.Temperature coldest_wall "Minimum wall temperature of the cells";
    SI.Temperature hottest_wall "Maximum wall temperature of the cells";
    SI.Temperature mean_wall "Mean wall temperature of the cells";
    SI.Power mean_loss "Mean heat loss of the cells";
    SI.Temperature coldest_fluid "Minimum fluid temperature of the cells";
    SI.Temperature hottest_fluid "Maximum fluid temperature of the cells";
    SI.SpecificEnthalpy mean_enthalpy "Mean enthalpy of the cells";
    SI.Power Q_draining "Heat that draining takes out, or filling brings in if negative";
    SI.CoefficientOfHeatTransfer h_equivalent "The correlation's coefficient at T_equivalent";
    Real cell_fluxes[cells](each unit="1") "Relative flux on each cell; all zero means a uniform flux";
    Real mean_flux(unit="1");
    SI.SpecificEnthalpy enthalpies[cells];
    SI.SpecificHeatCapacity heat_capacities[cells];
    SI.DynamicViscosity viscosities[cells];
    SI.ThermalConductivity conductivities[cells];
    SI.Density densities[cells];
    SI.CoefficientOfHeatTransfer film_coefficients[cells];
    SI.SpecificEnthalpy h_along[cells] "The enthalpies in the order of the flow";
    SI.SpecificEnthalpy far_behind[cells] "Enthalpy rise into the cell before";
    SI.SpecificEnthalpy behind[cells] "Enthalpy rise into the cell";
    SI.SpecificEnthalpy ahead[cells] "Enthalpy rise into the next cell";
    SI.SpecificEnthalpy far_ahead[cells] "Enthalpy rise into the cell after that";
    SI.SpecificEnthalpy h_faces[cells + 1] "Enthalpies at the inlet and at each cell's outlet, in the order of the flow";
    SI.SpecificEnthalpy h_entering[cells] "Enthalpy of the fluid that enters the cell";
    SI.SpecificEnthalpy h_leaving[cells] "Enthalpy of the fluid that leaves the cell";
    SI.Temperature T_leaving[cells] "Temperature of the fluid where it leaves the cell";
    SI.Temperature T_wall_end[cells] "Wall temperature at the cell's outlet";
    SI.Temperature T_film[cells] "Film temperature: the inner surface behind the crown";

    Real wall_rates[cells](each unit="K/s");
    Real fluid_rates[cells](each unit="K/s");
    Real crown_rates[cells](each unit="K/s");
    SI.Power cell_losses[cells];
    Real tube_bit "32 if an input of this class is clamped";

  initial equation
    emptied = possible_drained;
    for i in 1:cells loop
      if steady_start then
        wall_rates[i] = 0;
        fluid_rates[i] = 0;
        crown_rates[i] = 0;
      else
        T_cell_walls[i] = possible_T_wall_start;
        T_cell_crowns[i] = possible_T_wall_start;
      end if;
    end for;

  equation
    assert(0.0 <= absorptance,
      "absorptance = " + String(absorptance) + " must be between 0 and 1");
    assert(absorptance <= 1.0,
      "absorptance = " + String(absorptance) + " must be between 0 and 1");

    assert(0.0001 <= bore_diameter,
      "bore_diameter = " + String(bore_diameter) + " must be between 0.0001 and 1 m");
    assert(bore_diameter <= 1.0,
      "bore_diameter = " + String(bore_diameter) + " must be between 0.0001 and 1 m: is it in mm instead of metres?");

    assert(1.0 <= parallel_tubes,
      "parallel_tubes = " + String(parallel_tubes) + " must be between 1 and 1e+05");
    assert(parallel_tubes <= 100000.0,
      "parallel_tubes = " + String(parallel_tubes) + " must be between 1 and 1e+05");

    assert(1.0 <= U_tube,
      "U_tube = " + String(U_tube) + " must be between 1 and 1e+07 W/(m2.K)");
    assert(U_tube <= 10000000.0,
      "U_tube = " + String(U_tube) + " must be between 1 and 1e+07 W/(m2.K)");

    assert(1e-05 <= tube_thickness,
      "tube_thickness = " + String(tube_thickness) + " must be between 1e-05 and 0.1 m");
    assert(tube_thickness <= 0.1,
      "tube_thickness = " + String(tube_thickness) + " must be between 1e-05 and 0.1 m: is it in mm instead of metres?");

    assert(1.0 <= peak_flux_ratio,
      "peak_flux_ratio = " + String(peak_flux_ratio) + " must be between 1 and 100");
    assert(peak_flux_ratio <= 100.0,
      "peak_flux_ratio = " + String(peak_flux_ratio) + " must be between 1 and 100");

    assert(150.0 <= T_film_limit,
      "T_film_limit = " + String(T_film_limit) + " must be between 150 and 2500 K: is it in degC instead of kelvin?");
    assert(T_film_limit <= 2500.0,
      "T_film_limit = " + String(T_film_limit) + " must be between 150 and 2500 K");

    assert(150.0 <= T_crown_limit,
      "T_crown_limit = " + String(T_crown_limit) + " must be between 150 and 2500 K: is it in degC instead of kelvin?");
    assert(T_crown_limit <= 2500.0,
      "T_crown_limit = " + String(T_crown_limit) + " must be between 150 and 2500 K");

    assert(1.0 <= wall_heat_capacity,
      "wall_heat_capacity = " + String(wall_heat_capacity) + " must be between 1 and 1e+10 J/K");
    assert(wall_heat_capacity <= 10000000000.0,
      "wall_heat_capacity = " + String(wall_heat_capacity) + " must be between 1 and 1e+10 J/K");

    assert(1e-06 <= fluid_volume,
      "fluid_volume = " + String(fluid_volume) + " must be between 1e-06 and 1e+04 m3");
    assert(fluid_volume <= 10000.0,
      "fluid_volume = " + String(fluid_volume) + " must be between 1e-06 and 1e+04 m3");

    assert(150.0 <= T_wall_start,
      "T_wall_start = " + String(T_wall_start) + " must be between 150 and 2500 K: is it in degC instead of kelvin?");
    assert(T_wall_start <= 2500.0,
      "T_wall_start = " + String(T_wall_start) + " must be between 150 and 2500 K");

    assert(150.0 <= T_fluid_start,
      "T_fluid_start = " + String(T_fluid_start) + " must be between 150 and 2500 K: is it in degC instead of kelvin?");
    assert(T_fluid_start <= 2500.0,
      "T_fluid_start = " + String(T_fluid_start) + " must be between 150 and 2500 K");

    assert(0.0 <= drained,
      "drained = " + String(drained) + " must be between 0 and 1");
    assert(drained <= 1.0,
      "drained = " + String(drained) + " must be between 0 and 1");

    assert(0.0 <= Q_trace,
      "Q_trace = " + String(Q_trace) + " must be between 0 and 1e+10 W");
    assert(Q_trace <= 10000000000.0,
      "Q_trace = " + String(Q_trace) + " must be between 0 and 1e+10 W");

    possible_Q_solar = min(max(Q_solar, -1.0), 10000000000.0);
    assert(-1.0 <= Q_solar,
      "Q_solar = " + String(Q_solar) + " must be between -1 and 1e+10 W",
      AssertionLevel.warning);
    assert(Q_solar <= 10000000000.0,
      "Q_solar = " + String(Q_solar) + " must be between -1 and 1e+10 W",
      AssertionLevel.warning);

    connect(drained_in, given_drained);
    if not use_drained_in then
      given_drained = drained;
    end if;
    possible_drained = min(max(given_drained, 0.0), 1.0);
    assert(0.0 <= given_drained,
      "drained = " + String(given_drained) + " must be between 0 and 1",
      AssertionLevel.warning);
    assert(given_drained <= 1.0,
      "drained = " + String(given_drained) + " must be between 0 and 1",
      AssertionLevel.warning);

    connect(Q_trace_in, given_Q_trace);
    if not use_Q_trace_in then
      given_Q_trace = Q_trace;
    end if;
    possible_Q_trace = min(max(given_Q_trace, 0.0), 10000000000.0);
    assert(0.0 <= given_Q_trace,
      "Q_trace = " + String(given_Q_trace) + " must be between 0 and 1e+10 W",
      AssertionLevel.warning);
    assert(given_Q_trace <= 10000000000.0,
      "Q_trace = " + String(given_Q_trace) + " must be between 0 and 1e+10 W",
      AssertionLevel.warning);

    tube_bit = noEvent(if Q_solar < -1.0 or Q_solar > 10000000000.0 or given_drained < 0.0 or
      given_drained > 1.0 or given_Q_trace < 0.0 or given_Q_trace > 10000000000.0 then 32.0 else
      0.0);

    Q_absorbed = ReceiverLosses.Internal.absorbedPower(hot_area, radiating_area, light_to_aperture,
      light_to_passive, passive_to_aperture, possible_emissivity, possible_absorptance,
      possible_Q_solar);
    Q_reradiated = ReceiverLosses.Internal.reradiatedPower(hot_area, radiating_area,
      light_to_aperture, light_to_passive, passive_to_aperture, possible_emissivity,
      possible_absorptance, possible_Q_solar);
    Q_reflected = ReceiverLosses.Internal.reflectedPower(hot_area, radiating_area,
      light_to_aperture, light_to_passive, passive_to_aperture, possible_emissivity,
      possible_absorptance, possible_Q_solar);
    mean_flux = sum(cell_fluxes)/cells;
    der(emptied) = ReceiverLosses.Internal.emptyingRate(possible_drained, emptied);

    // Transport. The inlet lies half a cell before the first.
    behind = h_along - cat(1, {2*h_inlet - h_along[1]}, h_along[1:cells - 1]);
    far_behind = cat(1, {behind[1]}, behind[1:cells - 1]);
    ahead = cat(1, behind[2:cells], {ReceiverLosses.Internal.risePastOutlet(far_behind[cells],
      behind[cells])});
    far_ahead = cat(1, ahead[2:cells], {ReceiverLosses.Internal.risePastOutlet(behind[cells],
      ahead[cells])});
    h_faces[1] = h_inlet;
    h_outlet = h_faces[cells + 1];

    for i in 1:cells loop
      h_faces[i + 1] = h_along[i] + ReceiverLosses.Internal.riseToFace(far_behind[i], behind[i],
        ahead[i], far_ahead[i]);
      wall_rates[i] = ReceiverLosses.Internal.wallRate(hot_area, radiating_area, has_front,
        possible_convection_factor, possible_emissivity, possible_U_insulation,
        possible_sky_emissivity, possible_U_tube, possible_wall_heat_capacity, possible_Q_trace,
        possible_T_amb, possible_tilt, Q_absorbed, film_coefficients[i], cell_fluxes[i]/mean_flux,
        T_cell_walls[i], T_cell_fluids[i], T_cold_probe, h_hot_probe, h_cold_probe, hottest_wall,
        emptied);
      fluid_rates[i] = ReceiverLosses.Internal.fluidRate(hot_area, possible_U_tube,
        possible_drained, possible_m_flow, heat_capacities[i], enthalpies[i], film_coefficients[i],
        fluid_mass, cells, T_cell_walls[i], T_cell_fluids[i], h_inlet, h_entering[i], h_leaving[i],
        emptied);
      crown_rates[i] = ReceiverLosses.Internal.crownRate(hot_area, radiating_area, has_front,
        possible_convection_factor, possible_emissivity, possible_U_insulation,
        possible_sky_emissivity, possible_bore_diameter, possible_U_tube, possible_tube_thickness,
        possible_peak_flux_ratio, possible_wall_heat_capacity, possible_Q_trace, possible_T_amb,
        possible_tilt, Q_absorbed, heat_capacities[i], enthalpies[i], film_coefficients[i],
        cell_fluxes[i]/mean_flux, T_cell_fluids[i], T_cell_crowns[i], h_leaving[i], T_cold_probe,
        h_hot_probe, h_cold_probe, hottest_wall, emptied);
      der(T_cell_walls[i]) = wall_rates[i];
      der(T_cell_crowns[i]) = crown_rates[i];
      T_leaving[i] = ReceiverLosses.Internal.leavingTemperature(heat_capacities[i], enthalpies[i],
        T_cell_fluids[i], h_leaving[i]);
      T_wall_end[i] = ReceiverLosses.Internal.wallAtEnd(heat_capacities[i], enthalpies[i],
        T_cell_walls[i], T_cell_fluids[i], h_leaving[i]);
      T_film[i] = ReceiverLosses.Internal.filmTemperature(hot_area, possible_bore_diameter,
        possible_U_tube, possible_tube_thickness, heat_capacities[i], enthalpies[i],
        film_coefficients[i], T_cell_fluids[i], T_cell_crowns[i], h_leaving[i]);
      cell_losses[i] = ReceiverLosses.Internal.cellLoss(hot_area, radiating_area, has_front,
        possible_convection_factor, possible_emissivity, possible_U_insulation,
        possible_sky_emissivity, possible_T_amb, possible_tilt, T_cell_walls[i], T_cold_probe,
        h_hot_probe, h_cold_probe, hottest_wall);
    end for;

    coldest_wall = min(T_cell_walls);
    hottest_wall = max(T_cell_walls);
    mean_wall = sum(T_cell_walls)/cells;
    mean_loss = sum(cell_losses)/cells;
    coldest_fluid = min(T_cell_fluids);
    hottest_fluid = max(T_leaving);
    mean_enthalpy = sum(enthalpies)/cells;
    T_cold_probe = ReceiverLosses.Internal.coldProbe(coldest_wall, hottest_wall);
    T_equivalent = ReceiverLosses.Internal.equivalentWall(hot_area, radiating_area, has_front,
      possible_convection_factor, possible_emissivity, possible_U_insulation,
      possible_sky_emissivity, possible_T_amb, possible_tilt, T_cold_probe, h_hot_probe,
      h_cold_probe, coldest_wall, hottest_wall, mean_wall, mean_loss);
    T_wall = ReceiverLosses.Internal.wallTemperature(hot_area, radiating_area, has_front,
      h_equivalent, possible_convection_factor, possible_emissivity, possible_U_insulation,
      possible_sky_emissivity, possible_T_amb, possible_tilt, T_cold_probe, h_hot_probe,
      h_cold_probe, T_equivalent, hottest_wall, mean_loss);
    T_surface = T_wall;
    T_wall_max = max(T_wall_end);
    T_film_max = max(T_film);
    T_crown_max = max(T_cell_crowns);
    Q_useful = ReceiverLosses.Internal.usefulHeat(possible_m_flow, h_inlet, h_outlet, emptied);
    Q_draining = ReceiverLosses.Internal.drainingHeat(possible_drained, h_datum, fluid_mass,
      h_inlet, mean_enthalpy, emptied);
    der(E_useful) = Q_useful + Q_draining;
    E_stored = ReceiverLosses.Internal.storedHeat(possible_wall_heat_capacity, h_datum, fluid_mass,
      mean_wall, mean_enthalpy, emptied);

    annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Text(extent={{-92,83},{-36,97}}, horizontalAlignment=TextAlignment.Center, textString="Q_solar"),
      Text(extent={{57,-51},{97,-37}}, horizontalAlignment=TextAlignment.Right, textString="alarm"),
      Text(visible=use_drained_in, extent={{-92,-97},{-36,-83}}, horizontalAlignment=TextAlignment.Center, textString="drained"),
      Text(visible=use_Q_trace_in, extent={{8,-97},{64,-83}}, horizontalAlignment=TextAlignment.Center, textString="Q_trace"),
      Text(extent={{57,59},{97,73}}, horizontalAlignment=TextAlignment.Right, textString="T_out"),
      Text(extent={{49,-7},{97,7}}, horizontalAlignment=TextAlignment.Right, textString="T_wall"),
      Text(extent={{33,37},{97,51}}, horizontalAlignment=TextAlignment.Right, textString="Q_useful"),
      Text(extent={{41,-29},{97,-15}}, horizontalAlignment=TextAlignment.Right, textString="T_crown")}));
  end PartialTube;

  partial model PartialThermal "The tube with a built-in fluid, and input signals for mass flow and inlet temperature"
    extends ReceiverLosses.BaseClasses.PartialTube;
    parameter ReceiverLosses.Types.Fluid fluid "Heat transfer fluid"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Pressure p_fluid(min=50000.0, max=30000000.0)
      "Pressure of the fluid, if it is a gas"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real flux_1(unit="1", min=0.0, max=1000000000.0)
      "Relative flux on segment 1 of the flow path, from the inlet"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real flux_2(unit="1", min=0.0, max=1000000000.0)
      "Relative flux on segment 2 of the flow path, from the inlet"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real flux_3(unit="1", min=0.0, max=1000000000.0)
      "Relative flux on segment 3 of the flow path, from the inlet"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real flux_4(unit="1", min=0.0, max=1000000000.0)
      "Relative flux on segment 4 of the flow path, from the inlet"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real flux_5(unit="1", min=0.0, max=1000000000.0)
      "Relative flux on segment 5 of the flow path, from the inlet"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Real flux_6(unit="1", min=0.0, max=1000000000.0)
      "Relative flux on segment 6 of the flow path, from the inlet"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Boolean use_flux_in=false "= true, to take the flux profile along the flow path from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true), Dialog(tab="Wall and fluid"));
    Modelica.Blocks.Interfaces.RealInput flux_in[6](each unit="1", each min=0) if use_flux_in
      "Relative flux on each segment of the flow path, from the inlet; only the ratios matter"
      annotation (Placement(transformation(origin={82,-110}, extent={{-10,-10},{10,10}},
        rotation=90)));
    Modelica.Blocks.Interfaces.RealInput m_flow(unit="kg/s", min=-100000.0, max=100000.0)
      "Mass flow of the fluid; a negative value is no flow"
      annotation (Placement(transformation(origin={0,110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.RealInput T_in(unit="K", displayUnit="degC", min=150.0, max=2500.0)
      "Temperature of the fluid at the inlet"
      annotation (Placement(transformation(origin={64,110}, extent={{-10,-10},{10,10}},
        rotation=270)));
    Modelica.Blocks.Interfaces.IntegerOutput alarm
      "Sum of the alarms: 1 the fluid or its wall is below the fluid's range (freezing); 2 the fluid, the film or the crown is above its limit"
      annotation (Placement(transformation(origin={110,-44}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Real T_walls[cells](each unit="K", each displayUnit="degC")=T_cell_walls "Wall temperature of each cell";
    Real T_fluids[cells](each unit="K", each displayUnit="degC")=T_cell_fluids "Fluid temperature of each cell";
    Real T_crowns[cells](each unit="K", each displayUnit="degC")=T_cell_crowns "Crown temperature of each cell";
    Real T_wall_1(unit="K", displayUnit="degC")=T_cell_walls[div(1*cells, 6)] "Wall temperature of the last cell of segment 1";
    Real T_wall_2(unit="K", displayUnit="degC")=T_cell_walls[div(2*cells, 6)] "Wall temperature of the last cell of segment 2";
    Real T_wall_3(unit="K", displayUnit="degC")=T_cell_walls[div(3*cells, 6)] "Wall temperature of the last cell of segment 3";
    Real T_wall_4(unit="K", displayUnit="degC")=T_cell_walls[div(4*cells, 6)] "Wall temperature of the last cell of segment 4";
    Real T_wall_5(unit="K", displayUnit="degC")=T_cell_walls[div(5*cells, 6)] "Wall temperature of the last cell of segment 5";
    Real T_wall_6(unit="K", displayUnit="degC")=T_cell_walls[div(6*cells, 6)] "Wall temperature of the last cell of segment 6";
    Real T_fluid_1(unit="K", displayUnit="degC")=T_cell_fluids[div(1*cells, 6)] "Fluid temperature of the last cell of segment 1";
    Real T_fluid_2(unit="K", displayUnit="degC")=T_cell_fluids[div(2*cells, 6)] "Fluid temperature of the last cell of segment 2";
    Real T_fluid_3(unit="K", displayUnit="degC")=T_cell_fluids[div(3*cells, 6)] "Fluid temperature of the last cell of segment 3";
    Real T_fluid_4(unit="K", displayUnit="degC")=T_cell_fluids[div(4*cells, 6)] "Fluid temperature of the last cell of segment 4";
    Real T_fluid_5(unit="K", displayUnit="degC")=T_cell_fluids[div(5*cells, 6)] "Fluid temperature of the last cell of segment 5";
    Real T_fluid_6(unit="K", displayUnit="degC")=T_cell_fluids[div(6*cells, 6)] "Fluid temperature of the last cell of segment 6";
  protected
    final parameter SI.Pressure possible_p_fluid=min(max(p_fluid, 50000.0), 30000000.0);
    Modelica.Blocks.Interfaces.RealInput given_flux[6](each unit="1") "From the connector or the parameters";
    SI.Temperature possible_T_in;
    SI.Temperature T_fluid_min "Lower end of the fluid's range";
    SI.Temperature T_fluid_max "Upper end of the fluid's range";
    SI.Pressure cell_dps[cells];
    Real alarm_bits;

  initial equation
    if not steady_start then
      T_cell_fluids = fill(possible_T_fluid_start, cells);
    end if;

  equation
    assert(mod(cells, 6) == 0, "cells = " + String(cells) + " must be a multiple of 6");
    assert(50000.0 <= p_fluid,
      "p_fluid = " + String(p_fluid) + " must be between 5e+04 and 3e+07 Pa: is it in bar or hPa instead of pascal?");
    assert(p_fluid <= 30000000.0,
      "p_fluid = " + String(p_fluid) + " must be between 5e+04 and 3e+07 Pa");

    assert(0.0 <= flux_1,
      "flux_1 = " + String(flux_1) + " must be between 0 and 1e+09");
    assert(flux_1 <= 1000000000.0,
      "flux_1 = " + String(flux_1) + " must be between 0 and 1e+09");

    assert(0.0 <= flux_2,
      "flux_2 = " + String(flux_2) + " must be between 0 and 1e+09");
    assert(flux_2 <= 1000000000.0,
      "flux_2 = " + String(flux_2) + " must be between 0 and 1e+09");

    assert(0.0 <= flux_3,
      "flux_3 = " + String(flux_3) + " must be between 0 and 1e+09");
    assert(flux_3 <= 1000000000.0,
      "flux_3 = " + String(flux_3) + " must be between 0 and 1e+09");

    assert(0.0 <= flux_4,
      "flux_4 = " + String(flux_4) + " must be between 0 and 1e+09");
    assert(flux_4 <= 1000000000.0,
      "flux_4 = " + String(flux_4) + " must be between 0 and 1e+09");

    assert(0.0 <= flux_5,
      "flux_5 = " + String(flux_5) + " must be between 0 and 1e+09");
    assert(flux_5 <= 1000000000.0,
      "flux_5 = " + String(flux_5) + " must be between 0 and 1e+09");

    assert(0.0 <= flux_6,
      "flux_6 = " + String(flux_6) + " must be between 0 and 1e+09");
    assert(flux_6 <= 1000000000.0,
      "flux_6 = " + String(flux_6) + " must be between 0 and 1e+09");

    possible_m_flow = min(max(m_flow, -100000.0), 100000.0);
    assert(-100000.0 <= m_flow,
      "m_flow = " + String(m_flow) + " must be between -1e+05 and 1e+05 kg/s",
      AssertionLevel.warning);
    assert(m_flow <= 100000.0,
      "m_flow = " + String(m_flow) + " must be between -1e+05 and 1e+05 kg/s",
      AssertionLevel.warning);

    possible_T_in = min(max(T_in, 150.0), 2500.0);
    assert(150.0 <= T_in,
      "T_in = " + String(T_in) + " must be between 150 and 2500 K: is it in degC instead of kelvin?",
      AssertionLevel.warning);
    assert(T_in <= 2500.0,
      "T_in = " + String(T_in) + " must be between 150 and 2500 K",
      AssertionLevel.warning);

    connect(flux_in, given_flux);
    if not use_flux_in then
      given_flux = {flux_1, flux_2, flux_3, flux_4, flux_5, flux_6};
    end if;
    assert(min(given_flux) >= 0, "flux_in must not be negative", AssertionLevel.warning);
    cell_fluxes = cat(1, fill(max(given_flux[1], 0.0) + 1e-30, div(cells, 6)),
      fill(max(given_flux[2], 0.0) + 1e-30, div(cells, 6)), fill(max(given_flux[3], 0.0) + 1e-30,
      div(cells, 6)), fill(max(given_flux[4], 0.0) + 1e-30, div(cells, 6)), fill(max(given_flux[5],
      0.0) + 1e-30, div(cells, 6)), fill(max(given_flux[6], 0.0) + 1e-30, div(cells, 6)));

    (T_fluid_min, T_fluid_max) = ReceiverLosses.Internal.fluidRange(Integer(fluid));
    fluid_mass = ReceiverLosses.Internal.fluidMass(Integer(fluid), possible_p_fluid,
      possible_fluid_volume);
    h_datum = ReceiverLosses.Internal.fluidEnthalpy(Integer(fluid), possible_p_fluid, 298.15);
    h_inlet = ReceiverLosses.Internal.fluidEnthalpy(Integer(fluid), possible_p_fluid,
      possible_T_in);
    h_along = enthalpies;
    h_entering = h_faces[1:cells];
    h_leaving = h_faces[2:cells + 1];
    for i in 1:cells loop
      enthalpies[i] = ReceiverLosses.Internal.fluidEnthalpy(Integer(fluid), possible_p_fluid,
        T_cell_fluids[i]);
      heat_capacities[i] = ReceiverLosses.Internal.fluidHeatCapacity(Integer(fluid),
        possible_p_fluid, T_cell_fluids[i]);
      viscosities[i] = ReceiverLosses.Internal.fluidViscosity(Integer(fluid), possible_p_fluid,
        T_cell_fluids[i]);
      conductivities[i] = ReceiverLosses.Internal.fluidConductivity(Integer(fluid),
        possible_p_fluid, T_cell_fluids[i]);
      densities[i] = ReceiverLosses.Internal.fluidDensity(Integer(fluid), possible_p_fluid,
        T_cell_fluids[i]);
      film_coefficients[i] = ReceiverLosses.Internal.filmCoefficient(possible_bore_diameter,
        possible_parallel_tubes, possible_m_flow, viscosities[i], conductivities[i],
        heat_capacities[i], emptied);
      cell_dps[i] = ReceiverLosses.Internal.pressureDrop(hot_area, possible_bore_diameter,
        possible_parallel_tubes, possible_tube_thickness, possible_m_flow, viscosities[i],
        densities[i], emptied);
      der(T_cell_fluids[i]) = fluid_rates[i];
    end for;
    T_out = T_leaving[cells];
    dp = sum(cell_dps)/cells;

    alarm_bits = ReceiverLosses.Internal.alarmBits(possible_T_film_limit, possible_T_crown_limit,
      T_fluid_min, T_fluid_max, coldest_wall, coldest_fluid, hottest_fluid, emptied, T_film_max,
      T_crown_max);
    alarm =
      (if ReceiverLosses.Internal.bit(alarm_bits, 1.0) > 0.5 then 1 else 0)
      + (if ReceiverLosses.Internal.bit(alarm_bits, 2.0) > 0.5 then 2 else 0);
    other_bit = noEvent(if m_flow < -100000.0 or m_flow > 100000.0 or T_in < 150.0 or T_in > 2500.0
      or min(given_flux) < 0 then 32.0 else max(tube_bit,
      ReceiverLosses.Internal.flowBits(possible_bore_diameter, possible_parallel_tubes,
      possible_m_flow, T_surface)));

    annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Text(extent={{-24,83},{24,97}}, horizontalAlignment=TextAlignment.Center, textString="m_flow"),
      Text(extent={{48,83},{80,97}}, horizontalAlignment=TextAlignment.Center, textString="T_in"),
      Text(visible=use_flux_in, extent={{66,-97},{98,-83}}, horizontalAlignment=TextAlignment.Center, textString="flux")}));
  end PartialThermal;

  partial model PartialFluidReceiver "The tube between two fluid ports, for any medium"
    extends ReceiverLosses.BaseClasses.PartialTube;
    outer Modelica.Fluid.System system "System-wide properties";
    replaceable package Medium = Modelica.Media.Interfaces.PartialMedium
      constrainedby Modelica.Media.Interfaces.PartialMedium
      "The fluid; it needs a viscosity and a thermal conductivity"
      annotation (choicesAllMatching=true);
    parameter SI.Temperature
      T_fluid_min=ReceiverLosses.Internal.T_fluid_min_ofMedium(Medium.mediumName)
      "Below this temperature, the medium's properties are kept constant and alarm is set; 0 K for no limit"
      annotation (Dialog(tab="Wall and fluid"));
    parameter SI.Temperature
      T_fluid_max=ReceiverLosses.Internal.T_fluid_max_ofMedium(Medium.mediumName)
      "Above this temperature, the medium's properties are kept constant and alarm is set; 0 K for no limit"
      annotation (Dialog(tab="Wall and fluid"));
    parameter Integer n(min=1)=10 "Number of segments, for flux_fractions and T_walls"
      annotation (Evaluate=true, Dialog(group="Segments"));
    parameter Real flux_fractions[n](each unit="1", each min=0, each max=1)=fill(1/n, n)
      "Fraction of Q_solar on each segment, starting at port_a"
      annotation (Dialog(group="Segments", enable=not use_flux_in));
    final parameter Real area_fractions[n](each unit="1")=fill(1/n, n) "Each segment's fraction of the absorber area";
    parameter Boolean use_flux_in=false "= true, to take the flux profile along the flow path from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true), Dialog(tab="Wall and fluid"));
    Modelica.Blocks.Interfaces.RealInput flux_in[n](each unit="1", each min=0) if use_flux_in
      "Relative flux on each segment of the flow path, from the inlet; only the ratios matter"
      annotation (Placement(transformation(origin={82,-110}, extent={{-10,-10},{10,10}},
        rotation=90)));
    parameter SI.MassFlowRate m_flow_nominal(min=1e-09) "Nominal mass flow"
      annotation (Dialog(group="Pressure drop"));
    parameter SI.PressureDifference dp_nominal(min=0.001)=dp_design
      "Pressure drop at m_flow_nominal; if changed, it replaces the calculated tube friction"
      annotation (Dialog(group="Pressure drop"));
    parameter SI.PressureDifference dp_design "Pressure drop by tube friction at the design point of the receiver file";
    parameter SI.AbsolutePressure p_start=system.p_start "Pressure at port_b, for the initial guesses"
      annotation (Dialog(tab="Initialization"));

    Modelica.Fluid.Interfaces.FluidPort_a port_a(redeclare package Medium = Medium, m_flow(start=m_flow_nominal)) "Inlet"
      annotation (Placement(transformation(origin={0,-100}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Fluid.Interfaces.FluidPort_b port_b(redeclare package Medium = Medium, p(start=p_start)) "Outlet"
      annotation (Placement(transformation(origin={0,100}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.IntegerOutput alarm
      "Sum of the alarms: 1 the fluid or its wall is below the fluid's range (freezing); 2 the fluid, the film or the crown is above its limit; 4 the fluid boils"
      annotation (Placement(transformation(origin={110,-44}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Real T_walls[n](each unit="K", each displayUnit="degC") "Wall temperature at the end of each segment, starting at port_a";
    SI.Power Q_losses[n] "Heat loss of each segment's wall";
    Segment wall[n](T=T_walls);
    Boolean is_reversed "The fluid last flowed from port_b to port_a";

    model Segment
      input Real T(unit="K", displayUnit="degC");
    end Segment;

  protected
    function either "A function, so that no tool solves for the value that is not chosen"
      input Boolean is_reversed;
      input SI.SpecificEnthalpy forward, backward;
      output SI.SpecificEnthalpy h;
    algorithm
      h := if is_reversed then backward else forward;
      annotation (Inline=false);
    end either;

    function properties "Outside the medium's range, the temperature is extrapolated with a constant heat capacity"
      input SI.AbsolutePressure p;
      input SI.SpecificEnthalpy h;
      input Real Xi[:];
      input SI.SpecificEnthalpy h_min, h_max;
      output SI.Temperature T;
      output SI.SpecificHeatCapacity heat_capacity "Effective value, dh/dT; very large where the fluid boils";
      output SI.SpecificHeatCapacity cp;
      output SI.DynamicViscosity viscosity;
      output SI.ThermalConductivity conductivity;
      output SI.Density density;
    protected
      constant SI.SpecificEnthalpy step=1000;
      constant SI.TemperatureDifference subcooling=0.5;
      Real boiling(unit="1") "1 between the saturation lines";
      SI.SpecificEnthalpy held=min(max(h, h_min), h_max - step);
      Medium.ThermodynamicState state=Medium.setState_phX(p, held, Xi);
    algorithm
      T := Medium.temperature(state);
      heat_capacity := step/max(Medium.temperature(Medium.setState_phX(p, held + step, Xi)) - T,
        step/cp_boiling);
      cp := Medium.specificHeatCapacityCp(state);
      viscosity := Medium.dynamicViscosity(state);
      conductivity := Medium.thermalConductivity(state);
      density := Medium.density(state);
      // A medium's values for two phases can be wild, and jump. Take those of the liquid.
      boiling := 1 - 2*cp/heat_capacity;
      if boiling > 0 then
        state := Medium.setState_pTX(p, T - subcooling, Xi);
        cp := cp + boiling*(Medium.specificHeatCapacityCp(state) - cp);
        viscosity := viscosity + boiling*(Medium.dynamicViscosity(state) - viscosity);
        conductivity := conductivity + boiling*(Medium.thermalConductivity(state) - conductivity);
      end if;
      T := T + (h - held)/heat_capacity;
    end properties;

    constant SI.SpecificHeatCapacity cp_boiling=1e+11;
    constant SI.Time pressure_lag=1 "Breaks the algebraic loop from dp through every cell's properties";
    final parameter SI.MassFlowRate m_noise=1e-06*m_flow_nominal;
    final parameter SI.Temperature
      T_typical=ReceiverLosses.Internal.typical_ofMedium(Medium.mediumName);
    final parameter Medium.ThermodynamicState first_guess=Medium.setState_pTX(p_start,
      possible_T_fluid_start, Medium.X_default);
    final parameter SI.SpecificEnthalpy h_guess=Medium.specificEnthalpy(first_guess);
    final parameter SI.SpecificHeatCapacity cp_guess=Medium.specificHeatCapacityCp(first_guess);
    parameter SI.Density full_density(fixed=false, start=Medium.density(first_guess));
    Modelica.Blocks.Interfaces.RealInput given_flux[n](each unit="1") "From the connector or the parameter";
    Real segment_fluxes[n](each unit="1");
    SI.SpecificEnthalpy h_cells[cells](start=fill(h_guess, cells) + cp_guess*guessed_rise,
      each nominal=300000.0, each stateSelect=StateSelect.prefer);
    SI.AbsolutePressure p_mean(start=p_start, nominal=100000.0) "Pressure at which the properties are evaluated";
    SI.SpecificEnthalpy h_min, h_max;
    SI.SpecificHeatCapacity cps[cells] "The medium's own heat capacities, which stay finite where it boils";
    SI.Pressure cell_dps[cells];
    Boolean flows_back;
    Real alarm_bits;

  initial equation
    pre(flows_back) = port_a.m_flow < -m_noise;
    full_density = Medium.density(Medium.setState_pTX(
      if Medium.singleState then p_start else port_b.p,
      if T_typical > 0 then T_typical else possible_T_fluid_start, Medium.X_default));
    if not Medium.singleState then
      der(p_mean) = 0;
    end if;
    if not steady_start then
      h_cells = fill(if Medium.singleState then h_guess else
        Medium.specificEnthalpy(Medium.setState_pTX(port_b.p, possible_T_fluid_start,
        Medium.X_default)), cells);
    end if;

  equation
    assert(min(flux_fractions) >= 0, "flux_fractions must not be negative");
    assert(abs(sum(flux_fractions) - 1) < 0.001,
      "flux_fractions must add up to 1, not " + String(sum(flux_fractions)));
    connect(flux_in, given_flux);
    if not use_flux_in then
      given_flux = flux_fractions;
    end if;
    assert(min(given_flux) >= 0, "flux_in must not be negative", AssertionLevel.warning);
    other_bit = noEvent(if min(given_flux) < 0 or T_wall > 2500.0 then 32.0 else tube_bit);
    // Cell i and segment j share this many of the path's n*cells parts.
    for j in 1:n loop
      segment_fluxes[j] = max(given_flux[j], 0.0) + 1e-30;
      Q_losses[j] = sum(max(min(i*n, j*cells) - max((i - 1)*n, (j - 1)*cells), 0)*cell_losses[i] for
        i in 1:cells)/(n*cells);
      T_walls[j] = T_cell_walls[div(j*cells + n - 1, n)];
    end for;
    for i in 1:cells loop
      cell_fluxes[i] = sum(max(min(i*n, j*cells) - max((i - 1)*n, (j - 1)*cells),
        0)*segment_fluxes[j] for j in 1:n);
    end for;

    // The ports. The direction holds through a standstill, and so through a solver's noise.
    when port_a.m_flow < -m_noise then
      flows_back = true;
    elsewhen port_a.m_flow > m_noise then
      flows_back = false;
    end when;
    is_reversed = pre(flows_back);
    port_a.m_flow + port_b.m_flow = 0;
    possible_m_flow = sqrt(port_a.m_flow^2 + (0.001*m_noise)^2);
    h_inlet = either(is_reversed, inStream(port_a.h_outflow), inStream(port_b.h_outflow));
    port_a.h_outflow = either(is_reversed, enthalpies[1], h_outlet);
    port_b.h_outflow = either(is_reversed, h_outlet, enthalpies[cells]);
    port_a.Xi_outflow = inStream(port_b.Xi_outflow);
    port_b.Xi_outflow = inStream(port_a.Xi_outflow);
    port_a.C_outflow = inStream(port_b.C_outflow);
    port_b.C_outflow = inStream(port_a.C_outflow);
    T_out = ReceiverLosses.Internal.leavingTemperature(
      T_fluid=if is_reversed then T_cell_fluids[1] else T_cell_fluids[cells],
      enthalpy=if is_reversed then enthalpies[1] else enthalpies[cells],
      heat_capacity=if is_reversed then heat_capacities[1] else heat_capacities[cells],
      h_leaving=h_outlet);
    dp = port_a.p - port_b.p;
    dp = if abs(dp_nominal - dp_design) > 0
      then dp_nominal*port_a.m_flow*sqrt(port_a.m_flow^2 + (0.01*m_flow_nominal)^2)/m_flow_nominal^2
      else port_a.m_flow/possible_m_flow*sum(cell_dps)/cells;

    // The medium.
    if Medium.singleState then
      p_mean = p_start;
    else
      pressure_lag*der(p_mean) = (port_a.p + port_b.p)/2 - p_mean;
    end if;
    fluid_mass = possible_fluid_volume*full_density;
    h_datum = h_guess - cp_guess*(possible_T_fluid_start - 298.15);
    h_min = if T_fluid_min > 0 then Medium.specificEnthalpy(Medium.setState_pTX(p_mean, T_fluid_min,
      Medium.X_default)) else -1e+30;
    h_max = if T_fluid_max > 0 then Medium.specificEnthalpy(Medium.setState_pTX(p_mean, T_fluid_max,
      Medium.X_default)) else 1e+30;
    enthalpies = h_cells;
    for i in 1:cells loop
      (T_cell_fluids[i], heat_capacities[i], cps[i], viscosities[i], conductivities[i],
        densities[i]) = properties(p_mean, h_cells[i], inStream(port_a.Xi_outflow), h_min, h_max);
      film_coefficients[i] = ReceiverLosses.Internal.filmCoefficient(possible_bore_diameter,
        possible_parallel_tubes, possible_m_flow, viscosities[i], conductivities[i], cps[i],
        emptied);
      cell_dps[i] = ReceiverLosses.Internal.pressureDrop(hot_area, possible_bore_diameter,
        possible_parallel_tubes, possible_tube_thickness, possible_m_flow, viscosities[i],
        densities[i], 0.0);
      h_along[i] = either(is_reversed, h_cells[i], h_cells[cells + 1 - i]);
      h_entering[i] = either(is_reversed, h_faces[i], h_faces[cells + 1 - i]);
      h_leaving[i] = either(is_reversed, h_faces[i + 1], h_faces[cells + 2 - i]);
      der(h_cells[i]) = heat_capacities[i]*fluid_rates[i];
    end for;

    alarm_bits = ReceiverLosses.Internal.alarmBits(possible_T_film_limit, possible_T_crown_limit,
      T_fluid_min, if T_fluid_max > 0 then T_fluid_max else 1e+30, coldest_wall, coldest_fluid,
      hottest_fluid, emptied, T_film_max, T_crown_max);
    alarm =
      (if ReceiverLosses.Internal.bit(alarm_bits, 1.0) > 0.5 then 1 else 0)
      + (if ReceiverLosses.Internal.bit(alarm_bits, 2.0) > 0.5 then 2 else 0)
      + (if max(heat_capacities) > cp_boiling/1000 and emptied < 0.99 then 4 else 0);
    assert(alarm < 4,
      "The fluid boils, but FluidReceiver models only single-phase heat transfer",
      AssertionLevel.warning);

    annotation (
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Text(visible=use_flux_in, extent={{66,-97},{98,-83}}, horizontalAlignment=TextAlignment.Center, textString="flux"),
        Line(points={{0,-90},{0,-36}}, color={0,127,255}, thickness=1),
        Line(points={{0,36},{0,86}}, color={0,127,255}, thickness=1,
          arrow={Arrow.None,Arrow.Filled})}),
      Documentation(info="<html>
<p><strong>Flow.</strong> The mass flows at the two ports are always equal: the tube holds a constant
mass, with no thermal expansion. <code>T_out</code> is at the port by which the fluid last left.
A drained tube lets the flow pass unheated. Its fluid goes to a vessel that is not modelled, and
<code>E_useful</code> counts that heat.</p>
<p><strong>Pressure.</strong> <code>dp</code> is the pressure drop by friction in the tubes, without bends, headers or
static head. If you change <code>dp_nominal</code>, <code>dp</code> has that value at
<code>m_flow_nominal</code>, and scales with the square of the flow.</p>
<p><strong>Range.</strong> Outside <code>T_fluid_min</code> and <code>T_fluid_max</code> the medium
is not called, since many media stop the simulation there. Its properties are kept constant, and <code>alarm</code>
is set. These two temperatures and the film and crown temperature limits have defaults for the media whose
<code>mediumName</code> is Solar salt, Sodium, Thermal oil, Water, MoltenSalt, Air, CO2, He, WaterIF97. Set them for any other.</p>
<p><strong>Boiling.</strong> A boiling fluid stays at its saturation temperature, and the energy
balance holds. But the heat transfer coefficient is that of the liquid flowing alone, and the friction
that of a homogeneous mixture. Dryout is not modelled: that coefficient applies until all the liquid has
evaporated. So the wall temperatures and <code>dp</code> are unreliable. <code>alarm</code> then has bit
4, and a warning is given.</p>
</html>"));
  end PartialFluidReceiver;

  partial block PartialMirrors "Solar power from the mirrors, after spillage, stowing and defocusing"
    parameter Boolean is_field "= true for a heliostat field, whose efficiency depends on the sun's position" annotation (Evaluate=true);
    parameter SI.Area collector_area(min=0.001, max=100000000.0)
      "Area of the mirrors"
      annotation (Dialog(group="Mirrors"));
    parameter Real mirror_efficiency(unit="1", min=0.0, max=1.0)
      "Peak optical efficiency before spillage: power sent to the receiver / (DNI x mirror area)"
      annotation (Dialog(group="Mirrors"));
    parameter SI.Velocity stow_wind_speed(min=0.0, max=150.0)
      "Wind speed at 10 m above which the mirrors stow"
      annotation (Dialog(group="Mirrors"));
    parameter Real availability(unit="1", min=0, max=1)=1 "Fraction of the mirrors in service"
      annotation (Dialog(group="Mirrors"));
    parameter SI.Angle least_sun_elevation(min=0)=0 "Minimum sun elevation at which the mirrors collect"
      annotation (Dialog(group="Mirrors"));
    parameter Real intercept_factors[:, :](each unit="1", each min=0, each max=1)
      "Intercept factor by the sun's position: rows are elevations from 0 to 90 degrees, columns azimuths from 0 to 360 degrees"
      annotation (Dialog(group="Mirrors"));
    // Unless it is given: 1 - exp(-elevation/12 deg), as for a field that surrounds its tower.
    parameter Real field_factors[:, :](each unit="1", each min=0, each max=1)={{0}, {0.565}, {0.811}, {0.918}, {0.964}, {0.984}, {0.993}, {0.997}, {0.999}, {1}}
      "Field efficiency (cosine, shading and attenuation) relative to its peak; rows and columns as in intercept_factors"
      annotation (Dialog(group="Mirrors", enable=is_field));
    parameter SI.Angle turn=0 "Rotates field and receiver clockwise; 180 degrees for a site in the southern hemisphere"
      annotation (Dialog(group="Mirrors", enable=is_field));
    parameter Boolean use_focus_in=false "= true, to take focus from a connector"
      annotation (Evaluate=true, HideResult=true, choices(checkBox=true), Dialog(group="Focus"));
    parameter Real focus(unit="1", min=0, max=1)=1 "Fraction of the mirrors focused on the receiver"
      annotation (Dialog(group="Focus", enable=not use_focus_in));

    Modelica.Blocks.Interfaces.RealInput dni(unit="W/m2")
      "Direct normal irradiance"
      annotation (Placement(transformation(origin={-110,72}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput sun_elevation(unit="rad", displayUnit="deg")
      "Elevation of the sun; negative at night"
      annotation (Placement(transformation(origin={-110,24}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput sun_azimuth(unit="rad", displayUnit="deg")
      "Azimuth of the sun, clockwise from north"
      annotation (Placement(transformation(origin={-110,-24}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput wind_speed_10m(unit="m/s")
      "Wind speed at 10 m, for stowing"
      annotation (Placement(transformation(origin={-110,-72}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput focus_in(unit="1") if use_focus_in
      "Fraction of the mirrors focused on the receiver"
      annotation (Placement(transformation(origin={0,-110}, extent={{-10,-10},{10,10}},
        rotation=90)));
    Modelica.Blocks.Interfaces.RealOutput Q_solar(unit="W")
      "Solar power incident on the aperture"
      annotation (Placement(transformation(origin={110,72}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_spilled(unit="W")
      "Spillage: solar power that misses the aperture"
      annotation (Placement(transformation(origin={110,0}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput Q_full_focus(unit="W")
      "Q_solar if focus were 1, for a controller"
      annotation (Placement(transformation(origin={110,-72}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Boolean stowed "The mirrors are stowed because of high wind";
    Real intercept_factor(unit="1") "Fraction of the mirrors' light that enters the aperture";

  protected
    Modelica.Blocks.Interfaces.RealInput given_focus(unit="1") "From the connector or the parameter";
    Real possible_focus(unit="1");
    SI.Power Q_sent "Solar power that all the mirrors would send, before spillage";

  equation
    assert(0.001 <= collector_area,
      "collector_area = " + String(collector_area) + " must be between 0.001 and 1e+08 m2");
    assert(collector_area <= 100000000.0,
      "collector_area = " + String(collector_area) + " must be between 0.001 and 1e+08 m2");

    assert(0.0 <= mirror_efficiency,
      "mirror_efficiency = " + String(mirror_efficiency) + " must be between 0 and 1");
    assert(mirror_efficiency <= 1.0,
      "mirror_efficiency = " + String(mirror_efficiency) + " must be between 0 and 1");

    assert(0.0 <= stow_wind_speed,
      "stow_wind_speed = " + String(stow_wind_speed) + " must be between 0 and 150 m/s");
    assert(stow_wind_speed <= 150.0,
      "stow_wind_speed = " + String(stow_wind_speed) + " must be between 0 and 150 m/s");

    assert(0.0 <= availability,
      "availability = " + String(availability) + " must be between 0 and 1");
    assert(availability <= 1.0,
      "availability = " + String(availability) + " must be between 0 and 1");

    assert(0.0 <= least_sun_elevation,
      "least_sun_elevation = " + String(least_sun_elevation) + " must be between 0 and 1.571 rad: is it in degrees instead of radians?");
    assert(least_sun_elevation <= 1.5707963267949,
      "least_sun_elevation = " + String(least_sun_elevation) + " must be between 0 and 1.571 rad: is it in degrees instead of radians?");

    connect(focus_in, given_focus);
    if not use_focus_in then
      given_focus = focus;
    end if;
    possible_focus = min(max(given_focus, 0.0), 1.0);

    stowed = wind_speed_10m > stow_wind_speed;
    Q_sent = if stowed or sun_elevation <= least_sun_elevation then 0.0
      else max(dni, 0.0)*collector_area*availability*mirror_efficiency
      *(if is_field then ReceiverLosses.Internal.overTheSun(field_factors, sun_elevation,
        sun_azimuth - turn) else 1.0);
    intercept_factor = ReceiverLosses.Internal.overTheSun(intercept_factors, sun_elevation,
      sun_azimuth - turn);
    Q_full_focus = intercept_factor*Q_sent;
    Q_solar = possible_focus*Q_full_focus;
    Q_spilled = possible_focus*Q_sent - Q_solar;

    annotation (
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
        Text(extent={{-97,65},{-73,79}}, horizontalAlignment=TextAlignment.Left, textString="dni"),
        Text(extent={{-97,17},{-25,31}}, horizontalAlignment=TextAlignment.Left, textString="elevation"),
        Text(extent={{-97,-31},{-41,-17}}, horizontalAlignment=TextAlignment.Left, textString="azimuth"),
        Text(extent={{-97,-79},{-33,-65}}, horizontalAlignment=TextAlignment.Left, textString="wind 10m"),
        Text(visible=use_focus_in, extent={{-20,-97},{20,-83}}, horizontalAlignment=TextAlignment.Center, textString="focus"),
        Text(extent={{41,65},{97,79}}, horizontalAlignment=TextAlignment.Right, textString="Q_solar"),
        Text(extent={{41,-7},{97,7}}, horizontalAlignment=TextAlignment.Right, textString="spilled"),
        Text(extent={{-7,-79},{97,-65}}, horizontalAlignment=TextAlignment.Right, textString="at full focus"),
        Ellipse(extent={{-14,46},{18,78}}, lineColor={255,170,0}, fillColor={255,213,0},
          fillPattern=FillPattern.Solid),
        Line(points={{2,42},{8,-40},{70,36}}, color={255,170,0}, thickness=0.5),
        Line(points={{-12,-33},{28,-47}}, color={95,95,95}, thickness=1),
        Line(points={{8,-40},{8,-60}}, color={95,95,95}, thickness=0.5)}),
      Documentation(info="<html>
<pre>Q_solar = focus * dni * collector_area * availability * mirror_efficiency * field_factor * intercept_factor</pre>
<p>These are the optics of <code>receiver-fmu year</code>. The field factor is 1 for a dish. The power is zero while
the sun is below <code>least_sun_elevation</code> or the wind at 10 m is above <code>stow_wind_speed</code>. The mirrors
follow <code>focus</code> without delay, so give that signal the lag of their drives.</p>
<p>The two tables were calculated for one size of receiver and one field, which lies to
the north of its tower unless the receiver's file says otherwise. For other sizes, write a package of
your own with <code>receiver-fmu modelica FILE.toml</code>. A table of one number, such as <code>{{0.95}}</code>,
applies to every position of the sun.</p>
</html>"));
  end PartialMirrors;

  partial block PartialWeather "The weather and the sun's position, as a receiver and its mirrors need them"
    Modelica.Blocks.Interfaces.RealOutput dni(unit="W/m2")
      "Direct normal irradiance"
      annotation (Placement(transformation(origin={110,88}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput T_amb(unit="K", displayUnit="degC")
      "Air temperature"
      annotation (Placement(transformation(origin={110,0}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput wind_speed(unit="m/s")
      "Wind speed at the receiver's height"
      annotation (Placement(transformation(origin={110,-22}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput wind_direction(unit="rad", displayUnit="deg")
      "Where the wind comes from, clockwise from north; not wrapped at 360 degrees"
      annotation (Placement(transformation(origin={110,-44}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput p_amb(unit="Pa")
      "Air pressure"
      annotation (Placement(transformation(origin={110,-66}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput sun_elevation(unit="rad", displayUnit="deg")
      "Elevation of the sun; negative at night"
      annotation (Placement(transformation(origin={110,66}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput sun_azimuth(unit="rad", displayUnit="deg")
      "Azimuth of the sun, clockwise from north; not wrapped at 360 degrees"
      annotation (Placement(transformation(origin={110,44}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput wind_speed_10m(unit="m/s")
      "Wind speed at 10 m, for stowing"
      annotation (Placement(transformation(origin={110,22}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput sky_emissivity(unit="1")
      "Effective emissivity of the sky, relative to a black body at T_amb"
      annotation (Placement(transformation(origin={110,-88}, extent={{-10,-10},{10,10}},
        rotation=0)));
    annotation (Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
        fillPattern=FillPattern.Solid),
      Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
      Text(extent={{73,81},{97,95}}, horizontalAlignment=TextAlignment.Right, textString="dni"),
      Text(extent={{25,59},{97,73}}, horizontalAlignment=TextAlignment.Right, textString="elevation"),
      Text(extent={{41,37},{97,51}}, horizontalAlignment=TextAlignment.Right, textString="azimuth"),
      Text(extent={{33,15},{97,29}}, horizontalAlignment=TextAlignment.Right, textString="wind 10m"),
      Text(extent={{57,-7},{97,7}}, horizontalAlignment=TextAlignment.Right, textString="T_amb"),
      Text(extent={{65,-29},{97,-15}}, horizontalAlignment=TextAlignment.Right, textString="wind"),
      Text(extent={{33,-51},{97,-37}}, horizontalAlignment=TextAlignment.Right, textString="wind dir"),
      Text(extent={{57,-73},{97,-59}}, horizontalAlignment=TextAlignment.Right, textString="p_amb"),
      Text(extent={{73,-95},{97,-81}}, horizontalAlignment=TextAlignment.Right, textString="sky"),
      Ellipse(extent={{-84,12},{-16,80}}, lineColor={255,170,0}, fillColor={255,213,0},
        fillPattern=FillPattern.Solid)}));
  end PartialWeather;

  model TubeHeatTransfer "Heat transfer from the absorber surface to the fluid, in tubes heated on one side"
    extends Modelica.Fluid.Pipes.BaseClasses.HeatTransfer.PartialFlowHeatTransfer;
    input SI.Area hot_area "Absorber area";
    input SI.Length bore_diameter "Inner diameter of the tubes";
    input Real parallel_tubes(unit="1") "Number of tubes in parallel, which divide the flow";
    input SI.CoefficientOfHeatTransfer U_tube "Conductance of the tube wall: conductivity / thickness";
    input SI.MassFlowRate m_flows[n + 1] "Mass flows at the ends of the segments";

  equation
    for i in 1:n loop
      Q_flows[i] = (heatPorts[i].T - Ts[i])/n*ReceiverLosses.Internal.tubeConductance(
        hot_area=hot_area, bore_diameter=bore_diameter, parallel_tubes=parallel_tubes,
          U_tube=U_tube, m_flow=noEvent(abs(m_flows[i])),
        viscosity=Medium.dynamicViscosity(states[i]),
        conductivity=Medium.thermalConductivity(states[i]),
        heat_capacity=Medium.specificHeatCapacityCp(states[i]));
    end for;

    annotation (Documentation(info="<html>
<p>For the <code>HeatTransfer</code> of a <code>DynamicPipe</code> of your own: the conductance of the <code>Thermal</code> components, with the medium's properties in each
segment. The Standard Library's own correlations do not cover liquid metals. This model does, and
recognises them by their Prandtl number.</p>
</html>"));
  end TubeHeatTransfer;
end BaseClasses;
