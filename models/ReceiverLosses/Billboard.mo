within ReceiverLosses;
package Billboard "Billboard receiver"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      tilt=0.34906585039887,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=30000.0));
    parameter SI.Length width=1.67 "Width of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height=1.56 "Height of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Billboard.Correlation
      correlation=ReceiverLosses.Billboard.Correlation.dong
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    constant Real uncertainties[2]={0.11, 0.4};

  equation
    assert(width >= 0.001,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(height >= 0.001,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    (hot_area, aperture_area) = ReceiverLosses.Billboard.Equations.areas(possible_width,
      possible_height);
    (h, h_calm) = ReceiverLosses.Billboard.Equations.convection(Integer(correlation),
      possible_width, possible_height, T_surface, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    range_bits = ReceiverLosses.Billboard.Equations.ranges(Integer(correlation), possible_width,
      possible_height, T_surface, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    uncertainty = uncertainties[Integer(correlation)];

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
          fillPattern=FillPattern.Solid),
        Rectangle(extent={{-26,0},{26,44}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>The heat loss at the temperature of <code>port</code>. It flows into the port, and is positive
  when the receiver loses heat. Connect the port to a wall, and connect <code>T_amb</code> and
  <code>wind_speed</code>. The component stores no heat and absorbs no sunlight.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code> and <code>p_amb</code> are
  parameters. To vary one, tick its <code>use_..._in</code> and connect the input that appears.
  A <code>wind_direction</code> equal to <code>azimuth</code> blows into the aperture.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> lists the correlations and their ranges.</p>
  </html>"));
  end Loss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      fluid=ReceiverLosses.Types.Fluid.sodium,
      absorptance=0.95,
      bore_diameter=0.022,
      parallel_tubes=6.0,
      U_tube=17000.0,
      wall_heat_capacity=40000.0,
      fluid_volume=0.045,
      T_wall_start=543.15,
      T_fluid_start=543.15,
      steady_start=false,
      tilt=0.34906585039887,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=30000.0),
      E_useful(nominal=30000.0));
    parameter SI.Length width=1.67 "Width of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height=1.56 "Height of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Billboard.Correlation
      correlation=ReceiverLosses.Billboard.Correlation.dong
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_width=min(max(width, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    constant Real uncertainties[2]={0.11, 0.4};

  equation
    assert(width >= 0.001,
      "width = " + String(width) + " must be between 0.001 and 1000 m");
    assert(width <= 1000.0,
      "width = " + String(width) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(height >= 0.001,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    (hot_area, aperture_area) = ReceiverLosses.Billboard.Equations.areas(possible_width,
      possible_height);
    (h, h_calm) = ReceiverLosses.Billboard.Equations.convection(Integer(correlation),
      possible_width, possible_height, T_surface, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    range_bits = ReceiverLosses.Billboard.Equations.ranges(Integer(correlation), possible_width,
      possible_height, T_surface, possible_T_amb, possible_tilt, possible_azimuth,
      possible_wind_speed, possible_wind_direction, possible_p_amb);
    uncertainty = uncertainties[Integer(correlation)];

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
          fillPattern=FillPattern.Solid),
        Rectangle(extent={{-26,0},{26,44}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>Energy balances of the wall and the fluid in 6 segments along the flow. Connect
  <code>Q_solar</code>, <code>m_flow</code>, <code>T_in</code>, <code>T_amb</code> and
  <code>wind_speed</code>. A negative flow counts as none. With <code>steady_start</code>, the start
  temperatures are only the solver's first guess.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code> and <code>p_amb</code> are
  parameters. To vary one, tick its <code>use_..._in</code> and connect the input that appears.
  A <code>wind_direction</code> equal to <code>azimuth</code> blows into the aperture.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.Billboard\">package</a> lists the correlations and their ranges.</p>
  </html>"));
  end Thermal;

  type Correlation = enumeration(
    dong "dong: CFD of the Jemalong billboard with its wings and overhang, in wind from any side",
    siebers_kraabel "siebers_kraabel: A bare upright plate, with wind taken as blowing along its width")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the two components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas of the receiver"
      extends Modelica.Icons.Function;
      input Real width "Width of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      output Real hot_area "Area of the hot surface (m2)";
      output Real aperture_area "Area that radiates to the surroundings (m2)";
    protected
      Real x1;
    algorithm
      x1 := width*height;
      hot_area := x1;
      aperture_area := x1;
      annotation (Inline=false, smoothOrder=1);
    end areas;

    function convection "Coefficients of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input Real width "Width of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    algorithm
      if correlation == 1 then
        (h, h_calm) := ReceiverLosses.Internal.Convection.dong(width, height, T_wall, T_amb,
          azimuth, wind_speed, wind_direction, p_amb);
      else
        (h, h_calm) := ReceiverLosses.Internal.Convection.siebers_kraabel_billboard(width, height,
          T_wall, T_amb, wind_speed, p_amb);
      end if;
      annotation (Inline=false, smoothOrder=1);
    end convection;

    function ranges "Exceeded ranges of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input Real width "Width of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real bits "Sum of the bits that are set";
    algorithm
      if correlation == 1 then
        bits := ReceiverLosses.Internal.Ranges.dong(width, height, T_wall, tilt, wind_speed);
      else
        bits := ReceiverLosses.Internal.Ranges.siebers_kraabel_billboard(height, T_wall, tilt,
          wind_speed);
      end if;
      annotation (Inline=false);
    end ranges;
  end Equations;

  annotation (
    Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
      Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
        fillPattern=FillPattern.Solid),
      Rectangle(extent={{-26,0},{26,44}}, lineColor={191,0,0}, fillColor={255,128,0},
        fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Billboard receiver, with the settings of <code>billboard</code>.
Outside a correlation's range the components still answer, and set a bit in
  <code>validity</code>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Band</th></tr>
<tr><td>1</td><td><code>dong</code></td>
<td>CFD of the Jemalong billboard with its wings and overhang, in wind from any side.<br><em>Dong (2021), Eqs. 11, 21, 22 and 24</em></td>
<td>wall 502 to 1002 K; wind 0 to 15 m/s; tilt 15 to 25&#176; (assumed); width 1.503 to 1.837 m (assumed); height 1.404 to 1.716 m (assumed)</td>
<td>&#177;11% (the largest error in the source&#x27;s Table 5.2)</td></tr>
<tr><td>2</td><td><code>siebers_kraabel</code></td>
<td>A bare upright plate, with wind taken as blowing along its width.<br><em>Siebers and Kraabel (1984), as read in public implementations</em></td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); tilt -30 to 30&#176; (assumed); height 1 to 30 m (assumed)</td>
<td>&#177;40% (assumed)</td></tr>
</table>
</html>"));
end Billboard;
