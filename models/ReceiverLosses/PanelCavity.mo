within ReceiverLosses;
package PanelCavity "Cavity of tube panels"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.0948,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000000.0));
    parameter SI.Length width(min=0.001, max=1000.0)=10.0
      "Width of the absorber, or of the aperture in front of it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=10.0
      "Height of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle span(min=0.5225987755983, max=4.7133889803847)=3.1415926535898
      "Angle of the arc of panels, seen from its centre"
      annotation (Dialog(group="Geometry"));
    parameter Real panels(unit="1", min=2.0, max=100.0)=6.0
      "Number of flat panels along the arc"
      annotation (Dialog(group="Geometry"));
    parameter Real passive_emissivity(unit="1", min=0.0, max=1.0)=0.5
      "Thermal emissivity of the floor and roof"
      annotation (Dialog(group="Geometry"));
    parameter Real passive_absorptance(unit="1", min=0.0, max=1.0)=0.3
      "Solar absorptance of the floor and roof"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.PanelCavity.Correlation
      correlation=ReceiverLosses.PanelCavity.Correlation.ventilated_cavity_2
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Angle possible_span=min(max(span, 0.5225987755983), 4.7133889803847);
    final parameter Real possible_panels(unit="1")=min(max(panels, 2.0), 100.0);
    final parameter Real possible_passive_emissivity(unit="1")=min(max(passive_emissivity, 0.0), 1.0);
    final parameter Real possible_passive_absorptance(unit="1")=min(max(passive_absorptance, 0.0), 1.0);
  equation
    assert(0.001 <= width,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.5225987755983 <= span,
      "span = " + String(span) + " must be between 0.5226 and 4.713 rad: is it in degrees instead of radians?");
    assert(span <= 4.7133889803847,
      "span = " + String(span) + " must be between 0.5226 and 4.713 rad: is it in degrees instead of radians?");

    assert(2.0 <= panels,
      "panels = " + String(panels) + " must be between 2 and 100");
    assert(panels <= 100.0,
      "panels = " + String(panels) + " must be between 2 and 100");

    assert(0.0 <= passive_emissivity,
      "passive_emissivity = " + String(passive_emissivity) + " must be between 0 and 1");
    assert(passive_emissivity <= 1.0,
      "passive_emissivity = " + String(passive_emissivity) + " must be between 0 and 1");

    assert(0.0 <= passive_absorptance,
      "passive_absorptance = " + String(passive_absorptance) + " must be between 0 and 1");
    assert(passive_absorptance <= 1.0,
      "passive_absorptance = " + String(passive_absorptance) + " must be between 0 and 1");

    assert(Integer(correlation) <> 5,
      "correlation = 5 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.PanelCavity.Equations.areas(possible_width,
      possible_height, possible_span, possible_panels, possible_passive_absorptance);
    h = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation), possible_width,
      possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.PanelCavity.Equations.details(Integer(correlation), possible_width,
      possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-18.2,0},{18.2,0},{18.2,30.8},{-18.2,30.8}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-12.6,5.6},{-6.3,5.6},{-6.3,25.2},{-12.6,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{-6.3,5.6},{0,5.6},{0,25.2},{-6.3,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{0,5.6},{6.3,5.6},{6.3,25.2},{0,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{6.3,5.6},{12.6,5.6},{12.6,25.2},{6.3,25.2}}, lineColor={191,0,0},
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
  The <a href=\"modelica://ReceiverLosses.PanelCavity\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Loss;

  model SegmentedLoss "Heat loss of the whole receiver, distributed over heat ports"
    extends ReceiverLosses.BaseClasses.PartialSegmentedLoss(
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.0948,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000000.0));
    parameter SI.Length width(min=0.001, max=1000.0)=10.0
      "Width of the absorber, or of the aperture in front of it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=10.0
      "Height of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle span(min=0.5225987755983, max=4.7133889803847)=3.1415926535898
      "Angle of the arc of panels, seen from its centre"
      annotation (Dialog(group="Geometry"));
    parameter Real panels(unit="1", min=2.0, max=100.0)=6.0
      "Number of flat panels along the arc"
      annotation (Dialog(group="Geometry"));
    parameter Real passive_emissivity(unit="1", min=0.0, max=1.0)=0.5
      "Thermal emissivity of the floor and roof"
      annotation (Dialog(group="Geometry"));
    parameter Real passive_absorptance(unit="1", min=0.0, max=1.0)=0.3
      "Solar absorptance of the floor and roof"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.PanelCavity.Correlation
      correlation=ReceiverLosses.PanelCavity.Correlation.ventilated_cavity_2
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Angle possible_span=min(max(span, 0.5225987755983), 4.7133889803847);
    final parameter Real possible_panels(unit="1")=min(max(panels, 2.0), 100.0);
    final parameter Real possible_passive_emissivity(unit="1")=min(max(passive_emissivity, 0.0), 1.0);
    final parameter Real possible_passive_absorptance(unit="1")=min(max(passive_absorptance, 0.0), 1.0);
  equation
    assert(0.001 <= width,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.5225987755983 <= span,
      "span = " + String(span) + " must be between 0.5226 and 4.713 rad: is it in degrees instead of radians?");
    assert(span <= 4.7133889803847,
      "span = " + String(span) + " must be between 0.5226 and 4.713 rad: is it in degrees instead of radians?");

    assert(2.0 <= panels,
      "panels = " + String(panels) + " must be between 2 and 100");
    assert(panels <= 100.0,
      "panels = " + String(panels) + " must be between 2 and 100");

    assert(0.0 <= passive_emissivity,
      "passive_emissivity = " + String(passive_emissivity) + " must be between 0 and 1");
    assert(passive_emissivity <= 1.0,
      "passive_emissivity = " + String(passive_emissivity) + " must be between 0 and 1");

    assert(0.0 <= passive_absorptance,
      "passive_absorptance = " + String(passive_absorptance) + " must be between 0 and 1");
    assert(passive_absorptance <= 1.0,
      "passive_absorptance = " + String(passive_absorptance) + " must be between 0 and 1");

    assert(Integer(correlation) <> 5,
      "correlation = 5 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.PanelCavity.Equations.areas(possible_width,
      possible_height, possible_span, possible_panels, possible_passive_absorptance);
    h = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation), possible_width,
      possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.PanelCavity.Equations.details(Integer(correlation), possible_width,
      possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-18.2,0},{18.2,0},{18.2,30.8},{-18.2,30.8}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-12.6,5.6},{-6.3,5.6},{-6.3,25.2},{-12.6,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{-6.3,5.6},{0,5.6},{0,25.2},{-6.3,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{0,5.6},{6.3,5.6},{6.3,25.2},{0,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{6.3,5.6},{12.6,5.6},{12.6,25.2},{6.3,25.2}}, lineColor={191,0,0},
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
  The <a href=\"modelica://ReceiverLosses.PanelCavity\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end SegmentedLoss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      cells=30,
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.0948,
      fluid=ReceiverLosses.Types.Fluid.solar_salt,
      p_fluid=1000000.0,
      absorptance=0.94,
      bore_diameter=0.0375,
      parallel_tubes=32.0,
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
      wall_heat_capacity=2500000.0,
      fluid_volume=4.3,
      T_wall_start=563.15,
      T_fluid_start=563.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000000.0),
      E_useful(nominal=2000000.0));
    parameter SI.Length width(min=0.001, max=1000.0)=10.0
      "Width of the absorber, or of the aperture in front of it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=10.0
      "Height of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle span(min=0.5225987755983, max=4.7133889803847)=3.1415926535898
      "Angle of the arc of panels, seen from its centre"
      annotation (Dialog(group="Geometry"));
    parameter Real panels(unit="1", min=2.0, max=100.0)=6.0
      "Number of flat panels along the arc"
      annotation (Dialog(group="Geometry"));
    parameter Real passive_emissivity(unit="1", min=0.0, max=1.0)=0.5
      "Thermal emissivity of the floor and roof"
      annotation (Dialog(group="Geometry"));
    parameter Real passive_absorptance(unit="1", min=0.0, max=1.0)=0.3
      "Solar absorptance of the floor and roof"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.PanelCavity.Correlation
      correlation=ReceiverLosses.PanelCavity.Correlation.ventilated_cavity_2
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Angle possible_span=min(max(span, 0.5225987755983), 4.7133889803847);
    final parameter Real possible_panels(unit="1")=min(max(panels, 2.0), 100.0);
    final parameter Real possible_passive_emissivity(unit="1")=min(max(passive_emissivity, 0.0), 1.0);
    final parameter Real possible_passive_absorptance(unit="1")=min(max(passive_absorptance, 0.0), 1.0);
  equation
    assert(0.001 <= width,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.5225987755983 <= span,
      "span = " + String(span) + " must be between 0.5226 and 4.713 rad: is it in degrees instead of radians?");
    assert(span <= 4.7133889803847,
      "span = " + String(span) + " must be between 0.5226 and 4.713 rad: is it in degrees instead of radians?");

    assert(2.0 <= panels,
      "panels = " + String(panels) + " must be between 2 and 100");
    assert(panels <= 100.0,
      "panels = " + String(panels) + " must be between 2 and 100");

    assert(0.0 <= passive_emissivity,
      "passive_emissivity = " + String(passive_emissivity) + " must be between 0 and 1");
    assert(passive_emissivity <= 1.0,
      "passive_emissivity = " + String(passive_emissivity) + " must be between 0 and 1");

    assert(0.0 <= passive_absorptance,
      "passive_absorptance = " + String(passive_absorptance) + " must be between 0 and 1");
    assert(passive_absorptance <= 1.0,
      "passive_absorptance = " + String(passive_absorptance) + " must be between 0 and 1");

    assert(Integer(correlation) <> 5,
      "correlation = 5 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.PanelCavity.Equations.areas(possible_width,
      possible_height, possible_span, possible_panels, possible_passive_absorptance);
    h = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation), possible_width,
      possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_hot_probe = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, hottest_wall, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_cold_probe = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_cold_probe, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_equivalent = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_equivalent, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.PanelCavity.Equations.details(Integer(correlation), possible_width,
      possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-18.2,0},{18.2,0},{18.2,30.8},{-18.2,30.8}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-12.6,5.6},{-6.3,5.6},{-6.3,25.2},{-12.6,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{-6.3,5.6},{0,5.6},{0,25.2},{-6.3,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{0,5.6},{6.3,5.6},{6.3,25.2},{0,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{6.3,5.6},{12.6,5.6},{12.6,25.2},{6.3,25.2}}, lineColor={191,0,0},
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
  The <a href=\"modelica://ReceiverLosses.PanelCavity\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end Thermal;

  model FluidReceiver "Receiver with fluid ports, for any medium"
    extends ReceiverLosses.BaseClasses.PartialFluidReceiver(
      redeclare replaceable package Medium = ReceiverLosses.Media.SolarSalt,
      m_flow_nominal=132.1,
      final dp_design=232600.0,
      cells=30,
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      sky_emissivity=1.0,
      turbulence_intensity=0.0948,
      absorptance=0.94,
      bore_diameter=0.0375,
      parallel_tubes=32.0,
      U_tube=17000.0,
      tube_thickness=0.0012,
      peak_flux_ratio=1.0,
      T_film_limit=ReceiverLosses.Internal.T_film_limit_ofMedium(Medium.mediumName),
      T_crown_limit=ReceiverLosses.Internal.T_crown_limit_ofMedium(Medium.mediumName),
      wall_heat_capacity=2500000.0,
      fluid_volume=4.3,
      T_wall_start=563.15,
      T_fluid_start=563.15,
      steady_start=false,
      drained=0.0,
      Q_trace=0.0,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000000.0),
      E_useful(nominal=2000000.0));
    parameter SI.Length width(min=0.001, max=1000.0)=10.0
      "Width of the absorber, or of the aperture in front of it"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height(min=0.001, max=1000.0)=10.0
      "Height of the absorber"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle span(min=0.5225987755983, max=4.7133889803847)=3.1415926535898
      "Angle of the arc of panels, seen from its centre"
      annotation (Dialog(group="Geometry"));
    parameter Real panels(unit="1", min=2.0, max=100.0)=6.0
      "Number of flat panels along the arc"
      annotation (Dialog(group="Geometry"));
    parameter Real passive_emissivity(unit="1", min=0.0, max=1.0)=0.5
      "Thermal emissivity of the floor and roof"
      annotation (Dialog(group="Geometry"));
    parameter Real passive_absorptance(unit="1", min=0.0, max=1.0)=0.3
      "Solar absorptance of the floor and roof"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.PanelCavity.Correlation
      correlation=ReceiverLosses.PanelCavity.Correlation.ventilated_cavity_2
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Angle possible_span=min(max(span, 0.5225987755983), 4.7133889803847);
    final parameter Real possible_panels(unit="1")=min(max(panels, 2.0), 100.0);
    final parameter Real possible_passive_emissivity(unit="1")=min(max(passive_emissivity, 0.0), 1.0);
    final parameter Real possible_passive_absorptance(unit="1")=min(max(passive_absorptance, 0.0), 1.0);
  equation
    assert(0.001 <= width,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.001 <= height,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(0.5225987755983 <= span,
      "span = " + String(span) + " must be between 0.5226 and 4.713 rad: is it in degrees instead of radians?");
    assert(span <= 4.7133889803847,
      "span = " + String(span) + " must be between 0.5226 and 4.713 rad: is it in degrees instead of radians?");

    assert(2.0 <= panels,
      "panels = " + String(panels) + " must be between 2 and 100");
    assert(panels <= 100.0,
      "panels = " + String(panels) + " must be between 2 and 100");

    assert(0.0 <= passive_emissivity,
      "passive_emissivity = " + String(passive_emissivity) + " must be between 0 and 1");
    assert(passive_emissivity <= 1.0,
      "passive_emissivity = " + String(passive_emissivity) + " must be between 0 and 1");

    assert(0.0 <= passive_absorptance,
      "passive_absorptance = " + String(passive_absorptance) + " must be between 0 and 1");
    assert(passive_absorptance <= 1.0,
      "passive_absorptance = " + String(passive_absorptance) + " must be between 0 and 1");

    assert(Integer(correlation) <> 5,
      "correlation = 5 (fitted) needs a receiver file with the [fit] table that 'receiver-fmu fit' writes");
    (hot_area, aperture_area, radiating_area, light_to_aperture, light_to_passive,
      passive_to_aperture, has_front) = ReceiverLosses.PanelCavity.Equations.areas(possible_width,
      possible_height, possible_span, possible_panels, possible_passive_absorptance);
    h = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation), possible_width,
      possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_hot_probe = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, hottest_wall, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_cold_probe = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_cold_probe, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    h_equivalent = ReceiverLosses.PanelCavity.Equations.convection(Integer(correlation),
      possible_width, possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_equivalent, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    (h_calm, band_low, band_high, range_bits) =
      ReceiverLosses.PanelCavity.Equations.details(Integer(correlation), possible_width,
      possible_height, possible_span, possible_panels, possible_passive_emissivity,
      possible_passive_absorptance, possible_turbulence_intensity, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-5.6,-31.5},{5.6,-31.5},{5.6,0},{-5.6,0}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-18.2,0},{18.2,0},{18.2,30.8},{-18.2,30.8}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Polygon(points={{-12.6,5.6},{-6.3,5.6},{-6.3,25.2},{-12.6,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{-6.3,5.6},{0,5.6},{0,25.2},{-6.3,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{0,5.6},{6.3,5.6},{6.3,25.2},{0,25.2}}, lineColor={191,0,0},
          fillColor={255,128,0}, fillPattern=FillPattern.Solid),
        Polygon(points={{6.3,5.6},{12.6,5.6},{12.6,25.2},{6.3,25.2}}, lineColor={191,0,0},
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
  The <a href=\"modelica://ReceiverLosses.PanelCavity\">package</a> has a drawing of the geometry, and the correlations with their equations and ranges.</p>
  </html>"));
  end FluidReceiver;

  block Mirrors "Solar power that the heliostats deliver to this receiver"
    extends ReceiverLosses.BaseClasses.PartialMirrors(
      final is_field=true,
      collector_area=95000.0,
      mirror_efficiency=0.803225,
      stow_wind_speed=15.0,
      availability=1.0,
      least_sun_elevation=0.0,
      intercept_factors={
        {0.94966, 0.95005, 0.95137, 0.95387, 0.95719, 0.9604, 0.96291, 0.96463, 0.96561, 0.96593,
          0.96561, 0.96463, 0.96291, 0.9604, 0.95719, 0.95387, 0.95137, 0.95005, 0.94966},
        {0.95503, 0.95559, 0.95718, 0.95924, 0.96105, 0.96262, 0.96411, 0.96534, 0.96611, 0.96637,
          0.96611, 0.96534, 0.96411, 0.96262, 0.96105, 0.95924, 0.95718, 0.95559, 0.95503},
        {0.9558, 0.95674, 0.95905, 0.96166, 0.96382, 0.96536, 0.96645, 0.96719, 0.96764, 0.9678,
          0.96764, 0.96719, 0.96645, 0.96536, 0.96382, 0.96166, 0.95905, 0.95674, 0.9558},
        {0.95808, 0.95879, 0.96056, 0.96271, 0.96466, 0.9662, 0.96735, 0.96815, 0.96863, 0.96879,
          0.96863, 0.96815, 0.96735, 0.9662, 0.96466, 0.96271, 0.96056, 0.95879, 0.95808},
        {0.96054, 0.961, 0.96222, 0.96378, 0.96532, 0.96665, 0.96769, 0.96845, 0.9689, 0.96906,
          0.9689, 0.96845, 0.96769, 0.96665, 0.96532, 0.96378, 0.96222, 0.961, 0.96054},
        {0.96264, 0.96294, 0.96374, 0.96483, 0.96597, 0.96702, 0.96788, 0.96852, 0.96891, 0.96904,
          0.96891, 0.96852, 0.96788, 0.96702, 0.96597, 0.96483, 0.96374, 0.96294, 0.96264},
        {0.96435, 0.96453, 0.96504, 0.96576, 0.96655, 0.96731, 0.96797, 0.96846, 0.96877, 0.96888,
          0.96877, 0.96846, 0.96797, 0.96731, 0.96655, 0.96576, 0.96504, 0.96453, 0.96435},
        {0.9657, 0.96581, 0.9661, 0.96653, 0.96702, 0.96752, 0.96795, 0.96829, 0.96851, 0.96858,
          0.96851, 0.96829, 0.96795, 0.96752, 0.96702, 0.96653, 0.9661, 0.96581, 0.9657},
        {0.96675, 0.9668, 0.96693, 0.96712, 0.96736, 0.9676, 0.96782, 0.968, 0.96811, 0.96815,
          0.96811, 0.968, 0.96782, 0.9676, 0.96736, 0.96712, 0.96693, 0.9668, 0.96675},
        {0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755,
          0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755, 0.96755}},
      field_factors={
        {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
          0.0},
        {0.22152, 0.2257, 0.23603, 0.24679, 0.25288, 0.2548, 0.2553, 0.25546, 0.25552, 0.25553,
          0.25552, 0.25546, 0.2553, 0.2548, 0.25288, 0.24679, 0.23603, 0.2257, 0.22152},
        {0.34516, 0.35677, 0.38758, 0.42682, 0.46165, 0.48438, 0.49581, 0.5008, 0.50285, 0.50341,
          0.50285, 0.5008, 0.49581, 0.48438, 0.46165, 0.42682, 0.38758, 0.35677, 0.34516},
        {0.4163, 0.43227, 0.47576, 0.53493, 0.59513, 0.64503, 0.67989, 0.70078, 0.71132, 0.71448,
          0.71132, 0.70078, 0.67989, 0.64503, 0.59513, 0.53493, 0.47576, 0.43227, 0.4163},
        {0.46522, 0.48279, 0.53122, 0.59921, 0.67256, 0.73924, 0.79213, 0.82881, 0.8498, 0.85656,
          0.8498, 0.82881, 0.79213, 0.73924, 0.67256, 0.59921, 0.53122, 0.48279, 0.46522},
        {0.50521, 0.52275, 0.57149, 0.64113, 0.71855, 0.79201, 0.85348, 0.89869, 0.92597, 0.93505,
          0.92597, 0.89869, 0.85348, 0.79201, 0.71855, 0.64113, 0.57149, 0.52275, 0.50521},
        {0.54148, 0.55818, 0.60485, 0.6723, 0.74865, 0.82279, 0.88648, 0.93456, 0.96423, 0.97424,
          0.96423, 0.93456, 0.88648, 0.82279, 0.74865, 0.6723, 0.60485, 0.55818, 0.54148},
        {0.57593, 0.59143, 0.6349, 0.69824, 0.77082, 0.84235, 0.90476, 0.95253, 0.98234, 0.99245,
          0.98234, 0.95253, 0.90476, 0.84235, 0.77082, 0.69824, 0.6349, 0.59143, 0.57593},
        {0.60923, 0.62335, 0.66309, 0.72138, 0.78879, 0.85595, 0.91518, 0.96094, 0.98968, 0.99947,
          0.98968, 0.96094, 0.91518, 0.85595, 0.78879, 0.72138, 0.66309, 0.62335, 0.60923},
        {0.64157, 0.65425, 0.69001, 0.74276, 0.80425, 0.86605, 0.92102, 0.96378, 0.99078, 1.0,
          0.99078, 0.96378, 0.92102, 0.86605, 0.80425, 0.74276, 0.69001, 0.65425, 0.64157},
        {0.67299, 0.68419, 0.71587, 0.76284, 0.81796, 0.8738, 0.92382, 0.96298, 0.98781, 0.9963,
          0.98781, 0.96298, 0.92382, 0.8738, 0.81796, 0.76284, 0.71587, 0.68419, 0.67299},
        {0.70346, 0.71317, 0.74074, 0.78179, 0.83028, 0.87975, 0.92437, 0.95949, 0.98184, 0.9895,
          0.98184, 0.95949, 0.92437, 0.87975, 0.83028, 0.78179, 0.74074, 0.71317, 0.70346},
        {0.7329, 0.74115, 0.7646, 0.79969, 0.84138, 0.8842, 0.92306, 0.9538, 0.97345, 0.98019,
          0.97345, 0.9538, 0.92306, 0.8842, 0.84138, 0.79969, 0.7646, 0.74115, 0.7329},
        {0.76124, 0.76804, 0.78742, 0.81653, 0.85132, 0.88727, 0.9201, 0.94621, 0.96295, 0.9687,
          0.96295, 0.94621, 0.9201, 0.88727, 0.85132, 0.81653, 0.78742, 0.76804, 0.76124},
        {0.78841, 0.79379, 0.80914, 0.8323, 0.86012, 0.88906, 0.91563, 0.93687, 0.95054, 0.95525,
          0.95054, 0.93687, 0.91563, 0.88906, 0.86012, 0.8323, 0.80914, 0.79379, 0.78841},
        {0.81435, 0.81832, 0.82971, 0.84696, 0.8678, 0.8896, 0.90973, 0.92591, 0.93635, 0.93995,
          0.93635, 0.92591, 0.90973, 0.8896, 0.8678, 0.84696, 0.82971, 0.81832, 0.81435},
        {0.83896, 0.84158, 0.84908, 0.86049, 0.87434, 0.88892, 0.90246, 0.91339, 0.92048, 0.92293,
          0.92048, 0.91339, 0.90246, 0.88892, 0.87434, 0.86049, 0.84908, 0.84158, 0.83896},
        {0.86219, 0.86348, 0.86719, 0.87284, 0.87974, 0.88704, 0.89386, 0.8994, 0.903, 0.90424,
          0.903, 0.8994, 0.89386, 0.88704, 0.87974, 0.87284, 0.86719, 0.86348, 0.86219},
        {0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398,
          0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398, 0.88398}});
    annotation (
      defaultComponentName="mirrors",
      Documentation(info="<html>
  <p>The optical tables were calculated for the receiver size and the mirrors of
  <code>panel_cavity</code>. They are not updated when you change a parameter. See
  <a href=\"modelica://ReceiverLosses.BaseClasses.PartialMirrors\">the equations</a>.</p>
  </html>"));
  end Mirrors;

  type Correlation = enumeration(
    ventilated_cavity "ventilated_cavity: Ours: walls and aperture in series, calibrated to CFD in smooth wind, with the dish's shelter assumed",
    siebers_kraabel "siebers_kraabel: Large cavities, from the fraction of the wall below the upper lip, with a small wind term",
    clausing_wind "clausing_wind: Ours: Clausing's zones with the two wind effects of Flesch et al., calibrated to them",
    clausing_1987 "clausing_1987: Calm air, from tests of side-facing cubical cavities",
    fitted "fitted: needs a receiver file with the [fit] table that 'receiver-fmu fit' writes",
    ventilated_cavity_2 "ventilated_cavity_2: Ours: wall convection in series with air exchange through the aperture, for any size, depth, tilt, wind and turbulence")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas and view factors of the receiver"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_absorptance(unit="1") "Solar absorptance of the floor and roof";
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
      constant SI.Angle one_rad=1;
      Real width_m, span_rad, radius, arc, height_m, hot_area_2, aperture_area_2, w, passive_area,
        floor, h, ww, hh, ss, angles, logs, logs_2, view_at_right_angles, high, perimeter, low,
        across, from_passive, outward, to_aperture, hot_aperture, hot_passive, outward_part,
        outward_2, radiating, opening, effective_absorptance, absorbed, escaping;
    algorithm
      width_m := width/one_m;
      span_rad := span/one_rad;
      radius := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius*panels*sin(span_rad/(2.0*panels));
      height_m := height/one_m;
      hot_area_2 := arc*height_m;
      hot_area := hot_area_2*one_m2;
      aperture_area_2 := width_m*height_m;
      aperture_area := aperture_area_2*one_m2;
      w := height_m/width_m;
      passive_area := radius^2*(panels*sin(span_rad/panels) - sin(span_rad));
      floor := passive_area/2.0;
      h := floor/width_m^2;
      ww := w^2;
      hh := h^2;
      ss := ww + hh;
      angles := w*atan(1.0/w) + h*atan(1.0/h) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*w);
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      outward := 2.0*aperture_area_2*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_aperture := aperture_area_2 - to_aperture;
      hot_passive := from_passive - to_aperture;
      outward_part := hot_passive + to_aperture;
      outward_2 := to_aperture/outward_part;
      radiating := hot_aperture + hot_passive*outward_2;
      radiating_area := radiating*one_m2;
      opening := outward_part/passive_area;
      effective_absorptance := passive_absorptance/(passive_absorptance + (1.0 -
        passive_absorptance)*opening);
      absorbed := hot_passive*effective_absorptance;
      escaping := radiating - absorbed*outward_2;
      light_to_aperture := escaping/hot_area_2;
      light_to_passive := absorbed/hot_area_2;
      passive_to_aperture := outward_2;
      has_front := 1.0;
      annotation (Inline=false);
    end areas;

    function convection "Convection coefficient of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input Real passive_absorptance(unit="1") "Solar absorptance of the floor and roof";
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
        h := ReceiverLosses.Internal.Convection.ventilated_cavity_panel_cavity(width, height, span,
          panels, passive_emissivity, T_wall, T_amb, tilt, azimuth, wind_speed, wind_direction,
          p_amb);
      elseif correlation == 2 then
        h := ReceiverLosses.Internal.Convection.siebers_kraabel_panel_cavity(width, height, span,
          panels, passive_emissivity, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 3 then
        h := ReceiverLosses.Internal.Convection.clausing_wind_panel_cavity(width, height, span,
          panels, passive_emissivity, T_wall, T_amb, tilt, azimuth, wind_speed, wind_direction,
          p_amb);
      elseif correlation == 4 then
        h := ReceiverLosses.Internal.Convection.clausing_1987_panel_cavity(width, height, span,
          panels, passive_emissivity, T_wall, T_amb, tilt, p_amb);
      else
        h := ReceiverLosses.Internal.Convection.ventilated_cavity_2_panel_cavity(width, height,
          span, panels, passive_emissivity, turbulence_intensity, T_wall, T_amb, tilt, azimuth,
          wind_speed, wind_direction, p_amb);
      end if;
      annotation (Inline=false);
    end convection;

    function details "Calm-air coefficient, uncertainty band and range check of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input Real passive_absorptance(unit="1") "Solar absorptance of the floor and roof";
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
          ReceiverLosses.Internal.Details.ventilated_cavity_panel_cavity(width, height, span,
          panels, passive_emissivity, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 2 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.siebers_kraabel_panel_cavity(width, height, span, panels,
          passive_emissivity, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 3 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.clausing_wind_panel_cavity(width, height, span, panels,
          passive_emissivity, T_wall, T_amb, tilt, azimuth, wind_speed, wind_direction, p_amb);
      elseif correlation == 4 then
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.clausing_1987_panel_cavity(width, height, span, panels,
          passive_emissivity, T_wall, T_amb, tilt, wind_speed, p_amb);
      else
        (h_calm, band_low, band_high, range_bits) :=
          ReceiverLosses.Internal.Details.ventilated_cavity_2_panel_cavity(width, height, span,
          panels, passive_emissivity, turbulence_intensity, T_wall, T_amb, tilt, wind_speed, p_amb);
      end if;
      annotation (Inline=false);
    end details;
  end Equations;

  annotation (
    Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Polygon(points={{-12.8,-72},{12.8,-72},{12.8,0},{-12.8,0}}, lineColor={95,95,95},
        fillColor={175,175,175}, fillPattern=FillPattern.Solid),
      Polygon(points={{-41.6,0},{41.6,0},{41.6,70.4},{-41.6,70.4}}, lineColor={95,95,95},
        fillColor={175,175,175}, fillPattern=FillPattern.Solid),
      Polygon(points={{-28.8,12.8},{-14.4,12.8},{-14.4,57.6},{-28.8,57.6}}, lineColor={191,0,0},
        fillColor={255,128,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{-14.4,12.8},{0,12.8},{0,57.6},{-14.4,57.6}}, lineColor={191,0,0},
        fillColor={255,128,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,12.8},{14.4,12.8},{14.4,57.6},{0,57.6}}, lineColor={191,0,0},
        fillColor={255,128,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{14.4,12.8},{28.8,12.8},{28.8,57.6},{14.4,57.6}}, lineColor={191,0,0},
        fillColor={255,128,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Cavity of tube panels, with the settings of <code>panel_cavity</code>.
Outside a correlation's range the components still give a result, but widen the uncertainty band and set a bit in
<code>validity</code>.</p>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/panel_cavity.svg\" alt=\"Dimensions of the receiver, and the terms that its correlations use\"></p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Uncertainty band inside the range</th></tr>
<tr><td>1</td><td><code>ventilated_cavity</code></td>
<td>Superseded. Ours: walls and aperture in series, calibrated to CFD in smooth wind, with the dish&#x27;s shelter assumed</td>
<td>wall 400 to 1200 K; Re&#178;/Gr 0 to 55; tilt -30 to 90&#176;; equivalent cavity_diameter 0.07 to 6 m; equivalent L/D 0.5 to 2.2; equivalent d/D 0.15 to 1; height/width 0.5 to 2 (assumed)</td>
<td>at least &#177;15% (from CFD cases; wider in wind and above 1 m)</td></tr>
<tr><td>2</td><td><code>siebers_kraabel</code></td>
<td>Large cavities, from the fraction of the wall below the upper lip, with a small wind term</td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); tilt 0 to 90&#176;; equivalent cavity_diameter 1 to 30 m (assumed); equivalent L/D 0.5 to 1.5 (assumed); height/width 0.5 to 2 (assumed)</td>
<td>&#177;40% (assumed)</td></tr>
<tr><td>3</td><td><code>clausing_wind</code></td>
<td>Superseded. Ours: Clausing&#x27;s zones with the two wind effects of Flesch et al., calibrated to them</td>
<td>wall 500 to 1200 K (assumed); Re&#178;/Gr 0 to 4; tilt 0 to 90&#176;; wind off head-on 0 to 90&#176;; equivalent cavity_diameter 1 to 10 m (assumed); equivalent L/D 0.8 to 1.4 (assumed); equivalent d/D 0.45 to 0.75 (assumed); height/width 0.5 to 2 (assumed)</td>
<td>&#177;30% (assumed)</td></tr>
<tr><td>4</td><td><code>clausing_1987</code></td>
<td>Calm air, from tests of side-facing cubical cavities</td>
<td>wall 350 to 1000 K (assumed); wind 0 m/s; tilt -2 to 2&#176; (assumed); equivalent L/D 0.5 to 1.5 (assumed); height/width 0.5 to 2 (assumed)</td>
<td>&#177;30% (assumed)</td></tr>
<tr><td>6</td><td><code>ventilated_cavity_2</code></td>
<td>Ours: wall convection in series with air exchange through the aperture, for any size, depth, tilt, wind and turbulence</td>
<td>wall 400 to 1200 K; Re&#178;/Gr 0 to 70; turbulence 0 to 0.2; tilt -30 to 90&#176;; equivalent cavity_diameter 0.07 to 15 m; equivalent L/D 0.02 to 2.2; equivalent d/D 0.15 to 1; height/width 0.5 to 2 (assumed)</td>
<td>at least &#177;15% (from CFD cases; wider in wind and for a large, open cavity)</td></tr>
</table>
<p>Each correlation gives the coefficient h in Q_conv = convection_factor h hot_area (T_wall - T_amb), where
hot_area is the absorber area, A_hot. Kinks in the equations below are smoothed for the solver, as the
linked functions show.</p>
<h4>ventilated_cavity</h4>
<p><em>Our CFD study.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.ventilated_cavity_panel_cavity\">The function</a>.</p>
<pre>On the equivalent cylinder:<br><br>h A_hot = (W^-1.25 + G^-1.25)^-0.8: the walls and the aperture in series, with film air.<br><br>Walls: W = h_w (A + plane P) in calm air, with A the wall below the upper lip, P the level<br>plane above it, and (h_w D/k)^4 = r (laminar^4 Ra + turbulent^4 Ra^(4/3)).<br>Aperture: G = discharge rho cp a sqrt(g d cos(t)^tilt_exponent dT/T_amb), and a little more.<br>Wind flushes the stagnant zone, adds Nu = forced Re^0.8 to the walls, holds back the buoyant<br>exchange where it runs along the aperture, and entrains air through it. Both forced<br>terms are weaker for wind along the axis.</pre>
<h4>siebers_kraabel</h4>
<p><em>Siebers and Kraabel (1984), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.siebers_kraabel_panel_cavity\">The function</a>.</p>
<pre>On the equivalent cylinder:<br><br>h = h_nat + h_forced A_aperture/A_hot.<br><br>Nu_nat = 0.088 Gr^(1/3) (T_wall/T_amb)^0.18 (A1/A2) (A3/A1)^n, on the cavity&#x27;s diameter, with<br>ambient air. A1 is all the interior, A2 that less the lower lip, and A3 the part below the upper<br>lip; n is 0.63 up to a tilt of 30&#176; and 0.8 from 35&#176;.<br>Nu_forced = 0.0287 Re^0.8 Pr^(1/3), on the aperture&#x27;s diameter, with film air.</pre>
<h4>clausing_wind</h4>
<p><em>Clausing (1983); Flesch et al. (2014).</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.clausing_wind_panel_cavity\">The function</a>.</p>
<pre>On the equivalent cylinder:<br><br>The two conductances of `clausing`, changed by x = Re&#178;/Gr on the cavity&#x27;s diameter.<br><br>The plane between the zones is lifted by the share full_lift x&#179;/(x&#179; + half_lift_at&#179;).<br>G_aperture is scaled by 1 - throttling (1 - cos(incidence)^24) (2.8 x/(1.96 + x&#178;))&#178;.<br>Calibrated: full_lift = 0.86, half_lift_at = 2.83 and throttling = 0.833.</pre>
<h4>clausing_1987</h4>
<p><em>Clausing, Waldvogel and Lister (1987), as read in public implementations.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.clausing_1987_panel_cavity\">The function</a>.</p>
<pre>On the equivalent cylinder:<br><br>Nu = G F b, on the length Lc = d + D/2 and the area A below the upper lip, with film air.<br><br>G is the greater of 0.63 Ra^(1/4) and 0.108 Ra^(1/3).<br>F is 1 up to Ra = 3.8e8, and 0.2524 + 0.9163 r - 0.1663 r&#178; from 1.6e9; r = T_wall/T_amb.<br>b = 1 - 1.57 (b X)^(2/3), with X = G F (k/k_amb) A/(&#8730;(Ra_amb Pr_amb d/Lc) A_aperture).</pre>
<h4>ventilated_cavity_2</h4>
<p><em>Our CFD study, scaled to match published tests.</em>
<a href=\"modelica://ReceiverLosses.Internal.Convection.ventilated_cavity_2_panel_cavity\">The function</a>.</p>
<pre>On the equivalent cylinder:<br><br>The walls (W) and the aperture (G) are conductances in series:<br>  h A_hot = U (W^-1.25 + G^-1.25)^-0.8<br>  W = (h_natural&#179; + h_forced&#179;)^(1/3) (A_c + (A_hot - A_c) S&#178;/(1 + S&#178;))<br>  G&#178; = G_stack&#178;/(1 + C) + G_face_down&#178; + (St rho_amb cp_amb a V)&#178;<br><br>Walls<br>  side-wall fraction  w = 1/(1 + 1/(0.01 + 25.2 (L/D)&#178;))<br>  natural convection  h_natural = M (k/D) (r (0.322^4 R + 0.0875^4 R^(4/3)))^(1/4),<br>                      laminar and turbulent, with R = Ra sqrt(cos&#178;t + w sin&#178;t)<br>  convective zone     A_c = A_below + 0.64 A_plane<br>  raise to the tests  M = 1 + o&#178; (((1 + z&#178;)/(1 + z&#178;/M_full^24))^(1/24) - 1), with z = Ra/8e8<br>                      and M_full = 1.3 (1 + w (r - 1))^(1/3)<br>  forced convection   h_forced = 0.0837 (k/D) Re^0.8 (a/A_hot)^0.4<br>                          * (w St + (1 - w) 0.00909)^0.2<br>  flushing of the     S = 90400 Fr&#178; St&#178;/((1 + 4.55 v&#178;) (L/D + 0.25))<br>  stagnant zone           * (0.00916 + bell((n - 0.481)/0.158))<br>Aperture<br>  stack flow          G_stack = 0.162 rho cp a sqrt(g d (r - 1) cos(t)^3.19)<br>  face-down           G_face_down = 0.142 k d (Ra o&#179;)^(1/4)<br>  upward tilt         U = 1 + 0.411 p/sqrt(1 + p&#178;), for p radians upward<br>  air curtain         C = 0.658 (y - y&#178;/20) exp(4.57 u - 4.02 n (o - 0.6)/(o + 0.6)),<br>                      with y = min(Fr&#178;, 10)<br>  Stanton number      St = St_pulsation + (St_mixing - St_pulsation) bell(n/N),<br>                      with N = 0.242 for n &gt; 0, and else 0.138<br>  mixing layer        St_mixing = 0.0648 sqrt(o (I + 0.001))<br>                          /(1 + 0.0879 (L/D)&#179; sin t)<br>                          + 0.0267 o^4 Re/(Re + 6300)<br>  pulsating flow      St_pulsation = (0.00909 + 0.0429 I max(n, 0)&#178;)<br>                          /(1 + 0.696 n&#178; L/D)<br><br>D and L are the cavity&#x27;s diameter and depth, d and a the aperture&#x27;s diameter and area, and o = d/D.<br>A_below is the wall below the upper lip, and A_plane the horizontal plane that closes it.<br>t is the downward tilt, r = T_wall/T_amb, V the wind&#x27;s speed and I its turbulence intensity.<br>Ra, Re and the densimetric Froude number Fr&#178; = Re&#178;/Gr are on D, with film air.<br>For wind at the angle b off head-on, n = cos(tilt) cos(b) goes into the aperture, u = sin(t) cos(b)<br>runs down its face, against the rising air, and v = cos(t) sin(b) runs across the tilted plane.<br>bell(x) = 1/(1 + x&#178; + x^4).</pre>
</html>"));
end PanelCavity;
