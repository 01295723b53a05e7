within ReceiverLosses;
block WeatherTable "Weather and sun from a table that receiver-fmu weather writes"
  extends Modelica.Blocks.Icons.Block;
  parameter String fileName "The table"
    annotation (Dialog(loadSelector(filter="Text files (*.txt)", caption="Open the weather table")));
  Modelica.Blocks.Interfaces.RealOutput dni(unit="W/m2")
    "Direct normal irradiance"
    annotation (Placement(transformation(origin={110,87}, extent={{-10,-10},{10,10}}, rotation=0)));
  Modelica.Blocks.Interfaces.RealOutput T_amb(unit="K", displayUnit="degC")
    "Air temperature"
    annotation (Placement(transformation(origin={110,62}, extent={{-10,-10},{10,10}}, rotation=0)));
  Modelica.Blocks.Interfaces.RealOutput wind_speed(unit="m/s")
    "Wind at the receiver's height"
    annotation (Placement(transformation(origin={110,37}, extent={{-10,-10},{10,10}}, rotation=0)));
  Modelica.Blocks.Interfaces.RealOutput wind_direction(unit="rad", displayUnit="deg")
    "Where the wind comes from, clockwise from north; it winds on past a turn"
    annotation (Placement(transformation(origin={110,12}, extent={{-10,-10},{10,10}}, rotation=0)));
  Modelica.Blocks.Interfaces.RealOutput p_amb(unit="Pa")
    "Air pressure"
    annotation (Placement(transformation(origin={110,-13}, extent={{-10,-10},{10,10}},
      rotation=0)));
  Modelica.Blocks.Interfaces.RealOutput sun_elevation(unit="rad", displayUnit="deg")
    "Negative at night"
    annotation (Placement(transformation(origin={110,-38}, extent={{-10,-10},{10,10}},
      rotation=0)));
  Modelica.Blocks.Interfaces.RealOutput sun_azimuth(unit="rad", displayUnit="deg")
    "Clockwise from north; it winds on past a turn"
    annotation (Placement(transformation(origin={110,-63}, extent={{-10,-10},{10,10}},
      rotation=0)));
  Modelica.Blocks.Interfaces.RealOutput wind_speed_10m(unit="m/s")
    "Wind at 10 m, for stowing"
    annotation (Placement(transformation(origin={110,-88}, extent={{-10,-10},{10,10}},
      rotation=0)));
protected
  impure function existing "The file's name, or an error that says how to make it"
    extends Modelica.Icons.Function;
    input String fileName;
    output String found;
  algorithm
    assert(Modelica.Utilities.Files.exist(fileName),
      "There is no weather table yet. Write it with: receiver-fmu weather SITE --receiver RECEIVER --modelica " + fileName);
    found := fileName;
  end existing;

  // A tool may take all the table's columns to have one unit.
  constant Real one_W_m2(unit="W/m2")=1;
  constant SI.Temperature one_K=1;
  constant SI.Velocity one_m_s=1;
  constant SI.Angle one_rad=1;
  constant SI.Pressure one_Pa=1;
  Modelica.Blocks.Sources.CombiTimeTable table(
    tableOnFile=true,
    tableName="weather",
    fileName=existing(fileName),
    columns=2:9,
    extrapolation=Modelica.Blocks.Types.Extrapolation.HoldLastPoint)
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
  annotation (
    defaultComponentName="weather",
    Icon(coordinateSystem(preserveAspectRatio=true, extent={{-100,-100},{100,100}}), graphics={
      Text(extent={{-20,79},{94,95}}, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="dni"),
      Text(extent={{-20,54},{94,70}}, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="T_amb"),
      Text(extent={{-20,29},{94,45}}, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="wind_speed"),
      Text(extent={{-20,4},{94,20}}, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="wind_direction"),
      Text(extent={{-20,-21},{94,-5}}, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="p_amb"),
      Text(extent={{-20,-46},{94,-30}}, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="sun_elevation"),
      Text(extent={{-20,-71},{94,-55}}, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="sun_azimuth"),
      Text(extent={{-20,-96},{94,-80}}, textColor={0,0,127},
        horizontalAlignment=TextAlignment.Right, textString="wind_speed_10m"),
      Ellipse(extent={{-84,28},{-28,84}}, lineColor={255,170,0}, fillColor={255,213,0},
        fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Write the table from any weather file that receiver-fmu reads:</p>
<pre>receiver-fmu weather site.epw --receiver dish_cavity --modelica weather.txt</pre>
<p><code>time</code> is in seconds since midnight of the table's first day, in the site's standard
time. Values are linear between the rows, and held before the first and after the last.</p>
</html>"));
end WeatherTable;
