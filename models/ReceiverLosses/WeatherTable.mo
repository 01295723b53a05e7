within ReceiverLosses;
block WeatherTable "Weather and sun position from a table that receiver-fmu weather writes"
  extends ReceiverLosses.BaseClasses.PartialWeather;
  parameter String fileName "File of the weather table"
    annotation (Dialog(loadSelector(filter="Text files (*.txt)", caption="Open the weather table")));
  parameter Boolean repeat=false "= true, to begin again after the last day"
    annotation (Evaluate=true, choices(checkBox=true));

protected
  impure function hasSky "Whether the table has a column of sky emissivity; stops with advice if the file is missing"
    extends Modelica.Icons.Function;
    input String fileName;
    output Boolean has_sky;
  protected
    String heading;
  algorithm
    assert(Modelica.Utilities.Files.exist(fileName),
      "There is no weather table yet. Write it with: receiver-fmu weather SITE --receiver RECEIVER --modelica " + fileName);
    heading := Modelica.Utilities.Streams.readLine(fileName, 2);
    Modelica.Utilities.Streams.close(fileName);
    has_sky := Modelica.Utilities.Strings.find(heading, "table, format") > 0
      and Modelica.Utilities.Strings.find(heading, "table, format 1") == 0;
  end hasSky;

  constant SI.Time day=86400;
  constant SI.Time longest_step=3600 "A row stands for the time around it";
  // A tool may take all the table's columns to have one unit.
  constant Real one_W_m2(unit="W/m2")=1;
  constant SI.Temperature one_K=1;
  constant SI.Velocity one_m_s=1;
  constant SI.Angle one_rad=1;
  constant SI.Pressure one_Pa=1;
  final parameter Boolean has_sky=hasSky(fileName);
  Modelica.Blocks.Sources.CombiTimeTable table(
    tableOnFile=true,
    tableName="weather",
    fileName=fileName,
    columns={2, 3, 4, 5, 6, 7, 8, 9, if has_sky then 10 else 2},
    extrapolation=if repeat then Modelica.Blocks.Types.Extrapolation.Periodic
      else Modelica.Blocks.Types.Extrapolation.HoldLastPoint)
    annotation (Placement(transformation(origin={0,0}, extent={{-10,-10},{10,10}}, rotation=0)));

equation
  dni = table.y[1]*one_W_m2;
  T_amb = table.y[2]*one_K;
  wind_speed = table.y[3]*one_m_s;
  wind_direction = table.y[4]*one_rad;
  p_amb = table.y[5]*one_Pa;
  sun_elevation = table.y[6]*one_rad;
  sun_azimuth = table.y[7]*one_rad;
  wind_speed_10m = table.y[8]*one_m_s;
  sky_emissivity = if has_sky then table.y[9] else 1.0;

  if repeat then
    assert(mod(table.t_max - table.t_min + 0.5, day) < 1,
      "To repeat, the table must span whole days. Write it again from whole days of weather: " + fileName);
  else
    assert(time <= table.t_max + longest_step,
      "The weather ends at " + String(table.t_max) + " s, and its last row is kept constant from there on. To begin again, set repeat=true",
      AssertionLevel.warning);
    assert(time >= table.t_min - longest_step,
      "The weather begins at " + String(table.t_min) + " s, and its first row is used until then",
      AssertionLevel.warning);
  end if;

  annotation (
    defaultComponentName="weather",
    Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
      extent={{-100,-100},{100,100}}), graphics={
      Rectangle(extent={{-84,-80},{-16,-14}}, lineColor={95,95,95}),
      Line(points={{-84,-36},{-16,-36},{-16,-58},{-84,-58},{-84,-80},{-50,-80},{-50,-14}},
        color={95,95,95})}),
    Documentation(info="<html>
<p>Write the table from any weather file that receiver-fmu reads:</p>
<pre>receiver-fmu weather site.epw --receiver dish_cavity --modelica weather.txt</pre>
<p><code>time</code> is in seconds since midnight of the table's first day, in the site's standard
time, and values are interpolated linearly between the rows. With <code>repeat</code>, the days begin again after the
last. Without it, the values are kept constant before the first row and after the last, with a warning.</p>
<p>A table of format 1 has no column for the sky, so <code>sky_emissivity</code> is 1, and it cannot repeat.</p>
</html>"));
end WeatherTable;
