within ReceiverLosses;
package Scheffler "Scheffler receiver"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.91,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1538,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000.0));
    parameter SI.Length diameter(min=0.001, max=1000.0)=0.5
      "Diameter of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle skirt_angle(min=0.0, max=1.5717963267949)=0.5235987755983
      "Angle of the wind skirt from the axis"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length skirt_length(min=0.0, max=1000.0)=0.0
      "Slant length of the wind skirt; 0 for none"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Scheffler.Correlation
      correlation=ReceiverLosses.Scheffler.Correlation.flat_disc
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Angle possible_skirt_angle=min(max(skirt_angle, 0.0), 1.5717963267949);
    final parameter SI.Length possible_skirt_length=min(max(skirt_length, 0.0), 1000.0);
  equation
    assert(0.001 <= diameter,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.0 <= skirt_angle,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");
    assert(skirt_angle <= 1.5717963267949,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");

    assert(0.0 <= skirt_length,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m");
    assert(skirt_length <= 1000.0,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m: is it in mm instead of metres?");

    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.Scheffler.Equations.areas(possible_diameter);
    h = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.Scheffler.Equations.details(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,15.4},{15.4,26.6},{15.4,-26.6},{-5.6,-15.4}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-12.6,-15.4},{1.4,15.4}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>The heat loss of an isothermal absorber at the temperature of <code>port</code>. It flows into the port, and is positive
  when the receiver loses heat. Connect the port to a wall, and connect <code>T_amb</code> and
  <code>wind_speed</code>. The component stores no heat and absorbs no sunlight.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 inside the correlation&#x27;s range, else the sum of what is outside it: 1 temperature, 2 wind, 4 tilt, 8 size or shape; and 16 inconsistent source, 32 input clamped.
  The <a href=\"modelica://ReceiverLosses.Scheffler\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Loss;

  model SegmentedLoss "Heat loss of the whole receiver, distributed over heat ports"
    extends ReceiverLosses.BaseClasses.PartialSegmentedLoss(
      convection_factor=1.0,
      emissivity=0.91,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1538,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000.0));
    parameter SI.Length diameter(min=0.001, max=1000.0)=0.5
      "Diameter of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle skirt_angle(min=0.0, max=1.5717963267949)=0.5235987755983
      "Angle of the wind skirt from the axis"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length skirt_length(min=0.0, max=1000.0)=0.0
      "Slant length of the wind skirt; 0 for none"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Scheffler.Correlation
      correlation=ReceiverLosses.Scheffler.Correlation.flat_disc
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Angle possible_skirt_angle=min(max(skirt_angle, 0.0), 1.5717963267949);
    final parameter SI.Length possible_skirt_length=min(max(skirt_length, 0.0), 1000.0);
  equation
    assert(0.001 <= diameter,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.0 <= skirt_angle,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");
    assert(skirt_angle <= 1.5717963267949,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");

    assert(0.0 <= skirt_length,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m");
    assert(skirt_length <= 1000.0,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m: is it in mm instead of metres?");

    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.Scheffler.Equations.areas(possible_diameter);
    h = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.Scheffler.Equations.details(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,15.4},{15.4,26.6},{15.4,-26.6},{-5.6,-15.4}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-12.6,-15.4},{1.4,15.4}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>For a wall in <code>n</code> segments. Give the geometry of the whole receiver, connect
  <code>ports</code> to the segments, and connect <code>T_amb</code> and <code>wind_speed</code>.
  The correlation is evaluated once, at <code>T_wall</code>, the fourth-power mean of the segments'
  temperatures. The outputs are those of <code>Loss</code> at that temperature.
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialSegments\">The loss is distributed</a> by area
  and temperature. A separate <code>Loss</code> on each segment would treat it as a small receiver of its own.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 inside the correlation&#x27;s range, else the sum of what is outside it: 1 temperature, 2 wind, 4 tilt, 8 size or shape; and 16 inconsistent source, 32 input clamped.
  The <a href=\"modelica://ReceiverLosses.Scheffler\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end SegmentedLoss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      cells=30,
      convection_factor=1.0,
      emissivity=0.91,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1538,
      fluid=ReceiverLosses.Types.Fluid.water,
      p_fluid=1000000.0,
      absorptance=0.92,
      bore_diameter=0.01,
      parallel_tubes=1.0,
      U_tube=17000.0,
      tube_thickness=0.0012,
      flux_1=1.0,
      flux_2=1.0,
      flux_3=1.0,
      flux_4=1.0,
      flux_5=1.0,
      flux_6=1.0,
      peak_flux_ratio=1.0,
      T_film_limit=ReceiverLosses.Internal.T_film_limit_of(Integer(fluid)),
      T_crown_limit=ReceiverLosses.Internal.T_crown_limit_of(Integer(fluid)),
      wall_heat_capacity=12000.0,
      fluid_volume=0.014,
      T_wall_start=353.15,
      T_fluid_start=353.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000.0),
      E_useful(nominal=2000.0));
    parameter SI.Length diameter(min=0.001, max=1000.0)=0.5
      "Diameter of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle skirt_angle(min=0.0, max=1.5717963267949)=0.5235987755983
      "Angle of the wind skirt from the axis"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length skirt_length(min=0.0, max=1000.0)=0.0
      "Slant length of the wind skirt; 0 for none"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Scheffler.Correlation
      correlation=ReceiverLosses.Scheffler.Correlation.flat_disc
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Angle possible_skirt_angle=min(max(skirt_angle, 0.0), 1.5717963267949);
    final parameter SI.Length possible_skirt_length=min(max(skirt_length, 0.0), 1000.0);
  equation
    assert(0.001 <= diameter,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.0 <= skirt_angle,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");
    assert(skirt_angle <= 1.5717963267949,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");

    assert(0.0 <= skirt_length,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m");
    assert(skirt_length <= 1000.0,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m: is it in mm instead of metres?");

    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.Scheffler.Equations.areas(possible_diameter);
    h = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_hot_probe = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation),
      possible_diameter, possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity,
      hottest_wall, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_cold_probe = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation),
      possible_diameter, possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity,
      T_cold_probe, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_equivalent = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation),
      possible_diameter, possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity,
      T_equivalent, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.Scheffler.Equations.details(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,15.4},{15.4,26.6},{15.4,-26.6},{-5.6,-15.4}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-12.6,-15.4},{1.4,15.4}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>Energy balances of the wall and the fluid in a row of <code>cells</code> along the flow. Connect
  <code>Q_solar</code>, <code>m_flow</code>, <code>T_in</code>, <code>T_amb</code> and
  <code>wind_speed</code>. A negative flow is treated as zero. With <code>steady_start</code>, the start
  temperatures are only the solver's initial guess.</p>
  <p><code>alarm</code> monitors the fluid temperature, <code>T_film_max</code> and <code>T_crown_max</code>. A
  drained receiver does not freeze and can be preheated: see
  <a href=\"modelica://ReceiverLosses.UsersGuide.DayAndNight\">Day and night</a>.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 inside the correlation&#x27;s range, else the sum of what is outside it: 1 temperature, 2 wind, 4 tilt, 8 size or shape; and 16 inconsistent source, 32 input clamped.
  The <a href=\"modelica://ReceiverLosses.Scheffler\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Thermal;

  model FluidReceiver "Receiver with fluid ports, for any medium"
    extends ReceiverLosses.BaseClasses.PartialFluidReceiver(
      redeclare replaceable package Medium = ReceiverLosses.Media.Water,
      m_flow_nominal=0.03483,
      final dp_design=4493.0,
      cells=30,
      convection_factor=1.0,
      emissivity=0.91,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1538,
      absorptance=0.92,
      bore_diameter=0.01,
      parallel_tubes=1.0,
      U_tube=17000.0,
      tube_thickness=0.0012,
      peak_flux_ratio=1.0,
      T_film_limit=ReceiverLosses.Internal.T_film_limit_ofMedium(Medium.mediumName),
      T_crown_limit=ReceiverLosses.Internal.T_crown_limit_ofMedium(Medium.mediumName),
      wall_heat_capacity=12000.0,
      fluid_volume=0.014,
      T_wall_start=353.15,
      T_fluid_start=353.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000.0),
      E_useful(nominal=2000.0));
    parameter SI.Length diameter(min=0.001, max=1000.0)=0.5
      "Diameter of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle skirt_angle(min=0.0, max=1.5717963267949)=0.5235987755983
      "Angle of the wind skirt from the axis"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length skirt_length(min=0.0, max=1000.0)=0.0
      "Slant length of the wind skirt; 0 for none"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Scheffler.Correlation
      correlation=ReceiverLosses.Scheffler.Correlation.flat_disc
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Angle possible_skirt_angle=min(max(skirt_angle, 0.0), 1.5717963267949);
    final parameter SI.Length possible_skirt_length=min(max(skirt_length, 0.0), 1000.0);
  equation
    assert(0.001 <= diameter,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.0 <= skirt_angle,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");
    assert(skirt_angle <= 1.5717963267949,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");

    assert(0.0 <= skirt_length,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m");
    assert(skirt_length <= 1000.0,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m: is it in mm instead of metres?");

    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.Scheffler.Equations.areas(possible_diameter);
    h = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_hot_probe = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation),
      possible_diameter, possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity,
      hottest_wall, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_cold_probe = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation),
      possible_diameter, possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity,
      T_cold_probe, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_equivalent = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation),
      possible_diameter, possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity,
      T_equivalent, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.Scheffler.Equations.details(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,15.4},{15.4,26.6},{15.4,-26.6},{-5.6,-15.4}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-12.6,-15.4},{1.4,15.4}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>The tube model of <code>Thermal</code> between two ports of Modelica.Fluid, for any
  <code>Medium</code>. Connect both ports, <code>Q_solar</code>, <code>T_amb</code> and
  <code>wind_speed</code>, and put a <code>Modelica.Fluid.System</code> in the model. The flow may
  stop or reverse. See <a href=\"modelica://ReceiverLosses.BaseClasses.PartialFluidReceiver\">how it
  treats the medium and the pressure</a>.</p>
  <p><code>alarm</code> monitors the fluid temperature, <code>T_film_max</code> and <code>T_crown_max</code>. A
  drained receiver does not freeze and can be preheated: see
  <a href=\"modelica://ReceiverLosses.UsersGuide.DayAndNight\">Day and night</a>.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 inside the correlation&#x27;s range, else the sum of what is outside it: 1 temperature, 2 wind, 4 tilt, 8 size or shape; and 16 inconsistent source, 32 input clamped.
  The <a href=\"modelica://ReceiverLosses.Scheffler\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end FluidReceiver;

  block Mirrors "Solar power that the mirror delivers to this receiver"
    extends ReceiverLosses.BaseClasses.PartialMirrors(
      final is_field=false,
      collector_area=10.0,
      mirror_efficiency=0.56,
      stow_wind_speed=15.0,
      availability=1.0,
      least_sun_elevation=0.0,
      intercept_factors={
        {0.98204}});
    annotation (
      defaultComponentName="mirrors",
      Documentation(info="<html>
  <p>The optical tables were calculated for the receiver size and the mirrors of
  <code>scheffler</code>. They are not updated when you change a parameter. See
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialMirrors\">the equations</a>.</p>
  </html>"));
  end Mirrors;

  type Correlation = enumeration(
    flat_disc "flat_disc: Ours: a flat plate's heat transfer, with Patil's trends for wind angle and skirt",
    patil "patil: As published: far above a flat plate without a skirt, and far below with one")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas and view factors of the receiver"
      extends Modelica.Icons.Function;
      input SI.Length diameter "Diameter of the absorber";
      output SI.Area hot_area "Absorber area";
      output SI.Area aperture_area "Area that radiates to the surroundings";
      output SI.Area radiating_area "Effective radiating area if the absorber were black";
      output Real light_to_aperture(unit="1") "Fraction of the reflected light that escapes";
      output Real light_to_passive(unit="1") "Fraction of that light absorbed by passive walls";
      output Real passive_to_aperture(unit="1") "Fraction of passive walls' radiation that escapes";
      output Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    protected
      constant SI.Length one_m=1;
      constant SI.Area one_m2=1;
      Real diameter_m, radiating_area_2;
    algorithm
      diameter_m := diameter/one_m;
      radiating_area_2 := 0.78539816339745*diameter_m^2;
      hot_area := radiating_area_2*one_m2;
      aperture_area := hot_area;
      radiating_area := hot_area;
      light_to_aperture := radiating_area_2/radiating_area_2;
      light_to_passive := 0.0;
      passive_to_aperture := 0.0;
      has_front := 1.0;
      annotation (Inline=false, smoothOrder=1);
    end areas;

    function convection "Convection coefficient of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length diameter "Diameter of the absorber";
      input SI.Angle skirt_angle "Angle of the wind skirt from the axis";
      input SI.Length skirt_length "Slant length of the wind skirt; 0 for none";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    algorithm
      if correlation == 1 then
        h := ReceiverLosses.Internal.Convection.flat_disc(diameter, skirt_length, T_wall, T_amb,
          tilt, azimuth, wind_speed, wind_direction, p_amb);
      else
        h := ReceiverLosses.Internal.Convection.patil(diameter, skirt_angle, skirt_length, T_wall,
          T_amb, tilt, azimuth, wind_speed, wind_direction, p_amb);
      end if;
      annotation (Inline=false);
    end convection;

    function details "Calm-air coefficient, uncertainty band and range check of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length diameter "Diameter of the absorber";
      input SI.Angle skirt_angle "Angle of the wind skirt from the axis";
      input SI.Length skirt_length "Slant length of the wind skirt; 0 for none";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    algorithm
      if correlation == 1 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.flat_disc(diameter, skirt_angle, T_wall, T_amb, tilt,
          azimuth, wind_speed, wind_direction, p_amb);
      else
        (h_calm, band_low, band_high, range_bits) := ReceiverLosses.Internal.Details.patil(diameter,
          skirt_angle, T_wall, T_amb, tilt, azimuth, wind_speed, wind_direction, p_amb);
      end if;
      annotation (Inline=false);
    end details;
  end Equations;

  annotation (
    Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Polygon(points={{-12.8,35.2},{35.2,60.8},{35.2,-60.8},{-12.8,-35.2}}, lineColor={95,95,95},
        fillColor={175,175,175}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-28.8,-35.2},{3.2,35.2}}, lineColor={191,0,0}, fillColor={255,128,0},
        fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Scheffler receiver, with the settings of <code>scheffler</code>.
Outside a correlation's range the components still give a result, but widen the uncertainty band and set a bit in
<code>validity</code>.</p>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/scheffler.svg\" alt=\"Dimensions of the receiver, and the terms that its correlations use\"></p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Uncertainty band inside the range</th></tr>
<tr><td>1</td><td><code>flat_disc</code></td>
<td>Ours: a flat plate&#x27;s heat transfer, with Patil&#x27;s trends for wind angle and skirt</td>
<td>wall 320 to 500 K (assumed); wind 0 to 5 m/s; wind off head-on 0 to 90&#176;; tilt -30 to 30&#176; (assumed); diameter 0.25 to 1 m (assumed); skirt_angle 15 to 45&#176;</td>
<td>&#177;50% (assumed)</td></tr>
<tr><td>2</td><td><code>patil</code></td>
<td>As published: far above a flat plate without a skirt, and far below with one</td>
<td>wall 373.1 to 383.1 K; wind 1 to 5 m/s; wind off head-on 0 to 90&#176;; tilt -30 to 30&#176; (assumed); diameter 0.45 to 0.55 m (assumed); skirt_angle 15 to 45&#176;</td>
<td>&#177;50% (assumed)</td></tr>
</table>
<p>Each correlation gives the coefficient h in Q_conv = convection_factor h hot_area (T_wall - T_amb), where
hot_area is the absorber area, A_hot. Kinks in the equations below are smoothed for the solver, as the
linked functions show.</p>
<h4>flat_disc</h4>
<p><em>Churchill and Chu (1975) and textbook plate forms; trends of Patil and Chandak.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.flat_disc\">The function</a>.</p>
<pre>h = g (h_nat^3.2 + h_forced^3.2)^(1/3.2), on the diameter, with film air.<br><br>Nu_nat = (0.825 + 0.387 Ra^(1/6)/(1 + (0.492/Pr)^(9/16))^(8/27))&#178;.<br>Nu_forced = 0.664 Re^0.5 Pr^(1/3) up to Re = 2e5, and 0.036 Re^0.8 Pr^(1/3) from 1e6.<br>g is 1 in wind along the face or from behind, and goes with cos&#178;(incidence) to 1.4 head-on,<br>or to 23% less with a skirt.</pre>
<h4>patil</h4>
<p><em>Patil and Chandak, Eqs. 2 and 3.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.patil\">The function</a>.</p>
<pre>From 1 m/s, Eq. 2 without a skirt and Eq. 3 with one; in calm air as `flat_disc`.<br><br>Eq. 2: Q = 47.86 V^0.925 &#952;^0.0772 T^0.632 in W, with T in &#176;C and &#952; = &#960;/2 head-on. It is the<br>rig&#x27;s whole loss, so h is what remains after the rig&#x27;s radiation and conduction.<br>Eq. 3: Nu = Re^0.32 &#952;^0.1 &#946;^-0.5 (L/D)^1.22, for the skirt&#x27;s angle &#946; and slant length L.</pre>
</html>"));
end Scheffler;
