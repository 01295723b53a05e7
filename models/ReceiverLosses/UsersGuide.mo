within ReceiverLosses;
package UsersGuide "User's Guide"
  extends Modelica.Icons.Information;

  class WhichClass "Which class to pick"
    extends Modelica.Icons.Information;
    annotation (Documentation(info="<html>
<p>First pick the package of your kind of receiver, such as <a href=\"modelica://ReceiverLosses.ExternalCylinder\">ExternalCylinder</a>. Its page has
a dimensioned drawing, and the convection correlations with their sources and ranges. Then pick the
class by what your plant model already has.</p>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/classes.svg\" alt=\"What each of the four classes models\"></p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Your model has</th><th>Use</th><th>Connect</th><th>Example</th></tr>
<tr><td>an isothermal absorber wall</td><td><code>Loss</code></td><td><code>port</code> to the wall</td><td><a href=\"modelica://ReceiverLosses.Examples.TowerDay\">TowerDay</a></td></tr>
<tr><td>an absorber wall in segments</td><td><code>SegmentedLoss</code></td><td><code>ports</code> to the segments</td><td><a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">Wiring</a></td></tr>
<tr><td>signals for the mass flow and the inlet temperature</td><td><code>Thermal</code></td><td><code>Q_solar</code>, <code>m_flow</code> and <code>T_in</code></td><td><a href=\"modelica://ReceiverLosses.Examples.ControllerTest\">ControllerTest</a></td></tr>
<tr><td>pumps and tanks with fluid ports</td><td><code>FluidReceiver</code></td><td><code>Q_solar</code>, <code>port_a</code> and <code>port_b</code></td><td><a href=\"modelica://ReceiverLosses.Examples.TowerPlant\">TowerPlant</a></td></tr>
</table>
<p>Each of them also needs <code>T_amb</code> and <code>wind_speed</code>. These blocks supply the weather and the solar power:</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Block</th><th>Gives</th></tr>
<tr><td><a href=\"modelica://ReceiverLosses.WeatherTable\">WeatherTable</a></td><td>a site's weather file, with the sun's position, the wind speed at the receiver's height and the sky emissivity</td></tr>
<tr><td><a href=\"modelica://ReceiverLosses.ExternalCylinder.Mirrors\">Mirrors</a>, in each receiver's package</td><td><code>Q_solar</code> from the DNI, after spillage, stowing and defocusing</td></tr>
<tr><td><a href=\"modelica://ReceiverLosses.Blocks.DishTracker\">Blocks.DishTracker</a></td><td><code>tilt</code> and <code>azimuth</code> of a dish</td></tr>
<tr><td><a href=\"modelica://ReceiverLosses.Blocks.SunPosition\">Blocks.SunPosition</a>, <a href=\"modelica://ReceiverLosses.Blocks.WindAtHeight\">Blocks.WindAtHeight</a>, <a href=\"modelica://ReceiverLosses.Blocks.Sky\">Blocks.Sky</a></td><td>the sun's position, the wind speed and the sky emissivity, for weather from another source</td></tr>
</table>
</html>"));
  end WhichClass;
  class Conventions "Angles, units and flags"
    extends Modelica.Icons.Information;
    annotation (Documentation(info="<html>
<p>Signals and parameters are in SI units, with kelvin and radians, whatever a dialog displays. A loss
is positive when heat leaves the receiver.</p>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/angles.svg\" alt=\"Tilt from the side; azimuth and wind direction from above\"></p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Angle</th><th>Zero</th><th>Positive</th></tr>
<tr><td><code>tilt</code></td><td>the aperture faces the horizon</td><td>downwards</td></tr>
<tr><td><code>azimuth</code></td><td>the aperture faces north</td><td>clockwise from above</td></tr>
<tr><td><code>wind_direction</code></td><td>the wind comes from the north</td><td>clockwise from above</td></tr>
</table>
<p>The correlations use only the wind angle, <code>wind_direction</code> minus <code>azimuth</code>. When the two are equal,
as they are by default, the wind is head-on: it blows into the aperture. <code>wind_speed</code> is the
free-stream speed at the receiver's height, not that at a weather station. The aperture of a dish faces its mirror, and so away from the sun.</p>
<p>Two Integer outputs are sums of bits, and are 0 when all is well. Neither stops the simulation.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Output</th><th>Bit</th><th>Meaning</th></tr>
<tr><td><code>validity</code></td><td>1, 2, 4, 8</td><td>the temperature, the wind, the tilt, or the size or shape is outside the correlation's range</td></tr>
<tr><td></td><td>16</td><td>the correlation as printed disagrees with the results in its own publication</td></tr>
<tr><td></td><td>32</td><td>an input was outside its allowed range, and was clamped to it</td></tr>
<tr><td><code>alarm</code></td><td>1</td><td>the fluid, or a wall that it touches, is cold enough to freeze</td></tr>
<tr><td></td><td>2</td><td>the fluid, film or crown temperature is above its limit</td></tr>
<tr><td></td><td>4</td><td>the fluid boils (<code>FluidReceiver</code> only)</td></tr>
</table>
</html>"));
  end Conventions;
  class Wiring "Wiring a receiver"
    extends Modelica.Icons.Information;
    annotation (Documentation(info="<html>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/wiring.svg\" alt=\"Weather, mirrors, receiver and controller\"></p>
<p><strong>Optional inputs.</strong> <code>tilt</code>, <code>azimuth</code>, <code>wind_direction</code>, <code>p_amb</code> and <code>sky_emissivity</code> are
parameters, and so are the flux profile, <code>drained</code> and <code>Q_trace</code> of <code>Thermal</code> and <code>FluidReceiver</code>.
To vary one, tick its
<code>use_NAME_in</code>, and the connector <code>NAME_in</code> appears. A connection to an input that is not ticked is ignored
without a message. <code>flux_in</code> is the relative flux on each segment of the flow path: only the ratios matter.</p>
<pre>
model MyPlant
  ReceiverLosses.WeatherTable weather(fileName=\"weather.txt\");
  ReceiverLosses.TowerCavity.Mirrors mirrors;
  ReceiverLosses.TowerCavity.Thermal receiver(
    use_wind_direction_in=true, m_flow=2.5, T_in=563.15);
equation
  connect(weather.dni, mirrors.dni);
  connect(weather.sun_elevation, mirrors.sun_elevation);
  connect(weather.sun_azimuth, mirrors.sun_azimuth);
  connect(weather.wind_speed_10m, mirrors.wind_speed_10m);
  connect(mirrors.Q_solar, receiver.Q_solar);
  connect(weather.T_amb, receiver.T_amb);
  connect(weather.wind_speed, receiver.wind_speed);
  connect(weather.wind_direction, receiver.wind_direction_in);
end MyPlant;
</pre>
<p><strong>More outputs.</strong> An icon shows only the outputs that a plant usually needs. Those below
can be plotted, and named in equations and <code>connect</code> statements. To connect one in a diagram, use a
<code>Modelica.Blocks.Sources.RealExpression</code> with, for example, <code>y=receiver.T_film_max</code>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Output</th><th>Meaning</th><th>Classes</th></tr>
<tr><td><code>Q_conv</code></td><td>Loss by convection</td><td>all</td></tr>
<tr><td><code>Q_rad</code></td><td>Loss by thermal radiation</td><td>all</td></tr>
<tr><td><code>Q_cond</code></td><td>Loss by conduction through the insulation</td><td>all</td></tr>
<tr><td><code>Q_conv_calm</code></td><td>Loss by convection if there were no wind</td><td>all</td></tr>
<tr><td><code>Q_conv_low</code></td><td>Lower bound of the uncertainty band of Q_conv</td><td>all</td></tr>
<tr><td><code>Q_conv_high</code></td><td>Upper bound of the uncertainty band of Q_conv</td><td>all</td></tr>
<tr><td><code>h_conv</code></td><td>Convection coefficient: Q_conv / (absorber area x (T_wall - T_amb))</td><td>all</td></tr>
<tr><td><code>E_loss</code></td><td>Q_loss integrated since the start</td><td>all</td></tr>
<tr><td><code>Q_reflected</code></td><td>Solar power reflected; not part of Q_loss</td><td><code>Thermal</code>, <code>FluidReceiver</code></td></tr>
<tr><td><code>E_useful</code></td><td>Q_useful integrated since the start, plus the heat removed by draining, minus the heat added by filling</td><td><code>Thermal</code>, <code>FluidReceiver</code></td></tr>
<tr><td><code>E_stored</code></td><td>Heat stored in the wall and the fluid, relative to 25 degC</td><td><code>Thermal</code>, <code>FluidReceiver</code></td></tr>
<tr><td><code>T_wall_max</code></td><td>Maximum wall temperature along the flow path</td><td><code>Thermal</code>, <code>FluidReceiver</code></td></tr>
<tr><td><code>T_film_max</code></td><td>Maximum film temperature: a tube&#x27;s inner surface, which the fluid touches</td><td><code>Thermal</code>, <code>FluidReceiver</code></td></tr>
<tr><td><code>dp</code></td><td>Pressure drop by friction in the tubes</td><td><code>Thermal</code>, <code>FluidReceiver</code></td></tr>
</table>
<p><strong>A wall in segments.</strong> A correlation holds for the whole receiver. A separate <code>Loss</code> on each
segment would treat it as a small receiver of its own, and overestimate the loss. Give <code>SegmentedLoss</code> the whole
geometry, set <code>n</code> and <code>area_fractions</code>, and connect <code>ports</code> to the segments.</p>
</html>"));
  end Wiring;
  class DayAndNight "Day and night"
    extends Modelica.Icons.Information;
    annotation (Documentation(info="<html>
<p><code>Thermal</code> and <code>FluidReceiver</code> have the same tube model: a row of <code>cells</code> along the flow path. Each cell
has a temperature for the wall, the crown (the outer surface that faces the sun) and the fluid.</p>
<p><img src=\"modelica://ReceiverLosses/Resources/Images/tube.svg\" alt=\"The cells along the flow path, and a cross-section of one tube\"></p>
<p>Stagnant salt in the tubes freezes within minutes. The simulation then continues and sets <code>alarm</code>. A real
plant drains its receiver, as <a href=\"modelica://ReceiverLosses.Examples.TowerPlant\">TowerPlant</a> does:</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Phase</th><th><code>drained</code></th><th>Flow</th><th>Mirrors in focus</th><th>Ends when</th></tr>
<tr><td>Drained</td><td>1</td><td>none</td><td>none</td><td>the available solar power exceeds the heat losses</td></tr>
<tr><td>Preheat</td><td>1</td><td>none</td><td>a few</td><td><code>T_wall</code> reaches the inlet temperature, the start-up heat has been collected, and the solar power is enough for the minimum flow</td></tr>
<tr><td>Fill</td><td>to 0</td><td>rated</td><td>a few</td><td>the tubes are full</td></tr>
<tr><td>Run</td><td>0</td><td>controls <code>T_out</code></td><td>as many as the flow can cool</td><td>the solar power has been too low for the minimum flow for <code>standby_time</code></td></tr>
<tr><td>Flush</td><td>0</td><td>low</td><td>none</td><td>the hot salt has left</td></tr>
</table>
<p>An empty tube raises no alarm for its fluid, and its <code>T_out</code> is about the wall's temperature.
<code>Q_trace</code> is electric trace heating, which can preheat the wall in place of the mirrors.</p>
<p><strong>Initialization.</strong> The tube starts at <code>T_wall_start</code> and <code>T_fluid_start</code>. With <code>steady_start</code>
it starts at steady state instead, which needs a flow. The Modelica tool then solves for that state together
with the components that feed the inputs, and the two temperatures are its initial guess. Give the plant's tanks and
volumes initial conditions too, as with <code>system(energyDynamics=FixedInitial)</code>: a tool that must pick
the missing ones may fix the receiver's temperatures instead, and fail.</p>
</html>"));
  end DayAndNight;
  class Equations "Finding the equations"
    extends Modelica.Icons.Information;
    annotation (Documentation(info="<html>
<p>A receiver's loss is</p>
<pre>
Q_loss = Q_conv + Q_rad + Q_cond
Q_conv = convection_factor * h * hot_area * (T_wall - T_amb)
Q_rad  = radiation_factor * (T_wall^4 - T_radiant^4)
Q_cond = U_insulation * hot_area * (T_wall - T_amb)
</pre>
<p>where <code>hot_area</code> is the absorber area, and <code>T_radiant</code> the effective radiant temperature of the sky and
the ground as seen from the aperture. In a cavity with passive walls, <code>Q_rad</code> of <code>Thermal</code> and
<code>FluidReceiver</code> also includes the solar power that those walls absorb and re-radiate through the aperture.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>For</th><th>Read</th></tr>
<tr><td><code>h</code> as published, with its source and range</td><td>the page of the receiver's package, such as <a href=\"modelica://ReceiverLosses.Billboard\">Billboard</a></td></tr>
<tr><td><code>h</code> as it is computed</td><td>the correlation's function in <a href=\"modelica://ReceiverLosses.Internal.Convection\">Internal.Convection</a></td></tr>
<tr><td>the total loss</td><td><a href=\"modelica://ReceiverLosses.Internal.totalLoss\">Internal.totalLoss</a></td></tr>
<tr><td>a cell's energy balances</td><td><a href=\"modelica://ReceiverLosses.Internal.wallRate\">Internal.wallRate</a>, <a href=\"modelica://ReceiverLosses.Internal.fluidRate\">Internal.fluidRate</a> and <a href=\"modelica://ReceiverLosses.Internal.crownRate\">Internal.crownRate</a></td></tr>
<tr><td>how the cells are coupled</td><td><a href=\"modelica://ReceiverLosses.BaseClasses.PartialTube\">BaseClasses.PartialTube</a></td></tr>
</table>
<p>The functions are generated from the Python source of the FMUs, and keep its variable names. Those in
<a href=\"modelica://ReceiverLosses.Internal\">Internal</a> may change from one version to the next, so do not call them from a plant model.</p>
</html>"));
  end Equations;
  annotation (DocumentationClass=true, Documentation(info="<html>
<ol>
<li><a href=\"modelica://ReceiverLosses.UsersGuide.WhichClass\">Which class to pick</a></li>
<li><a href=\"modelica://ReceiverLosses.UsersGuide.Conventions\">Angles, units and flags</a></li>
<li><a href=\"modelica://ReceiverLosses.UsersGuide.Wiring\">Wiring a receiver</a></li>
<li><a href=\"modelica://ReceiverLosses.UsersGuide.DayAndNight\">Day and night</a></li>
<li><a href=\"modelica://ReceiverLosses.UsersGuide.Equations\">Finding the equations</a></li>
</ol>
</html>"));
end UsersGuide;
