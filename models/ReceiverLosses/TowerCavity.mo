within ReceiverLosses;
package TowerCavity "Tower cavity receiver"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1086,
      tilt=0.5235987755983,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=200000.0));
    parameter SI.Length cavity_diameter(min=0.001, max=1000.0)=2.1
      "Inner diameter of the cavity"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length cavity_length(min=0.001, max=1000.0)=2.268
      "Depth from the aperture to the back wall"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length aperture_diameter(min=0.001, max=1000.0)=1.26
      "Diameter of the aperture"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.TowerCavity.Correlation
      correlation=ReceiverLosses.TowerCavity.Correlation.ventilated_cavity_2
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_cavity_diameter=min(max(cavity_diameter, 0.001), 1000.0);
    final parameter SI.Length possible_cavity_length=min(max(cavity_length, 0.001), 1000.0);
    final parameter SI.Length possible_aperture_diameter=min(max(aperture_diameter, 0.001),
      possible_cavity_diameter);
  equation
    assert(0.001 <= cavity_diameter,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m");
    assert(cavity_diameter <= 1000.0,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= cavity_length,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m");
    assert(cavity_length <= 1000.0,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= aperture_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m");
    assert(aperture_diameter <= 1000.0,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");
    assert(aperture_diameter <= cavity_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must not exceed cavity_diameter = " + String(cavity_diameter));
    assert(Integer(correlation) <> 8,
      "correlation = 8 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) =
      ReceiverLosses.TowerCavity.Equations.areas(possible_cavity_diameter, possible_cavity_length,
      possible_aperture_diameter);
    h = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.TowerCavity.Equations.details(Integer(correlation), possible_cavity_diameter,
      possible_cavity_length, possible_aperture_diameter, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-16.8,0},{16.8,0},{16.8,30.8},{-16.8,30.8}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-9.8,5.6},{9.8,25.2}}, lineColor={191,0,0}, fillColor={255,128,0},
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
  The <a href=\"modelica://ReceiverLosses.TowerCavity\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Loss;

  model SegmentedLoss "Heat loss of the whole receiver, distributed over heat ports"
    extends ReceiverLosses.BaseClasses.PartialSegmentedLoss(
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1086,
      tilt=0.5235987755983,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=200000.0));
    parameter SI.Length cavity_diameter(min=0.001, max=1000.0)=2.1
      "Inner diameter of the cavity"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length cavity_length(min=0.001, max=1000.0)=2.268
      "Depth from the aperture to the back wall"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length aperture_diameter(min=0.001, max=1000.0)=1.26
      "Diameter of the aperture"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.TowerCavity.Correlation
      correlation=ReceiverLosses.TowerCavity.Correlation.ventilated_cavity_2
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_cavity_diameter=min(max(cavity_diameter, 0.001), 1000.0);
    final parameter SI.Length possible_cavity_length=min(max(cavity_length, 0.001), 1000.0);
    final parameter SI.Length possible_aperture_diameter=min(max(aperture_diameter, 0.001),
      possible_cavity_diameter);
  equation
    assert(0.001 <= cavity_diameter,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m");
    assert(cavity_diameter <= 1000.0,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= cavity_length,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m");
    assert(cavity_length <= 1000.0,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= aperture_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m");
    assert(aperture_diameter <= 1000.0,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");
    assert(aperture_diameter <= cavity_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must not exceed cavity_diameter = " + String(cavity_diameter));
    assert(Integer(correlation) <> 8,
      "correlation = 8 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) =
      ReceiverLosses.TowerCavity.Equations.areas(possible_cavity_diameter, possible_cavity_length,
      possible_aperture_diameter);
    h = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.TowerCavity.Equations.details(Integer(correlation), possible_cavity_diameter,
      possible_cavity_length, possible_aperture_diameter, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-16.8,0},{16.8,0},{16.8,30.8},{-16.8,30.8}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-9.8,5.6},{9.8,25.2}}, lineColor={191,0,0}, fillColor={255,128,0},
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
  The <a href=\"modelica://ReceiverLosses.TowerCavity\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end SegmentedLoss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      cells=30,
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1086,
      fluid=ReceiverLosses.Types.Fluid.solar_salt,
      p_fluid=1000000.0,
      absorptance=0.9,
      bore_diameter=0.018,
      parallel_tubes=4.0,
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
      wall_heat_capacity=300000.0,
      fluid_volume=0.26,
      T_wall_start=563.15,
      T_fluid_start=563.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.5235987755983,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=200000.0),
      E_useful(nominal=200000.0));
    parameter SI.Length cavity_diameter(min=0.001, max=1000.0)=2.1
      "Inner diameter of the cavity"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length cavity_length(min=0.001, max=1000.0)=2.268
      "Depth from the aperture to the back wall"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length aperture_diameter(min=0.001, max=1000.0)=1.26
      "Diameter of the aperture"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.TowerCavity.Correlation
      correlation=ReceiverLosses.TowerCavity.Correlation.ventilated_cavity_2
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_cavity_diameter=min(max(cavity_diameter, 0.001), 1000.0);
    final parameter SI.Length possible_cavity_length=min(max(cavity_length, 0.001), 1000.0);
    final parameter SI.Length possible_aperture_diameter=min(max(aperture_diameter, 0.001),
      possible_cavity_diameter);
  equation
    assert(0.001 <= cavity_diameter,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m");
    assert(cavity_diameter <= 1000.0,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= cavity_length,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m");
    assert(cavity_length <= 1000.0,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= aperture_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m");
    assert(aperture_diameter <= 1000.0,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");
    assert(aperture_diameter <= cavity_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must not exceed cavity_diameter = " + String(cavity_diameter));
    assert(Integer(correlation) <> 8,
      "correlation = 8 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) =
      ReceiverLosses.TowerCavity.Equations.areas(possible_cavity_diameter, possible_cavity_length,
      possible_aperture_diameter);
    h = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    h_hot_probe = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, hottest_wall, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    h_cold_probe = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, T_cold_probe, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    h_equivalent = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, T_equivalent, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.TowerCavity.Equations.details(Integer(correlation), possible_cavity_diameter,
      possible_cavity_length, possible_aperture_diameter, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-16.8,0},{16.8,0},{16.8,30.8},{-16.8,30.8}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-9.8,5.6},{9.8,25.2}}, lineColor={191,0,0}, fillColor={255,128,0},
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
  The <a href=\"modelica://ReceiverLosses.TowerCavity\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Thermal;

  model FluidReceiver "Receiver with fluid ports, for any medium"
    extends ReceiverLosses.BaseClasses.PartialFluidReceiver(
      redeclare replaceable package Medium = ReceiverLosses.Media.SolarSalt,
      m_flow_nominal=2.236,
      final dp_design=415500.0,
      cells=30,
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1086,
      absorptance=0.9,
      bore_diameter=0.018,
      parallel_tubes=4.0,
      U_tube=17000.0,
      tube_thickness=0.0012,
      peak_flux_ratio=1.0,
      T_film_limit=ReceiverLosses.Internal.T_film_limit_ofMedium(Medium.mediumName),
      T_crown_limit=ReceiverLosses.Internal.T_crown_limit_ofMedium(Medium.mediumName),
      wall_heat_capacity=300000.0,
      fluid_volume=0.26,
      T_wall_start=563.15,
      T_fluid_start=563.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.5235987755983,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=200000.0),
      E_useful(nominal=200000.0));
    parameter SI.Length cavity_diameter(min=0.001, max=1000.0)=2.1
      "Inner diameter of the cavity"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length cavity_length(min=0.001, max=1000.0)=2.268
      "Depth from the aperture to the back wall"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length aperture_diameter(min=0.001, max=1000.0)=1.26
      "Diameter of the aperture"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.TowerCavity.Correlation
      correlation=ReceiverLosses.TowerCavity.Correlation.ventilated_cavity_2
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_cavity_diameter=min(max(cavity_diameter, 0.001), 1000.0);
    final parameter SI.Length possible_cavity_length=min(max(cavity_length, 0.001), 1000.0);
    final parameter SI.Length possible_aperture_diameter=min(max(aperture_diameter, 0.001),
      possible_cavity_diameter);
  equation
    assert(0.001 <= cavity_diameter,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m");
    assert(cavity_diameter <= 1000.0,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= cavity_length,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m");
    assert(cavity_length <= 1000.0,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= aperture_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m");
    assert(aperture_diameter <= 1000.0,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");
    assert(aperture_diameter <= cavity_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must not exceed cavity_diameter = " + String(cavity_diameter));
    assert(Integer(correlation) <> 8,
      "correlation = 8 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) =
      ReceiverLosses.TowerCavity.Equations.areas(possible_cavity_diameter, possible_cavity_length,
      possible_aperture_diameter);
    h = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    h_hot_probe = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, hottest_wall, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    h_cold_probe = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, T_cold_probe, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    h_equivalent = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter,
      possible_turbulence_intensity, T_equivalent, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.TowerCavity.Equations.details(Integer(correlation), possible_cavity_diameter,
      possible_cavity_length, possible_aperture_diameter, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-16.8,0},{16.8,0},{16.8,30.8},{-16.8,30.8}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-9.8,5.6},{9.8,25.2}}, lineColor={191,0,0}, fillColor={255,128,0},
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
  The <a href=\"modelica://ReceiverLosses.TowerCavity\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end FluidReceiver;

  block Mirrors "Solar power that the heliostats deliver to this receiver"
    extends ReceiverLosses.BaseClasses.PartialMirrors(
      final is_field=true,
      collector_area=1600.0,
      mirror_efficiency=0.84356,
      stow_wind_speed=15.0,
      availability=1.0,
      least_sun_elevation=0.0,
      intercept_factors={
        {0.77409, 0.78483, 0.81325, 0.85039, 0.887, 0.91714, 0.93866, 0.95209, 0.9591, 0.96123,
          0.9591, 0.95209, 0.93866, 0.91714, 0.887, 0.85039, 0.81325, 0.78483, 0.77409},
        {0.82218, 0.83054, 0.85205, 0.8794, 0.90641, 0.9292, 0.94587, 0.95638, 0.96186, 0.96352,
          0.96186, 0.95638, 0.94587, 0.9292, 0.90641, 0.8794, 0.85205, 0.83054, 0.82218},
        {0.86321, 0.86989, 0.88669, 0.90714, 0.9263, 0.94184, 0.9531, 0.96031, 0.96415, 0.96533,
          0.96415, 0.96031, 0.9531, 0.94184, 0.9263, 0.90714, 0.88669, 0.86989, 0.86321},
        {0.89314, 0.89776, 0.90962, 0.92441, 0.93848, 0.94986, 0.95802, 0.96318, 0.96593, 0.96678,
          0.96593, 0.96318, 0.95802, 0.94986, 0.93848, 0.92441, 0.90962, 0.89776, 0.89314},
        {0.91612, 0.91909, 0.92687, 0.93693, 0.94683, 0.95506, 0.96104, 0.96489, 0.96696, 0.9676,
          0.96696, 0.96489, 0.96104, 0.95506, 0.94683, 0.93693, 0.92687, 0.91909, 0.91612},
        {0.93331, 0.93512, 0.93997, 0.94645, 0.95308, 0.95877, 0.96306, 0.96589, 0.96746, 0.96795,
          0.96746, 0.96589, 0.96306, 0.95877, 0.95308, 0.94645, 0.93997, 0.93512, 0.93331},
        {0.94569, 0.94673, 0.94958, 0.9535, 0.95766, 0.9614, 0.96434, 0.96636, 0.96752, 0.9679,
          0.96752, 0.96636, 0.96434, 0.9614, 0.95766, 0.9535, 0.94958, 0.94673, 0.94569},
        {0.9543, 0.95484, 0.95634, 0.95848, 0.96085, 0.96308, 0.96493, 0.96628, 0.96708, 0.96735,
          0.96708, 0.96628, 0.96493, 0.96308, 0.96085, 0.95848, 0.95634, 0.95484, 0.9543},
        {0.96009, 0.9603, 0.96091, 0.9618, 0.96284, 0.96388, 0.9648, 0.9655, 0.96594, 0.96609,
          0.96594, 0.9655, 0.9648, 0.96388, 0.96284, 0.9618, 0.96091, 0.9603, 0.96009},
        {0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382,
          0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382, 0.96382}},
      field_factors={
        {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
          0.0},
        {0.20255, 0.20305, 0.20414, 0.20509, 0.20562, 0.20585, 0.20594, 0.20598, 0.20599, 0.206,
          0.20599, 0.20598, 0.20594, 0.20585, 0.20562, 0.20509, 0.20414, 0.20305, 0.20255},
        {0.36149, 0.36578, 0.3765, 0.38875, 0.39826, 0.40387, 0.40667, 0.40796, 0.40853, 0.40869,
          0.40853, 0.40796, 0.40667, 0.40387, 0.39826, 0.38875, 0.3765, 0.36578, 0.36149},
        {0.46179, 0.4704, 0.49319, 0.52259, 0.55039, 0.57143, 0.58485, 0.59237, 0.59603, 0.59712,
          0.59603, 0.59237, 0.58485, 0.57143, 0.55039, 0.52259, 0.49319, 0.4704, 0.46179},
        {0.52655, 0.53782, 0.56847, 0.61039, 0.654, 0.69177, 0.72, 0.7384, 0.74843, 0.75158,
          0.74843, 0.7384, 0.72, 0.69177, 0.654, 0.61039, 0.56847, 0.53782, 0.52655},
        {0.57429, 0.58655, 0.62043, 0.6683, 0.72071, 0.7694, 0.809, 0.83717, 0.85368, 0.85908,
          0.85368, 0.83717, 0.809, 0.7694, 0.72071, 0.6683, 0.62043, 0.58655, 0.57429},
        {0.61415, 0.62637, 0.66043, 0.70949, 0.76482, 0.81822, 0.86361, 0.89739, 0.91797, 0.92484,
          0.91797, 0.89739, 0.86361, 0.81822, 0.76482, 0.70949, 0.66043, 0.62637, 0.61415},
        {0.65, 0.66162, 0.6942, 0.74173, 0.7963, 0.85016, 0.89708, 0.93286, 0.95508, 0.9626,
          0.95508, 0.93286, 0.89708, 0.85016, 0.7963, 0.74173, 0.6942, 0.66162, 0.65},
        {0.68339, 0.69414, 0.72441, 0.76894, 0.82069, 0.87251, 0.91835, 0.95381, 0.97607, 0.98365,
          0.97607, 0.95381, 0.91835, 0.87251, 0.82069, 0.76894, 0.72441, 0.69414, 0.68339},
        {0.71497, 0.72471, 0.75223, 0.793, 0.84079, 0.88914, 0.93236, 0.96612, 0.98746, 0.99476,
          0.98746, 0.96612, 0.93236, 0.88914, 0.84079, 0.793, 0.75223, 0.72471, 0.71497},
        {0.74499, 0.75365, 0.77822, 0.81479, 0.85797, 0.90201, 0.94171, 0.97292, 0.99277, 0.99956,
          0.99277, 0.97292, 0.94171, 0.90201, 0.85797, 0.81479, 0.77822, 0.75365, 0.74499},
        {0.77354, 0.7811, 0.8026, 0.83475, 0.87294, 0.91215, 0.94773, 0.97587, 0.99383, 1.0,
          0.99383, 0.97587, 0.94773, 0.91215, 0.87294, 0.83475, 0.8026, 0.7811, 0.77354},
        {0.80065, 0.8071, 0.82548, 0.85307, 0.88603, 0.92008, 0.95115, 0.97584, 0.99167, 0.99711,
          0.99167, 0.97584, 0.95115, 0.92008, 0.88603, 0.85307, 0.82548, 0.8071, 0.80065},
        {0.8263, 0.83164, 0.84688, 0.86985, 0.89743, 0.92608, 0.95236, 0.97335, 0.98684, 0.99149,
          0.98684, 0.97335, 0.95236, 0.92608, 0.89743, 0.86985, 0.84688, 0.83164, 0.8263},
        {0.85045, 0.85468, 0.8668, 0.88513, 0.90724, 0.93032, 0.95161, 0.96868, 0.97969, 0.98349,
          0.97969, 0.96868, 0.95161, 0.93032, 0.90724, 0.88513, 0.8668, 0.85468, 0.85045},
        {0.87305, 0.8762, 0.88522, 0.89892, 0.9155, 0.9329, 0.94903, 0.96202, 0.97042, 0.97332,
          0.97042, 0.96202, 0.94903, 0.9329, 0.9155, 0.89892, 0.88522, 0.8762, 0.87305},
        {0.89407, 0.89615, 0.90211, 0.91119, 0.92223, 0.93388, 0.94472, 0.95348, 0.95917, 0.96114,
          0.95917, 0.95348, 0.94472, 0.93388, 0.92223, 0.91119, 0.90211, 0.89615, 0.89407},
        {0.91345, 0.91448, 0.91743, 0.92194, 0.92744, 0.93328, 0.93873, 0.94316, 0.94605, 0.94705,
          0.94605, 0.94316, 0.93873, 0.93328, 0.92744, 0.92194, 0.91743, 0.91448, 0.91345},
        {0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113,
          0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113, 0.93113}});
    annotation (
      defaultComponentName="mirrors",
      Documentation(info="<html>
  <p>The optical tables were calculated for the receiver size and the mirrors of
  <code>tower_cavity</code>. They are not updated when you change a parameter. See
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialMirrors\">the equations</a>.</p>
  </html>"));
  end Mirrors;

  type Correlation = enumeration(
    clausing_wind "clausing_wind: Ours: Clausing's zones with the two wind effects of Flesch et al., calibrated to them",
    clausing "clausing: Stagnant and convective zones; typically 43% to 75% off our CFD in calm air, and misses most of the effect of wind",
    clausing_1987 "clausing_1987: Calm air, from tests of side-facing cubical cavities",
    siebers_kraabel "siebers_kraabel: Large cavities, from the fraction of the wall below the upper lip, with a small wind term",
    paitoonsurikarn "paitoonsurikarn: Calm air, from CFD of three dish cavities; hardly responds to the aperture",
    stine_mcdonald "stine_mcdonald: Tests of one dish cavity, with the wind term that SAM adds",
    leibfried_ortjohann "leibfried_ortjohann: Calm air, from tests of small cavities that face up as well as down",
    fitted "fitted: needs a receiver file with the [fit] table that 'receiver-fmu fit' writes",
    ventilated_cavity "ventilated_cavity: Ours: walls and aperture in series, calibrated to CFD in smooth wind, with the dish's shelter assumed",
    ventilated_cavity_2 "ventilated_cavity_2: Ours: wall convection in series with air exchange through the aperture, for any size, depth, tilt, wind and turbulence")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas and view factors of the receiver"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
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
      Real cavity_diameter_m, cavity_length_m, hot_area_2, aperture_diameter_m, radiating_area_2;
    algorithm
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area_2 := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      hot_area := hot_area_2*one_m2;
      aperture_diameter_m := aperture_diameter/one_m;
      radiating_area_2 := 0.78539816339745*aperture_diameter_m^2;
      aperture_area := radiating_area_2*one_m2;
      radiating_area := aperture_area;
      light_to_aperture := radiating_area_2/hot_area_2;
      light_to_passive := 0.0;
      passive_to_aperture := 0.0;
      has_front := 1.0;
      annotation (Inline=false, smoothOrder=1);
    end areas;

    function convection "Convection coefficient of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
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
        h := ReceiverLosses.Internal.Convection.clausing_wind(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, azimuth, wind_speed, wind_direction, p_amb);
      elseif correlation == 2 then
        h := ReceiverLosses.Internal.Convection.clausing(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 3 then
        h := ReceiverLosses.Internal.Convection.clausing_1987(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, p_amb);
      elseif correlation == 4 then
        h := ReceiverLosses.Internal.Convection.siebers_kraabel(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 5 then
        h := ReceiverLosses.Internal.Convection.paitoonsurikarn(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, p_amb);
      elseif correlation == 6 then
        h := ReceiverLosses.Internal.Convection.stine_mcdonald(cavity_diameter, aperture_diameter,
          T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 7 then
        h := ReceiverLosses.Internal.Convection.leibfried_ortjohann(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, p_amb);
      elseif correlation == 9 then
        h := ReceiverLosses.Internal.Convection.ventilated_cavity_tower_cavity(cavity_diameter,
          cavity_length, aperture_diameter, T_wall, T_amb, tilt, azimuth, wind_speed,
          wind_direction, p_amb);
      else
        h := ReceiverLosses.Internal.Convection.ventilated_cavity_2_tower_cavity(cavity_diameter,
          cavity_length, aperture_diameter, turbulence_intensity, T_wall, T_amb, tilt, azimuth,
          wind_speed, wind_direction, p_amb);
      end if;
      annotation (Inline=false);
    end convection;

    function details "Calm-air coefficient, uncertainty band and range check of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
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
          ReceiverLosses.Internal.Details.clausing_wind(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, azimuth, wind_speed, wind_direction, p_amb);
      elseif correlation == 2 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.clausing(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 3 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.clausing_1987(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 4 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.siebers_kraabel(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 5 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.paitoonsurikarn(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 6 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.stine_mcdonald(cavity_diameter, aperture_diameter, T_wall,
          T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 7 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.leibfried_ortjohann(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 9 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.ventilated_cavity_tower_cavity(cavity_diameter,
          cavity_length, aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      else
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.ventilated_cavity_2_tower_cavity(cavity_diameter,
          cavity_length, aperture_diameter, turbulence_intensity, T_wall, T_amb, tilt, wind_speed,
          p_amb);
      end if;
      annotation (Inline=false);
    end details;
  end Equations;

  annotation (
    Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Polygon(points={{-12.8,-72},{12.8,-72},{12.8,0},{-12.8,0}}, lineColor={95,95,95},
        fillColor={175,175,175}, fillPattern=FillPattern.Solid),
      Polygon(points={{-38.4,0},{38.4,0},{38.4,70.4},{-38.4,70.4}}, lineColor={95,95,95},
        fillColor={175,175,175}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-22.4,12.8},{22.4,57.6}}, lineColor={191,0,0}, fillColor={255,128,0},
        fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Tower cavity receiver, with the settings of <code>tower_cavity</code>.
Outside a correlation's range the components still give a result, but widen the uncertainty band and set a bit in
<code>validity</code>.</p>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/tower_cavity.svg\" alt=\"Dimensions of the receiver, and the terms that its correlations use\"></p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Uncertainty band inside the range</th></tr>
<tr><td>1</td><td><code>clausing_wind</code></td>
<td>Superseded. Ours: Clausing&#x27;s zones with the two wind effects of Flesch et al., calibrated to them</td>
<td>wall 500 to 1200 K (assumed); Re&#178;/Gr 0 to 4; tilt 0 to 90&#176;; wind off head-on 0 to 90&#176;; cavity_diameter 1 to 10 m (assumed); L/D 0.8 to 1.4 (assumed); d/D 0.45 to 0.75 (assumed)</td>
<td>&#177;30% (assumed)</td></tr>
<tr><td>2</td><td><code>clausing</code></td>
<td>Stagnant and convective zones; typically 43% to 75% off our CFD in calm air, and misses most of the effect of wind</td>
<td>wall 500 to 1200 K (assumed); Re&#178;/Gr 0 to 4; tilt 0 to 90&#176;</td>
<td>&#177;30% (assumed)</td></tr>
<tr><td>3</td><td><code>clausing_1987</code></td>
<td>Calm air, from tests of side-facing cubical cavities</td>
<td>wall 350 to 1000 K (assumed); wind 0 m/s; tilt -2 to 2&#176; (assumed)</td>
<td>&#177;30% (assumed)</td></tr>
<tr><td>4</td><td><code>siebers_kraabel</code></td>
<td>Large cavities, from the fraction of the wall below the upper lip, with a small wind term</td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); tilt 0 to 90&#176;; cavity_diameter 1 to 30 m (assumed)</td>
<td>&#177;40% (assumed)</td></tr>
<tr><td>5</td><td><code>paitoonsurikarn</code></td>
<td>Calm air, from CFD of three dish cavities; hardly responds to the aperture</td>
<td>wall 723 to 923 K; wind 0 m/s; tilt 0 to 90&#176;; cavity_diameter 0.07 to 1.5 m (assumed); L/D 0.5 to 1.4 (assumed); d/D 0.5 to 1</td>
<td>&#177;50% (covers 90% of the source&#x27;s points)</td></tr>
<tr><td>6</td><td><code>stine_mcdonald</code></td>
<td>Tests of one dish cavity, with the wind term that SAM adds</td>
<td>wall 350 to 1000 K (assumed); wind 0 to 10 m/s (assumed); tilt 0 to 90&#176;; cavity_diameter 0.07 to 1.5 m (assumed)</td>
<td>&#177;50% (assumed)</td></tr>
<tr><td>7</td><td><code>leibfried_ortjohann</code></td>
<td>Calm air, from tests of small cavities that face up as well as down</td>
<td>wall 350 to 1000 K (assumed); wind 0 m/s; aperture/hot area 0 to 0.2; cavity_diameter 0.07 to 1.5 m (assumed)</td>
<td>&#177;50% (assumed)</td></tr>
<tr><td>9</td><td><code>ventilated_cavity</code></td>
<td>Superseded. Ours: walls and aperture in series, calibrated to CFD in smooth wind, with the dish&#x27;s shelter assumed</td>
<td>wall 400 to 1200 K; Re&#178;/Gr 0 to 55; tilt -30 to 90&#176;; cavity_diameter 0.07 to 6 m; L/D 0.5 to 2.2; d/D 0.15 to 1</td>
<td>at least &#177;15% (from CFD cases; wider in wind and above 1 m)</td></tr>
<tr><td>10</td><td><code>ventilated_cavity_2</code></td>
<td>Ours: wall convection in series with air exchange through the aperture, for any size, depth, tilt, wind and turbulence</td>
<td>wall 400 to 1200 K; Re&#178;/Gr 0 to 70; turbulence 0 to 0.2; tilt -30 to 90&#176;; cavity_diameter 0.07 to 15 m; L/D 0.02 to 2.2; d/D 0.15 to 1</td>
<td>at least &#177;15% (from CFD cases; wider in wind and for a large, open cavity)</td></tr>
</table>
<p>Each correlation gives the coefficient h in Q_conv = convection_factor h hot_area (T_wall - T_amb), where
hot_area is the absorber area, A_hot. Kinks in the equations below are smoothed for the solver, as the
linked functions show.</p>
<h4>clausing_wind</h4>
<p><em>Clausing (1983); Flesch et al. (2014).</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.clausing_wind\">The function</a>.</p>
<pre>The two conductances of `clausing`, changed by x = Re&#178;/Gr on the cavity&#x27;s diameter.<br><br>The plane between the zones is lifted by the share full_lift x&#179;/(x&#179; + half_lift_at&#179;).<br>G_aperture is scaled by 1 - throttling (1 - cos(incidence)^24) (2.8 x/(1.96 + x&#178;))&#178;.<br>Calibrated: full_lift = 0.86, half_lift_at = 2.83 and throttling = 0.833.</pre>
<h4>clausing</h4>
<p><em>Clausing (1983), as read in Flesch et al. (2014) and public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.clausing\">The function</a>.</p>
<pre>h A_hot = 1/(1/G_walls + 1/G_aperture), solved for the bulk temperature T_b between them.<br><br>G_walls = 0.082 Ra^(1/3) (-0.9 + 2.4 r - 0.5 r&#178;) (k/L) A, with Ra on T_wall - T_b, and<br>r = T_wall/T_amb up to 2.6. A is the wall below the upper lip, and 2/3 of the plane there.<br>G_aperture = &#961; cp A_aperture &#8730;(2 g H (T_b - T_amb)/T_amb + V&#178;/4)/2, for the aperture&#x27;s<br>vertical extent H and the wind V.</pre>
<h4>clausing_1987</h4>
<p><em>Clausing, Waldvogel and Lister (1987), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.clausing_1987\">The function</a>.</p>
<pre>Nu = G F b, on the length Lc = d + D/2 and the area A below the upper lip, with film air.<br><br>G is the greater of 0.63 Ra^(1/4) and 0.108 Ra^(1/3).<br>F is 1 up to Ra = 3.8e8, and 0.2524 + 0.9163 r - 0.1663 r&#178; from 1.6e9; r = T_wall/T_amb.<br>b = 1 - 1.57 (b X)^(2/3), with X = G F (k/k_amb) A/(&#8730;(Ra_amb Pr_amb d/Lc) A_aperture).</pre>
<h4>siebers_kraabel</h4>
<p><em>Siebers and Kraabel (1984), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.siebers_kraabel\">The function</a>.</p>
<pre>h = h_nat + h_forced A_aperture/A_hot.<br><br>Nu_nat = 0.088 Gr^(1/3) (T_wall/T_amb)^0.18 (A1/A2) (A3/A1)^n, on the cavity&#x27;s diameter, with<br>ambient air. A1 is all the interior, A2 that less the lower lip, and A3 the part below the upper<br>lip; n is 0.63 up to a tilt of 30&#176; and 0.8 from 35&#176;.<br>Nu_forced = 0.0287 Re^0.8 Pr^(1/3), on the aperture&#x27;s diameter, with film air.</pre>
<h4>paitoonsurikarn</h4>
<p><em>Paitoonsurikarn and Lovegrove (2006), Eqs. 1-3.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.paitoonsurikarn\">The function</a>.</p>
<pre>Nu = 0.0196 Ra^0.41 Pr^0.13, with film air, on the length<br><br>|4.08 cos(t - 0.11)^5.41 D - 1.17 cos(t - 0.30)^7.17 L + 0.07 cos(t - 0.08)^1.99 d|<br>for the tilt t, the cavity&#x27;s diameter D and length L, and the aperture&#x27;s diameter d.</pre>
<h4>stine_mcdonald</h4>
<p><em>Stine and McDonald (1989), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.stine_mcdonald\">The function</a>.</p>
<pre>h = Nu k/D + 0.1967 V^1.849, with ambient air. Past 10 m/s the wind&#x27;s term eases to V^0.8.<br><br>Nu = 0.088 Gr^(1/3) (T_wall/T_amb)^0.18 cos(tilt)^2.47 (d/D)^(1.12 - 0.982 d/D)<br>for the cavity&#x27;s diameter D and the aperture&#x27;s d.</pre>
<h4>leibfried_ortjohann</h4>
<p><em>Leibfried and Ortjohann (1995), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.leibfried_ortjohann\">The function</a>.</p>
<pre>Nu = 0.106 Gr^(1/3) (T_wall/T_amb)^0.18 (4.256 a)^(0.56 - 1.01 &#8730;a) f(tilt)/f(0).<br><br>On the cavity&#x27;s diameter, with ambient air; a is the aperture&#x27;s area over the absorber area.<br>f(t) = 1 - cos(&#960; u^0.85), with u = (90&#176; - t)/(113&#176; + 260&#176; a).</pre>
<h4>ventilated_cavity</h4>
<p><em>Our CFD study.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.ventilated_cavity_tower_cavity\">The function</a>.</p>
<pre>h A_hot = (W^-1.25 + G^-1.25)^-0.8: the walls and the aperture in series, with film air.<br><br>Walls: W = h_w (A + plane P) in calm air, with A the wall below the upper lip, P the level<br>plane above it, and (h_w D/k)^4 = r (laminar^4 Ra + turbulent^4 Ra^(4/3)).<br>Aperture: G = discharge rho cp a sqrt(g d cos(t)^tilt_exponent dT/T_amb), and a little more.<br>Wind flushes the stagnant zone, adds Nu = forced Re^0.8 to the walls, holds back the buoyant<br>exchange where it runs along the aperture, and entrains air through it. Both forced<br>terms are weaker for wind along the axis.</pre>
<h4>ventilated_cavity_2</h4>
<p><em>Our CFD study, scaled to match published tests.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.ventilated_cavity_2_tower_cavity\">The function</a>.</p>
<pre>The walls (W) and the aperture (G) are conductances in series:<br>  h A_hot = U (W^-1.25 + G^-1.25)^-0.8<br>  W = (h_natural&#179; + h_forced&#179;)^(1/3) (A_c + (A_hot - A_c) S&#178;/(1 + S&#178;))<br>  G&#178; = G_stack&#178;/(1 + C) + G_face_down&#178; + (St rho_amb cp_amb a V)&#178;<br><br>Walls<br>  side-wall fraction  w = 1/(1 + 1/(0.01 + 25.2 (L/D)&#178;))<br>  natural convection  h_natural = M (k/D) (r (0.322^4 R + 0.0875^4 R^(4/3)))^(1/4),<br>                      laminar and turbulent, with R = Ra sqrt(cos&#178;t + w sin&#178;t)<br>  convective zone     A_c = A_below + 0.64 A_plane<br>  raise to the tests  M = 1 + o&#178; (((1 + z&#178;)/(1 + z&#178;/M_full^24))^(1/24) - 1), with z = Ra/8e8<br>                      and M_full = 1.3 (1 + w (r - 1))^(1/3)<br>  forced convection   h_forced = 0.0837 (k/D) Re^0.8 (a/A_hot)^0.4<br>                          * (w St + (1 - w) 0.00909)^0.2<br>  flushing of the     S = 90400 Fr&#178; St&#178;/((1 + 4.55 v&#178;) (L/D + 0.25))<br>  stagnant zone           * (0.00916 + bell((n - 0.481)/0.158))<br>Aperture<br>  stack flow          G_stack = 0.162 rho cp a sqrt(g d (r - 1) cos(t)^3.19)<br>  face-down           G_face_down = 0.142 k d (Ra o&#179;)^(1/4)<br>  upward tilt         U = 1 + 0.411 p/sqrt(1 + p&#178;), for p radians upward<br>  air curtain         C = 0.658 (y - y&#178;/20) exp(4.57 u - 4.02 n (o - 0.6)/(o + 0.6)),<br>                      with y = min(Fr&#178;, 10)<br>  Stanton number      St = St_pulsation + (St_mixing - St_pulsation) bell(n/N),<br>                      with N = 0.242 for n &gt; 0, and else 0.138<br>  mixing layer        St_mixing = 0.0648 sqrt(o (I + 0.001))<br>                          /(1 + 0.0879 (L/D)&#179; sin t)<br>                          + 0.0267 o^4 Re/(Re + 6300)<br>  pulsating flow      St_pulsation = (0.00909 + 0.0429 I max(n, 0)&#178;)<br>                          /(1 + 0.696 n&#178; L/D)<br><br>D and L are the cavity&#x27;s diameter and depth, d and a the aperture&#x27;s diameter and area, and o = d/D.<br>A_below is the wall below the upper lip, and A_plane the horizontal plane that closes it.<br>t is the downward tilt, r = T_wall/T_amb, V the wind&#x27;s speed and I its turbulence intensity.<br>Ra, Re and the densimetric Froude number Fr&#178; = Re&#178;/Gr are on D, with film air.<br>For wind at the angle b off head-on, n = cos(tilt) cos(b) goes into the aperture, u = sin(t) cos(b)<br>runs down its face, against the rising air, and v = cos(t) sin(b) runs across the tilted plane.<br>bell(x) = 1/(1 + x&#178; + x^4).</pre>
</html>"));
end TowerCavity;
