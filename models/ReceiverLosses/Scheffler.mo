within ReceiverLosses;
package Scheffler "Scheffler receiver"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.91,
      U_insulation=1.0,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000.0));
    parameter SI.Length diameter=0.5 "Diameter of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle skirt_angle=0.5235987755983 "Opening angle of the wind skirt"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length skirt_length=0.0 "Slant length of the wind skirt; 0 for none"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Scheffler.Correlation
      correlation=ReceiverLosses.Scheffler.Correlation.flat_disc
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Angle possible_skirt_angle=min(max(skirt_angle, 0.0), 1.5717963267949);
    final parameter SI.Length possible_skirt_length=min(max(skirt_length, 0.0), 1000.0);
    constant Real uncertainties[2]={0.5, 0.5};

  equation
    assert(diameter >= 0.001,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(skirt_angle >= 0.0,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");
    assert(skirt_angle <= 1.5717963267949,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");

    assert(skirt_length >= 0.0,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m");
    assert(skirt_length <= 1000.0,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m: is it in mm instead of metres?");

    (hot_area, aperture_area) = ReceiverLosses.Scheffler.Equations.areas(possible_diameter);
    (h, h_calm) = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation),
      possible_diameter, possible_skirt_angle, possible_skirt_length, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    range_bits = ReceiverLosses.Scheffler.Equations.ranges(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);
    uncertainty = uncertainties[Integer(correlation)];

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-8,22},{22,38},{22,-38},{-8,-22},{-8,22}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-18,-22},{2,22}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
  <p>The heat loss at the temperature of <code>port</code>. It flows into the port, and is positive
  when the receiver loses heat. Connect the port to a wall, and connect <code>T_amb</code> and
  <code>wind_speed</code>. The component stores no heat and absorbs no sunlight.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code> and <code>p_amb</code> are
  parameters. To vary one, tick its <code>use_..._in</code> and connect the input that appears.
  A <code>wind_direction</code> equal to <code>azimuth</code> blows into the aperture.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.Scheffler\">package</a> lists the correlations and their ranges.</p>
  </html>"));
  end Loss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      convection_factor=1.0,
      emissivity=0.91,
      U_insulation=1.0,
      fluid=ReceiverLosses.Types.Fluid.water,
      absorptance=0.92,
      bore_diameter=0.01,
      parallel_tubes=1.0,
      U_tube=17000.0,
      wall_heat_capacity=12000.0,
      fluid_volume=0.014,
      T_wall_start=353.15,
      T_fluid_start=353.15,
      steady_start=false,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=2000.0),
      E_useful(nominal=2000.0));
    parameter SI.Length diameter=0.5 "Diameter of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Angle skirt_angle=0.5235987755983 "Opening angle of the wind skirt"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length skirt_length=0.0 "Slant length of the wind skirt; 0 for none"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.Scheffler.Correlation
      correlation=ReceiverLosses.Scheffler.Correlation.flat_disc
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Angle possible_skirt_angle=min(max(skirt_angle, 0.0), 1.5717963267949);
    final parameter SI.Length possible_skirt_length=min(max(skirt_length, 0.0), 1000.0);
    constant Real uncertainties[2]={0.5, 0.5};

  equation
    assert(diameter >= 0.001,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(skirt_angle >= 0.0,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");
    assert(skirt_angle <= 1.5717963267949,
      "skirt_angle = " + String(skirt_angle) + " must be between 0 and 1.572 rad: is it in degrees instead of radians?");

    assert(skirt_length >= 0.0,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m");
    assert(skirt_length <= 1000.0,
      "skirt_length = " + String(skirt_length) + " must be between 0 and 1000 m: is it in mm instead of metres?");

    (hot_area, aperture_area) = ReceiverLosses.Scheffler.Equations.areas(possible_diameter);
    (h, h_calm) = ReceiverLosses.Scheffler.Equations.convection(Integer(correlation),
      possible_diameter, possible_skirt_angle, possible_skirt_length, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    range_bits = ReceiverLosses.Scheffler.Equations.ranges(Integer(correlation), possible_diameter,
      possible_skirt_angle, possible_skirt_length, T_surface, possible_T_amb, possible_tilt,
      possible_azimuth, possible_wind_speed, possible_wind_direction, possible_p_amb);
    uncertainty = uncertainties[Integer(correlation)];

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
        Polygon(points={{-8,22},{22,38},{22,-38},{-8,-22},{-8,22}}, lineColor={95,95,95},
          fillColor={175,175,175}, fillPattern=FillPattern.Solid),
        Ellipse(extent={{-18,-22},{2,22}}, lineColor={191,0,0}, fillColor={255,128,0},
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
  The <a href=\"modelica://ReceiverLosses.Scheffler\">package</a> lists the correlations and their ranges.</p>
  </html>"));
  end Thermal;

  type Correlation = enumeration(
    flat_disc "flat_disc: Ours: the level of a flat plate, with Patil's trends for wind angle and skirt",
    patil "patil: As printed: far above a flat plate without a skirt, and far below with one")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the two components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas of the receiver"
      extends Modelica.Icons.Function;
      input Real diameter "Diameter of the hot surface (m)";
      output Real hot_area "Area of the hot surface (m2)";
      output Real aperture_area "Area that radiates to the surroundings (m2)";
    protected
      Real x1;
    algorithm
      x1 := 0.78539816339745*diameter^2;
      hot_area := x1;
      aperture_area := x1;
      annotation (Inline=false, smoothOrder=1);
    end areas;

    function convection "Coefficients of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input Real diameter "Diameter of the hot surface (m)";
      input Real skirt_angle "Opening angle of the wind skirt (rad)";
      input Real skirt_length "Slant length of the wind skirt; 0 for none (m)";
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
        (h, h_calm) := ReceiverLosses.Internal.Convection.flat_disc(diameter, skirt_length, T_wall,
          T_amb, tilt, azimuth, wind_speed, wind_direction, p_amb);
      else
        (h, h_calm) := ReceiverLosses.Internal.Convection.patil(diameter, skirt_angle, skirt_length,
          T_wall, T_amb, tilt, azimuth, wind_speed, wind_direction, p_amb);
      end if;
      annotation (Inline=false, smoothOrder=1);
    end convection;

    function ranges "Exceeded ranges of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input Real diameter "Diameter of the hot surface (m)";
      input Real skirt_angle "Opening angle of the wind skirt (rad)";
      input Real skirt_length "Slant length of the wind skirt; 0 for none (m)";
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
        bits := ReceiverLosses.Internal.Ranges.flat_disc(diameter, skirt_angle, T_wall, tilt,
          azimuth, wind_speed, wind_direction);
      else
        bits := ReceiverLosses.Internal.Ranges.patil(diameter, skirt_angle, T_wall, tilt, azimuth,
          wind_speed, wind_direction);
      end if;
      annotation (Inline=false);
    end ranges;
  end Equations;

  annotation (
    Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
      Polygon(points={{-8,22},{22,38},{22,-38},{-8,-22},{-8,22}}, lineColor={95,95,95},
        fillColor={175,175,175}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-18,-22},{2,22}}, lineColor={191,0,0}, fillColor={255,128,0},
        fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Scheffler receiver, with the settings of <code>scheffler</code>.
Outside a correlation's range the components still answer, and set a bit in
  <code>validity</code>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Band</th></tr>
<tr><td>1</td><td><code>flat_disc</code></td>
<td>Ours: the level of a flat plate, with Patil&#x27;s trends for wind angle and skirt.<br><em>Churchill and Chu (1975) and textbook plate forms; trends of Patil and Chandak</em></td>
<td>wall 320 to 500 K (assumed); wind 0 to 5 m/s; wind off head-on 0 to 90&#176;; tilt -30 to 30&#176; (assumed); diameter 0.25 to 1 m (assumed); skirt_angle 15 to 45&#176;</td>
<td>&#177;50% (assumed)</td></tr>
<tr><td>2</td><td><code>patil</code></td>
<td>As printed: far above a flat plate without a skirt, and far below with one.<br><em>Patil and Chandak, Eqs. 2 and 3</em></td>
<td>wall 373.1 to 383.1 K; wind 1 to 5 m/s; wind off head-on 0 to 90&#176;; tilt -30 to 30&#176; (assumed); diameter 0.45 to 0.55 m (assumed); skirt_angle 15 to 45&#176;</td>
<td>&#177;50% (assumed)</td></tr>
</table>
</html>"));
end Scheffler;
