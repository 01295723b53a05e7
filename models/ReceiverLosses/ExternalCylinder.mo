within ReceiverLosses;
package ExternalCylinder "External cylindrical receiver"
  extends Modelica.Icons.Package;

  model Loss "Heat loss from a heat port"
    extends ReceiverLosses.BaseClasses.PartialLoss(
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=1000000.0));
    parameter SI.Length diameter=5.1 "Diameter of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height=6.2 "Height of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length tube_diameter=0.021 "Outer diameter of the tubes; 0 for a smooth cylinder"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.ExternalCylinder.Correlation
      correlation=ReceiverLosses.ExternalCylinder.Correlation.siebers_kraabel
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Length possible_tube_diameter=min(max(tube_diameter, 0.0),
      possible_diameter);
    constant Real uncertainties[1]={0.4};

  equation
    assert(diameter >= 0.001,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(height >= 0.001,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(tube_diameter >= 0.0,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m");
    assert(tube_diameter <= 1000.0,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m: is it in mm instead of metres?");
    assert(tube_diameter <= diameter,
      "tube_diameter = " + String(tube_diameter) + " must not exceed diameter = " + String(diameter));
    (hot_area, aperture_area) = ReceiverLosses.ExternalCylinder.Equations.areas(possible_diameter,
      possible_height);
    (h, h_calm) = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    range_bits = ReceiverLosses.ExternalCylinder.Equations.ranges(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    uncertainty = uncertainties[Integer(correlation)];

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
          fillPattern=FillPattern.Solid),
        Rectangle(extent={{-18,0},{18,44}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.VerticalCylinder)}),
      Documentation(info="<html>
  <p>The heat loss at the temperature of <code>port</code>. It flows into the port, and is positive
  when the receiver loses heat. Connect the port to a wall, and connect <code>T_amb</code> and
  <code>wind_speed</code>. The component stores no heat and absorbs no sunlight.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code> and <code>p_amb</code> are
  parameters. To vary one, tick its <code>use_..._in</code> and connect the input that appears.
  A <code>wind_direction</code> equal to <code>azimuth</code> blows into the aperture.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> lists the correlations and their ranges.</p>
  </html>"));
  end Loss;

  model Thermal "Wall and fluid dynamics, for controller tests"
    extends ReceiverLosses.BaseClasses.PartialThermal(
      convection_factor=1.0,
      emissivity=0.88,
      U_insulation=1.0,
      fluid=ReceiverLosses.Types.Fluid.solar_salt,
      absorptance=0.94,
      bore_diameter=0.0186,
      parallel_tubes=64.0,
      U_tube=17000.0,
      wall_heat_capacity=1600000.0,
      fluid_volume=1.3,
      T_wall_start=563.15,
      T_fluid_start=563.15,
      steady_start=false,
      tilt=0.0,
      azimuth=0.0,
      wind_direction=0.0,
      p_amb=101325.0,
      E_loss(nominal=1000000.0),
      E_useful(nominal=1000000.0));
    parameter SI.Length diameter=5.1 "Diameter of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length height=6.2 "Height of the hot surface"
      annotation (Dialog(group="Geometry"));
    parameter SI.Length tube_diameter=0.021 "Outer diameter of the tubes; 0 for a smooth cylinder"
      annotation (Dialog(group="Geometry"));
    parameter ReceiverLosses.ExternalCylinder.Correlation
      correlation=ReceiverLosses.ExternalCylinder.Correlation.siebers_kraabel
      "Convection correlation" annotation (Dialog(group="Heat loss"));

  protected
    final parameter SI.Length possible_diameter=min(max(diameter, 0.001), 1000.0);
    final parameter SI.Length possible_height=min(max(height, 0.001), 1000.0);
    final parameter SI.Length possible_tube_diameter=min(max(tube_diameter, 0.0),
      possible_diameter);
    constant Real uncertainties[1]={0.4};

  equation
    assert(diameter >= 0.001,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m");
    assert(diameter <= 1000.0,
      "diameter = " + String(diameter) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(height >= 0.001,
      "height = " + String(height) + " must be between 0.001 and 1000 m");
    assert(height <= 1000.0,
      "height = " + String(height) + " must be between 0.001 and 1000 m: is it in mm instead of metres?");

    assert(tube_diameter >= 0.0,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m");
    assert(tube_diameter <= 1000.0,
      "tube_diameter = " + String(tube_diameter) + " must be between 0 and 1000 m: is it in mm instead of metres?");
    assert(tube_diameter <= diameter,
      "tube_diameter = " + String(tube_diameter) + " must not exceed diameter = " + String(diameter));
    (hot_area, aperture_area) = ReceiverLosses.ExternalCylinder.Equations.areas(possible_diameter,
      possible_height);
    (h, h_calm) = ReceiverLosses.ExternalCylinder.Equations.convection(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    range_bits = ReceiverLosses.ExternalCylinder.Equations.ranges(Integer(correlation),
      possible_diameter, possible_height, possible_tube_diameter, T_surface, possible_T_amb,
      possible_tilt, possible_azimuth, possible_wind_speed, possible_wind_direction,
      possible_p_amb);
    uncertainty = uncertainties[Integer(correlation)];

    annotation (
      defaultComponentName="receiver",
      Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
          fillPattern=FillPattern.Solid),
        Rectangle(extent={{-18,0},{18,44}}, lineColor={191,0,0}, fillColor={255,128,0},
          fillPattern=FillPattern.VerticalCylinder)}),
      Documentation(info="<html>
  <p>Energy balances of the wall and the fluid in 6 segments along the flow. Connect
  <code>Q_solar</code>, <code>m_flow</code>, <code>T_in</code>, <code>T_amb</code> and
  <code>wind_speed</code>. A negative flow counts as none. With <code>steady_start</code>, the start
  temperatures are only the solver's first guess.</p>
  <p><code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code> and <code>p_amb</code> are
  parameters. To vary one, tick its <code>use_..._in</code> and connect the input that appears.
  A <code>wind_direction</code> equal to <code>azimuth</code> blows into the aperture.</p>
  <p><code>validity</code> is 0 in the source&#x27;s range, else bits: 1 temperature, 2 wind, 4 tilt, 8 size or shape, 16 source disagrees with itself, 32 clamped.
  The <a href=\"modelica://ReceiverLosses.ExternalCylinder\">package</a> lists the correlations and their ranges.</p>
  </html>"));
  end Thermal;

  type Correlation = enumeration(
    siebers_kraabel "siebers_kraabel: A rough cylinder in cross-flow; SAM doubles it, so use convection_factor = 2 to match")
    "Convection correlation, in the order of its numbers in the FMUs";

  package Equations "What the two components share; names here may change"
    extends Modelica.Icons.InternalPackage;

    function areas "Areas of the receiver"
      extends Modelica.Icons.Function;
      input Real diameter "Diameter of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      output Real hot_area "Area of the hot surface (m2)";
      output Real aperture_area "Area that radiates to the surroundings (m2)";
    protected
      Real x1;
    algorithm
      x1 := 3.1415926535898*diameter*height;
      hot_area := x1;
      aperture_area := x1;
      annotation (Inline=false, smoothOrder=1);
    end areas;

    function convection "Coefficients of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input Real diameter "Diameter of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      input Real tube_diameter "Outer diameter of the tubes; 0 for a smooth cylinder (m)";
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
      (h, h_calm) := ReceiverLosses.Internal.Convection.siebers_kraabel_external_cylinder(diameter,
        height, tube_diameter, T_wall, T_amb, wind_speed, p_amb);
      annotation (Inline=false, smoothOrder=1);
    end convection;

    function ranges "Exceeded ranges of the chosen correlation"
      extends Modelica.Icons.Function;
      input Integer correlation "Number of the correlation";
      input Real diameter "Diameter of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      input Real tube_diameter "Outer diameter of the tubes; 0 for a smooth cylinder (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real bits "Sum of the bits that are set";
    algorithm
      bits := ReceiverLosses.Internal.Ranges.siebers_kraabel_external_cylinder(height, T_wall,
        wind_speed);
      annotation (Inline=false);
    end ranges;
  end Equations;

  annotation (
    Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
      Rectangle(extent={{-8,-45},{8,0}}, lineColor={95,95,95}, fillColor={175,175,175},
        fillPattern=FillPattern.Solid),
      Rectangle(extent={{-18,0},{18,44}}, lineColor={191,0,0}, fillColor={255,128,0},
        fillPattern=FillPattern.VerticalCylinder)}),
    Documentation(info="<html>
<p>External cylindrical receiver, with the settings of <code>external_cylinder</code>.
Outside a correlation's range the components still answer, and set a bit in
  <code>validity</code>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Number</th><th>Correlation</th><th>What it is</th><th>Range</th><th>Band</th></tr>
<tr><td>1</td><td><code>siebers_kraabel</code></td>
<td>A rough cylinder in cross-flow; SAM doubles it, so use convection_factor = 2 to match.<br><em>Siebers and Kraabel (1984), as read in public implementations</em></td>
<td>wall 350 to 1100 K (assumed); wind 0 to 25 m/s (assumed); height 1 to 40 m (assumed)</td>
<td>&#177;40% (assumed)</td></tr>
</table>
</html>"));
end ExternalCylinder;
