within ReceiverLosses;
package Blocks "Sun position, dish tracking, wind speed and sky emissivity, for weather that is not from a WeatherTable"
  extends Modelica.Icons.SourcesPackage;

  block SunPosition "The sun's apparent elevation, and its azimuth"
    parameter SI.Angle latitude(min=-1.5708, max=1.5708, displayUnit="deg") "North is positive";
    parameter SI.Angle longitude(min=-3.1416, max=3.1416, displayUnit="deg") "East is positive";
    parameter SI.Time utc_offset(min=-43200, max=50400, displayUnit="h") "Offset of the site's standard time from UTC; east is positive";
    parameter Integer year(min=1950, max=2050)=2021;
    parameter Integer first_day(min=1, max=366)=1 "Day of that year that begins at time = 0";
    Modelica.Blocks.Interfaces.RealOutput sun_elevation(unit="rad", displayUnit="deg")
      "Elevation of the sun; negative at night"
      annotation (Placement(transformation(origin={110,50}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput sun_azimuth(unit="rad", displayUnit="deg")
      "Azimuth of the sun, clockwise from north, from 0 to 360 degrees"
      annotation (Placement(transformation(origin={110,-50}, extent={{-10,-10},{10,10}},
        rotation=0)));

  protected
    constant SI.Angle degree=0.0174532925199433;
    constant SI.Time day=86400;
    Real days "Since noon of 1 January 2000, in UTC";
    SI.Angle mean_anomaly, ecliptic_longitude, obliquity, declination, hour_angle;
    Real true_degrees "Elevation without refraction";
    Real lit_degrees "The same, clamped to its value at sunrise";

  equation
    assert(abs(latitude) <= 1.5708 and abs(longitude) <= 3.1416,
      "latitude or longitude is too large: are they in degrees instead of radians?");
    assert(abs(utc_offset) >= 900 or abs(utc_offset) <= 0, "utc_offset is too small: is it in hours instead of seconds?");
    days = 365*(year - 1949) + div(year - 1949, 4) + first_day - 18628.5 + (time - utc_offset)/day;
    mean_anomaly = (357.528 + 0.9856003*days)*degree;
    ecliptic_longitude = (280.46 + 0.9856474*days + 1.915*sin(mean_anomaly) +
      0.02*sin(2*mean_anomaly))*degree;
    obliquity = (23.439 - 4e-07*days)*degree;
    declination = asin(sin(obliquity)*sin(ecliptic_longitude));
    hour_angle = 15*(6.697375 + 0.0657098242*days + 24*(time - utc_offset)/day)*degree + longitude
      - atan2(cos(obliquity)*sin(ecliptic_longitude), cos(ecliptic_longitude));
    true_degrees = asin(min(max(sin(latitude)*sin(declination) +
      cos(latitude)*cos(declination)*cos(hour_angle), -1.0), 1.0))/degree;
    lit_degrees = max(true_degrees, -0.83337);
    sun_elevation = (true_degrees + 0.01693502084419/tan((lit_degrees + 10.3/(lit_degrees +
      5.11))*degree))*degree;
    sun_azimuth = 180*degree + atan2(cos(declination)*sin(hour_angle),
      sin(latitude)*cos(declination)*cos(hour_angle) - cos(latitude)*sin(declination));

    annotation (
      defaultComponentName="sun",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
        Text(extent={{25,43},{97,57}}, horizontalAlignment=TextAlignment.Right, textString="elevation"),
        Text(extent={{41,-57},{97,-43}}, horizontalAlignment=TextAlignment.Right, textString="azimuth"),
        Line(points={{-90,-30},{-76,4},{-50,22},{-24,4},{-10,-30}}, color={95,95,95},
          smooth=Smooth.Bezier),
        Line(points={{-94,-30},{-6,-30}}, color={95,95,95}),
        Ellipse(extent={{-66,2},{-34,34}}, lineColor={255,170,0}, fillColor={255,213,0},
          fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
<p><code>time</code> is in seconds since midnight of <code>first_day</code>, in the site's standard
time. The position is the Astronomical Almanac's for 1950 to 2050 (Michalsky 1988, taken from a
secondary source). The refraction correction is that of NREL's solar position algorithm. It is kept constant
through the night, so that the elevation is continuous.</p>
</html>"));
  end SunPosition;

  block DishTracker "Tilt and azimuth of the aperture on a tracking dish"
    parameter SI.Velocity stow_wind_speed(min=0.0, max=150.0)=15.0
      "Wind speed at 10 m above which the mirrors stow"
      annotation (Dialog(group="Stowing"));
    Modelica.Blocks.Interfaces.RealInput sun_elevation(unit="rad", displayUnit="deg")
      "Elevation of the sun; negative at night"
      annotation (Placement(transformation(origin={-110,60}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput sun_azimuth(unit="rad", displayUnit="deg")
      "Azimuth of the sun, clockwise from north"
      annotation (Placement(transformation(origin={-110,0}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealInput wind_speed_10m(unit="m/s")
      "Wind speed at 10 m, for stowing"
      annotation (Placement(transformation(origin={-110,-60}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput tilt(unit="rad", displayUnit="deg")
      "Downward tilt of the aperture"
      annotation (Placement(transformation(origin={110,60}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput azimuth(unit="rad", displayUnit="deg")
      "Azimuth of the aperture, which faces the mirror"
      annotation (Placement(transformation(origin={110,0}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.BooleanOutput tracking "The dish is tracking the sun"
      annotation (Placement(transformation(origin={110,-60}, extent={{-10,-10},{10,10}},
        rotation=0)));

  protected
    constant SI.Angle half_turn=3.14159265358979;

  equation
    tracking = sun_elevation > 0 and wind_speed_10m <= stow_wind_speed;
    tilt = if tracking then sun_elevation else half_turn/2;
    azimuth = sun_azimuth + half_turn;

    annotation (
      defaultComponentName="tracker",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
        Text(extent={{-97,53},{-25,67}}, horizontalAlignment=TextAlignment.Left, textString="elevation"),
        Text(extent={{-97,-7},{-41,7}}, horizontalAlignment=TextAlignment.Left, textString="azimuth"),
        Text(extent={{-97,-67},{-33,-53}}, horizontalAlignment=TextAlignment.Left, textString="wind 10m"),
        Text(extent={{65,53},{97,67}}, horizontalAlignment=TextAlignment.Right, textString="tilt"),
        Text(extent={{41,-7},{97,7}}, horizontalAlignment=TextAlignment.Right, textString="azimuth"),
        Text(extent={{33,-67},{97,-53}}, horizontalAlignment=TextAlignment.Right, textString="tracking"),
Line(points={{15.368,-29.4},{19.091,-25.2},{22.241,-21},{24.818,-16.8},{26.823,-12.6},{28.255,-8.4},{29.114,-4.2},{29.4,0},{29.114,4.2},{28.255,8.4},{26.823,12.6},{24.818,16.8},{22.241,21},{19.091,25.2},{15.368,29.4}},
          color={95,95,95}, thickness=0.5),
        Line(points={{18.9,25.2},{-7,0},{18.9,-25.2}}, color={255,170,0}, thickness=0.5),
Polygon(points={{-5.6,4.2},{-5.6,11.2},{-25.2,11.2},{-25.2,-11.2},{-5.6,-11.2},{-5.6,-4.2},{-8.4,-4.2},{-8.4,-7},{-21,-7},{-21,7},{-8.4,7},{-8.4,4.2}},
          lineColor={191,0,0}, fillColor={255,128,0}, fillPattern=FillPattern.Solid)}),
      Documentation(info="<html>
<p>The aperture faces the mirror, and so away from the sun. At night and in strong wind the mirror
faces the zenith, and the aperture the ground. The dish moves without delay, as in
<code>receiver-fmu year</code>.</p>
</html>"));
  end DishTracker;

  block WindAtHeight "Wind speed at the receiver's height, from the logarithmic profile"
    parameter SI.Length mounting_height(min=0.5, max=500.0)
      "Height of the receiver above the ground"
      annotation (Dialog(group="Site"));
    parameter SI.Length roughness_length(min=1e-05, max=0.4)=0.003
      "Roughness length of the ground, for wind shear"
      annotation (Dialog(group="Site"));
    parameter SI.Length measuring_height(min=0)=10 "Height of the anemometer" annotation (Dialog(group="Site"));
    Modelica.Blocks.Interfaces.RealInput wind_measured(unit="m/s")
      "Wind speed at measuring_height"
      annotation (Placement(transformation(origin={-110,-60}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput wind_speed(unit="m/s")
      "Wind speed at mounting_height"
      annotation (Placement(transformation(origin={110,60}, extent={{-10,-10},{10,10}},
        rotation=0)));

  equation
    assert(0.5 <= mounting_height,
      "mounting_height = " + String(mounting_height) + " must be between 0.5 and 500 m");
    assert(mounting_height <= 500.0,
      "mounting_height = " + String(mounting_height) + " must be between 0.5 and 500 m: is it in mm instead of metres?");

    assert(1e-05 <= roughness_length,
      "roughness_length = " + String(roughness_length) + " must be between 1e-05 and 0.4 m");
    assert(roughness_length <= 0.4,
      "roughness_length = " + String(roughness_length) + " must be between 1e-05 and 0.4 m: is it in mm instead of metres?");

    assert(measuring_height > roughness_length, "measuring_height must be above roughness_length");
    wind_speed =
      wind_measured*log(mounting_height/roughness_length)/log(measuring_height/roughness_length);

    annotation (
      defaultComponentName="wind",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
        Text(extent={{-97,-67},{-33,-53}}, horizontalAlignment=TextAlignment.Left, textString="measured"),
        Text(extent={{65,53},{97,67}}, horizontalAlignment=TextAlignment.Right, textString="wind"),
        Line(points={{-24,80},{-24,-80},{10,-70},{34,-20},{46,80}}, color={0,114,178},
          thickness=0.5),
        Line(points={{-24,60},{43,60}}, color={0,114,178}, arrow={Arrow.None,Arrow.Filled}),
        Line(points={{-24,-60},{14,-60}}, color={0,114,178}, arrow={Arrow.None,Arrow.Filled})}),
      Documentation(info="<html>
<p>A weather file has the wind at 10 m or 2 m, but a correlation needs it at the receiver. This is the
profile of a neutral surface layer. With <code>mounting_height=10</code> it gives the wind for stowing.</p>
</html>"));
  end WindAtHeight;

  block Sky "Emissivity of a clear sky, from the dew point"
    Modelica.Blocks.Interfaces.RealInput T_dew(unit="K", displayUnit="degC")
      "Dew point of the air"
      annotation (Placement(transformation(origin={-110,0}, extent={{-10,-10},{10,10}},
        rotation=0)));
    Modelica.Blocks.Interfaces.RealOutput sky_emissivity(unit="1")
      "Effective emissivity of the sky, relative to a black body at T_amb"
      annotation (Placement(transformation(origin={110,0}, extent={{-10,-10},{10,10}},
        rotation=0)));

  protected
    constant SI.Time hour=3600;

  equation
    assert(T_dew > 150, "T_dew = " + String(T_dew) + " is too low: is it in degC instead of K?", AssertionLevel.warning);
    sky_emissivity = ReceiverLosses.Internal.clearSkyEmissivity(T_dew, time/hour);

    annotation (
      defaultComponentName="sky",
      Icon(coordinateSystem(preserveAspectRatio=true, initialScale=0.2,
        extent={{-100,-100},{100,100}}), graphics={
        Rectangle(extent={{-100,-100},{100,100}}, lineColor={0,0,127}, fillColor={255,255,255},
          fillPattern=FillPattern.Solid),
        Text(extent={{-150,126},{150,150}}, textColor={0,0,255}, textString="%name"),
        Text(extent={{-97,-7},{-57,7}}, horizontalAlignment=TextAlignment.Left, textString="T_dew"),
        Text(extent={{73,-7},{97,7}}, horizontalAlignment=TextAlignment.Right, textString="sky"),
        Rectangle(extent={{-80,30},{80,84}}, pattern=LinePattern.None, fillColor={170,213,255},
          fillPattern=FillPattern.Solid),
        Line(points={{-80,-70},{80,-70}}, color={95,95,95}, thickness=0.5),
        Line(points={{0,-62},{0,44}}, color={191,0,0}, thickness=0.5,
          arrow={Arrow.None,Arrow.Filled})}),
      Documentation(info="<html>
<p><code>time</code> must count from a midnight, since
<a href=\"modelica://ReceiverLosses.Internal.clearSkyEmissivity\">the formula</a> has the hour of the
day. Connect the output to a receiver's <code>sky_emissivity_in</code>.</p>
</html>"));
  end Sky;
end Blocks;
