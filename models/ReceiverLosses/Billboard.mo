within ReceiverLosses;
package Billboard "Billboard receiver"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1098,
      tilt=0.34906585039887,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=30000.0));
    parameter SI.Length width(min=0.001, max=1000.0)=1.67
      "Width of the hot surface, or of the aperture before it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=1.56
      "Height of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Billboard.Correlation
      correlation=ReceiverLosses.Billboard.Correlation.dong
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
  equation
    assert(0.001 <= width,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(Integer(correlation) <> 3,
      "correlation = 3 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.Billboard.Equations.areas(possible_width,
      possible_height);
    h = ReceiverLosses.Billboard.Equations.convection(Integer(correlation), possible_width,
      possible_height, possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.Billboard.Equations.details(Integer(correlation), possible_width,
      possible_height, possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-18.2,0},{18.2,0},{18.2,30.8},{-18.2,30.8}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>The heat loss at the temperature of <code>port</code>. It flows into the port, and is positive
  when the receiver loses heat. Connect the port to a wall, and connect <code>T_amb</code> and
  <code>wind_speed</code>. The component stores no heat and absorbs no sunlight.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> lists the correlations, with their equations and ranges.</p>
  </html>"));
  end Loss;

  model SegmentedLoss "Heat loss of the whole receiver, shared among heat ports"
    extends ReceiverLosses.BaseClasses.PartialSegmentedLoss(
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1098,
      tilt=0.34906585039887,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=30000.0));
    parameter SI.Length width(min=0.001, max=1000.0)=1.67
      "Width of the hot surface, or of the aperture before it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=1.56
      "Height of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Billboard.Correlation
      correlation=ReceiverLosses.Billboard.Correlation.dong
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
  equation
    assert(0.001 <= width,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(Integer(correlation) <> 3,
      "correlation = 3 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.Billboard.Equations.areas(possible_width,
      possible_height);
    h = ReceiverLosses.Billboard.Equations.convection(Integer(correlation), possible_width,
      possible_height, possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.Billboard.Equations.details(Integer(correlation), possible_width,
      possible_height, possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-18.2,0},{18.2,0},{18.2,30.8},{-18.2,30.8}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid)}),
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
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> lists the correlations, with their equations and ranges.</p>
  </html>"));
  end SegmentedLoss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      cells=30,
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1098,
      fluid=ReceiverLosses.Types.Fluid.sodium,
      p_fluid=1000000.0,
      absorptance=0.95,
      bore_diameter=0.022,
      parallel_tubes=6.0,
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
      wall_heat_capacity=40000.0,
      fluid_volume=0.045,
      T_wall_start=543.15,
      T_fluid_start=543.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.34906585039887,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=30000.0),
      E_useful(nominal=30000.0));
    parameter SI.Length width(min=0.001, max=1000.0)=1.67
      "Width of the hot surface, or of the aperture before it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=1.56
      "Height of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Billboard.Correlation
      correlation=ReceiverLosses.Billboard.Correlation.dong
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
  equation
    assert(0.001 <= width,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(Integer(correlation) <> 3,
      "correlation = 3 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.Billboard.Equations.areas(possible_width,
      possible_height);
    h = ReceiverLosses.Billboard.Equations.convection(Integer(correlation), possible_width,
      possible_height, possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);
    h_hot_probe = ReceiverLosses.Billboard.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_turbulence_intensity, hottest_wall, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_cold_probe = ReceiverLosses.Billboard.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_turbulence_intensity, T_cold_probe, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_equivalent = ReceiverLosses.Billboard.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_turbulence_intensity, T_equivalent, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.Billboard.Equations.details(Integer(correlation), possible_width,
      possible_height, possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-18.2,0},{18.2,0},{18.2,30.8},{-18.2,30.8}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid)}),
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
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> lists the correlations, with their equations and ranges.</p>
  </html>"));
  end Thermal;

  model FluidReceiver "Receiver with fluid ports, for any medium"
    extends ReceiverLosses.BaseClasses.PartialFluidReceiver(
      redeclare replaceable package Medium = ReceiverLosses.Media.Sodium,
      m_flow_nominal=3.209,
      final dp_design=16350.0,
      cells=30,
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.1098,
      absorptance=0.95,
      bore_diameter=0.022,
      parallel_tubes=6.0,
      U_tube=17000.0,
      tube_thickness=0.0012,
      peak_flux_ratio=1.0,
      T_film_limit=ReceiverLosses.Internal.T_film_limit_ofMedium(Medium.mediumName),
      T_crown_limit=ReceiverLosses.Internal.T_crown_limit_ofMedium(Medium.mediumName),
      wall_heat_capacity=40000.0,
      fluid_volume=0.045,
      T_wall_start=543.15,
      T_fluid_start=543.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.34906585039887,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=30000.0),
      E_useful(nominal=30000.0));
    parameter SI.Length width(min=0.001, max=1000.0)=1.67
      "Width of the hot surface, or of the aperture before it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=1.56
      "Height of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Billboard.Correlation
      correlation=ReceiverLosses.Billboard.Correlation.dong
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
  equation
    assert(0.001 <= width,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(Integer(correlation) <> 3,
      "correlation = 3 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.Billboard.Equations.areas(possible_width,
      possible_height);
    h = ReceiverLosses.Billboard.Equations.convection(Integer(correlation), possible_width,
      possible_height, possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);
    h_hot_probe = ReceiverLosses.Billboard.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_turbulence_intensity, hottest_wall, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_cold_probe = ReceiverLosses.Billboard.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_turbulence_intensity, T_cold_probe, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_equivalent = ReceiverLosses.Billboard.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_turbulence_intensity, T_equivalent, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.Billboard.Equations.details(Integer(correlation), possible_width,
      possible_height, possible_turbulence_intensity, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-18.2,0},{18.2,0},{18.2,30.8},{-18.2,30.8}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid)}),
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
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> lists the correlations, with their equations and ranges.</p>
  </html>"));
  end FluidReceiver;

  block Mirrors "Power that the heliostats send into this receiver"
    extends ReceiverLosses.BaseClasses.PartialMirrors(
      final is_field=true,
      collector_area=2050.0,
      mirror_efficiency=0.71,
      stow_wind_speed=15.0,
      intercept_factors={
        {0.84015, 0.84964, 0.87442, 0.90589, 0.93556, 0.95862, 0.97411, 0.98325, 0.98783, 0.9892,
          0.98783, 0.98325, 0.97411, 0.95862, 0.93556, 0.90589, 0.87442, 0.84964, 0.84015},
        {0.89023, 0.89712, 0.91386, 0.93336, 0.95121, 0.96635, 0.97838, 0.98566, 0.98927, 0.99034,
          0.98927, 0.98566, 0.97838, 0.96635, 0.95121, 0.93336, 0.91386, 0.89712, 0.89023},
        {0.92225, 0.92749, 0.94017, 0.95477, 0.96765, 0.97756, 0.98443, 0.98871, 0.99097, 0.99169,
          0.99097, 0.98871, 0.98443, 0.97756, 0.96765, 0.95477, 0.94017, 0.92749, 0.92225},
        {0.94435, 0.94742, 0.95531, 0.96516, 0.97443, 0.98182, 0.98702, 0.99026, 0.99195, 0.99247,
          0.99195, 0.99026, 0.98702, 0.98182, 0.97443, 0.96516, 0.95531, 0.94742, 0.94435},
        {0.96081, 0.96257, 0.96727, 0.97351, 0.97973, 0.98493, 0.9887, 0.99109, 0.99236, 0.99275,
          0.99236, 0.99109, 0.9887, 0.98493, 0.97973, 0.97351, 0.96727, 0.96257, 0.96081},
        {0.97239, 0.97339, 0.97614, 0.97992, 0.98387, 0.98732, 0.98992, 0.99163, 0.99256, 0.99285,
          0.99256, 0.99163, 0.98992, 0.98732, 0.98387, 0.97992, 0.97614, 0.97339, 0.97239},
        {0.98018, 0.98074, 0.98229, 0.98447, 0.98684, 0.989, 0.9907, 0.99188, 0.99255, 0.99276,
          0.99255, 0.99188, 0.9907, 0.989, 0.98684, 0.98447, 0.98229, 0.98074, 0.98018},
        {0.98526, 0.98555, 0.98635, 0.98751, 0.9888, 0.99004, 0.99107, 0.99183, 0.99227, 0.99242,
          0.99227, 0.99183, 0.99107, 0.99004, 0.9888, 0.98751, 0.98635, 0.98555, 0.98526},
        {0.9885, 0.98861, 0.98894, 0.98941, 0.98997, 0.99053, 0.99103, 0.99141, 0.99165, 0.99173,
          0.99165, 0.99141, 0.99103, 0.99053, 0.98997, 0.98941, 0.98894, 0.98861, 0.9885},
        {0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051,
          0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051, 0.99051}});
    annotation (
      defaultComponentName="mirrors",
      Documentation(info="<html>
  <p>The intercept factors are those of the receiver's size and mirrors in
  <code>billboard</code>, and do not follow a change of a parameter. See
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialMirrors\">the equations</a>.</p>
  </html>"));
  end Mirrors;

  type Correlation = enumeration(
    dong "dong: CFD of the Jemalong billboard with its wings and overhang, in wind from any side",
    siebers_kraabel "siebers_kraabel: A bare upright plate, with wind taken as blowing along its width",
    fitted "fitted: needs a receiver file with the [fit] table that 'receiver-fmu fit' writes",
    bare_plate "bare_plate: Ours: published forms for a plate with no wings or overhang, joined for any size and angle")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas and views of the receiver"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the hot surface, or of the aperture before it";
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
      Real width_m, height_m, radiating_area_2;
    algorithm
      width_m := width/one_m;
      height_m := height/one_m;
      radiating_area_2 := width_m*height_m;
      hot_area := radiating_area_2*one_m2;
      aperture_area := hot_area;
      radiating_area := hot_area;
      light_to_aperture := radiating_area_2/radiating_area_2;
      light_to_passive := 0.0;
      passive_to_aperture := 0.0;
      has_front := 1.0;
      annotation (Inline=false, smoothOrder=1);
    end areas;

    function convection "Coefficient of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length width "Width of the hot surface, or of the aperture before it";
      input SI.Length height "Height of the hot surface";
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
      if correlation == 1 then
        h := ReceiverLosses.Internal.Convection.dong(width, height, T_wall, T_amb, azimuth,
          wind_speed, wind_direction, p_amb);
      elseif correlation == 2 then
        h := ReceiverLosses.Internal.Convection.siebers_kraabel_billboard(width, height, T_wall,
          T_amb, wind_speed, p_amb);
      else
        h := ReceiverLosses.Internal.Convection.bare_plate(width, height, T_wall, T_amb, tilt,
          azimuth, wind_speed, wind_direction, p_amb);
      end if;
      annotation (Inline=false);
    end convection;

    function details "Calm air, band and ranges of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length width "Width of the hot surface, or of the aperture before it";
      input SI.Length height "Height of the hot surface";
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
      if correlation == 1 then
        (h_calm, band_low, band_high, range_bits) := ReceiverLosses.Internal.Details.dong(width,
          height, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 2 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.siebers_kraabel_billboard(height, T_wall, T_amb, tilt,
          wind_speed, p_amb);
      else
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.bare_plate(width, height, T_wall, T_amb, tilt, wind_speed,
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
      Polygon(points={{-41.6,0},{41.6,0},{41.6,70.4},{-41.6,70.4}}, lineColor={191,0,0},
        fillColor={255,128,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Billboard receiver, with the settings of <code>billboard</code>.
Outside a correlation's range the components still answer, widen the band, and set a bit in <code>validity</code>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Band inside the range</th></tr>
<tr><td>1</td><td><code>dong</code></td>
<td>CFD of the Jemalong billboard with its wings and overhang, in wind from any side</td>
<td>wall 502 to 1002 K; wind 0 to 15 m/s; tilt 15 to 25&#176; (assumed); width 1.503 to 1.837 m (assumed); height 1.404 to 1.716 m (assumed)</td>
<td>&#177;11% (the largest error in the source&#x27;s Table 5.2)</td></tr>
<tr><td>2</td><td><code>siebers_kraabel</code></td>
<td>A bare upright plate, with wind taken as blowing along its width</td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); tilt -30 to 30&#176; (assumed); height 1 to 30 m (assumed)</td>
<td>&#177;40% (assumed)</td></tr>
<tr><td>4</td><td><code>bare_plate</code></td>
<td>Ours: published forms for a plate with no wings or overhang, joined for any size and angle</td>
<td>wall 300 to 1100 K (assumed); wind 0 to 25 m/s (assumed); width 0.05 to 50 m (assumed); height 0.05 to 50 m (assumed)</td>
<td>&#177;35% (assumed)</td></tr>
</table>
<p>Each gives h in Q_conv = convection_factor h hot_area (T_wall - T_amb). Corners in the
equations below are rounded off, as the linked functions show.</p>
<h4>dong</h4>
<p><em>Dong (2021), Eqs. 11, 21, 22 and 24.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.dong\">The function</a>.</p>
<pre>h = (h_nat^3.2 + h_forced^3.2)^(1/3.2), with air at film temperature.<br><br>Nu_nat = 13.6 Ra^0.114, on the source&#x27;s height of 1.56 m whatever the receiver&#x27;s.<br>Nu_forced = 0.454 Re^0.555 Pr^(1/3) for wind up to 60&#176; off head-on, and 0.0236 Re^0.794<br>Pr^(1/3) from 90&#176;, blended between. Its length goes with the wind&#x27;s angle: &#8730;(H&#178; + W&#178;/4) at 0&#176;,<br>&#8730;(H&#178; + W&#178;) at 30&#176;, &#8730;(W&#178; + H&#178;/4) at 60&#176; and W at 90&#176;, and the same from behind.</pre>
<h4>siebers_kraabel</h4>
<p><em>Siebers and Kraabel (1984), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.siebers_kraabel_billboard\">The function</a>.</p>
<pre>h = (h_nat^3.2 + h_forced^3.2)^(1/3.2), with ambient air and r = T_wall/T_amb.<br><br>Nu_nat = 0.098 Gr^(1/3) r^-0.14, on the height.<br>Nu_forced = 0.0307 Re^0.8 Pr^0.6 r^-0.4, on the width.</pre>
<h4>bare_plate</h4>
<p><em>Siebers and Kraabel (1984), Churchill and Chu (1975) and textbook plate forms.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.bare_plate\">The function</a>.</p>
<pre>h = (h_nat^3.2 + h_forced^3.2)^(1/3.2), for the tilt t and r = T_wall/T_amb.<br><br>h_nat^4 = h_upright^4 cos&#178;t + h_level^4 sin&#178;t.<br>Upright, on the height: Churchill and Chu with film air up to Ra = 3e8, and from 1e10 Siebers<br>and Kraabel&#x27;s Nu = 0.098 Gr^(1/3) r^-0.14 with ambient air.<br>Level, on area over perimeter: Nu = max(0.54 Ra^(1/4), 0.15 Ra^(1/3)) facing up, and<br>Nu = 0.6 (Ra/(1 + (0.492/Pr)^(9/16))^(16/9))^(1/5) facing down.<br>h_forced = 1.161 g h, on the plate&#x27;s length along the flow: Nu = 0.664 Re^0.5 Pr^(1/3) with film<br>air up to Re = 2e4, and from 2e5 their 0.0307 Re^0.8 Pr^0.6 r^-0.4 with ambient air.<br>g is 1 in wind along the plate, and goes with cos&#178;(incidence) to 1.226 head-on and to 0.833<br>from behind.</pre>
</html>"));
end Billboard;
