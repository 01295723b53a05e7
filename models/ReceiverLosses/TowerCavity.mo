within ReceiverLosses;
package TowerCavity "Tower cavity receiver"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      tilt=0.5235987755983,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=200000.0));
    parameter SI.Length cavity_diameter=2.1 "Inner diameter of the cavity"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length cavity_length=2.268 "Depth from the aperture to the back wall"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length aperture_diameter=1.26 "Diameter of the aperture"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.TowerCavity.Correlation
      correlation=ReceiverLosses.TowerCavity.Correlation.clausing_wind
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_cavity_diameter=min(max(cavity_diameter, 0.001), 1000.0);
    final parameter SI.Length possible_cavity_length=min(max(cavity_length, 0.001), 1000.0);
    final parameter SI.Length possible_aperture_diameter=min(max(aperture_diameter, 0.001),
      possible_cavity_diameter);
    constant Real uncertainties[7]={0.3, 0.3, 0.3, 0.4, 0.5, 0.5, 0.5};

  equation
    assert(cavity_diameter >= 0.001,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m");
    assert(cavity_diameter <= 1000.0,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(cavity_length >= 0.001,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m");
    assert(cavity_length <= 1000.0,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(aperture_diameter >= 0.001,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m");
    assert(aperture_diameter <= 1000.0,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");
    assert(aperture_diameter <= cavity_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must not exceed cavity_diameter = " + String(cavity_diameter));
    (hot_area, aperture_area) = ReceiverLosses.TowerCavity.Equations.areas(possible_cavity_diameter,
      possible_cavity_length, possible_aperture_diameter);
    (h, h_calm) = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    range_bits = ReceiverLosses.TowerCavity.Equations.ranges(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    uncertainty = uncertainties[Integer(correlation)];

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
          fillPattern=FillPattern.Solid),
        Rectangle(extent={{-24,0},{24,44}}, lineColor={95,95,95}, fillColor={175,175,175},
          fillPattern=FillPattern.Solid),
        Ellipse(extent={{-14,8},{14,36}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>The heat loss at the temperature of <code>port</code>. It flows into the port, and is positive
  when the receiver loses heat. Connect the port to a wall, and connect <code>T_amb</code> and
  <code>wind_speed</code>. The component stores no heat and absorbs no sunlight.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code> and <code>p_amb</code> are
  parameters. To vary one, tick its <code>use_..._in</code> and connect the input that appears.
  A <code>wind_direction</code> equal to <code>azimuth</code> blows into the aperture.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.TowerCavity\">package</a> lists the correlations and their ranges.</p>
  </html>"));
  end Loss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      convection_factor=1.0,
      emissivity=0.87,
      U_insulation=1.0,
      fluid=ReceiverLosses.Types.Fluid.solar_salt,
      absorptance=0.9,
      bore_diameter=0.018,
      parallel_tubes=4.0,
      U_tube=17000.0,
      wall_heat_capacity=300000.0,
      fluid_volume=0.26,
      T_wall_start=563.15,
      T_fluid_start=563.15,
      steady_start=false,
      tilt=0.5235987755983,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=200000.0),
      E_useful(nominal=200000.0));
    parameter SI.Length cavity_diameter=2.1 "Inner diameter of the cavity"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length cavity_length=2.268 "Depth from the aperture to the back wall"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length aperture_diameter=1.26 "Diameter of the aperture"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.TowerCavity.Correlation
      correlation=ReceiverLosses.TowerCavity.Correlation.clausing_wind
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_cavity_diameter=min(max(cavity_diameter, 0.001), 1000.0);
    final parameter SI.Length possible_cavity_length=min(max(cavity_length, 0.001), 1000.0);
    final parameter SI.Length possible_aperture_diameter=min(max(aperture_diameter, 0.001),
      possible_cavity_diameter);
    constant Real uncertainties[7]={0.3, 0.3, 0.3, 0.4, 0.5, 0.5, 0.5};

  equation
    assert(cavity_diameter >= 0.001,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m");
    assert(cavity_diameter <= 1000.0,
      "cavity_diameter = " + String(cavity_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(cavity_length >= 0.001,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m");
    assert(cavity_length <= 1000.0,
      "cavity_length = " + String(cavity_length) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(aperture_diameter >= 0.001,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m");
    assert(aperture_diameter <= 1000.0,
      "aperture_diameter = " + String(aperture_diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");
    assert(aperture_diameter <= cavity_diameter,
      "aperture_diameter = " + String(aperture_diameter) + " must not exceed cavity_diameter = " + String(cavity_diameter));
    (hot_area, aperture_area) = ReceiverLosses.TowerCavity.Equations.areas(possible_cavity_diameter,
      possible_cavity_length, possible_aperture_diameter);
    (h, h_calm) = ReceiverLosses.TowerCavity.Equations.convection(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    range_bits = ReceiverLosses.TowerCavity.Equations.ranges(Integer(correlation),
      possible_cavity_diameter, possible_cavity_length, possible_aperture_diameter, T_surface,
      possible_T_amb, possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    uncertainty = uncertainties[Integer(correlation)];

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
          fillPattern=FillPattern.Solid),
        Rectangle(extent={{-24,0},{24,44}}, lineColor={95,95,95}, fillColor={175,175,175},
          fillPattern=FillPattern.Solid),
        Ellipse(extent={{-14,8},{14,36}}, lineColor={191,0,0}, fillColor={255,128,0},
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
  The <a href=\"modelica://ReceiverLosses.TowerCavity\">package</a> lists the correlations and their ranges.</p>
  </html>"));
  end Thermal;

  type Correlation = enumeration(
    clausing_wind "clausing_wind: Ours: Clausing's zones with the two wind effects of Flesch et al., calibrated to them",
    clausing "clausing: Stagnant and convective zones: right in calm air, but misses most of what wind does",
    clausing_1987 "clausing_1987: Calm air, from tests of side-facing cubical cavities",
    siebers_kraabel "siebers_kraabel: Large cavities, by the share of wall below the upper lip, with a small wind term",
    paitoonsurikarn "paitoonsurikarn: Calm air, from CFD of three dish cavities; hardly responds to the aperture",
    stine_mcdonald "stine_mcdonald: Tests of one dish cavity, with the wind term that SAM adds",
    leibfried_ortjohann "leibfried_ortjohann: Calm air; the only one that covers upward tilt")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the two components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas of the receiver"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      output Real hot_area "Area of the hot surface (m2)";
      output Real aperture_area "Area that radiates to the surroundings (m2)";
    algorithm
      hot_area := 3.1415926535898*cavity_diameter*(cavity_length + cavity_diameter/4.0);
      aperture_area := 0.78539816339745*aperture_diameter^2;
      annotation (Inline=false, smoothOrder=1);
    end areas;

    function convection "Coefficients of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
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
        (h, h_calm) := ReceiverLosses.Internal.Convection.clausing_wind(cavity_diameter,
          cavity_length, aperture_diameter, T_wall, T_amb, tilt, azimuth, wind_speed,
          wind_direction, p_amb);
      elseif correlation == 2 then
        (h, h_calm) := ReceiverLosses.Internal.Convection.clausing(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 3 then
        (h, h_calm) := ReceiverLosses.Internal.Convection.clausing_1987(cavity_diameter,
          cavity_length, aperture_diameter, T_wall, T_amb, tilt, p_amb);
      elseif correlation == 4 then
        (h, h_calm) := ReceiverLosses.Internal.Convection.siebers_kraabel(cavity_diameter,
          cavity_length, aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      elseif correlation == 5 then
        (h, h_calm) := ReceiverLosses.Internal.Convection.paitoonsurikarn(cavity_diameter,
          cavity_length, aperture_diameter, T_wall, T_amb, tilt, p_amb);
      elseif correlation == 6 then
        (h, h_calm) := ReceiverLosses.Internal.Convection.stine_mcdonald(cavity_diameter,
          aperture_diameter, T_wall, T_amb, tilt, wind_speed, p_amb);
      else
        (h, h_calm) := ReceiverLosses.Internal.Convection.leibfried_ortjohann(cavity_diameter,
          cavity_length, aperture_diameter, T_wall, T_amb, tilt, p_amb);
      end if;
      annotation (Inline=false, smoothOrder=1);
    end convection;

    function ranges "Exceeded ranges of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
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
        bits := ReceiverLosses.Internal.Ranges.clausing_wind(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, T_amb, tilt, azimuth, wind_speed, wind_direction);
      elseif correlation == 2 then
        bits := ReceiverLosses.Internal.Ranges.clausing(cavity_diameter, T_wall, T_amb, tilt,
          wind_speed);
      elseif correlation == 3 then
        bits := ReceiverLosses.Internal.Ranges.clausing_1987(T_wall, tilt, wind_speed);
      elseif correlation == 4 then
        bits := ReceiverLosses.Internal.Ranges.siebers_kraabel(cavity_diameter, T_wall, tilt,
          wind_speed);
      elseif correlation == 5 then
        bits := ReceiverLosses.Internal.Ranges.paitoonsurikarn(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, tilt, wind_speed);
      elseif correlation == 6 then
        bits := ReceiverLosses.Internal.Ranges.stine_mcdonald(cavity_diameter, T_wall, tilt,
          wind_speed);
      else
        bits := ReceiverLosses.Internal.Ranges.leibfried_ortjohann(cavity_diameter, cavity_length,
          aperture_diameter, T_wall, wind_speed);
      end if;
      annotation (Inline=false);
    end ranges;
  end Equations;

  annotation (
    Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
      Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
        fillPattern=FillPattern.Solid),
      Rectangle(extent={{-24,0},{24,44}}, lineColor={95,95,95}, fillColor={175,175,175},
        fillPattern=FillPattern.Solid),
      Ellipse(extent={{-14,8},{14,36}}, lineColor={191,0,0}, fillColor={255,128,0},
        fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Tower cavity receiver, with the settings of <code>tower_cavity</code>.
Outside a correlation's range the components still answer, and set a bit in
  <code>validity</code>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Band</th></tr>
<tr><td>1</td><td><code>clausing_wind</code></td>
<td>Ours: Clausing&#x27;s zones with the two wind effects of Flesch et al., calibrated to them.<br><em>Clausing (1983); Flesch et al. (2014)</em></td>
<td>wall 500 to 1200 K (assumed); Re&#178;/Gr 0 to 4; tilt 0 to 90&#176;; wind off head-on 0 to 90&#176;; cavity_diameter 1 to 10 m (assumed); L/D 0.8 to 1.4 (assumed); d/D 0.45 to 0.75 (assumed)</td>
<td>&#177;30% (assumed)</td></tr>
<tr><td>2</td><td><code>clausing</code></td>
<td>Stagnant and convective zones: right in calm air, but misses most of what wind does.<br><em>Clausing (1983), as read in Flesch et al. (2014) and public implementations</em></td>
<td>wall 500 to 1200 K (assumed); Re&#178;/Gr 0 to 4; tilt 0 to 90&#176;</td>
<td>&#177;30% (assumed)</td></tr>
<tr><td>3</td><td><code>clausing_1987</code></td>
<td>Calm air, from tests of side-facing cubical cavities.<br><em>Clausing, Waldvogel and Lister (1987), as read in public implementations</em></td>
<td>wall 350 to 1000 K (assumed); wind 0 m/s; tilt -2 to 2&#176; (assumed)</td>
<td>&#177;30% (assumed)</td></tr>
<tr><td>4</td><td><code>siebers_kraabel</code></td>
<td>Large cavities, by the share of wall below the upper lip, with a small wind term.<br><em>Siebers and Kraabel (1984), as read in public implementations</em></td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); tilt 0 to 90&#176;; cavity_diameter 1 to 30 m (assumed)</td>
<td>&#177;40% (assumed)</td></tr>
<tr><td>5</td><td><code>paitoonsurikarn</code></td>
<td>Calm air, from CFD of three dish cavities; hardly responds to the aperture.<br><em>Paitoonsurikarn and Lovegrove (2006), Eqs. 1-3</em></td>
<td>wall 723 to 923 K; wind 0 m/s; tilt 0 to 90&#176;; cavity_diameter 0.07 to 1.5 m (assumed); L/D 0.5 to 1.4 (assumed); d/D 0.5 to 1</td>
<td>&#177;50% (holds 90% of the source&#x27;s points)</td></tr>
<tr><td>6</td><td><code>stine_mcdonald</code></td>
<td>Tests of one dish cavity, with the wind term that SAM adds.<br><em>Stine and McDonald (1989), as read in public implementations</em></td>
<td>wall 350 to 1000 K (assumed); wind 0 to 10 m/s (assumed); tilt 0 to 90&#176;; cavity_diameter 0.07 to 1.5 m (assumed)</td>
<td>&#177;50% (assumed)</td></tr>
<tr><td>7</td><td><code>leibfried_ortjohann</code></td>
<td>Calm air; the only one that covers upward tilt.<br><em>Leibfried and Ortjohann (1995), as read in public implementations</em></td>
<td>wall 350 to 1000 K (assumed); wind 0 m/s; aperture/hot area 0 to 0.2; cavity_diameter 0.07 to 1.5 m (assumed)</td>
<td>&#177;50% (assumed)</td></tr>
</table>
</html>"));
end TowerCavity;
