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
      "Width of the absorber, or of the aperture in front of it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=1.56
      "Height of the absorber"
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
  <p>The heat loss of an isothermal absorber at the temperature of <code>port</code>. It flows into the port, and is positive
  when the receiver loses heat. Connect the port to a wall, and connect <code>T_amb</code> and
  <code>wind_speed</code>. The component stores no heat and absorbs no sunlight.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 inside the correlation&#x27;s range, else the sum of what is outside it: 1 temperature, 2 wind, 4 tilt, 8 size or shape; and 16 inconsistent source, 32 input clamped.
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Loss;

  model SegmentedLoss "Heat loss of the whole receiver, distributed over heat ports"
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
      "Width of the absorber, or of the aperture in front of it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=1.56
      "Height of the absorber"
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
  The correlation is evaluated once, at <code>T_wall</code>, the fourth-power mean of the segments'
  temperatures. The outputs are those of <code>Loss</code> at that temperature.
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialSegments\">The loss is distributed</a> by area
  and temperature. A separate <code>Loss</code> on each segment would treat it as a small receiver of its own.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and
  <code>sky_emissivity</code> are parameters. To vary one, tick its <code>use_..._in</code> and connect
  the input that appears. The guide has the <a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">angles</a>,
  and the <a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">outputs that the icon does not show</a>.</p>
  <p><code>validity</code> is 0 inside the correlation&#x27;s range, else the sum of what is outside it: 1 temperature, 2 wind, 4 tilt, 8 size or shape; and 16 inconsistent source, 32 input clamped.
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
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
      "Width of the absorber, or of the aperture in front of it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=1.56
      "Height of the absorber"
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
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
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
      "Width of the absorber, or of the aperture in front of it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=1.56
      "Height of the absorber"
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
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end FluidReceiver;

  block Mirrors "Solar power that the heliostats deliver to this receiver"
    extends ReceiverLosses.BaseClasses.PartialMirrors(
      final is_field=true,
      collector_area=2050.0,
      mirror_efficiency=0.838743,
      stow_wind_speed=15.0,
      availability=1.0,
      least_sun_elevation=0.0,
      intercept_factors={
        {0.84488, 0.85368, 0.87685, 0.90674, 0.93547, 0.95823, 0.97381, 0.98318, 0.98796, 0.9894,
          0.98796, 0.98318, 0.97381, 0.95823, 0.93547, 0.90674, 0.87685, 0.85368, 0.84488},
        {0.88836, 0.89491, 0.91135, 0.93148, 0.95082, 0.96695, 0.97862, 0.98584, 0.98954, 0.99065,
          0.98954, 0.98584, 0.97862, 0.96695, 0.95082, 0.93148, 0.91135, 0.89491, 0.88836},
        {0.92112, 0.92596, 0.93799, 0.95235, 0.96553, 0.97604, 0.98356, 0.98833, 0.99085, 0.99162,
          0.99085, 0.98833, 0.98356, 0.97604, 0.96553, 0.95235, 0.93799, 0.92596, 0.92112},
        {0.94406, 0.94705, 0.95478, 0.96453, 0.97382, 0.98132, 0.98666, 0.99002, 0.99178, 0.99232,
          0.99178, 0.99002, 0.98666, 0.98132, 0.97382, 0.96453, 0.95478, 0.94705, 0.94406},
        {0.96071, 0.96245, 0.96712, 0.97333, 0.97956, 0.98478, 0.98858, 0.99101, 0.99229, 0.99269,
          0.99229, 0.99101, 0.98858, 0.98478, 0.97956, 0.97333, 0.96712, 0.96245, 0.96071},
        {0.97234, 0.97334, 0.97608, 0.97985, 0.98381, 0.98726, 0.98987, 0.99159, 0.99253, 0.99282,
          0.99253, 0.99159, 0.98987, 0.98726, 0.98381, 0.97985, 0.97608, 0.97334, 0.97234},
        {0.98016, 0.98072, 0.98226, 0.98444, 0.98681, 0.98897, 0.99068, 0.99186, 0.99253, 0.99274,
          0.99253, 0.99186, 0.99068, 0.98897, 0.98681, 0.98444, 0.98226, 0.98072, 0.98016},
        {0.98525, 0.98553, 0.98634, 0.98749, 0.98879, 0.99003, 0.99106, 0.99181, 0.99226, 0.99241,
          0.99226, 0.99181, 0.99106, 0.99003, 0.98879, 0.98749, 0.98634, 0.98553, 0.98525},
        {0.98849, 0.9886, 0.98892, 0.9894, 0.98996, 0.99052, 0.99101, 0.9914, 0.99164, 0.99172,
          0.99164, 0.9914, 0.99101, 0.99052, 0.98996, 0.9894, 0.98892, 0.9886, 0.98849},
        {0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905,
          0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905, 0.9905}},
      field_factors={
        {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
          0.0},
        {0.20906, 0.21026, 0.21291, 0.21518, 0.21631, 0.21673, 0.21687, 0.21692, 0.21694, 0.21695,
          0.21694, 0.21692, 0.21687, 0.21673, 0.21631, 0.21518, 0.21291, 0.21026, 0.20906},
        {0.35736, 0.36379, 0.38014, 0.39925, 0.41431, 0.42305, 0.42719, 0.42903, 0.4298, 0.43001,
          0.4298, 0.42903, 0.42719, 0.42305, 0.41431, 0.39925, 0.38014, 0.36379, 0.35736},
        {0.44748, 0.45849, 0.48783, 0.52613, 0.56288, 0.59107, 0.60914, 0.61921, 0.62408, 0.62551,
          0.62408, 0.61921, 0.60914, 0.59107, 0.56288, 0.52613, 0.48783, 0.45849, 0.44748},
        {0.50664, 0.52006, 0.55664, 0.60695, 0.65969, 0.70583, 0.74067, 0.76359, 0.77615, 0.7801,
          0.77615, 0.76359, 0.74067, 0.70583, 0.65969, 0.60695, 0.55664, 0.52006, 0.50664},
        {0.55171, 0.56581, 0.60476, 0.65989, 0.72041, 0.77688, 0.82308, 0.85618, 0.87569, 0.88209,
          0.87569, 0.85618, 0.82308, 0.77688, 0.72041, 0.65989, 0.60476, 0.56581, 0.55171},
        {0.59042, 0.60421, 0.64261, 0.69791, 0.76024, 0.82043, 0.8717, 0.90998, 0.93336, 0.94119,
          0.93336, 0.90998, 0.8717, 0.82043, 0.76024, 0.69791, 0.64261, 0.60421, 0.59042},
        {0.62591, 0.63887, 0.67522, 0.72815, 0.7888, 0.84857, 0.90062, 0.94034, 0.96503, 0.97338,
          0.96503, 0.94034, 0.90062, 0.84857, 0.7888, 0.72815, 0.67522, 0.63887, 0.62591},
        {0.65939, 0.6713, 0.70484, 0.75408, 0.81116, 0.86816, 0.91851, 0.95742, 0.98185, 0.99017,
          0.98185, 0.95742, 0.91851, 0.86816, 0.81116, 0.75408, 0.70484, 0.6713, 0.65939},
        {0.69134, 0.70209, 0.73245, 0.77733, 0.82979, 0.88271, 0.92992, 0.96673, 0.98999, 0.99794,
          0.98999, 0.96673, 0.92992, 0.88271, 0.82979, 0.77733, 0.73245, 0.70209, 0.69134},
        {0.72193, 0.73147, 0.75849, 0.79862, 0.84588, 0.89395, 0.93716, 0.97108, 0.99263, 1.0,
          0.99263, 0.97108, 0.93716, 0.89395, 0.84588, 0.79862, 0.75849, 0.73147, 0.72193},
        {0.75123, 0.75953, 0.78311, 0.81831, 0.86002, 0.90274, 0.94141, 0.97193, 0.99139, 0.99807,
          0.99139, 0.97193, 0.94141, 0.90274, 0.86002, 0.81831, 0.78311, 0.75953, 0.75123},
        {0.77921, 0.78628, 0.8064, 0.83656, 0.8725, 0.90955, 0.94328, 0.97005, 0.98718, 0.99307,
          0.98718, 0.97005, 0.94328, 0.90955, 0.8725, 0.83656, 0.8064, 0.78628, 0.77921},
        {0.80584, 0.81168, 0.82834, 0.85342, 0.88346, 0.91461, 0.94313, 0.96587, 0.98047, 0.9855,
          0.98047, 0.96587, 0.94313, 0.91461, 0.88346, 0.85342, 0.82834, 0.81168, 0.80584},
        {0.83107, 0.8357, 0.84893, 0.86891, 0.89297, 0.91806, 0.94115, 0.95965, 0.97157, 0.97568,
          0.97157, 0.95965, 0.94115, 0.91806, 0.89297, 0.86891, 0.84893, 0.8357, 0.83107},
        {0.85486, 0.85829, 0.86812, 0.88303, 0.90107, 0.91997, 0.93747, 0.95155, 0.96065, 0.96379,
          0.96065, 0.95155, 0.93747, 0.91997, 0.90107, 0.88303, 0.86812, 0.85829, 0.85486},
        {0.87713, 0.87939, 0.88588, 0.89576, 0.90776, 0.92041, 0.93217, 0.94168, 0.94784, 0.94998,
          0.94784, 0.94168, 0.93217, 0.92041, 0.90776, 0.89576, 0.88588, 0.87939, 0.87713},
        {0.89784, 0.89896, 0.90217, 0.90707, 0.91305, 0.91939, 0.92531, 0.93012, 0.93325, 0.93433,
          0.93325, 0.93012, 0.92531, 0.91939, 0.91305, 0.90707, 0.90217, 0.89896, 0.89784},
        {0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693,
          0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693, 0.91693}});
    annotation (
      defaultComponentName="mirrors",
      Documentation(info="<html>
  <p>The optical tables were calculated for the receiver size and the mirrors of
  <code>billboard</code>. They are not updated when you change a parameter. See
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialMirrors\">the equations</a>.</p>
  </html>"));
  end Mirrors;

  type Correlation = enumeration(
    dong "dong: CFD of the Jemalong billboard with its wings and overhang, in wind from any side",
    siebers_kraabel "siebers_kraabel: A bare upright plate, with the wind assumed to blow along its width",
    fitted "fitted: needs a receiver file with the [fit] table that 'receiver-fmu fit' writes",
    bare_plate "bare_plate: Ours: published forms for a plate with no wings or overhang, joined for any size and angle")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas and view factors of the receiver"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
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

    function convection "Convection coefficient of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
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

    function details "Calm-air coefficient, uncertainty band and range check of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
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
Outside a correlation's range the components still give a result, but widen the uncertainty band and set a bit in
<code>validity</code>.</p>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/billboard.svg\" alt=\"Dimensions of the receiver, and the terms that its correlations use\"></p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Uncertainty band inside the range</th></tr>
<tr><td>1</td><td><code>dong</code></td>
<td>CFD of the Jemalong billboard with its wings and overhang, in wind from any side</td>
<td>wall 502 to 1002 K; wind 0 to 15 m/s; tilt 15 to 25&#176; (assumed); width 1.503 to 1.837 m (assumed); height 1.404 to 1.716 m (assumed)</td>
<td>&#177;11% (the largest error in the source&#x27;s Table 5.2)</td></tr>
<tr><td>2</td><td><code>siebers_kraabel</code></td>
<td>A bare upright plate, with the wind assumed to blow along its width</td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); tilt -30 to 30&#176; (assumed); height 1 to 30 m (assumed)</td>
<td>&#177;40% (assumed)</td></tr>
<tr><td>4</td><td><code>bare_plate</code></td>
<td>Ours: published forms for a plate with no wings or overhang, joined for any size and angle</td>
<td>wall 300 to 1100 K (assumed); wind 0 to 25 m/s (assumed); width 0.05 to 50 m (assumed); height 0.05 to 50 m (assumed)</td>
<td>&#177;35% (assumed)</td></tr>
</table>
<p>Each correlation gives the coefficient h in Q_conv = convection_factor h hot_area (T_wall - T_amb), where
hot_area is the absorber area, A_hot. Kinks in the equations below are smoothed for the solver, as the
linked functions show.</p>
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
