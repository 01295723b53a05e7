within ReceiverLosses;
package ExternalCylinder "External cylindrical receiver"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.0986,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=1000000.0));
    parameter SI.Length diameter(min=0.001, max=1000.0)=5.1
      "Diameter of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=6.2
      "Height of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length tube_diameter(min=0.0, max=1000.0)=0.021
      "Outer diameter of the tubes; 0 for a smooth cylinder"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.ExternalCylinder.Correlation
      correlation=ReceiverLosses.ExternalCylinder.Correlation.siebers_kraabel
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Length possible_tube_diameter=min(max(tube_diameter, 0.0),
      possible_diameter);
  equation
    assert(0.001 <= diameter,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.0 <= tube_diameter,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m");
    assert(tube_diameter <= 1000.0,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m: is it in mm instead of metres?");
    assert(tube_diameter <= diameter,
      "tube_diameter = " + String(tube_diameter) + " must not exceed diameter = " + String(diameter));
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) =
      ReceiverLosses.ExternalCylinder.Equations.areas(possible_diameter, possible_height);
    h = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      T_surface, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.ExternalCylinder.Equations.details(Integer(correlation), possible_diameter,
      possible_height, possible_tube_diameter, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
Polygon(points={{-12.6,28},{-12.6,1.4},{-8.4,-0.93333},{-4.2,-2.3333},{0,-2.8},{4.2,-2.3333},{8.4,-0.93333},{12.6,1.4},{12.6,28}},
          lineColor={191,0,0}, fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-12.6,23.8},{12.6,32.2}}, lineColor={95,95,95}, fillColor={175,175,175},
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
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Loss;

  model SegmentedLoss "Heat loss of the whole receiver, distributed over heat ports"
    extends ReceiverLosses.BaseClasses.PartialSegmentedLoss(
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.0986,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=1000000.0));
    parameter SI.Length diameter(min=0.001, max=1000.0)=5.1
      "Diameter of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=6.2
      "Height of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length tube_diameter(min=0.0, max=1000.0)=0.021
      "Outer diameter of the tubes; 0 for a smooth cylinder"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.ExternalCylinder.Correlation
      correlation=ReceiverLosses.ExternalCylinder.Correlation.siebers_kraabel
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Length possible_tube_diameter=min(max(tube_diameter, 0.0),
      possible_diameter);
  equation
    assert(0.001 <= diameter,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.0 <= tube_diameter,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m");
    assert(tube_diameter <= 1000.0,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m: is it in mm instead of metres?");
    assert(tube_diameter <= diameter,
      "tube_diameter = " + String(tube_diameter) + " must not exceed diameter = " + String(diameter));
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) =
      ReceiverLosses.ExternalCylinder.Equations.areas(possible_diameter, possible_height);
    h = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      T_surface, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.ExternalCylinder.Equations.details(Integer(correlation), possible_diameter,
      possible_height, possible_tube_diameter, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
Polygon(points={{-12.6,28},{-12.6,1.4},{-8.4,-0.93333},{-4.2,-2.3333},{0,-2.8},{4.2,-2.3333},{8.4,-0.93333},{12.6,1.4},{12.6,28}},
          lineColor={191,0,0}, fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-12.6,23.8},{12.6,32.2}}, lineColor={95,95,95}, fillColor={175,175,175},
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
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end SegmentedLoss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      cells=30,
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.0986,
      fluid=ReceiverLosses.Types.Fluid.solar_salt,
      p_fluid=1000000.0,
      absorptance=0.94,
      bore_diameter=0.0186,
      parallel_tubes=64.0,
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
      wall_heat_capacity=1600000.0,
      fluid_volume=1.3,
      T_wall_start=563.15,
      T_fluid_start=563.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=1000000.0),
      E_useful(nominal=1000000.0));
    parameter SI.Length diameter(min=0.001, max=1000.0)=5.1
      "Diameter of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=6.2
      "Height of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length tube_diameter(min=0.0, max=1000.0)=0.021
      "Outer diameter of the tubes; 0 for a smooth cylinder"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.ExternalCylinder.Correlation
      correlation=ReceiverLosses.ExternalCylinder.Correlation.siebers_kraabel
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Length possible_tube_diameter=min(max(tube_diameter, 0.0),
      possible_diameter);
  equation
    assert(0.001 <= diameter,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.0 <= tube_diameter,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m");
    assert(tube_diameter <= 1000.0,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m: is it in mm instead of metres?");
    assert(tube_diameter <= diameter,
      "tube_diameter = " + String(tube_diameter) + " must not exceed diameter = " + String(diameter));
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) =
      ReceiverLosses.ExternalCylinder.Equations.areas(possible_diameter, possible_height);
    h = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      T_surface, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_hot_probe = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      hottest_wall, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_cold_probe = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      T_cold_probe, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_equivalent = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      T_equivalent, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.ExternalCylinder.Equations.details(Integer(correlation), possible_diameter,
      possible_height, possible_tube_diameter, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
Polygon(points={{-12.6,28},{-12.6,1.4},{-8.4,-0.93333},{-4.2,-2.3333},{0,-2.8},{4.2,-2.3333},{8.4,-0.93333},{12.6,1.4},{12.6,28}},
          lineColor={191,0,0}, fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-12.6,23.8},{12.6,32.2}}, lineColor={95,95,95}, fillColor={175,175,175},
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
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Thermal;

  model FluidReceiver "Receiver with fluid ports, for any medium"
    extends ReceiverLosses.BaseClasses.PartialFluidReceiver(
      redeclare replaceable package Medium = ReceiverLosses.Media.SolarSalt,
      m_flow_nominal=103.2,
      final dp_design=756100.0,
      cells=30,
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.0986,
      absorptance=0.94,
      bore_diameter=0.0186,
      parallel_tubes=64.0,
      U_tube=17000.0,
      tube_thickness=0.0012,
      peak_flux_ratio=1.0,
      T_film_limit=ReceiverLosses.Internal.T_film_limit_ofMedium(Medium.mediumName),
      T_crown_limit=ReceiverLosses.Internal.T_crown_limit_ofMedium(Medium.mediumName),
      wall_heat_capacity=1600000.0,
      fluid_volume=1.3,
      T_wall_start=563.15,
      T_fluid_start=563.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=1000000.0),
      E_useful(nominal=1000000.0));
    parameter SI.Length diameter(min=0.001, max=1000.0)=5.1
      "Diameter of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=6.2
      "Height of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length tube_diameter(min=0.0, max=1000.0)=0.021
      "Outer diameter of the tubes; 0 for a smooth cylinder"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.ExternalCylinder.Correlation
      correlation=ReceiverLosses.ExternalCylinder.Correlation.siebers_kraabel
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Length possible_tube_diameter=min(max(tube_diameter, 0.0),
      possible_diameter);
  equation
    assert(0.001 <= diameter,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.0 <= tube_diameter,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m");
    assert(tube_diameter <= 1000.0,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m: is it in mm instead of metres?");
    assert(tube_diameter <= diameter,
      "tube_diameter = " + String(tube_diameter) + " must not exceed diameter = " + String(diameter));
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) =
      ReceiverLosses.ExternalCylinder.Equations.areas(possible_diameter, possible_height);
    h = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      T_surface, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_hot_probe = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      hottest_wall, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_cold_probe = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      T_cold_probe, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    h_equivalent = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, possible_turbulence_intensity,
      T_equivalent, possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed,
      possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.ExternalCylinder.Equations.details(Integer(correlation), possible_diameter,
      possible_height, possible_tube_diameter, possible_turbulence_intensity, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
Polygon(points={{-12.6,28},{-12.6,1.4},{-8.4,-0.93333},{-4.2,-2.3333},{0,-2.8},{4.2,-2.3333},{8.4,-0.93333},{12.6,1.4},{12.6,28}},
          lineColor={191,0,0}, fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-12.6,23.8},{12.6,32.2}}, lineColor={95,95,95}, fillColor={175,175,175},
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
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end FluidReceiver;

  block Mirrors "Solar power that the heliostats deliver to this receiver"
    extends ReceiverLosses.BaseClasses.PartialMirrors(
      final is_field=true,
      collector_area=76000.0,
      mirror_efficiency=0.760031,
      stow_wind_speed=15.0,
      availability=1.0,
      least_sun_elevation=0.0,
      intercept_factors={
        {0.8704, 0.87328, 0.88153, 0.89396, 0.90873, 0.92363, 0.93665, 0.94644, 0.95238, 0.95435,
          0.95238, 0.94644, 0.93665, 0.92363, 0.90873, 0.89396, 0.88153, 0.87328, 0.8704},
        {0.91572, 0.91654, 0.9191, 0.92357, 0.92984, 0.93729, 0.94485, 0.95125, 0.95548, 0.95694,
          0.95548, 0.95125, 0.94485, 0.93729, 0.92984, 0.92357, 0.9191, 0.91654, 0.91572},
        {0.9361, 0.93672, 0.93857, 0.94154, 0.9454, 0.94971, 0.95391, 0.95741, 0.95972, 0.96053,
          0.95972, 0.95741, 0.95391, 0.94971, 0.9454, 0.94154, 0.93857, 0.93672, 0.9361},
        {0.94455, 0.94512, 0.94677, 0.94929, 0.95239, 0.95567, 0.95872, 0.96116, 0.96272, 0.96326,
          0.96272, 0.96116, 0.95872, 0.95567, 0.95239, 0.94929, 0.94677, 0.94512, 0.94455},
        {0.95014, 0.95062, 0.95198, 0.95405, 0.95651, 0.95906, 0.96137, 0.96318, 0.96431, 0.9647,
          0.96431, 0.96318, 0.96137, 0.95906, 0.95651, 0.95405, 0.95198, 0.95062, 0.95014},
        {0.95464, 0.95501, 0.95607, 0.95764, 0.95951, 0.96141, 0.96312, 0.96444, 0.96526, 0.96554,
          0.96526, 0.96444, 0.96312, 0.96141, 0.95951, 0.95764, 0.95607, 0.95501, 0.95464},
        {0.95832, 0.95858, 0.95932, 0.96043, 0.96175, 0.96308, 0.96428, 0.9652, 0.96578, 0.96597,
          0.96578, 0.9652, 0.96428, 0.96308, 0.96175, 0.96043, 0.95932, 0.95858, 0.95832},
        {0.9612, 0.96137, 0.96183, 0.96252, 0.96334, 0.96418, 0.96494, 0.96553, 0.96591, 0.96604,
          0.96591, 0.96553, 0.96494, 0.96418, 0.96334, 0.96252, 0.96183, 0.96137, 0.9612},
        {0.96334, 0.96342, 0.96363, 0.96395, 0.96434, 0.96475, 0.96512, 0.96542, 0.96561, 0.96567,
          0.96561, 0.96542, 0.96512, 0.96475, 0.96434, 0.96395, 0.96363, 0.96342, 0.96334},
        {0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481,
          0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481, 0.96481}},
      field_factors={
        {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
          0.0},
        {0.24782, 0.24918, 0.2529, 0.258, 0.26314, 0.26718, 0.26961, 0.27072, 0.27113, 0.27123,
          0.27113, 0.27072, 0.26961, 0.26718, 0.26314, 0.258, 0.2529, 0.24918, 0.24782},
        {0.41731, 0.42172, 0.43416, 0.45239, 0.47322, 0.4932, 0.50954, 0.52077, 0.52693, 0.52883,
          0.52693, 0.52077, 0.50954, 0.4932, 0.47322, 0.45239, 0.43416, 0.42172, 0.41731},
        {0.52787, 0.53467, 0.55409, 0.58333, 0.61825, 0.65409, 0.68634, 0.71146, 0.72722, 0.73256,
          0.72722, 0.71146, 0.68634, 0.65409, 0.61825, 0.58333, 0.55409, 0.53467, 0.52787},
        {0.60131, 0.60938, 0.63254, 0.66773, 0.7104, 0.75513, 0.79648, 0.82968, 0.85109, 0.85848,
          0.85109, 0.82968, 0.79648, 0.75513, 0.7104, 0.66773, 0.63254, 0.60938, 0.60131},
        {0.65273, 0.66121, 0.68555, 0.72263, 0.76774, 0.81524, 0.85937, 0.89494, 0.91796, 0.92592,
          0.91796, 0.89494, 0.85937, 0.81524, 0.76774, 0.72263, 0.68555, 0.66121, 0.65273},
        {0.6918, 0.70015, 0.72415, 0.76071, 0.8052, 0.85207, 0.89563, 0.93076, 0.9535, 0.96136,
          0.9535, 0.93076, 0.89563, 0.85207, 0.8052, 0.76071, 0.72415, 0.70015, 0.6918},
        {0.72413, 0.73208, 0.75491, 0.78969, 0.83202, 0.87662, 0.91808, 0.95153, 0.97318, 0.98067,
          0.97318, 0.95153, 0.91808, 0.87662, 0.83202, 0.78969, 0.75491, 0.73208, 0.72413},
        {0.75264, 0.76004, 0.78127, 0.81363, 0.85302, 0.89455, 0.93316, 0.96434, 0.98453, 0.99151,
          0.98453, 0.96434, 0.93316, 0.89455, 0.85302, 0.81363, 0.78127, 0.76004, 0.75264},
        {0.77876, 0.78551, 0.80492, 0.8345, 0.87052, 0.90852, 0.94389, 0.97247, 0.99099, 0.9974,
          0.99099, 0.97247, 0.94389, 0.90852, 0.87052, 0.8345, 0.80492, 0.78551, 0.77876},
        {0.80312, 0.8092, 0.82663, 0.85322, 0.88562, 0.91982, 0.95169, 0.97746, 0.99417, 0.99996,
          0.99417, 0.97746, 0.95169, 0.91982, 0.88562, 0.85322, 0.82663, 0.8092, 0.80312},
        {0.82604, 0.8314, 0.84677, 0.87023, 0.89883, 0.92905, 0.95724, 0.98006, 0.99487, 1.0,
          0.99487, 0.98006, 0.95724, 0.92905, 0.89883, 0.87023, 0.84677, 0.8314, 0.82604},
        {0.84764, 0.85225, 0.8655, 0.88573, 0.91042, 0.93652, 0.9609, 0.98065, 0.99349, 0.99793,
          0.99349, 0.98065, 0.9609, 0.93652, 0.91042, 0.88573, 0.8655, 0.85225, 0.84764},
        {0.86793, 0.87179, 0.88288, 0.89981, 0.92049, 0.94238, 0.96285, 0.97944, 0.99024, 0.99398,
          0.99024, 0.97944, 0.96285, 0.94238, 0.92049, 0.89981, 0.88288, 0.87179, 0.86793},
        {0.88694, 0.89003, 0.89892, 0.91251, 0.92912, 0.94672, 0.96318, 0.97656, 0.98526, 0.98828,
          0.98526, 0.97656, 0.96318, 0.94672, 0.92912, 0.91251, 0.89892, 0.89003, 0.88694},
        {0.90462, 0.90694, 0.91361, 0.92382, 0.93631, 0.94956, 0.96197, 0.97206, 0.97863, 0.98091,
          0.97863, 0.97206, 0.96197, 0.94956, 0.93631, 0.92382, 0.91361, 0.90694, 0.90462},
        {0.92094, 0.92249, 0.92694, 0.93375, 0.94209, 0.95095, 0.95925, 0.96601, 0.97041, 0.97194,
          0.97041, 0.96601, 0.95925, 0.95095, 0.94209, 0.93375, 0.92694, 0.92249, 0.92094},
        {0.93588, 0.93665, 0.93887, 0.94228, 0.94645, 0.95088, 0.95505, 0.95844, 0.96065, 0.96142,
          0.96065, 0.95844, 0.95505, 0.95088, 0.94645, 0.94228, 0.93887, 0.93665, 0.93588},
        {0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938,
          0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938, 0.94938}});
    annotation (
      defaultComponentName="mirrors",
      Documentation(info="<html>
  <p>The optical tables were calculated for the receiver size and the mirrors of
  <code>external_cylinder</code>. They are not updated when you change a parameter. See
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialMirrors\">the equations</a>.</p>
  </html>"));
  end Mirrors;

  type Correlation = enumeration(
    siebers_kraabel "siebers_kraabel: A rough cylinder in cross-flow; SAM doubles it, so use convection_factor = 2 to match")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas and view factors of the receiver"
      extends Modelica.Icons.Function;
      input SI.Length diameter "Diameter of the absorber";
      input SI.Length height "Height of the absorber";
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
      Real diameter_m, height_m, radiating_area_2;
    algorithm
      diameter_m := diameter/one_m;
      height_m := height/one_m;
      radiating_area_2 := 3.1415926535898*diameter_m*height_m;
      hot_area := radiating_area_2*one_m2;
      aperture_area := hot_area;
      radiating_area := hot_area;
      light_to_aperture := radiating_area_2/radiating_area_2;
      light_to_passive := 0.0;
      passive_to_aperture := 0.0;
      has_front := 0.0;
      annotation (Inline=false, smoothOrder=1);
    end areas;

    function convection "Convection coefficient of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length diameter "Diameter of the absorber";
      input SI.Length height "Height of the absorber";
      input SI.Length tube_diameter "Outer diameter of the tubes; 0 for a smooth cylinder";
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
      h := ReceiverLosses.Internal.Convection.siebers_kraabel_external_cylinder(diameter, height,
        tube_diameter, T_wall, T_amb, wind_speed, p_amb);
      annotation (Inline=false);
    end convection;

    function details "Calm-air coefficient, uncertainty band and range check of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length diameter "Diameter of the absorber";
      input SI.Length height "Height of the absorber";
      input SI.Length tube_diameter "Outer diameter of the tubes; 0 for a smooth cylinder";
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
      (h_calm, band_low, band_high, range_bits) :=
        ReceiverLosses.Internal.Details.siebers_kraabel_external_cylinder(height, T_wall, T_amb,
        wind_speed, p_amb);
      annotation (Inline=false);
    end details;
  end Equations;

  annotation (
    Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Polygon(points={{-12.8,-72},{12.8,-72},{12.8,0},{-12.8,0}}, lineColor={95,95,95},
        fillColor={175,175,175}, fillPattern=FillPattern.Solid),
Polygon(points={{-28.8,64},{-28.8,3.2},{-19.2,-2.1333},{-9.6,-5.3333},{0,-6.4},{9.6,-5.3333},{19.2,-2.1333},{28.8,3.2},{28.8,64}},
        lineColor={191,0,0}, fillColor={255,128,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-28.8,54.4},{28.8,73.6}}, lineColor={95,95,95}, fillColor={175,175,175},
        fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>External cylindrical receiver, with the settings of <code>external_cylinder</code>.
Outside a correlation's range the components still give a result, but widen the uncertainty band and set a bit in
<code>validity</code>.</p>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/external_cylinder.svg\" alt=\"Dimensions of the receiver, and the terms that its correlations use\"></p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Uncertainty band inside the range</th></tr>
<tr><td>1</td><td><code>siebers_kraabel</code></td>
<td>A rough cylinder in cross-flow; SAM doubles it, so use convection_factor = 2 to match</td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); height 1 to 40 m (assumed)</td>
<td>-40% to +120% (the lower bound is assumed; the upper covers SAM&#x27;s factor of 2 from the Solar Two tests)</td></tr>
</table>
<p>Each correlation gives the coefficient h in Q_conv = convection_factor h hot_area (T_wall - T_amb), where
hot_area is the absorber area, A_hot. Kinks in the equations below are smoothed for the solver, as the
linked functions show.</p>
<h4>siebers_kraabel</h4>
<p><em>Siebers and Kraabel (1984), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.siebers_kraabel_external_cylinder\">The function</a>.</p>
<pre>h = (h_nat^3.2 + h_forced^3.2)^(1/3.2).<br><br>Nu_nat = 0.098 Gr^(1/3) (T_wall/T_amb)^-0.14, on the height, with ambient air.<br>Nu_forced, on the diameter and with film air, is linear in e = tube radius/diameter between:<br>  e = 0:        0.3 + 0.488 Re^0.5 (1 + (Re/282000)^0.625)^0.8<br>  e = 0.00075:  0.00257 Re^0.98 from Re = 7e5<br>  e = 0.003:    0.0135 Re^0.89 from Re = 1.8e5<br>  e = 0.009:    0.0455 Re^0.81 from Re = 1e5<br>Below its Re a row follows the first, and no rough row exceeds the last.</pre>
</html>"));
end ExternalCylinder;
