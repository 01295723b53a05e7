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
      "Diameter of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=6.2
      "Height of the hot surface"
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
  <p>The heat loss at the temperature of <code>port</code>. It flows into the port, and is positive
  when the receiver loses heat. Connect the port to a wall, and connect <code>T_amb</code> and
  <code>wind_speed</code>. The component stores no heat and absorbs no sunlight.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> lists the correlations, with their equations and ranges.</p>
  </html>"));
  end Loss;

  model SegmentedLoss "Heat loss of the whole receiver, shared among heat ports"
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
      "Diameter of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=6.2
      "Height of the hot surface"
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
  The correlation is evaluated once, at <code>T_wall</code>, the segments' fourth-power mean, and the
  outputs are those of <code>Loss</code> there.
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialSegments\">The loss is shared out</a> by area
  and temperature. One <code>Loss</code> for each segment would take each for a small receiver.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> lists the correlations, with their equations and ranges.</p>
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
      "Diameter of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=6.2
      "Height of the hot surface"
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
  <code>wind_speed</code>. A negative flow counts as none. With <code>steady_start</code>, the start
  temperatures are only the solver's first guess.</p>
  <p><code>alarm</code> watches the fluid, <code>T_film_max</code> and <code>T_crown_max</code>. An
  empty receiver does not freeze and can be preheated: see
  <a href=\"modelica://ReceiverLosses.UsersGuide.DayAndNight\">Day and night</a>.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> lists the correlations, with their equations and ranges.</p>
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
      "Diameter of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=6.2
      "Height of the hot surface"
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
  <p>The tube of <code>Thermal</code> between two ports of Modelica.Fluid, for any
  <code>Medium</code>. Connect both ports, <code>Q_solar</code>, <code>T_amb</code> and
  <code>wind_speed</code>, and put a <code>Modelica.Fluid.System</code> in the model. The flow may
  stop or reverse. See <a href=\"modelica://ReceiverLosses.BaseClasses.PartialFluidReceiver\">how it
  treats the medium and the pressure</a>.</p>
  <p><code>alarm</code> watches the fluid, <code>T_film_max</code> and <code>T_crown_max</code>. An
  empty receiver does not freeze and can be preheated: see
  <a href=\"modelica://ReceiverLosses.UsersGuide.DayAndNight\">Day and night</a>.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> lists the correlations, with their equations and ranges.</p>
  </html>"));
  end FluidReceiver;

  block Mirrors "Power that the heliostats send into this receiver"
    extends ReceiverLosses.BaseClasses.PartialMirrors(
      final is_field=true,
      collector_area=76000.0,
      mirror_efficiency=0.72,
      stow_wind_speed=15.0,
      intercept_factors={
        {0.87362, 0.87657, 0.88495, 0.89743, 0.91199, 0.92646, 0.93896, 0.94829, 0.95396, 0.95584,
          0.95396, 0.94829, 0.93896, 0.92646, 0.91199, 0.89743, 0.88495, 0.87657, 0.87362},
        {0.9338, 0.93455, 0.93634, 0.93938, 0.94337, 0.94792, 0.95248, 0.9564, 0.95908, 0.96012,
          0.95908, 0.9564, 0.95248, 0.94792, 0.94337, 0.93938, 0.93634, 0.93455, 0.9338},
        {0.9504, 0.95097, 0.95253, 0.95495, 0.95798, 0.9612, 0.96427, 0.96682, 0.96851, 0.9691,
          0.96851, 0.96682, 0.96427, 0.9612, 0.95798, 0.95495, 0.95253, 0.95097, 0.9504},
        {0.95558, 0.95606, 0.95743, 0.95952, 0.96207, 0.96475, 0.96725, 0.96927, 0.97058, 0.97103,
          0.97058, 0.96927, 0.96725, 0.96475, 0.96207, 0.95952, 0.95743, 0.95606, 0.95558},
        {0.95987, 0.96027, 0.96142, 0.96314, 0.96522, 0.96737, 0.96934, 0.9709, 0.9719, 0.97225,
          0.9719, 0.9709, 0.96934, 0.96737, 0.96522, 0.96314, 0.96142, 0.96027, 0.95987},
        {0.96372, 0.96403, 0.96491, 0.96624, 0.96782, 0.96945, 0.97092, 0.97208, 0.97282, 0.97307,
          0.97282, 0.97208, 0.97092, 0.96945, 0.96782, 0.96624, 0.96491, 0.96403, 0.96372},
        {0.96693, 0.96715, 0.96778, 0.96872, 0.96984, 0.97099, 0.97203, 0.97284, 0.97336, 0.97354,
          0.97336, 0.97284, 0.97203, 0.97099, 0.96984, 0.96872, 0.96778, 0.96715, 0.96693},
        {0.96947, 0.96961, 0.97, 0.97059, 0.97129, 0.97201, 0.97267, 0.9732, 0.97353, 0.97364,
          0.97353, 0.9732, 0.97267, 0.97201, 0.97129, 0.97059, 0.97, 0.96961, 0.96947},
        {0.97134, 0.97141, 0.97159, 0.97187, 0.9722, 0.97255, 0.97287, 0.97313, 0.9733, 0.97336,
          0.9733, 0.97313, 0.97287, 0.97255, 0.9722, 0.97187, 0.97159, 0.97141, 0.97134},
        {0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262,
          0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262, 0.97262}});
    annotation (
      defaultComponentName="mirrors",
      Documentation(info="<html>
  <p>The intercept factors are those of the receiver's size and mirrors in
  <code>external_cylinder</code>, and do not follow a change of a parameter. See
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialMirrors\">the equations</a>.</p>
  </html>"));
  end Mirrors;

  type Correlation = enumeration(
    siebers_kraabel "siebers_kraabel: A rough cylinder in cross-flow; SAM doubles it, so use convection_factor = 2 to match")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas and views of the receiver"
      extends Modelica.Icons.Function;
      input SI.Length diameter "Diameter of the hot surface";
      input SI.Length height "Height of the hot surface";
      output SI.Area hot_area "Area of the hot surface";
      output SI.Area aperture_area "Area that radiates to the surroundings";
      output SI.Area radiating_area "Of a black plate that emits as a black hot surface would";
      output Real light_to_aperture(unit="1") "Share of the hot surface's reflection that leaves";
      output Real light_to_passive(unit="1") "Share of that reflection that passive walls absorb";
      output Real passive_to_aperture(unit="1") "Share of the passive walls' heat that leaves";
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

    function convection "Coefficient of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length diameter "Diameter of the hot surface";
      input SI.Length height "Height of the hot surface";
      input SI.Length tube_diameter "Outer diameter of the tubes; 0 for a smooth cylinder";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind's speed over its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the hot surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    algorithm
      h := ReceiverLosses.Internal.Convection.siebers_kraabel_external_cylinder(diameter, height,
        tube_diameter, T_wall, T_amb, wind_speed, p_amb);
      annotation (Inline=false);
    end convection;

    function details "Calm air, band and ranges of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length diameter "Diameter of the hot surface";
      input SI.Length height "Height of the hot surface";
      input SI.Length tube_diameter "Outer diameter of the tubes; 0 for a smooth cylinder";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind's speed over its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the hot surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower edge of the uncertainty band, over Q_conv";
      output Real band_high(unit="1") "Upper edge of the uncertainty band, over Q_conv";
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
Outside a correlation's range the components still answer, widen the band, and set a bit in <code>validity</code>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Band inside the range</th></tr>
<tr><td>1</td><td><code>siebers_kraabel</code></td>
<td>A rough cylinder in cross-flow; SAM doubles it, so use convection_factor = 2 to match</td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); height 1 to 40 m (assumed)</td>
<td>-40% to +120% (assumed below; above, it takes in SAM&#x27;s factor of 2 from the Solar Two tests)</td></tr>
</table>
<p>Each gives h in Q_conv = convection_factor h hot_area (T_wall - T_amb). Corners in the
equations below are rounded off, as the linked functions show.</p>
<h4>siebers_kraabel</h4>
<p><em>Siebers and Kraabel (1984), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.siebers_kraabel_external_cylinder\">The function</a>.</p>
<pre>h = (h_nat^3.2 + h_forced^3.2)^(1/3.2).<br><br>Nu_nat = 0.098 Gr^(1/3) (T_wall/T_amb)^-0.14, on the height, with ambient air.<br>Nu_forced, on the diameter and with film air, is linear in e = tube radius/diameter between:<br>  e = 0:        0.3 + 0.488 Re^0.5 (1 + (Re/282000)^0.625)^0.8<br>  e = 0.00075:  0.00257 Re^0.98 from Re = 7e5<br>  e = 0.003:    0.0135 Re^0.89 from Re = 1.8e5<br>  e = 0.009:    0.0455 Re^0.81 from Re = 1e5<br>Below its Re a row follows the first, and no rough row exceeds the last.</pre>
</html>"));
end ExternalCylinder;
