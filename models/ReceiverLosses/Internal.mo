within ReceiverLosses;
package Internal "The equations, generated from those of receiver-fmu; names here may change"
  extends Modelica.Icons.InternalPackage;
  function totalLoss "Total heat loss"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    input SI.Power Q_reradiated "Solar power re-radiated by passive walls";
    input SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    input Real convection_factor(unit="1") "Multiplier on the convective loss";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input SI.CoefficientOfHeatTransfer U_insulation "Conductance of the insulation, per unit of absorber area";
    input Real sky_emissivity(unit="1") "Effective emissivity of the sky, relative to a black body at T_amb";
    input SI.Temperature T_wall "Mean temperature of the absorber surface";
    input SI.Temperature T_amb "Air temperature";
    input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
    output SI.Power Q_loss "Heat loss: convection, radiation and conduction";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Power one_W=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Area one_m2=1;
    constant SI.Angle one_rad=1;
    Real h_W_m2_K, h_2, hot_area_m2, T_wall_K, T_amb_K, drive, convection, radiating_area_m2,
      opening_ratio, emissivity_2, radiation_factor, tilt_rad, sky_view, T_surroundings, emission,
      Q_reradiated_W, radiation, U_insulation_W_m2_K, conduction;
  algorithm
    h_W_m2_K := h/one_W_m2_K;
    h_2 := h_W_m2_K*convection_factor;
    hot_area_m2 := hot_area/one_m2;
    T_wall_K := T_wall/one_K;
    T_amb_K := T_amb/one_K;
    drive := hot_area_m2*(T_wall_K - T_amb_K);
    convection := h_2*drive;
    radiating_area_m2 := radiating_area/one_m2;
    opening_ratio := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio);
    radiation_factor := emissivity_2*5.670374419e-08*radiating_area_m2;
    tilt_rad := tilt/one_rad;
    sky_view := 0.5 - 0.5*has_front*sin(tilt_rad);
    T_surroundings := T_amb_K*sqrt(sqrt(1.0 - sky_view*(1.0 - sky_emissivity)));
    emission := T_wall_K^4 - T_surroundings^4;
    Q_reradiated_W := Q_reradiated/one_W;
    radiation := radiation_factor*emission + Q_reradiated_W;
    U_insulation_W_m2_K := U_insulation/one_W_m2_K;
    conduction := U_insulation_W_m2_K*drive;
    Q_loss := (convection + radiation + conduction)*one_W;
    annotation (Inline=false, smoothOrder=1);
  end totalLoss;
  function lossParts "The parts of the heat loss"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    input SI.Power Q_reradiated "Solar power re-radiated by passive walls";
    input SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    input SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
    input Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
    input Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
    input Real convection_factor(unit="1") "Multiplier on the convective loss";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input SI.CoefficientOfHeatTransfer U_insulation "Conductance of the insulation, per unit of absorber area";
    input Real sky_emissivity(unit="1") "Effective emissivity of the sky, relative to a black body at T_amb";
    input SI.Temperature T_wall "Mean temperature of the absorber surface";
    input SI.Temperature T_amb "Air temperature";
    input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
    output SI.Power Q_conv "Loss by convection";
    output SI.Power Q_rad "Loss by thermal radiation";
    output SI.Power Q_cond "Loss by conduction through the insulation";
    output SI.Power Q_conv_calm "Loss by convection if there were no wind";
    output SI.Power Q_conv_low "Lower bound of the uncertainty band of Q_conv";
    output SI.Power Q_conv_high "Upper bound of the uncertainty band of Q_conv";
    output SI.CoefficientOfHeatTransfer h_conv "Convection coefficient: Q_conv / (absorber area x (T_wall - T_amb))";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Power one_W=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Area one_m2=1;
    constant SI.Angle one_rad=1;
    Real h_W_m2_K, h_2, hot_area_m2, T_wall_K, T_amb_K, drive, convection, radiating_area_m2,
      opening_ratio, emissivity_2, radiation_factor, tilt_rad, sky_view, T_surroundings, emission,
      Q_reradiated_W, U_insulation_W_m2_K, h_calm_W_m2_K;
  algorithm
    h_W_m2_K := h/one_W_m2_K;
    h_2 := h_W_m2_K*convection_factor;
    hot_area_m2 := hot_area/one_m2;
    T_wall_K := T_wall/one_K;
    T_amb_K := T_amb/one_K;
    drive := hot_area_m2*(T_wall_K - T_amb_K);
    convection := h_2*drive;
    Q_conv := convection*one_W;
    radiating_area_m2 := radiating_area/one_m2;
    opening_ratio := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio);
    radiation_factor := emissivity_2*5.670374419e-08*radiating_area_m2;
    tilt_rad := tilt/one_rad;
    sky_view := 0.5 - 0.5*has_front*sin(tilt_rad);
    T_surroundings := T_amb_K*sqrt(sqrt(1.0 - sky_view*(1.0 - sky_emissivity)));
    emission := T_wall_K^4 - T_surroundings^4;
    Q_reradiated_W := Q_reradiated/one_W;
    Q_rad := (radiation_factor*emission + Q_reradiated_W)*one_W;
    U_insulation_W_m2_K := U_insulation/one_W_m2_K;
    Q_cond := U_insulation_W_m2_K*drive*one_W;
    h_calm_W_m2_K := h_calm/one_W_m2_K;
    Q_conv_calm := h_calm_W_m2_K*convection_factor*drive*one_W;
    Q_conv_low := min(convection*band_low, convection*band_high)*one_W;
    Q_conv_high := max(convection*band_low, convection*band_high)*one_W;
    h_conv := h_2*one_W_m2_K;
    annotation (Inline=false);
  end lossParts;
  function radiationFactor "Coefficient of the radiative loss"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    output Real radiation_factor(unit="W/K4") "Q_rad / (T_wall^4 - T_radiant^4)";
  protected
    constant Real one_W_K4(unit="W/K4")=1;
    constant SI.Area one_m2=1;
    Real radiating_area_m2, hot_area_m2, opening_ratio, emissivity_2;
  algorithm
    radiating_area_m2 := radiating_area/one_m2;
    hot_area_m2 := hot_area/one_m2;
    opening_ratio := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio);
    radiation_factor := emissivity_2*5.670374419e-08*radiating_area_m2*one_W_K4;
    annotation (Inline=false, smoothOrder=1);
  end radiationFactor;
  function radiantTemperature "Temperature of the surroundings that the absorber radiates to"
    extends Modelica.Icons.Function;
    input Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    input Real sky_emissivity(unit="1") "Effective emissivity of the sky, relative to a black body at T_amb";
    input SI.Temperature T_amb "Air temperature";
    input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
    output SI.Temperature T_radiant "Radiant temperature of the sky and the ground";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Angle one_rad=1;
    Real T_amb_K, tilt_rad, sky_view;
  algorithm
    T_amb_K := T_amb/one_K;
    tilt_rad := tilt/one_rad;
    sky_view := 0.5 - 0.5*has_front*sin(tilt_rad);
    T_radiant := T_amb_K*sqrt(sqrt(1.0 - sky_view*(1.0 - sky_emissivity)))*one_K;
    annotation (Inline=false, smoothOrder=1);
  end radiantTemperature;
  function T_film_limit_of "The fluid's default T_film_limit"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    output SI.Temperature T_film_limit "Maximum allowed film temperature (a tube's inner surface)";
  protected
    constant SI.Temperature one_K=1;
  algorithm
    T_film_limit := (if fluid == 1 then 903.15 else if fluid == 2 then 1023.15 else if fluid == 3
      then 698.15 else if fluid == 4 then 537.15 else 1273.15)*one_K;
    annotation (Inline=false);
  end T_film_limit_of;
  function T_crown_limit_of "The fluid's default T_crown_limit"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    output SI.Temperature T_crown_limit "Maximum allowed crown temperature (a tube's outer surface)";
  protected
    constant SI.Temperature one_K=1;
  algorithm
    T_crown_limit := (if fluid == 5 then 1273.15 else if fluid == 6 then 1273.15 else if fluid == 7
      then 1273.15 else 1023.15)*one_K;
    annotation (Inline=false);
  end T_crown_limit_of;
  function fluidEnthalpy "Enthalpy of the fluid"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    input SI.Pressure p_fluid "Pressure of the fluid, if it is a gas";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    output SI.SpecificEnthalpy enthalpy "Enthalpy of the fluid";
  protected
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Temperature one_K=1;
    constant SI.Pressure one_Pa=1;
    Real T_fluid_K, fitted_range_0, fitted_range_1, x, heat_capacity_fit_3, heat_capacity_fit_2,
      heat_capacity_fit_1, heat_capacity_fit_0, inverse_square, p_fluid_Pa, reduced,
      dense_heat_capacity_2_2, dense_heat_capacity_2_1, dense_heat_capacity_2_0, dense_part,
      dense_heat_capacity_1_2, dense_heat_capacity_1_1, dense_heat_capacity_1_0, dense_part_2,
      dense_heat_capacity_0_2, dense_heat_capacity_0_1, dense_heat_capacity_0_0, dense_part_3,
      dense, dense_2, heat_capacity, beyond;
  algorithm
    T_fluid_K := T_fluid/one_K;
    fitted_range_0 := if fluid == 1 then 573.15 else if fluid == 2 then 400.0 else if fluid == 3
      then 285.15 else if fluid == 4 then 274.0 else if fluid == 6 then 423.15 else 250.0;
    fitted_range_1 := if fluid == 1 then 873.15 else if fluid == 2 then 1150.0 else if fluid == 3
      then 670.15 else if fluid == 4 then 523.15 else if fluid == 6 then 1300.0 else 1500.0;
    x := min(max(T_fluid_K, fitted_range_0), fitted_range_1)*0.001;
    heat_capacity_fit_3 := if fluid == 2 then 83.33333 else if fluid == 3 then 4253.06261 else if
      fluid == 4 then 59501.4006 else if fluid == 5 then (-110.3425) else if fluid == 6 then 232.961
      else if fluid == 7 then 4.537277 else 0.0;
    heat_capacity_fit_2 := if fluid == 2 then 216.666715 else if fluid == 3 then (-6027.38396) else
      if fluid == 4 then (-54023.4325) else if fluid == 5 then 250.6555 else if fluid == 6 then
      (-925.4723) else if fluid == 7 then (-4.468735) else 0.0;
    heat_capacity_fit_1 := if fluid == 2 then (-633.452451) else if fluid == 3 then 5500.10614 else
      if fluid == 4 then 16436.5126 else if fluid == 5 then 29.91757 else if fluid == 6 then
      1414.996 else if fluid == 7 then (-8.861625) else 172.0;
    heat_capacity_fit_0 := if fluid == 2 then 1585.57121 else if fluid == 3 then 342.533331 else if
      fluid == 4 then 2498.35298 else if fluid == 5 then 970.3943 else if fluid == 6 then 509.8807
      else if fluid == 7 then 5197.671 else 1396.0182;
    inverse_square := 1.0/x^2;
    p_fluid_Pa := p_fluid/one_Pa;
    reduced := p_fluid_Pa*1e-07;
    dense_heat_capacity_2_2 := if fluid == 5 then (-0.005215879) else if fluid == 6 then
      (-0.6296385) else if fluid == 7 then 0.00439469 else 0.0;
    dense_heat_capacity_2_1 := if fluid == 5 then 0.01736586 else if fluid == 6 then 2.302865 else
      if fluid == 7 then (-0.02271149) else 0.0;
    dense_heat_capacity_2_0 := if fluid == 5 then (-0.01812657) else if fluid == 6 then (-0.5490433)
      else if fluid == 7 then 0.0136503 else 0.0;
    dense_part := reduced*((dense_heat_capacity_2_2*reduced + dense_heat_capacity_2_1)*reduced +
      dense_heat_capacity_2_0);
    dense_heat_capacity_1_2 := if fluid == 5 then 0.08240162 else if fluid == 6 then 2.409861 else
      if fluid == 7 then (-0.1001504) else 0.0;
    dense_heat_capacity_1_1 := if fluid == 5 then (-0.5129891) else if fluid == 6 then (-8.183772)
      else if fluid == 7 then 0.5080722 else 0.0;
    dense_heat_capacity_1_0 := if fluid == 5 then 1.198097 else if fluid == 6 then 5.045189 else if
      fluid == 7 then (-0.2003998) else 0.0;
    dense_part_2 := reduced*((dense_heat_capacity_1_2*reduced + dense_heat_capacity_1_1)*reduced +
      dense_heat_capacity_1_0);
    dense_heat_capacity_0_2 := if fluid == 5 then (-0.478478) else if fluid == 6 then (-2.169171)
      else if fluid == 7 then 0.4884993 else 0.0;
    dense_heat_capacity_0_1 := if fluid == 5 then 1.959634 else if fluid == 6 then 5.510419 else if
      fluid == 7 then (-2.450382) else 0.0;
    dense_heat_capacity_0_0 := if fluid == 5 then 5.429935 else if fluid == 6 then 18.50668 else if
      fluid == 7 then 0.324437 else 0.0;
    dense_part_3 := reduced*((dense_heat_capacity_0_2*reduced + dense_heat_capacity_0_1)*reduced +
      dense_heat_capacity_0_0);
    dense := inverse_square*(((-1000.0)*dense_part/5.0*inverse_square +
      (-1000.0)*dense_part_2/3.0)*inverse_square + (-1000.0)*dense_part_3/1.0);
    dense_2 := inverse_square*((dense_part*inverse_square + dense_part_2)*inverse_square +
      dense_part_3);
    heat_capacity := ((heat_capacity_fit_3*x + heat_capacity_fit_2)*x + heat_capacity_fit_1)*x +
      heat_capacity_fit_0 + dense_2;
    beyond := heat_capacity*(T_fluid_K - 1000.0*x);
    enthalpy := (x*(((1000.0*heat_capacity_fit_3/4.0*x + 1000.0*heat_capacity_fit_2/3.0)*x +
      1000.0*heat_capacity_fit_1/2.0)*x + 1000.0*heat_capacity_fit_0/1.0 + dense) +
      beyond)*one_J_kg;
    annotation (Inline=false);
  end fluidEnthalpy;
  function fluidHeatCapacity "Heat capacity of the fluid"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    input SI.Pressure p_fluid "Pressure of the fluid, if it is a gas";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    output SI.SpecificHeatCapacity heat_capacity "Heat capacity of the fluid";
  protected
    constant SI.SpecificHeatCapacity one_J_kg_K=1;
    constant SI.Temperature one_K=1;
    constant SI.Pressure one_Pa=1;
    Real heat_capacity_fit_3, T_fluid_K, fitted_range_0, fitted_range_1, x, heat_capacity_fit_2,
      heat_capacity_fit_1, heat_capacity_fit_0, inverse_square, p_fluid_Pa, reduced,
      dense_heat_capacity_2_2, dense_heat_capacity_2_1, dense_heat_capacity_2_0,
      dense_heat_capacity_1_2, dense_heat_capacity_1_1, dense_heat_capacity_1_0,
      dense_heat_capacity_0_2, dense_heat_capacity_0_1, dense_heat_capacity_0_0, dense_part, dense;
  algorithm
    heat_capacity_fit_3 := if fluid == 2 then 83.33333 else if fluid == 3 then 4253.06261 else if
      fluid == 4 then 59501.4006 else if fluid == 5 then (-110.3425) else if fluid == 6 then 232.961
      else if fluid == 7 then 4.537277 else 0.0;
    T_fluid_K := T_fluid/one_K;
    fitted_range_0 := if fluid == 1 then 573.15 else if fluid == 2 then 400.0 else if fluid == 3
      then 285.15 else if fluid == 4 then 274.0 else if fluid == 6 then 423.15 else 250.0;
    fitted_range_1 := if fluid == 1 then 873.15 else if fluid == 2 then 1150.0 else if fluid == 3
      then 670.15 else if fluid == 4 then 523.15 else if fluid == 6 then 1300.0 else 1500.0;
    x := min(max(T_fluid_K, fitted_range_0), fitted_range_1)*0.001;
    heat_capacity_fit_2 := if fluid == 2 then 216.666715 else if fluid == 3 then (-6027.38396) else
      if fluid == 4 then (-54023.4325) else if fluid == 5 then 250.6555 else if fluid == 6 then
      (-925.4723) else if fluid == 7 then (-4.468735) else 0.0;
    heat_capacity_fit_1 := if fluid == 2 then (-633.452451) else if fluid == 3 then 5500.10614 else
      if fluid == 4 then 16436.5126 else if fluid == 5 then 29.91757 else if fluid == 6 then
      1414.996 else if fluid == 7 then (-8.861625) else 172.0;
    heat_capacity_fit_0 := if fluid == 2 then 1585.57121 else if fluid == 3 then 342.533331 else if
      fluid == 4 then 2498.35298 else if fluid == 5 then 970.3943 else if fluid == 6 then 509.8807
      else if fluid == 7 then 5197.671 else 1396.0182;
    inverse_square := 1.0/x^2;
    p_fluid_Pa := p_fluid/one_Pa;
    reduced := p_fluid_Pa*1e-07;
    dense_heat_capacity_2_2 := if fluid == 5 then (-0.005215879) else if fluid == 6 then
      (-0.6296385) else if fluid == 7 then 0.00439469 else 0.0;
    dense_heat_capacity_2_1 := if fluid == 5 then 0.01736586 else if fluid == 6 then 2.302865 else
      if fluid == 7 then (-0.02271149) else 0.0;
    dense_heat_capacity_2_0 := if fluid == 5 then (-0.01812657) else if fluid == 6 then (-0.5490433)
      else if fluid == 7 then 0.0136503 else 0.0;
    dense_heat_capacity_1_2 := if fluid == 5 then 0.08240162 else if fluid == 6 then 2.409861 else
      if fluid == 7 then (-0.1001504) else 0.0;
    dense_heat_capacity_1_1 := if fluid == 5 then (-0.5129891) else if fluid == 6 then (-8.183772)
      else if fluid == 7 then 0.5080722 else 0.0;
    dense_heat_capacity_1_0 := if fluid == 5 then 1.198097 else if fluid == 6 then 5.045189 else if
      fluid == 7 then (-0.2003998) else 0.0;
    dense_heat_capacity_0_2 := if fluid == 5 then (-0.478478) else if fluid == 6 then (-2.169171)
      else if fluid == 7 then 0.4884993 else 0.0;
    dense_heat_capacity_0_1 := if fluid == 5 then 1.959634 else if fluid == 6 then 5.510419 else if
      fluid == 7 then (-2.450382) else 0.0;
    dense_heat_capacity_0_0 := if fluid == 5 then 5.429935 else if fluid == 6 then 18.50668 else if
      fluid == 7 then 0.324437 else 0.0;
    dense_part := (reduced*((dense_heat_capacity_2_2*reduced + dense_heat_capacity_2_1)*reduced +
      dense_heat_capacity_2_0)*inverse_square + reduced*((dense_heat_capacity_1_2*reduced +
      dense_heat_capacity_1_1)*reduced + dense_heat_capacity_1_0))*inverse_square +
      reduced*((dense_heat_capacity_0_2*reduced + dense_heat_capacity_0_1)*reduced +
      dense_heat_capacity_0_0);
    dense := inverse_square*dense_part;
    heat_capacity := (((heat_capacity_fit_3*x + heat_capacity_fit_2)*x + heat_capacity_fit_1)*x +
      heat_capacity_fit_0 + dense)*one_J_kg_K;
    annotation (Inline=false);
  end fluidHeatCapacity;
  function fluidViscosity "Viscosity of the fluid"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    input SI.Pressure p_fluid "Pressure of the fluid, if it is a gas";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    output SI.DynamicViscosity viscosity "Viscosity of the fluid";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Pressure one_Pa=1;
    constant SI.DynamicViscosity one_Pa_s=1;
    Real log_viscosity_fit_5, T_fluid_K, fitted_range_0, fitted_range_1, x, log_viscosity_fit_4,
      log_viscosity_fit_3, log_viscosity_fit_2, log_viscosity_fit_1, log_viscosity_fit_0,
      inverse_square, p_fluid_Pa, reduced, dense_log_viscosity_2_2, dense_log_viscosity_2_1,
      dense_log_viscosity_2_0, dense_log_viscosity_1_2, dense_log_viscosity_1_1,
      dense_log_viscosity_1_0, dense_log_viscosity_0_2, dense_log_viscosity_0_1,
      dense_log_viscosity_0_0, dense_part, dense, log_viscosity;
  algorithm
    log_viscosity_fit_5 := if fluid == 2 then 0.000535402729 else if fluid == 3 then 0.000217320645
      else if fluid == 4 then 0.0894275571 else if fluid == 5 then (-0.005023034) else if fluid == 6
      then (-0.002892845) else if fluid == 7 then (-0.005116452) else 62.4127594;
    T_fluid_K := T_fluid/one_K;
    fitted_range_0 := if fluid == 1 then 573.15 else if fluid == 2 then 400.0 else if fluid == 3
      then 285.15 else if fluid == 4 then 274.0 else if fluid == 6 then 423.15 else 250.0;
    fitted_range_1 := if fluid == 1 then 873.15 else if fluid == 2 then 1150.0 else if fluid == 3
      then 670.15 else if fluid == 4 then 523.15 else if fluid == 6 then 1300.0 else 1500.0;
    x := min(max(T_fluid_K, fitted_range_0), fitted_range_1)*0.001;
    log_viscosity_fit_4 := if fluid == 2 then (-0.00776497896) else if fluid == 3 then
      (-0.00063213059) else if fluid == 4 then (-1.20034576) else if fluid == 5 then 0.06716404 else
      if fluid == 6 then 0.07936278 else if fluid == 7 then 0.07082067 else (-473.682822);
    log_viscosity_fit_3 := if fluid == 2 then 0.0571256091 else if fluid == 3 then 0.0120844998 else
      if fluid == 4 then 6.47959822 else if fluid == 5 then (-0.3621963) else if fluid == 6 then
      (-0.4673645) else if fluid == 7 then (-0.3954131) else 1429.92123;
    log_viscosity_fit_2 := if fluid == 2 then (-0.307985697) else if fluid == 3 then 0.081450471
      else if fluid == 4 then (-17.2701995) else if fluid == 5 then 1.032037 else if fluid == 6 then
      1.242322 else if fluid == 7 then 1.1646 else (-2144.29904);
    log_viscosity_fit_1 := if fluid == 2 then 1.47055676 else if fluid == 3 then 1.08225887 else if
      fluid == 4 then 23.7613059 else if fluid == 5 then (-1.883957) else if fluid == 6 then
      (-2.099334) else if fluid == 7 then (-2.116689) else 1598.0253;
    log_viscosity_fit_0 := if fluid == 2 then (-9.83351362) else if fluid == 3 then (-10.620117)
      else if fluid == 4 then (-22.9754728) else if fluid == 5 then (-8.893534) else if fluid == 6
      then (-8.850437) else if fluid == 7 then (-8.700749) else (-480.57912);
    inverse_square := 1.0/x^2;
    p_fluid_Pa := p_fluid/one_Pa;
    reduced := p_fluid_Pa*1e-07;
    dense_log_viscosity_2_2 := if fluid == 5 then (-1.868991e-06) else if fluid == 6 then
      (-0.0001871145) else if fluid == 7 then 1.482474e-07 else 0.0;
    dense_log_viscosity_2_1 := if fluid == 5 then 4.065002e-06 else if fluid == 6 then 0.001004064
      else if fluid == 7 then (-9.330968e-07) else 0.0;
    dense_log_viscosity_2_0 := if fluid == 5 then 1.799798e-05 else if fluid == 6 then
      (-0.0009203382) else if fluid == 7 then 8.550136e-06 else 0.0;
    dense_log_viscosity_1_2 := if fluid == 5 then (-1.620362e-05) else if fluid == 6 then
      0.0007808977 else if fluid == 7 then (-2.21811e-06) else 0.0;
    dense_log_viscosity_1_1 := if fluid == 5 then 0.0001834923 else if fluid == 6 then
      (-0.002994862) else if fluid == 7 then 1.05958e-05 else 0.0;
    dense_log_viscosity_1_0 := if fluid == 5 then (-0.0005560593) else if fluid == 6 then
      0.003664188 else if fluid == 7 then (-0.0001642414) else 0.0;
    dense_log_viscosity_0_2 := if fluid == 5 then (-4.243708e-05) else if fluid == 6 then
      (-0.0006763234) else if fluid == 7 then 1.170348e-05 else 0.0;
    dense_log_viscosity_0_1 := if fluid == 5 then 0.0001591258 else if fluid == 6 then 0.003828039
      else if fluid == 7 then (-0.0001087483) else 0.0;
    dense_log_viscosity_0_0 := if fluid == 5 then 0.0114181 else if fluid == 6 then 0.01135537 else
      if fluid == 7 then 0.002398654 else 0.0;
    dense_part := (reduced*((dense_log_viscosity_2_2*reduced + dense_log_viscosity_2_1)*reduced +
      dense_log_viscosity_2_0)*inverse_square + reduced*((dense_log_viscosity_1_2*reduced +
      dense_log_viscosity_1_1)*reduced + dense_log_viscosity_1_0))*inverse_square +
      reduced*((dense_log_viscosity_0_2*reduced + dense_log_viscosity_0_1)*reduced +
      dense_log_viscosity_0_0);
    dense := inverse_square*dense_part;
    log_viscosity := ((((log_viscosity_fit_5*(1.0/x) + log_viscosity_fit_4)*(1.0/x) +
      log_viscosity_fit_3)*(1.0/x) + log_viscosity_fit_2)*(1.0/x) + log_viscosity_fit_1)*(1.0/x) +
      log_viscosity_fit_0 + dense;
    viscosity := exp(log_viscosity)*one_Pa_s;
    annotation (Inline=false);
  end fluidViscosity;
  function fluidConductivity "Conductivity of the fluid"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    input SI.Pressure p_fluid "Pressure of the fluid, if it is a gas";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    output SI.ThermalConductivity conductivity "Thermal conductivity of the fluid";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Pressure one_Pa=1;
    constant SI.ThermalConductivity one_W_m_K=1;
    Real conductivity_fit_3, T_fluid_K, fitted_range_0, fitted_range_1, x, conductivity_fit_2,
      conductivity_fit_1, conductivity_fit_0, inverse_square, p_fluid_Pa, reduced,
      dense_conductivity_2_2, dense_conductivity_2_1, dense_conductivity_2_0,
      dense_conductivity_1_2, dense_conductivity_1_1, dense_conductivity_1_0,
      dense_conductivity_0_2, dense_conductivity_0_1, dense_conductivity_0_0, dense_part, dense;
  algorithm
    conductivity_fit_3 := if fluid == 2 then (-11.83826) else if fluid == 3 then 0.003523508 else if
      fluid == 4 then 9.77098284 else if fluid == 5 then 0.006976263 else if fluid == 6 then
      (-0.004034083) else if fluid == 7 then 0.02224428 else 0.0;
    T_fluid_K := T_fluid/one_K;
    fitted_range_0 := if fluid == 1 then 573.15 else if fluid == 2 then 400.0 else if fluid == 3
      then 285.15 else if fluid == 4 then 274.0 else if fluid == 6 then 423.15 else 250.0;
    fitted_range_1 := if fluid == 1 then 873.15 else if fluid == 2 then 1150.0 else if fluid == 3
      then 670.15 else if fluid == 4 then 523.15 else if fluid == 6 then 1300.0 else 1500.0;
    x := min(max(T_fluid_K, fitted_range_0), fitted_range_1)*0.001;
    conductivity_fit_2 := if fluid == 2 then 55.209376 else if fluid == 3 then (-0.178033411) else
      if fluid == 4 then (-17.7557337) else if fluid == 5 then (-0.02905832) else if fluid == 6 then
      (-0.0009548891) else if fluid == 7 then (-0.1119149) else 0.0;
    conductivity_fit_1 := if fluid == 2 then (-113.789415) else if fluid == 3 then 0.00975505732
      else if fluid == 4 then 9.56756503 else if fluid == 5 then 0.08784176 else if fluid == 6 then
      0.08448348 else if fluid == 7 then 0.4123161 else 0.19;
    conductivity_fit_0 := if fluid == 2 then 124.659715 else if fluid == 3 then 0.148642658 else if
      fluid == 4 then (-0.924911239) else if fluid == 5 then 0.002358744 else if fluid == 6 then
      (-0.008576089) else if fluid == 7 then 0.04139258 else 0.3911015;
    inverse_square := 1.0/x^2;
    p_fluid_Pa := p_fluid/one_Pa;
    reduced := p_fluid_Pa*1e-07;
    dense_conductivity_2_2 := if fluid == 5 then (-3.50352e-07) else if fluid == 6 then
      (-6.390901e-06) else if fluid == 7 then (-1.232307e-06) else 0.0;
    dense_conductivity_2_1 := if fluid == 5 then 1.966357e-06 else if fluid == 6 then 2.171725e-05
      else if fluid == 7 then 5.328639e-06 else 0.0;
    dense_conductivity_2_0 := if fluid == 5 then (-5.609618e-07) else if fluid == 6 then
      5.010091e-05 else if fluid == 7 then (-4.373489e-07) else 0.0;
    dense_conductivity_1_2 := if fluid == 5 then 5.763255e-06 else if fluid == 6 then 1.266058e-05
      else if fluid == 7 then 2.425766e-05 else 0.0;
    dense_conductivity_1_1 := if fluid == 5 then (-3.54447e-05) else if fluid == 6 then 8.663139e-05
      else if fluid == 7 then (-9.748734e-05) else 0.0;
    dense_conductivity_1_0 := if fluid == 5 then (-6.082845e-06) else if fluid == 6 then
      (-0.0006946582) else if fluid == 7 then (-6.753765e-05) else 0.0;
    dense_conductivity_0_2 := if fluid == 5 then (-3.849669e-05) else if fluid == 6 then
      5.304845e-05 else if fluid == 7 then (-8.474745e-05) else 0.0;
    dense_conductivity_0_1 := if fluid == 5 then 0.0002721362 else if fluid == 6 then
      (-0.0004731555) else if fluid == 7 then 0.0002406334 else 0.0;
    dense_conductivity_0_0 := if fluid == 5 then 0.0004696395 else if fluid == 6 then 0.002801618
      else if fluid == 7 then 0.001566819 else 0.0;
    dense_part := (reduced*((dense_conductivity_2_2*reduced + dense_conductivity_2_1)*reduced +
      dense_conductivity_2_0)*inverse_square + reduced*((dense_conductivity_1_2*reduced +
      dense_conductivity_1_1)*reduced + dense_conductivity_1_0))*inverse_square +
      reduced*((dense_conductivity_0_2*reduced + dense_conductivity_0_1)*reduced +
      dense_conductivity_0_0);
    dense := inverse_square*dense_part;
    conductivity := (((conductivity_fit_3*x + conductivity_fit_2)*x + conductivity_fit_1)*x +
      conductivity_fit_0 + dense)*one_W_m_K;
    annotation (Inline=false);
  end fluidConductivity;
  function fluidDensity "Density of the fluid"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    input SI.Pressure p_fluid "Pressure of the fluid, if it is a gas";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    output SI.Density density "Density of the fluid";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Pressure one_Pa=1;
    constant SI.Density one_kg_m3=1;
    Real density_fit_2, T_fluid_K, fitted_range_0, fitted_range_1, x, density_fit_1, density_fit_0,
      p_fluid_Pa, inverse_gas_constant, inverse_square, reduced, dense_compressibility_2_2,
      dense_compressibility_2_1, dense_compressibility_2_0, dense_compressibility_1_2,
      dense_compressibility_1_1, dense_compressibility_1_0, dense_compressibility_0_2,
      dense_compressibility_0_1, dense_compressibility_0_0, dense_part, dense, compressibility,
      as_gas;
  algorithm
    density_fit_2 := if fluid == 2 then (-12.7707787) else if fluid == 3 then (-669.131405) else if
      fluid == 4 then (-2487.62285) else 0.0;
    T_fluid_K := T_fluid/one_K;
    fitted_range_0 := if fluid == 1 then 573.15 else if fluid == 2 then 400.0 else if fluid == 3
      then 285.15 else if fluid == 4 then 274.0 else if fluid == 6 then 423.15 else 250.0;
    fitted_range_1 := if fluid == 1 then 873.15 else if fluid == 2 then 1150.0 else if fluid == 3
      then 670.15 else if fluid == 4 then 523.15 else if fluid == 6 then 1300.0 else 1500.0;
    x := min(max(T_fluid_K, fitted_range_0), fitted_range_1)*0.001;
    density_fit_1 := if fluid == 1 then (-636.0) else if fluid == 2 then (-212.936474) else if fluid
      == 3 then (-296.928125) else if fluid == 4 then 1164.82928 else 0.0;
    density_fit_0 := if fluid == 1 then 2263.7234 else if fluid == 2 then 1006.78345 else if fluid
      == 3 then 1204.44073 else if fluid == 4 then 872.599367 else 0.0;
    p_fluid_Pa := p_fluid/one_Pa;
    inverse_gas_constant := if fluid == 5 then 0.003483724 else if fluid == 6 then 0.005293132 else
      if fluid == 7 then 0.0004814025 else 0.0;
    inverse_square := 1.0/x^2;
    reduced := p_fluid_Pa*1e-07;
    dense_compressibility_2_2 := if fluid == 5 then (-2.021561e-07) else if fluid == 6 then
      0.0002345296 else if fluid == 7 then (-2.430245e-08) else 0.0;
    dense_compressibility_2_1 := if fluid == 5 then 1.302011e-05 else if fluid == 6 then
      (-0.0007138492) else if fluid == 7 then 5.536863e-07 else 0.0;
    dense_compressibility_2_0 := if fluid == 5 then 4.857422e-05 else if fluid == 6 then
      0.0007417331 else if fluid == 7 then (-1.812342e-05) else 0.0;
    dense_compressibility_1_2 := if fluid == 5 then (-2.75291e-05) else if fluid == 6 then
      (-0.000891976) else if fluid == 7 then 8.381327e-07 else 0.0;
    dense_compressibility_1_1 := if fluid == 5 then 0.0005530663 else if fluid == 6 then 0.004606726
      else if fluid == 7 then (-1.715367e-05) else 0.0;
    dense_compressibility_1_0 := if fluid == 5 then (-0.00458631) else if fluid == 6 then
      (-0.02288356) else if fluid == 7 then 0.0004696492 else 0.0;
    dense_compressibility_0_2 := if fluid == 5 then (-8.357587e-05) else if fluid == 6 then
      0.0006922141 else if fluid == 7 then (-1.988498e-09) else 0.0;
    dense_compressibility_0_1 := if fluid == 5 then 0.0003763917 else if fluid == 6 then
      (-0.002629621) else if fluid == 7 then (-5.106295e-05) else 0.0;
    dense_compressibility_0_0 := if fluid == 5 then 0.03483162 else if fluid == 6 then 0.04193434
      else if fluid == 7 then 0.01141566 else 0.0;
    dense_part := (reduced*((dense_compressibility_2_2*reduced + dense_compressibility_2_1)*reduced
      + dense_compressibility_2_0)*inverse_square + reduced*((dense_compressibility_1_2*reduced +
      dense_compressibility_1_1)*reduced + dense_compressibility_1_0))*inverse_square +
      reduced*((dense_compressibility_0_2*reduced + dense_compressibility_0_1)*reduced +
      dense_compressibility_0_0);
    dense := inverse_square*dense_part;
    compressibility := 1.0 + x*dense;
    as_gas := p_fluid_Pa*inverse_gas_constant/(1000.0*x*compressibility);
    density := ((density_fit_2*x + density_fit_1)*x + density_fit_0 + as_gas)*one_kg_m3;
    annotation (Inline=false);
  end fluidDensity;
  function fluidRange "Usable range of the fluid"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    output SI.Temperature T_fluid_min "Lower end of the fluid's range";
    output SI.Temperature T_fluid_max "Upper end of the fluid's range";
  protected
    constant SI.Temperature one_K=1;
  algorithm
    T_fluid_min := (if fluid == 1 then 511.15 else if fluid == 2 then 371.0 else if fluid == 3 then
      285.15 else if fluid == 4 then 273.15 else if fluid == 6 then 423.15 else 250.0)*one_K;
    T_fluid_max := (if fluid == 1 then 866.15 else if fluid == 2 then 1150.0 else if fluid == 3 then
      670.15 else if fluid == 4 then 523.15 else if fluid == 6 then 1300.0 else 1500.0)*one_K;
    annotation (Inline=false);
  end fluidRange;
  function absorbedPower "Absorbed solar power"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real light_to_aperture(unit="1") "Fraction of the reflected light that escapes";
    input Real light_to_passive(unit="1") "Fraction of that light absorbed by passive walls";
    input Real passive_to_aperture(unit="1") "Fraction of passive walls' radiation that escapes";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input Real absorptance(unit="1") "Solar absorptance of the absorber surface";
    input SI.Power Q_solar "Solar power incident on the aperture";
    output SI.Power Q_absorbed "Solar power that the wall absorbs";
  protected
    constant SI.Power one_W=1;
    constant SI.Area one_m2=1;
    Real Q_solar_W, power, opening_ratio, direct, on_passive, radiating_area_m2, hot_area_m2,
      opening_ratio_2, emissivity_2, regained;
  algorithm
    Q_solar_W := Q_solar/one_W;
    power := max(Q_solar_W, 0.0);
    opening_ratio := light_to_aperture + light_to_passive;
    direct := absorptance/(absorptance + (1.0 - absorptance)*opening_ratio);
    on_passive := (1.0 - direct)*light_to_passive/opening_ratio;
    radiating_area_m2 := radiating_area/one_m2;
    hot_area_m2 := hot_area/one_m2;
    opening_ratio_2 := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio_2);
    regained := on_passive*(1.0 - passive_to_aperture)*emissivity_2;
    Q_absorbed := power*(direct + regained)*one_W;
    annotation (Inline=false);
  end absorbedPower;
  function reradiatedPower "Solar power re-radiated by passive walls"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real light_to_aperture(unit="1") "Fraction of the reflected light that escapes";
    input Real light_to_passive(unit="1") "Fraction of that light absorbed by passive walls";
    input Real passive_to_aperture(unit="1") "Fraction of passive walls' radiation that escapes";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input Real absorptance(unit="1") "Solar absorptance of the absorber surface";
    input SI.Power Q_solar "Solar power incident on the aperture";
    output SI.Power Q_reradiated "Solar power re-radiated by passive walls";
  protected
    constant SI.Power one_W=1;
    constant SI.Area one_m2=1;
    Real Q_solar_W, power, opening_ratio, direct, on_passive, radiating_area_m2, hot_area_m2,
      opening_ratio_2, emissivity_2, regained;
  algorithm
    Q_solar_W := Q_solar/one_W;
    power := max(Q_solar_W, 0.0);
    opening_ratio := light_to_aperture + light_to_passive;
    direct := absorptance/(absorptance + (1.0 - absorptance)*opening_ratio);
    on_passive := (1.0 - direct)*light_to_passive/opening_ratio;
    radiating_area_m2 := radiating_area/one_m2;
    hot_area_m2 := hot_area/one_m2;
    opening_ratio_2 := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio_2);
    regained := on_passive*(1.0 - passive_to_aperture)*emissivity_2;
    Q_reradiated := power*(on_passive - regained)*one_W;
    annotation (Inline=false);
  end reradiatedPower;
  function reflectedPower "Reflected solar power"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real light_to_aperture(unit="1") "Fraction of the reflected light that escapes";
    input Real light_to_passive(unit="1") "Fraction of that light absorbed by passive walls";
    input Real passive_to_aperture(unit="1") "Fraction of passive walls' radiation that escapes";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input Real absorptance(unit="1") "Solar absorptance of the absorber surface";
    input SI.Power Q_solar "Solar power incident on the aperture";
    output SI.Power Q_reflected "Solar power reflected; not part of Q_loss";
  protected
    constant SI.Power one_W=1;
    constant SI.Area one_m2=1;
    Real Q_solar_W, power, opening_ratio, direct, on_passive, radiating_area_m2, hot_area_m2,
      opening_ratio_2, emissivity_2, regained, absorbed, reradiated;
  algorithm
    Q_solar_W := Q_solar/one_W;
    power := max(Q_solar_W, 0.0);
    opening_ratio := light_to_aperture + light_to_passive;
    direct := absorptance/(absorptance + (1.0 - absorptance)*opening_ratio);
    on_passive := (1.0 - direct)*light_to_passive/opening_ratio;
    radiating_area_m2 := radiating_area/one_m2;
    hot_area_m2 := hot_area/one_m2;
    opening_ratio_2 := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio_2);
    regained := on_passive*(1.0 - passive_to_aperture)*emissivity_2;
    absorbed := power*(direct + regained);
    reradiated := power*(on_passive - regained);
    Q_reflected := (power - absorbed - reradiated)*one_W;
    annotation (Inline=false);
  end reflectedPower;
  function tubeConductance "Conductance from the absorber surface to the fluid"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Length bore_diameter "Inner diameter of the tubes";
    input Real parallel_tubes(unit="1") "Number of tubes in parallel, which divide the flow";
    input SI.CoefficientOfHeatTransfer U_tube "Conductance of the tube wall: conductivity / thickness";
    input SI.MassFlowRate m_flow "Mass flow of the fluid; a negative value is no flow";
    input SI.DynamicViscosity viscosity "Viscosity of the fluid";
    input SI.ThermalConductivity conductivity "Thermal conductivity of the fluid";
    input SI.SpecificHeatCapacity heat_capacity "Heat capacity of the fluid";
    output SI.ThermalConductance G "Conductance from the whole absorber surface to the fluid";
  protected
    constant SI.SpecificHeatCapacity one_J_kg_K=1;
    constant SI.DynamicViscosity one_Pa_s=1;
    constant SI.ThermalConductivity one_W_m_K=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.ThermalConductance one_W_K=1;
    constant SI.MassFlowRate one_kg_s=1;
    constant SI.Length one_m=1;
    constant SI.Area one_m2=1;
    Real hot_area_m2, front, U_tube_W_m2_K, viscosity_Pa_s, heat_capacity_J_kg_K,
      conductivity_W_m_K, laminar, bore_diameter_m, per_nusselt, factor, power, exponent, of_fluid,
      m_flow_kg_s, m_flow_2, of_flow, film_coefficient, wall_resistance;
    Boolean laminar_part;
  algorithm
    hot_area_m2 := hot_area/one_m2;
    front := 1.5707963267949*hot_area_m2;
    U_tube_W_m2_K := U_tube/one_W_m2_K;
    viscosity_Pa_s := viscosity/one_Pa_s;
    heat_capacity_J_kg_K := heat_capacity/one_J_kg_K;
    conductivity_W_m_K := conductivity/one_W_m_K;
    laminar_part := viscosity_Pa_s*heat_capacity_J_kg_K/conductivity_W_m_K < 0.1;
    laminar := if laminar_part then 7.0 else 4.3636363636364;
    bore_diameter_m := bore_diameter/one_m;
    per_nusselt := conductivity_W_m_K*(1.0/bore_diameter_m);
    factor := if laminar_part then 0.025 else 0.023;
    power := if laminar_part then 0.8 else 0.4;
    exponent := power*log(heat_capacity_J_kg_K/conductivity_W_m_K);
    of_fluid := exp(exponent + (power - 0.8)*log(viscosity_Pa_s));
    m_flow_kg_s := m_flow/one_kg_s;
    m_flow_2 := m_flow_kg_s/parallel_tubes;
    of_flow := (4.0*m_flow_2/(3.1415926535898*bore_diameter_m) + 1e-05)^0.8;
    film_coefficient := laminar*per_nusselt + factor*per_nusselt*of_fluid*of_flow;
    wall_resistance := 1.0/(front*U_tube_W_m2_K) + 1.0/front/film_coefficient;
    G := 1.0/wall_resistance*one_W_K;
    annotation (Inline=false);
  end tubeConductance;
  function fluidMass "Mass of the fluid"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    input SI.Pressure p_fluid "Pressure of the fluid, if it is a gas";
    input SI.Volume fluid_volume "Volume of fluid in the receiver";
    output SI.Mass fluid_mass "Mass of the fluid when the tubes are full";
  protected
    constant SI.Pressure one_Pa=1;
    constant SI.Mass one_kg=1;
    constant SI.Volume one_m3=1;
    Real fluid_volume_m3, density_fit_2, fitted_range_0, fitted_range_1, temperature, x,
      density_fit_1, density_fit_0, p_fluid_Pa, inverse_gas_constant, inverse_square, reduced,
      dense_compressibility_2_2, dense_compressibility_2_1, dense_compressibility_2_0,
      dense_compressibility_1_2, dense_compressibility_1_1, dense_compressibility_1_0,
      dense_compressibility_0_2, dense_compressibility_0_1, dense_compressibility_0_0, dense_part,
      dense, compressibility, as_gas, density;
  algorithm
    fluid_volume_m3 := fluid_volume/one_m3;
    density_fit_2 := if fluid == 2 then (-12.7707787) else if fluid == 3 then (-669.131405) else if
      fluid == 4 then (-2487.62285) else 0.0;
    fitted_range_0 := if fluid == 1 then 573.15 else if fluid == 2 then 400.0 else if fluid == 3
      then 285.15 else if fluid == 4 then 274.0 else if fluid == 6 then 423.15 else 250.0;
    fitted_range_1 := if fluid == 1 then 873.15 else if fluid == 2 then 1150.0 else if fluid == 3
      then 670.15 else if fluid == 4 then 523.15 else if fluid == 6 then 1300.0 else 1500.0;
    temperature := (fitted_range_0 + fitted_range_1)/2.0;
    x := min(max(temperature, fitted_range_0), fitted_range_1)*0.001;
    density_fit_1 := if fluid == 1 then (-636.0) else if fluid == 2 then (-212.936474) else if fluid
      == 3 then (-296.928125) else if fluid == 4 then 1164.82928 else 0.0;
    density_fit_0 := if fluid == 1 then 2263.7234 else if fluid == 2 then 1006.78345 else if fluid
      == 3 then 1204.44073 else if fluid == 4 then 872.599367 else 0.0;
    p_fluid_Pa := p_fluid/one_Pa;
    inverse_gas_constant := if fluid == 5 then 0.003483724 else if fluid == 6 then 0.005293132 else
      if fluid == 7 then 0.0004814025 else 0.0;
    inverse_square := 1.0/x^2;
    reduced := p_fluid_Pa*1e-07;
    dense_compressibility_2_2 := if fluid == 5 then (-2.021561e-07) else if fluid == 6 then
      0.0002345296 else if fluid == 7 then (-2.430245e-08) else 0.0;
    dense_compressibility_2_1 := if fluid == 5 then 1.302011e-05 else if fluid == 6 then
      (-0.0007138492) else if fluid == 7 then 5.536863e-07 else 0.0;
    dense_compressibility_2_0 := if fluid == 5 then 4.857422e-05 else if fluid == 6 then
      0.0007417331 else if fluid == 7 then (-1.812342e-05) else 0.0;
    dense_compressibility_1_2 := if fluid == 5 then (-2.75291e-05) else if fluid == 6 then
      (-0.000891976) else if fluid == 7 then 8.381327e-07 else 0.0;
    dense_compressibility_1_1 := if fluid == 5 then 0.0005530663 else if fluid == 6 then 0.004606726
      else if fluid == 7 then (-1.715367e-05) else 0.0;
    dense_compressibility_1_0 := if fluid == 5 then (-0.00458631) else if fluid == 6 then
      (-0.02288356) else if fluid == 7 then 0.0004696492 else 0.0;
    dense_compressibility_0_2 := if fluid == 5 then (-8.357587e-05) else if fluid == 6 then
      0.0006922141 else if fluid == 7 then (-1.988498e-09) else 0.0;
    dense_compressibility_0_1 := if fluid == 5 then 0.0003763917 else if fluid == 6 then
      (-0.002629621) else if fluid == 7 then (-5.106295e-05) else 0.0;
    dense_compressibility_0_0 := if fluid == 5 then 0.03483162 else if fluid == 6 then 0.04193434
      else if fluid == 7 then 0.01141566 else 0.0;
    dense_part := (reduced*((dense_compressibility_2_2*reduced + dense_compressibility_2_1)*reduced
      + dense_compressibility_2_0)*inverse_square + reduced*((dense_compressibility_1_2*reduced +
      dense_compressibility_1_1)*reduced + dense_compressibility_1_0))*inverse_square +
      reduced*((dense_compressibility_0_2*reduced + dense_compressibility_0_1)*reduced +
      dense_compressibility_0_0);
    dense := inverse_square*dense_part;
    compressibility := 1.0 + x*dense;
    as_gas := p_fluid_Pa*inverse_gas_constant/(1000.0*x*compressibility);
    density := (density_fit_2*x + density_fit_1)*x + density_fit_0 + as_gas;
    fluid_mass := fluid_volume_m3*density*one_kg;
    annotation (Inline=false);
  end fluidMass;
  function filmCoefficient "Heat transfer inside the tubes"
    extends Modelica.Icons.Function;
    input SI.Length bore_diameter "Inner diameter of the tubes";
    input Real parallel_tubes(unit="1") "Number of tubes in parallel, which divide the flow";
    input SI.MassFlowRate m_flow "Mass flow of the fluid; a negative value is no flow";
    input SI.DynamicViscosity viscosity "Viscosity of the fluid";
    input SI.ThermalConductivity conductivity "Thermal conductivity of the fluid";
    input SI.SpecificHeatCapacity heat_capacity "Heat capacity of the fluid";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output SI.CoefficientOfHeatTransfer film_coefficient "Heat transfer coefficient inside the tubes";
  protected
    constant SI.SpecificHeatCapacity one_J_kg_K=1;
    constant SI.DynamicViscosity one_Pa_s=1;
    constant SI.ThermalConductivity one_W_m_K=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.MassFlowRate one_kg_s=1;
    constant SI.Length one_m=1;
    Real viscosity_Pa_s, heat_capacity_J_kg_K, conductivity_W_m_K, laminar, bore_diameter_m,
      per_nusselt, factor, power, exponent, of_fluid, m_flow_kg_s, m_flow_2, filled, passing,
      m_through, m_flow_3, of_flow;
    Boolean laminar_part;
  algorithm
    viscosity_Pa_s := viscosity/one_Pa_s;
    heat_capacity_J_kg_K := heat_capacity/one_J_kg_K;
    conductivity_W_m_K := conductivity/one_W_m_K;
    laminar_part := viscosity_Pa_s*heat_capacity_J_kg_K/conductivity_W_m_K < 0.1;
    laminar := if laminar_part then 7.0 else 4.3636363636364;
    bore_diameter_m := bore_diameter/one_m;
    per_nusselt := conductivity_W_m_K*(1.0/bore_diameter_m);
    factor := if laminar_part then 0.025 else 0.023;
    power := if laminar_part then 0.8 else 0.4;
    exponent := power*log(heat_capacity_J_kg_K/conductivity_W_m_K);
    of_fluid := exp(exponent + (power - 0.8)*log(viscosity_Pa_s));
    m_flow_kg_s := m_flow/one_kg_s;
    m_flow_2 := max(m_flow_kg_s, 0.0);
    filled := max(1.0 - 0.9999*emptied, 5e-05);
    passing := smoothStep(filled, 0.0002, 0.1);
    m_through := m_flow_2*passing;
    m_flow_3 := m_through/parallel_tubes;
    of_flow := (4.0*m_flow_3/(3.1415926535898*bore_diameter_m) + 1e-05)^0.8;
    film_coefficient := (laminar*per_nusselt + factor*per_nusselt*of_fluid*of_flow)*one_W_m2_K;
    annotation (Inline=false);
  end filmCoefficient;
  function pressureDrop "Pressure drop by friction, if the whole path were like this cell"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Length bore_diameter "Inner diameter of the tubes";
    input Real parallel_tubes(unit="1") "Number of tubes in parallel, which divide the flow";
    input SI.Length tube_thickness "Thickness of the tube wall";
    input SI.MassFlowRate m_flow "Mass flow of the fluid; a negative value is no flow";
    input SI.DynamicViscosity viscosity "Viscosity of the fluid";
    input SI.Density density "Density of the fluid";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output SI.Pressure dp "Pressure drop by friction in the tubes";
  protected
    constant SI.Pressure one_Pa=1;
    constant SI.DynamicViscosity one_Pa_s=1;
    constant SI.Density one_kg_m3=1;
    constant SI.MassFlowRate one_kg_s=1;
    constant SI.Length one_m=1;
    constant SI.Area one_m2=1;
    Real hot_area_m2, bore_diameter_m, tube_thickness_m, outer_2, length, m_flow_kg_s, m_flow_2,
      filled, passing, m_through, flow_area, mass_flux, viscosity_Pa_s, log_viscosity, log_reynolds,
      turbulence, laminar, root, turbulent, friction, density_kg_m3;
  algorithm
    hot_area_m2 := hot_area/one_m2;
    bore_diameter_m := bore_diameter/one_m;
    tube_thickness_m := tube_thickness/one_m;
    outer_2 := bore_diameter_m + 2.0*tube_thickness_m;
    length := hot_area_m2/(parallel_tubes*outer_2);
    m_flow_kg_s := m_flow/one_kg_s;
    m_flow_2 := max(m_flow_kg_s, 0.0);
    filled := max(1.0 - 0.9999*emptied, 5e-05);
    passing := smoothStep(filled, 0.0002, 0.1);
    m_through := m_flow_2*passing;
    flow_area := parallel_tubes*3.1415926535898/4.0*bore_diameter_m*bore_diameter_m;
    mass_flux := m_through/flow_area;
    viscosity_Pa_s := viscosity/one_Pa_s;
    log_viscosity := log(viscosity_Pa_s);
    log_reynolds := log(mass_flux*bore_diameter_m + 1e-12) - log_viscosity;
    turbulence := smoothStep(log_reynolds, 7.6009024595421, 8.294049640102);
    laminar := 64.0/bore_diameter_m*exp(log_viscosity);
    root := max(log_reynolds, 7.6009024595421) - 1.9315214116032;
    turbulent := 1.6363883057032*mass_flux/root^2;
    friction := length/(2.0*bore_diameter_m)*mass_flux*blend(turbulence, laminar, turbulent);
    density_kg_m3 := density/one_kg_m3;
    dp := friction/density_kg_m3*one_Pa;
    annotation (Inline=false);
  end pressureDrop;
  function riseToFace "Enthalpy rise from a cell's mean to its outlet"
    extends Modelica.Icons.Function;
    input SI.SpecificEnthalpy far_behind "Enthalpy rise into the cell before";
    input SI.SpecificEnthalpy behind "Enthalpy rise into the cell";
    input SI.SpecificEnthalpy ahead "Enthalpy rise into the next cell";
    input SI.SpecificEnthalpy far_ahead "Enthalpy rise into the cell after that";
    output SI.SpecificEnthalpy rise "Enthalpy rise";
  protected
    constant SI.SpecificEnthalpy one_J_kg=1;
    Real behind_J_kg, ahead_J_kg, far_behind_J_kg, far_ahead_J_kg, smooth, a, b, bound;
  algorithm
    behind_J_kg := behind/one_J_kg;
    ahead_J_kg := ahead/one_J_kg;
    far_behind_J_kg := far_behind/one_J_kg;
    far_ahead_J_kg := far_ahead/one_J_kg;
    smooth := (11.0*behind_J_kg + 24.0*ahead_J_kg - 2.0*far_behind_J_kg -
      3.0*far_ahead_J_kg)*0.016666666666667;
    a := 1.5*behind_J_kg;
    b := 0.75*ahead_J_kg;
    bound := min(max(a, min(b, 0.0)), max(b, 0.0));
    rise := min(max(smooth, min(bound, 0.0)), max(bound, 0.0))*one_J_kg;
    annotation (Inline=false);
  end riseToFace;
  function risePastOutlet "Enthalpy rise extrapolated past the outlet"
    extends Modelica.Icons.Function;
    input SI.SpecificEnthalpy far_behind "Enthalpy rise into the cell before";
    input SI.SpecificEnthalpy behind "Enthalpy rise into the cell";
    output SI.SpecificEnthalpy rise "Enthalpy rise";
  protected
    constant SI.SpecificEnthalpy one_J_kg=1;
    Real behind_J_kg, far_behind_J_kg, a, b;
  algorithm
    behind_J_kg := behind/one_J_kg;
    far_behind_J_kg := far_behind/one_J_kg;
    a := 2.0*behind_J_kg - far_behind_J_kg;
    b := 2.0*far_behind_J_kg;
    rise := min(max(a, min(b, 0.0)), max(b, 0.0))*one_J_kg;
    annotation (Inline=false);
  end risePastOutlet;
  function coldProbe "Second wall temperature at which the correlation is evaluated"
    extends Modelica.Icons.Function;
    input SI.Temperature coldest_wall "Minimum wall temperature of the cells";
    input SI.Temperature hottest_wall "Maximum wall temperature of the cells";
    output SI.Temperature T_cold_probe "Second wall temperature at which the correlation is evaluated";
  protected
    constant SI.Temperature one_K=1;
    Real hottest_wall_K, coldest_wall_K;
  algorithm
    hottest_wall_K := hottest_wall/one_K;
    coldest_wall_K := coldest_wall/one_K;
    T_cold_probe := (hottest_wall_K - 0.66666666666667*(hottest_wall_K - coldest_wall_K) -
      4.0)*one_K;
    annotation (Inline=false, smoothOrder=1);
  end coldProbe;
  function wallRate "Energy balance of a cell's wall"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    input Real convection_factor(unit="1") "Multiplier on the convective loss";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input SI.CoefficientOfHeatTransfer U_insulation "Conductance of the insulation, per unit of absorber area";
    input Real sky_emissivity(unit="1") "Effective emissivity of the sky, relative to a black body at T_amb";
    input SI.CoefficientOfHeatTransfer U_tube "Conductance of the tube wall: conductivity / thickness";
    input SI.HeatCapacity wall_heat_capacity "Heat capacity of the whole wall";
    input SI.Power Q_trace "Trace heating, spread evenly over the wall";
    input SI.Temperature T_amb "Air temperature";
    input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
    input SI.Power Q_absorbed "Solar power that the wall absorbs";
    input SI.CoefficientOfHeatTransfer film_coefficient "Heat transfer coefficient inside the tubes";
    input Real flux(unit="1") "Flux on the cell, relative to the mean";
    input SI.Temperature T_cell_wall "Temperature of the cell's wall";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    input SI.Temperature T_cold_probe "Second wall temperature at which the correlation is evaluated";
    input SI.CoefficientOfHeatTransfer h_hot_probe "The correlation's coefficient at the hottest wall";
    input SI.CoefficientOfHeatTransfer h_cold_probe "The correlation's coefficient at T_cold_probe";
    input SI.Temperature hottest_wall "Maximum wall temperature of the cells";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output SI.TemperatureSlope wall_rate "Rate of temperature change of the cell's wall";
  protected
    constant SI.HeatCapacity one_J_K=1;
    constant SI.Temperature one_K=1;
    constant SI.TemperatureSlope one_K_s=1;
    constant SI.Power one_W=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Area one_m2=1;
    constant SI.Angle one_rad=1;
    Real Q_absorbed_W, absorbed, Q_trace_W, h_hot_probe_W_m2_K, U_insulation_W_m2_K, hot_area_m2,
      T_cold_probe_K, hottest_wall_K, h_cold_probe_W_m2_K, fall, to_air, T_cell_wall_K, inverse,
      fallen, to_air_2, T_amb_K, excess, radiating_area_m2, opening_ratio, emissivity_2,
      radiation_factor, radiating, tilt_rad, sky_view, T_surroundings, received, wall_loss_0,
      filled, T_fluid_K, front, U_tube_W_m2_K, film_coefficient_W_m2_K, wall, to_fluid, wall_2,
      wall_heat_capacity_J_K;
  algorithm
    Q_absorbed_W := Q_absorbed/one_W;
    absorbed := Q_absorbed_W*flux;
    Q_trace_W := Q_trace/one_W;
    h_hot_probe_W_m2_K := h_hot_probe/one_W_m2_K;
    U_insulation_W_m2_K := U_insulation/one_W_m2_K;
    hot_area_m2 := hot_area/one_m2;
    T_cold_probe_K := T_cold_probe/one_K;
    hottest_wall_K := hottest_wall/one_K;
    h_cold_probe_W_m2_K := h_cold_probe/one_W_m2_K;
    fall := convection_factor*hot_area_m2/(1.0/T_cold_probe_K -
      1.0/hottest_wall_K)*(h_hot_probe_W_m2_K - h_cold_probe_W_m2_K);
    to_air := (h_hot_probe_W_m2_K*convection_factor + U_insulation_W_m2_K)*hot_area_m2 +
      fall/hottest_wall_K;
    T_cell_wall_K := T_cell_wall/one_K;
    inverse := 1.0/T_cell_wall_K;
    fallen := fall*inverse;
    to_air_2 := max(to_air - fallen, 0.0);
    T_amb_K := T_amb/one_K;
    excess := T_cell_wall_K - T_amb_K;
    radiating_area_m2 := radiating_area/one_m2;
    opening_ratio := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio);
    radiation_factor := emissivity_2*5.670374419e-08*radiating_area_m2;
    radiating := radiation_factor*T_cell_wall_K*T_cell_wall_K*T_cell_wall_K;
    tilt_rad := tilt/one_rad;
    sky_view := 0.5 - 0.5*has_front*sin(tilt_rad);
    T_surroundings := T_amb_K*sqrt(sqrt(1.0 - sky_view*(1.0 - sky_emissivity)));
    received := radiation_factor*T_surroundings^4;
    wall_loss_0 := to_air_2*excess + radiating*T_cell_wall_K - received;
    filled := max(1.0 - 0.9999*emptied, 5e-05);
    T_fluid_K := T_fluid/one_K;
    front := 1.5707963267949*hot_area_m2;
    U_tube_W_m2_K := U_tube/one_W_m2_K;
    film_coefficient_W_m2_K := film_coefficient/one_W_m2_K;
    wall := 1.0/(front*U_tube_W_m2_K) + 1.0/front/film_coefficient_W_m2_K;
    to_fluid := (T_cell_wall_K - T_fluid_K)/wall;
    wall_2 := absorbed + Q_trace_W - wall_loss_0 - filled*to_fluid;
    wall_heat_capacity_J_K := wall_heat_capacity/one_J_K;
    wall_rate := wall_2/wall_heat_capacity_J_K*one_K_s;
    annotation (Inline=false);
  end wallRate;
  function fluidRate "Energy balance of a cell's fluid"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.CoefficientOfHeatTransfer U_tube "Conductance of the tube wall: conductivity / thickness";
    input Real drained(unit="1") "Fraction of the fluid to drain: 0 is full, 1 empty";
    input SI.MassFlowRate m_flow "Mass flow of the fluid; a negative value is no flow";
    input SI.SpecificHeatCapacity heat_capacity "Heat capacity of the fluid";
    input SI.SpecificEnthalpy enthalpy "Enthalpy of the fluid";
    input SI.CoefficientOfHeatTransfer film_coefficient "Heat transfer coefficient inside the tubes";
    input SI.Mass fluid_mass "Mass of the fluid when the tubes are full";
    input Real cell_count(unit="1") "Number of cells";
    input SI.Temperature T_cell_wall "Temperature of the cell's wall";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    input SI.SpecificEnthalpy h_inlet "Enthalpy at the inlet";
    input SI.SpecificEnthalpy h_entering "Enthalpy of the fluid that enters the cell";
    input SI.SpecificEnthalpy h_leaving "Enthalpy of the fluid that leaves the cell";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output SI.TemperatureSlope fluid_rate "Rate of temperature change of the cell's fluid";
  protected
    constant SI.SpecificHeatCapacity one_J_kg_K=1;
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Temperature one_K=1;
    constant SI.TemperatureSlope one_K_s=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Mass one_kg=1;
    constant SI.MassFlowRate one_kg_s=1;
    constant SI.Area one_m2=1;
    Real T_cell_wall_K, T_fluid_K, hot_area_m2, front, U_tube_W_m2_K, film_coefficient_W_m2_K, wall,
      to_fluid, m_flow_kg_s, m_flow_2, filled, passing, m_through, h_entering_J_kg, h_leaving_J_kg,
      brought, fluid_mass_kg, emptying, change, inflow, h_inlet_J_kg, enthalpy_J_kg, brought_2,
      heat_capacity_J_kg_K;
  algorithm
    T_cell_wall_K := T_cell_wall/one_K;
    T_fluid_K := T_fluid/one_K;
    hot_area_m2 := hot_area/one_m2;
    front := 1.5707963267949*hot_area_m2;
    U_tube_W_m2_K := U_tube/one_W_m2_K;
    film_coefficient_W_m2_K := film_coefficient/one_W_m2_K;
    wall := 1.0/(front*U_tube_W_m2_K) + 1.0/front/film_coefficient_W_m2_K;
    to_fluid := (T_cell_wall_K - T_fluid_K)/wall;
    m_flow_kg_s := m_flow/one_kg_s;
    m_flow_2 := max(m_flow_kg_s, 0.0);
    filled := max(1.0 - 0.9999*emptied, 5e-05);
    passing := smoothStep(filled, 0.0002, 0.1);
    m_through := m_flow_2*passing;
    h_entering_J_kg := h_entering/one_J_kg;
    h_leaving_J_kg := h_leaving/one_J_kg;
    brought := cell_count*m_through/filled*(h_entering_J_kg - h_leaving_J_kg);
    fluid_mass_kg := fluid_mass/one_kg;
    emptying := (drained - emptied)/2.0;
    change := (-0.9999)*emptying;
    inflow := max(change, 0.0);
    h_inlet_J_kg := h_inlet/one_J_kg;
    enthalpy_J_kg := enthalpy/one_J_kg;
    brought_2 := brought + fluid_mass_kg*inflow/filled*(h_inlet_J_kg - enthalpy_J_kg);
    heat_capacity_J_kg_K := heat_capacity/one_J_kg_K;
    fluid_rate := (to_fluid + brought_2)/(fluid_mass_kg*heat_capacity_J_kg_K)*one_K_s;
    annotation (Inline=false);
  end fluidRate;
  function crownRate "Energy balance of a cell's crown"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    input Real convection_factor(unit="1") "Multiplier on the convective loss";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input SI.CoefficientOfHeatTransfer U_insulation "Conductance of the insulation, per unit of absorber area";
    input Real sky_emissivity(unit="1") "Effective emissivity of the sky, relative to a black body at T_amb";
    input SI.Length bore_diameter "Inner diameter of the tubes";
    input SI.CoefficientOfHeatTransfer U_tube "Conductance of the tube wall: conductivity / thickness";
    input SI.Length tube_thickness "Thickness of the tube wall";
    input Real peak_flux_ratio(unit="1") "Ratio of the peak flux on a segment to its mean flux";
    input SI.HeatCapacity wall_heat_capacity "Heat capacity of the whole wall";
    input SI.Power Q_trace "Trace heating, spread evenly over the wall";
    input SI.Temperature T_amb "Air temperature";
    input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
    input SI.Power Q_absorbed "Solar power that the wall absorbs";
    input SI.SpecificHeatCapacity heat_capacity "Heat capacity of the fluid";
    input SI.SpecificEnthalpy enthalpy "Enthalpy of the fluid";
    input SI.CoefficientOfHeatTransfer film_coefficient "Heat transfer coefficient inside the tubes";
    input Real flux(unit="1") "Flux on the cell, relative to the mean";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    input SI.Temperature T_crown "Temperature of the cell's crown";
    input SI.SpecificEnthalpy h_leaving "Enthalpy of the fluid that leaves the cell";
    input SI.Temperature T_cold_probe "Second wall temperature at which the correlation is evaluated";
    input SI.CoefficientOfHeatTransfer h_hot_probe "The correlation's coefficient at the hottest wall";
    input SI.CoefficientOfHeatTransfer h_cold_probe "The correlation's coefficient at T_cold_probe";
    input SI.Temperature hottest_wall "Maximum wall temperature of the cells";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output SI.TemperatureSlope crown_rate "Rate of temperature change of the cell's crown";
  protected
    constant SI.SpecificHeatCapacity one_J_kg_K=1;
    constant SI.HeatCapacity one_J_K=1;
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Temperature one_K=1;
    constant SI.TemperatureSlope one_K_s=1;
    constant SI.Power one_W=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Length one_m=1;
    constant SI.Area one_m2=1;
    constant SI.Angle one_rad=1;
    Real Q_absorbed_W, absorbed, Q_trace_W, h_hot_probe_W_m2_K, U_insulation_W_m2_K, hot_area_m2,
      T_cold_probe_K, hottest_wall_K, h_cold_probe_W_m2_K, fall, to_air, T_crown_K, inverse, fallen,
      to_air_2, T_amb_K, excess, radiating_area_m2, opening_ratio, emissivity_2, radiation_factor,
      radiating, tilt_rad, sky_view, T_surroundings, received, crown_loss_0, crown, filled,
      T_fluid_K, h_leaving_J_kg, enthalpy_J_kg, heat_capacity_J_kg_K, T_leaving, bore_diameter_m,
      tube_thickness_m, outer_2, widening, film_coefficient_W_m2_K, film, U_tube_W_m2_K, metal,
      crown_2, crown_3, wall_heat_capacity_J_K;
  algorithm
    Q_absorbed_W := Q_absorbed/one_W;
    absorbed := Q_absorbed_W*flux;
    Q_trace_W := Q_trace/one_W;
    h_hot_probe_W_m2_K := h_hot_probe/one_W_m2_K;
    U_insulation_W_m2_K := U_insulation/one_W_m2_K;
    hot_area_m2 := hot_area/one_m2;
    T_cold_probe_K := T_cold_probe/one_K;
    hottest_wall_K := hottest_wall/one_K;
    h_cold_probe_W_m2_K := h_cold_probe/one_W_m2_K;
    fall := convection_factor*hot_area_m2/(1.0/T_cold_probe_K -
      1.0/hottest_wall_K)*(h_hot_probe_W_m2_K - h_cold_probe_W_m2_K);
    to_air := (h_hot_probe_W_m2_K*convection_factor + U_insulation_W_m2_K)*hot_area_m2 +
      fall/hottest_wall_K;
    T_crown_K := T_crown/one_K;
    inverse := 1.0/T_crown_K;
    fallen := fall*inverse;
    to_air_2 := max(to_air - fallen, 0.0);
    T_amb_K := T_amb/one_K;
    excess := T_crown_K - T_amb_K;
    radiating_area_m2 := radiating_area/one_m2;
    opening_ratio := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio);
    radiation_factor := emissivity_2*5.670374419e-08*radiating_area_m2;
    radiating := radiation_factor*T_crown_K*T_crown_K*T_crown_K;
    tilt_rad := tilt/one_rad;
    sky_view := 0.5 - 0.5*has_front*sin(tilt_rad);
    T_surroundings := T_amb_K*sqrt(sqrt(1.0 - sky_view*(1.0 - sky_emissivity)));
    received := radiation_factor*T_surroundings^4;
    crown_loss_0 := to_air_2*excess + radiating*T_crown_K - received;
    crown := peak_flux_ratio*absorbed + Q_trace_W - crown_loss_0;
    filled := max(1.0 - 0.9999*emptied, 5e-05);
    T_fluid_K := T_fluid/one_K;
    h_leaving_J_kg := h_leaving/one_J_kg;
    enthalpy_J_kg := enthalpy/one_J_kg;
    heat_capacity_J_kg_K := heat_capacity/one_J_kg_K;
    T_leaving := T_fluid_K + (h_leaving_J_kg - enthalpy_J_kg)/heat_capacity_J_kg_K;
    bore_diameter_m := bore_diameter/one_m;
    tube_thickness_m := tube_thickness/one_m;
    outer_2 := bore_diameter_m + 2.0*tube_thickness_m;
    widening := outer_2/bore_diameter_m;
    film_coefficient_W_m2_K := film_coefficient/one_W_m2_K;
    film := widening/hot_area_m2/film_coefficient_W_m2_K;
    U_tube_W_m2_K := U_tube/one_W_m2_K;
    metal := outer_2/(2.0*tube_thickness_m)*log(widening)/(U_tube_W_m2_K*hot_area_m2);
    crown_2 := film + metal;
    crown_3 := crown - filled*(T_crown_K - T_leaving)/crown_2;
    wall_heat_capacity_J_K := wall_heat_capacity/one_J_K;
    crown_rate := crown_3/wall_heat_capacity_J_K*one_K_s;
    annotation (Inline=false);
  end crownRate;
  function cellLoss "Loss at a cell's temperature"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    input Real convection_factor(unit="1") "Multiplier on the convective loss";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input SI.CoefficientOfHeatTransfer U_insulation "Conductance of the insulation, per unit of absorber area";
    input Real sky_emissivity(unit="1") "Effective emissivity of the sky, relative to a black body at T_amb";
    input SI.Temperature T_amb "Air temperature";
    input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
    input SI.Temperature T_cell_wall "Temperature of the cell's wall";
    input SI.Temperature T_cold_probe "Second wall temperature at which the correlation is evaluated";
    input SI.CoefficientOfHeatTransfer h_hot_probe "The correlation's coefficient at the hottest wall";
    input SI.CoefficientOfHeatTransfer h_cold_probe "The correlation's coefficient at T_cold_probe";
    input SI.Temperature hottest_wall "Maximum wall temperature of the cells";
    output SI.Power cell_loss "Heat loss if the whole wall were at this cell's temperature";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Power one_W=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Area one_m2=1;
    constant SI.Angle one_rad=1;
    Real h_hot_probe_W_m2_K, U_insulation_W_m2_K, hot_area_m2, T_cold_probe_K, hottest_wall_K,
      h_cold_probe_W_m2_K, fall, to_air, T_cell_wall_K, inverse, fallen, to_air_2, T_amb_K, excess,
      radiating_area_m2, opening_ratio, emissivity_2, radiation_factor, radiating, tilt_rad,
      sky_view, T_surroundings, received;
  algorithm
    h_hot_probe_W_m2_K := h_hot_probe/one_W_m2_K;
    U_insulation_W_m2_K := U_insulation/one_W_m2_K;
    hot_area_m2 := hot_area/one_m2;
    T_cold_probe_K := T_cold_probe/one_K;
    hottest_wall_K := hottest_wall/one_K;
    h_cold_probe_W_m2_K := h_cold_probe/one_W_m2_K;
    fall := convection_factor*hot_area_m2/(1.0/T_cold_probe_K -
      1.0/hottest_wall_K)*(h_hot_probe_W_m2_K - h_cold_probe_W_m2_K);
    to_air := (h_hot_probe_W_m2_K*convection_factor + U_insulation_W_m2_K)*hot_area_m2 +
      fall/hottest_wall_K;
    T_cell_wall_K := T_cell_wall/one_K;
    inverse := 1.0/T_cell_wall_K;
    fallen := fall*inverse;
    to_air_2 := max(to_air - fallen, 0.0);
    T_amb_K := T_amb/one_K;
    excess := T_cell_wall_K - T_amb_K;
    radiating_area_m2 := radiating_area/one_m2;
    opening_ratio := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio);
    radiation_factor := emissivity_2*5.670374419e-08*radiating_area_m2;
    radiating := radiation_factor*T_cell_wall_K*T_cell_wall_K*T_cell_wall_K;
    tilt_rad := tilt/one_rad;
    sky_view := 0.5 - 0.5*has_front*sin(tilt_rad);
    T_surroundings := T_amb_K*sqrt(sqrt(1.0 - sky_view*(1.0 - sky_emissivity)));
    received := radiation_factor*T_surroundings^4;
    cell_loss := (to_air_2*excess + radiating*T_cell_wall_K - received)*one_W;
    annotation (Inline=false);
  end cellLoss;
  function leavingTemperature "Fluid temperature at a cell's outlet"
    extends Modelica.Icons.Function;
    input SI.SpecificHeatCapacity heat_capacity "Heat capacity of the fluid";
    input SI.SpecificEnthalpy enthalpy "Enthalpy of the fluid";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    input SI.SpecificEnthalpy h_leaving "Enthalpy of the fluid that leaves the cell";
    output SI.Temperature T_leaving "Temperature of the fluid where it leaves the cell";
  protected
    constant SI.SpecificHeatCapacity one_J_kg_K=1;
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Temperature one_K=1;
    Real T_fluid_K, h_leaving_J_kg, enthalpy_J_kg, heat_capacity_J_kg_K;
  algorithm
    T_fluid_K := T_fluid/one_K;
    h_leaving_J_kg := h_leaving/one_J_kg;
    enthalpy_J_kg := enthalpy/one_J_kg;
    heat_capacity_J_kg_K := heat_capacity/one_J_kg_K;
    T_leaving := (T_fluid_K + (h_leaving_J_kg - enthalpy_J_kg)/heat_capacity_J_kg_K)*one_K;
    annotation (Inline=false, smoothOrder=1);
  end leavingTemperature;
  function wallAtEnd "Wall temperature at a cell's outlet"
    extends Modelica.Icons.Function;
    input SI.SpecificHeatCapacity heat_capacity "Heat capacity of the fluid";
    input SI.SpecificEnthalpy enthalpy "Enthalpy of the fluid";
    input SI.Temperature T_cell_wall "Temperature of the cell's wall";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    input SI.SpecificEnthalpy h_leaving "Enthalpy of the fluid that leaves the cell";
    output SI.Temperature T_wall_end "Wall temperature at the cell's outlet";
  protected
    constant SI.SpecificHeatCapacity one_J_kg_K=1;
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Temperature one_K=1;
    Real T_cell_wall_K, T_fluid_K, h_leaving_J_kg, enthalpy_J_kg, heat_capacity_J_kg_K, T_leaving;
  algorithm
    T_cell_wall_K := T_cell_wall/one_K;
    T_fluid_K := T_fluid/one_K;
    h_leaving_J_kg := h_leaving/one_J_kg;
    enthalpy_J_kg := enthalpy/one_J_kg;
    heat_capacity_J_kg_K := heat_capacity/one_J_kg_K;
    T_leaving := T_fluid_K + (h_leaving_J_kg - enthalpy_J_kg)/heat_capacity_J_kg_K;
    T_wall_end := (T_cell_wall_K + T_leaving - T_fluid_K)*one_K;
    annotation (Inline=false, smoothOrder=1);
  end wallAtEnd;
  function filmTemperature "Film temperature at a cell's outlet"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Length bore_diameter "Inner diameter of the tubes";
    input SI.CoefficientOfHeatTransfer U_tube "Conductance of the tube wall: conductivity / thickness";
    input SI.Length tube_thickness "Thickness of the tube wall";
    input SI.SpecificHeatCapacity heat_capacity "Heat capacity of the fluid";
    input SI.SpecificEnthalpy enthalpy "Enthalpy of the fluid";
    input SI.CoefficientOfHeatTransfer film_coefficient "Heat transfer coefficient inside the tubes";
    input SI.Temperature T_fluid "Temperature of the cell's fluid";
    input SI.Temperature T_crown "Temperature of the cell's crown";
    input SI.SpecificEnthalpy h_leaving "Enthalpy of the fluid that leaves the cell";
    output SI.Temperature T_film "Film temperature: the inner surface behind the crown";
  protected
    constant SI.SpecificHeatCapacity one_J_kg_K=1;
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Temperature one_K=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Length one_m=1;
    constant SI.Area one_m2=1;
    Real T_fluid_K, h_leaving_J_kg, enthalpy_J_kg, heat_capacity_J_kg_K, T_leaving, bore_diameter_m,
      tube_thickness_m, outer_2, widening, hot_area_m2, film_coefficient_W_m2_K, film,
      U_tube_W_m2_K, metal, crown, in_film, T_crown_K;
  algorithm
    T_fluid_K := T_fluid/one_K;
    h_leaving_J_kg := h_leaving/one_J_kg;
    enthalpy_J_kg := enthalpy/one_J_kg;
    heat_capacity_J_kg_K := heat_capacity/one_J_kg_K;
    T_leaving := T_fluid_K + (h_leaving_J_kg - enthalpy_J_kg)/heat_capacity_J_kg_K;
    bore_diameter_m := bore_diameter/one_m;
    tube_thickness_m := tube_thickness/one_m;
    outer_2 := bore_diameter_m + 2.0*tube_thickness_m;
    widening := outer_2/bore_diameter_m;
    hot_area_m2 := hot_area/one_m2;
    film_coefficient_W_m2_K := film_coefficient/one_W_m2_K;
    film := widening/hot_area_m2/film_coefficient_W_m2_K;
    U_tube_W_m2_K := U_tube/one_W_m2_K;
    metal := outer_2/(2.0*tube_thickness_m)*log(widening)/(U_tube_W_m2_K*hot_area_m2);
    crown := film + metal;
    in_film := film/crown;
    T_crown_K := T_crown/one_K;
    T_film := (T_leaving + in_film*(T_crown_K - T_leaving))*one_K;
    annotation (Inline=false, smoothOrder=1);
  end filmTemperature;
  function equivalentWall "First estimate of the isothermal wall temperature that gives the cells' heat loss"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    input Real convection_factor(unit="1") "Multiplier on the convective loss";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input SI.CoefficientOfHeatTransfer U_insulation "Conductance of the insulation, per unit of absorber area";
    input Real sky_emissivity(unit="1") "Effective emissivity of the sky, relative to a black body at T_amb";
    input SI.Temperature T_amb "Air temperature";
    input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
    input SI.Temperature T_cold_probe "Second wall temperature at which the correlation is evaluated";
    input SI.CoefficientOfHeatTransfer h_hot_probe "The correlation's coefficient at the hottest wall";
    input SI.CoefficientOfHeatTransfer h_cold_probe "The correlation's coefficient at T_cold_probe";
    input SI.Temperature coldest_wall "Minimum wall temperature of the cells";
    input SI.Temperature hottest_wall "Maximum wall temperature of the cells";
    input SI.Temperature mean_wall "Mean wall temperature of the cells";
    input SI.Power mean_loss "Mean heat loss of the cells";
    output SI.Temperature T_equivalent "First estimate of T_wall";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Power one_W=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Area one_m2=1;
    constant SI.Angle one_rad=1;
    Real mean_wall_K, mean_loss_W, h_hot_probe_W_m2_K, U_insulation_W_m2_K, hot_area_m2,
      T_cold_probe_K, hottest_wall_K, h_cold_probe_W_m2_K, fall, to_air, inverse, fallen, to_air_2,
      T_amb_K, excess, radiating_area_m2, opening_ratio, emissivity_2, radiation_factor, radiating,
      tilt_rad, sky_view, T_surroundings, received, own, slope, towards, coldest_wall_K, T,
      inverse_2, fallen_2, to_air_3, excess_2, radiating_2, own_2, slope_2, towards_2;
  algorithm
    mean_wall_K := mean_wall/one_K;
    mean_loss_W := mean_loss/one_W;
    h_hot_probe_W_m2_K := h_hot_probe/one_W_m2_K;
    U_insulation_W_m2_K := U_insulation/one_W_m2_K;
    hot_area_m2 := hot_area/one_m2;
    T_cold_probe_K := T_cold_probe/one_K;
    hottest_wall_K := hottest_wall/one_K;
    h_cold_probe_W_m2_K := h_cold_probe/one_W_m2_K;
    fall := convection_factor*hot_area_m2/(1.0/T_cold_probe_K -
      1.0/hottest_wall_K)*(h_hot_probe_W_m2_K - h_cold_probe_W_m2_K);
    to_air := (h_hot_probe_W_m2_K*convection_factor + U_insulation_W_m2_K)*hot_area_m2 +
      fall/hottest_wall_K;
    inverse := 1.0/mean_wall_K;
    fallen := fall*inverse;
    to_air_2 := max(to_air - fallen, 0.0);
    T_amb_K := T_amb/one_K;
    excess := mean_wall_K - T_amb_K;
    radiating_area_m2 := radiating_area/one_m2;
    opening_ratio := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio);
    radiation_factor := emissivity_2*5.670374419e-08*radiating_area_m2;
    radiating := radiation_factor*mean_wall_K*mean_wall_K*mean_wall_K;
    tilt_rad := tilt/one_rad;
    sky_view := 0.5 - 0.5*has_front*sin(tilt_rad);
    T_surroundings := T_amb_K*sqrt(sqrt(1.0 - sky_view*(1.0 - sky_emissivity)));
    received := radiation_factor*T_surroundings^4;
    own := to_air_2*excess + radiating*mean_wall_K - received;
    slope := max(to_air_2 + fallen*inverse*excess, 0.0) + 4.0*radiating;
    towards := mean_wall_K + (mean_loss_W - own)/(slope + 1e-06);
    coldest_wall_K := coldest_wall/one_K;
    T := min(max(towards, coldest_wall_K - 1.0), hottest_wall_K + 1.0);
    inverse_2 := 1.0/T;
    fallen_2 := fall*inverse_2;
    to_air_3 := max(to_air - fallen_2, 0.0);
    excess_2 := T - T_amb_K;
    radiating_2 := radiation_factor*T*T*T;
    own_2 := to_air_3*excess_2 + radiating_2*T - received;
    slope_2 := max(to_air_3 + fallen_2*inverse_2*excess_2, 0.0) + 4.0*radiating_2;
    towards_2 := T + (mean_loss_W - own_2)/(slope_2 + 1e-06);
    T_equivalent := min(max(towards_2, coldest_wall_K - 1.0), hottest_wall_K + 1.0)*one_K;
    annotation (Inline=false);
  end equivalentWall;
  function wallTemperature "Isothermal wall temperature that gives the cells' heat loss"
    extends Modelica.Icons.Function;
    input SI.Area hot_area "Absorber area";
    input SI.Area radiating_area "Effective radiating area if the absorber were black";
    input Real has_front(unit="1") "1 if the tilt changes the view of the sky, else 0";
    input SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    input Real convection_factor(unit="1") "Multiplier on the convective loss";
    input Real emissivity(unit="1") "Thermal emissivity of the absorber surface";
    input SI.CoefficientOfHeatTransfer U_insulation "Conductance of the insulation, per unit of absorber area";
    input Real sky_emissivity(unit="1") "Effective emissivity of the sky, relative to a black body at T_amb";
    input SI.Temperature T_amb "Air temperature";
    input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
    input SI.Temperature T_cold_probe "Second wall temperature at which the correlation is evaluated";
    input SI.CoefficientOfHeatTransfer h_hot_probe "The correlation's coefficient at the hottest wall";
    input SI.CoefficientOfHeatTransfer h_cold_probe "The correlation's coefficient at T_cold_probe";
    input SI.Temperature T_equivalent "First estimate of T_wall";
    input SI.Temperature hottest_wall "Maximum wall temperature of the cells";
    input SI.Power mean_loss "Mean heat loss of the cells";
    output SI.Temperature T_wall "Mean temperature of the absorber surface";
  protected
    constant SI.Temperature one_K=1;
    constant SI.Power one_W=1;
    constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
    constant SI.Area one_m2=1;
    constant SI.Angle one_rad=1;
    Real T_equivalent_K, mean_loss_W, h_W_m2_K, h_2, hot_area_m2, T_amb_K, excess, drive,
      convection, radiating_area_m2, opening_ratio, emissivity_2, radiation_factor, tilt_rad,
      sky_view, T_surroundings, emission, radiation, U_insulation_W_m2_K, conduction, Q_loss,
      h_hot_probe_W_m2_K, T_cold_probe_K, hottest_wall_K, h_cold_probe_W_m2_K, fall, to_air,
      inverse, fallen, to_air_2, radiating, slope, towards;
  algorithm
    T_equivalent_K := T_equivalent/one_K;
    mean_loss_W := mean_loss/one_W;
    h_W_m2_K := h/one_W_m2_K;
    h_2 := h_W_m2_K*convection_factor;
    hot_area_m2 := hot_area/one_m2;
    T_amb_K := T_amb/one_K;
    excess := T_equivalent_K - T_amb_K;
    drive := hot_area_m2*excess;
    convection := h_2*drive;
    radiating_area_m2 := radiating_area/one_m2;
    opening_ratio := radiating_area_m2/hot_area_m2;
    emissivity_2 := emissivity/(emissivity + (1.0 - emissivity)*opening_ratio);
    radiation_factor := emissivity_2*5.670374419e-08*radiating_area_m2;
    tilt_rad := tilt/one_rad;
    sky_view := 0.5 - 0.5*has_front*sin(tilt_rad);
    T_surroundings := T_amb_K*sqrt(sqrt(1.0 - sky_view*(1.0 - sky_emissivity)));
    emission := T_equivalent_K^4 - T_surroundings^4;
    radiation := radiation_factor*emission;
    U_insulation_W_m2_K := U_insulation/one_W_m2_K;
    conduction := U_insulation_W_m2_K*drive;
    Q_loss := convection + radiation + conduction;
    h_hot_probe_W_m2_K := h_hot_probe/one_W_m2_K;
    T_cold_probe_K := T_cold_probe/one_K;
    hottest_wall_K := hottest_wall/one_K;
    h_cold_probe_W_m2_K := h_cold_probe/one_W_m2_K;
    fall := convection_factor*hot_area_m2/(1.0/T_cold_probe_K -
      1.0/hottest_wall_K)*(h_hot_probe_W_m2_K - h_cold_probe_W_m2_K);
    to_air := (h_hot_probe_W_m2_K*convection_factor + U_insulation_W_m2_K)*hot_area_m2 +
      fall/hottest_wall_K;
    inverse := 1.0/T_equivalent_K;
    fallen := fall*inverse;
    to_air_2 := max(to_air - fallen, 0.0);
    radiating := radiation_factor*T_equivalent_K*T_equivalent_K*T_equivalent_K;
    slope := max(to_air_2 + fallen*inverse*excess, 0.0) + 4.0*radiating;
    towards := T_equivalent_K + (mean_loss_W - Q_loss)/(slope + 1e-06);
    T_wall := min(max(towards, T_equivalent_K - 50.0), T_equivalent_K + 50.0)*one_K;
    annotation (Inline=false);
  end wallTemperature;
  function emptyingRate "Rate of draining"
    extends Modelica.Icons.Function;
    input Real drained(unit="1") "Fraction of the fluid to drain: 0 is full, 1 empty";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output Real emptying(unit="1/s") "Rate of change of emptied";
  protected
    constant Real one_1_s(unit="1/s")=1;
  algorithm
    emptying := (drained - emptied)/2.0*one_1_s;
    annotation (Inline=false, smoothOrder=1);
  end emptyingRate;
  function usefulHeat "Heat carried off by the flow"
    extends Modelica.Icons.Function;
    input SI.MassFlowRate m_flow "Mass flow of the fluid; a negative value is no flow";
    input SI.SpecificEnthalpy h_inlet "Enthalpy at the inlet";
    input SI.SpecificEnthalpy h_outlet "Enthalpy at the outlet";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output SI.Power Q_useful "Useful heat, carried off by the fluid";
  protected
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Power one_W=1;
    constant SI.MassFlowRate one_kg_s=1;
    Real m_flow_kg_s, m_flow_2, filled, passing, m_through, h_outlet_J_kg, h_inlet_J_kg;
  algorithm
    m_flow_kg_s := m_flow/one_kg_s;
    m_flow_2 := max(m_flow_kg_s, 0.0);
    filled := max(1.0 - 0.9999*emptied, 5e-05);
    passing := smoothStep(filled, 0.0002, 0.1);
    m_through := m_flow_2*passing;
    h_outlet_J_kg := h_outlet/one_J_kg;
    h_inlet_J_kg := h_inlet/one_J_kg;
    Q_useful := m_through*(h_outlet_J_kg - h_inlet_J_kg)*one_W;
    annotation (Inline=false);
  end usefulHeat;
  function drainingHeat "Heat carried off by draining"
    extends Modelica.Icons.Function;
    input Real drained(unit="1") "Fraction of the fluid to drain: 0 is full, 1 empty";
    input SI.SpecificEnthalpy h_datum "Enthalpy at 25 degC";
    input SI.Mass fluid_mass "Mass of the fluid when the tubes are full";
    input SI.SpecificEnthalpy h_inlet "Enthalpy at the inlet";
    input SI.SpecificEnthalpy mean_enthalpy "Mean enthalpy of the cells";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output SI.Power Q_draining "Heat that draining takes out, or filling brings in if negative";
  protected
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Power one_W=1;
    constant SI.Mass one_kg=1;
    Real emptying, change, outflow, inflow, fluid_mass_kg, entering, mean_enthalpy_J_kg,
      h_inlet_J_kg, h_datum_J_kg, heat_of_a_fill;
  algorithm
    emptying := (drained - emptied)/2.0;
    change := (-0.9999)*emptying;
    outflow := max((-change), 0.0);
    inflow := max(change, 0.0);
    fluid_mass_kg := fluid_mass/one_kg;
    entering := (inflow + 1e-12)/(inflow + outflow + 2e-12);
    mean_enthalpy_J_kg := mean_enthalpy/one_J_kg;
    h_inlet_J_kg := h_inlet/one_J_kg;
    h_datum_J_kg := h_datum/one_J_kg;
    heat_of_a_fill := fluid_mass_kg*(blend(entering, mean_enthalpy_J_kg, h_inlet_J_kg) -
      h_datum_J_kg);
    Q_draining := (outflow - inflow)*heat_of_a_fill*one_W;
    annotation (Inline=false);
  end drainingHeat;
  function storedHeat "Heat in the wall and the fluid"
    extends Modelica.Icons.Function;
    input SI.HeatCapacity wall_heat_capacity "Heat capacity of the whole wall";
    input SI.SpecificEnthalpy h_datum "Enthalpy at 25 degC";
    input SI.Mass fluid_mass "Mass of the fluid when the tubes are full";
    input SI.Temperature mean_wall "Mean wall temperature of the cells";
    input SI.SpecificEnthalpy mean_enthalpy "Mean enthalpy of the cells";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    output SI.Energy E_stored "Heat stored in the wall and the fluid, relative to 25 degC";
  protected
    constant SI.Energy one_J=1;
    constant SI.HeatCapacity one_J_K=1;
    constant SI.SpecificEnthalpy one_J_kg=1;
    constant SI.Temperature one_K=1;
    constant SI.Mass one_kg=1;
    Real wall_heat_capacity_J_K, mean_wall_K, in_wall, filled, fluid_mass_kg, mean_enthalpy_J_kg,
      h_datum_J_kg;
  algorithm
    wall_heat_capacity_J_K := wall_heat_capacity/one_J_K;
    mean_wall_K := mean_wall/one_K;
    in_wall := wall_heat_capacity_J_K*(mean_wall_K - 298.15);
    filled := max(1.0 - 0.9999*emptied, 5e-05);
    fluid_mass_kg := fluid_mass/one_kg;
    mean_enthalpy_J_kg := mean_enthalpy/one_J_kg;
    h_datum_J_kg := h_datum/one_J_kg;
    E_stored := (in_wall + filled*fluid_mass_kg*(mean_enthalpy_J_kg - h_datum_J_kg))*one_J;
    annotation (Inline=false);
  end storedHeat;
  function alarmBits "Bits of alarm"
    extends Modelica.Icons.Function;
    input SI.Temperature T_film_limit "Maximum allowed film temperature (a tube's inner surface)";
    input SI.Temperature T_crown_limit "Maximum allowed crown temperature (a tube's outer surface)";
    input SI.Temperature T_fluid_min "Lower end of the fluid's range";
    input SI.Temperature T_fluid_max "Upper end of the fluid's range";
    input SI.Temperature coldest_wall "Minimum wall temperature of the cells";
    input SI.Temperature coldest_fluid "Minimum fluid temperature of the cells";
    input SI.Temperature hottest_fluid "Maximum fluid temperature of the cells";
    input Real emptied(unit="1") "Fraction of the fluid that has left the tubes";
    input SI.Temperature T_film_max "Maximum film temperature: a tube's inner surface, which the fluid touches";
    input SI.Temperature T_crown_max "Maximum crown temperature: a tube's outer surface, where it faces the sun";
    output Real bits(unit="1") "Sum of the bits that are set";
  protected
    constant SI.Temperature one_K=1;
    Real filled, wet, T_fluid_min_K, coldest_fluid_K, coldest_wall_K, too_cold, hottest_fluid_K,
      T_fluid_max_K, T_film_max_K, T_film_limit_K, too_hot, T_crown_max_K, T_crown_limit_K,
      too_hot_2;
  algorithm
    filled := max(1.0 - 0.9999*emptied, 5e-05);
    wet := if 0.01 < filled then 1.0 else 0.0;
    T_fluid_min_K := T_fluid_min/one_K;
    coldest_fluid_K := coldest_fluid/one_K;
    coldest_wall_K := coldest_wall/one_K;
    too_cold := T_fluid_min_K - min(coldest_fluid_K, coldest_wall_K);
    hottest_fluid_K := hottest_fluid/one_K;
    T_fluid_max_K := T_fluid_max/one_K;
    T_film_max_K := T_film_max/one_K;
    T_film_limit_K := T_film_limit/one_K;
    too_hot := max(hottest_fluid_K - T_fluid_max_K, T_film_max_K - T_film_limit_K);
    T_crown_max_K := T_crown_max/one_K;
    T_crown_limit_K := T_crown_limit/one_K;
    too_hot_2 := max(wet*too_hot, T_crown_max_K - T_crown_limit_K);
    bits := (if 0.0 < wet*too_cold then 1.0 else 0.0) + (if 0.0 < too_hot_2 then 2.0 else 0.0);
    annotation (Inline=false);
  end alarmBits;
  function flowBits "The bit of validity for a reversed flow"
    extends Modelica.Icons.Function;
    input SI.Length bore_diameter "Inner diameter of the tubes";
    input Real parallel_tubes(unit="1") "Number of tubes in parallel, which divide the flow";
    input SI.MassFlowRate m_flow "Mass flow of the fluid; a negative value is no flow";
    input SI.Temperature T_wall "Mean temperature of the absorber surface";
    output Real bits(unit="1") "Sum of the bits that are set";
  protected
    constant SI.Temperature one_K=1;
    constant SI.MassFlowRate one_kg_s=1;
    constant SI.Length one_m=1;
    Real m_flow_kg_s, bore_diameter_m, flow_area, T_wall_K, too_hot;
  algorithm
    m_flow_kg_s := m_flow/one_kg_s;
    bore_diameter_m := bore_diameter/one_m;
    flow_area := parallel_tubes*3.1415926535898/4.0*bore_diameter_m*bore_diameter_m;
    T_wall_K := T_wall/one_K;
    too_hot := if 2500.0 < T_wall_K then 32.0 else 0.0;
    bits := if m_flow_kg_s < (-2.0)*flow_area then 32.0 else too_hot;
    annotation (Inline=false);
  end flowBits;
  function clearSkyEmissivity "Emissivity of a clear sky, with the formula that SAM uses"
    extends Modelica.Icons.Function;
    input SI.Temperature T_dew "Dew point of the air";
    input Real hour(unit="1") "Hours since a midnight";
    output Real share(unit="1");
  protected
    constant SI.Temperature one_K=1;
    Real T_dew_K, dew;
  algorithm
    T_dew_K := T_dew/one_K;
    dew := min(max(T_dew_K - 273.15, (-38.0)), 50.0);
    share := min(0.711 + dew*(0.0056 + 7.3e-05*dew) + 0.013*cos(0.26179938779915*hour), 1.0);
    annotation (Inline=false);
  end clearSkyEmissivity;
  function blend "Linear in weight"
    extends Modelica.Icons.Function;
    input Real weight(unit="1");
    input Real at_zero(unit="1");
    input Real at_one(unit="1");
    output Real y(unit="1");
  algorithm
    y := at_zero + weight*(at_one - at_zero);
    annotation (Inline=false, smoothOrder=1);
  end blend;
  function smoothStep "0 up to low, 1 from high, with a continuous slope"
    extends Modelica.Icons.Function;
    input Real x(unit="1");
    input Real low(unit="1");
    input Real high(unit="1");
    output Real y(unit="1");
  protected
    Real y_part;
  algorithm
    y_part := min(max((x - low)/(high - low), 0.0), 1.0);
    y := y_part^2*(3.0 - 2.0*y_part);
    annotation (Inline=false);
  end smoothStep;
  function smoothAbs "|x| with its corner rounded, so that it is least at zero"
    extends Modelica.Icons.Function;
    input Real x(unit="1");
    input Real least(unit="1");
    output Real y(unit="1");
  algorithm
    y := sqrt(x^2 + least^2);
    annotation (Inline=false, smoothOrder=1);
  end smoothAbs;
  function smoothMax "max(x, limit) with a continuous slope: exact except within width above the limit"
    extends Modelica.Icons.Function;
    input Real x(unit="1");
    input Real limit(unit="1");
    input Real width(unit="1");
    output Real y(unit="1");
  protected
    Real y_part;
  algorithm
    y_part := min(max(x - limit, 0.0)/width, 1.0);
    y := limit + max(x - limit, 0.0)*y_part*(2.0 - y_part);
    annotation (Inline=false);
  end smoothMax;
  function smoothMin "min(x, limit) with a continuous slope: exact except within width below the limit"
    extends Modelica.Icons.Function;
    input Real x(unit="1");
    input Real limit(unit="1");
    input Real width(unit="1");
    output Real y(unit="1");
  algorithm
    y := (-smoothMax((-x), (-limit), width));
    annotation (Inline=false);
  end smoothMin;
  function T_fluid_min_ofMedium "FluidReceiver's default; 0 for an unknown medium"
    extends Modelica.Icons.Function;
    input String mediumName;
    output SI.Temperature T;
  algorithm
    T :=
      if mediumName == "Solar salt" then 511.15
      elseif mediumName == "Sodium" then 371.0
      elseif mediumName == "Thermal oil" then 285.15
      elseif mediumName == "Water" then 273.15
      elseif mediumName == "MoltenSalt" then 511.15
      elseif mediumName == "Air" then 230.0
      elseif mediumName == "CO2" then 230.0
      elseif mediumName == "He" then 230.0
      elseif mediumName == "WaterIF97" then 273.5
      else 0.0;
  end T_fluid_min_ofMedium;

  function T_fluid_max_ofMedium "FluidReceiver's default; 0 for an unknown medium"
    extends Modelica.Icons.Function;
    input String mediumName;
    output SI.Temperature T;
  algorithm
    T :=
      if mediumName == "Solar salt" then 866.15
      elseif mediumName == "Sodium" then 1150.0
      elseif mediumName == "Thermal oil" then 670.15
      elseif mediumName == "Water" then 523.15
      elseif mediumName == "MoltenSalt" then 866.15
      elseif mediumName == "Air" then 1500.0
      elseif mediumName == "CO2" then 1300.0
      elseif mediumName == "He" then 1500.0
      elseif mediumName == "WaterIF97" then 1073.0
      else 0.0;
  end T_fluid_max_ofMedium;

  function T_film_limit_ofMedium "FluidReceiver's default"
    extends Modelica.Icons.Function;
    input String mediumName;
    output SI.Temperature T;
  algorithm
    T :=
      if mediumName == "Solar salt" then 903.15
      elseif mediumName == "Sodium" then 1023.15
      elseif mediumName == "Thermal oil" then 698.15
      elseif mediumName == "Water" then 537.15
      elseif mediumName == "MoltenSalt" then 903.15
      elseif mediumName == "Air" then 1273.15
      elseif mediumName == "CO2" then 1273.15
      elseif mediumName == "He" then 1273.15
      elseif mediumName == "WaterIF97" then 2500.0
      else 2500.0;
  end T_film_limit_ofMedium;

  function T_crown_limit_ofMedium "FluidReceiver's default"
    extends Modelica.Icons.Function;
    input String mediumName;
    output SI.Temperature T;
  algorithm
    T :=
      if mediumName == "Solar salt" then 1023.15
      elseif mediumName == "Sodium" then 1023.15
      elseif mediumName == "Thermal oil" then 1023.15
      elseif mediumName == "Water" then 1023.15
      elseif mediumName == "MoltenSalt" then 1023.15
      elseif mediumName == "Air" then 1273.15
      elseif mediumName == "CO2" then 1273.15
      elseif mediumName == "He" then 1273.15
      elseif mediumName == "WaterIF97" then 1023.15
      else 1023.15;
  end T_crown_limit_ofMedium;

  function typical_ofMedium "FluidReceiver's default; 0 for an unknown medium"
    extends Modelica.Icons.Function;
    input String mediumName;
    output SI.Temperature T;
  algorithm
    T :=
      if mediumName == "Solar salt" then 723.15
      elseif mediumName == "Sodium" then 775.0
      elseif mediumName == "Thermal oil" then 477.65
      elseif mediumName == "Water" then 398.575
      elseif mediumName == "MoltenSalt" then 723.15
      elseif mediumName == "Air" then 875.0
      elseif mediumName == "CO2" then 861.575
      elseif mediumName == "He" then 875.0
      elseif mediumName == "WaterIF97" then 0.0
      else 0.0;
  end typical_ofMedium;

  function overTheSun "Linear interpolation in a table over the sun's position"
    extends Modelica.Icons.Function;
    input Real table[:, :] "Rows are elevations from 0 to 90 degrees; columns are azimuths from 0 to 360 degrees";
    input SI.Angle sun_elevation;
    input SI.Angle sun_azimuth;
    output Real share(unit="1");
  protected
    constant SI.Angle turn=6.283185307179586;
    Real row, column "Counted from 0";
    Integer low, high, left, right;
  algorithm
    row := (size(table, 1) - 1)*min(max(4*sun_elevation/turn, 0.0), 1.0);
    column := (size(table, 2) - 1)*mod(sun_azimuth/turn, 1.0);
    low := integer(row) + 1;
    high := min(low + 1, size(table, 1));
    left := integer(column) + 1;
    right := min(left + 1, size(table, 2));
    share := blend(row + 1 - low,
      blend(column + 1 - left, table[low, left], table[low, right]),
      blend(column + 1 - left, table[high, left], table[high, right]));
    annotation (Inline=false);
  end overTheSun;

  function bit "1 if a bit is set, else 0"
    extends Modelica.Icons.Function;
    input Real bits "A sum of bits";
    input Real weight "The bit's value";
    output Real y;
  algorithm
    y := floor(bits/weight) - 2.0*floor(bits/(2.0*weight));
    annotation (Inline=false);
  end bit;
  package Convection "Heat transfer coefficient of each correlation"
    extends Modelica.Icons.FunctionsPackage;
    function sheltered_dish "Convection after Paitoonsurikarn and Lovegrove (2006); Uzair (2018), Eq. 9, corrected"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Length dish_diameter "Diameter of the mirror";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real wind_speed_m_s, wind_speed_2, breeze, tilt_rad, tilt_2, downward_tilt, cavity_diameter_m,
        length_part, cavity_length_m, aperture_diameter_m, length, T_wall_K, wall, T_amb_K, excess,
        T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof,
        heat_capacity, conductivity, prandtl, rayleigh, nusselt, calm, wind_direction_rad,
        azimuth_rad, wind_angle, cos_wind, head_on, shelter, cos_theta, speed, dish_diameter_m,
        reynolds, nusselt_forced, nusselt_forced_2, exposed, abs_sin_wind, nusselt_forced_3,
        nusselt_2, wind;
    algorithm
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      breeze := 1.0 - 0.1*smoothStep(wind_speed_2, 0.0, 1.0);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      cavity_diameter_m := cavity_diameter/one_m;
      length_part := 4.08*cos(downward_tilt + (-0.11))^5.41*cavity_diameter_m;
      cavity_length_m := cavity_length/one_m;
      aperture_diameter_m := aperture_diameter/one_m;
      length := sqrt(sqrt(((length_part + (-1.17)*cos(downward_tilt + (-0.3))^7.17*cavity_length_m +
        0.07*cos(downward_tilt + (-0.08))^1.99*aperture_diameter_m)^2)^2 + ((0.15*length_part)^2)^2
        + ((0.0003*cavity_diameter_m)^2)^2));
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*length*length*length*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      nusselt := 0.0196*rayleigh^0.41*prandtl^0.13;
      calm := nusselt*conductivity/length;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      shelter := smoothStep(abs(head_on), 0.0, 0.5);
      cos_theta := sin(downward_tilt);
      speed := smoothAbs(wind_speed_2, 0.05);
      dish_diameter_m := dish_diameter/one_m;
      reynolds := speed*dish_diameter_m/kinematic_viscosity;
      nusselt_forced := 0.00174/(1.1 + cos_theta)^0.872*reynolds^0.722*prandtl^0.333;
      nusselt_forced_2 := 4.8846324392628e-07/1.0*reynolds^1.33*prandtl^0.333;
      exposed := blend(cos_theta^2, nusselt_forced, nusselt_forced_2);
      abs_sin_wind := sqrt(1.0 - 0.999*cos_wind*cos_wind);
      nusselt_forced_3 := 1.7*(1.1 + 0.1*abs_sin_wind)^1.77/(1.1 +
        cos_theta)^0.938*reynolds^0.174*prandtl^0.333;
      nusselt_2 := blend(shelter, exposed, nusselt_forced_3);
      wind := smoothStep(wind_speed_2, 1.0, 5.0)*nusselt_2*conductivity;
      h := (breeze*calm + wind/cavity_diameter_m)*one_W_m2_K;
      annotation (Inline=false);
    end sheltered_dish;
    function paitoonsurikarn "Convection after Paitoonsurikarn and Lovegrove (2006), Eqs. 1-3"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, cavity_diameter_m, length_part, cavity_length_m,
        aperture_diameter_m, length, T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland,
        x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof, heat_capacity, conductivity,
        prandtl, rayleigh, nusselt;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      cavity_diameter_m := cavity_diameter/one_m;
      length_part := 4.08*cos(downward_tilt + (-0.11))^5.41*cavity_diameter_m;
      cavity_length_m := cavity_length/one_m;
      aperture_diameter_m := aperture_diameter/one_m;
      length := sqrt(sqrt(((length_part + (-1.17)*cos(downward_tilt + (-0.3))^7.17*cavity_length_m +
        0.07*cos(downward_tilt + (-0.08))^1.99*aperture_diameter_m)^2)^2 + ((0.15*length_part)^2)^2
        + ((0.0003*cavity_diameter_m)^2)^2));
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*length*length*length*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      nusselt := 0.0196*rayleigh^0.41*prandtl^0.13;
      h := nusselt*conductivity/length*one_W_m2_K;
      annotation (Inline=false);
    end paitoonsurikarn;
    function uzair "Convection after Uzair (2018), Eqs. 7 and 9"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length dish_diameter "Diameter of the mirror";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real wind_speed_m_s, wind_speed_2, cavity_diameter_m, T_wall_K, wall, T_amb_K, excess, T_film,
        buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof,
        temperature_ratio, tilt_rad, tilt_2, downward_tilt, cos_theta, calm, cos_downward,
        wind_direction_rad, azimuth_rad, wind_angle, cos_wind, abs_sin_wind, speed, reynolds,
        heat_capacity, conductivity, prandtl, nusselt_forced, off_side_on, dish_diameter_m,
        reynolds_2, nusselt_forced_2, nusselt_forced_3, tilted, forced, nusselt;
    algorithm
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      cavity_diameter_m := cavity_diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*cavity_diameter_m*cavity_diameter_m*cavity_diameter_m*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      cos_theta := sin(downward_tilt);
      calm := 0.0027*grashof^0.54*temperature_ratio^0.47*(2.0 +
        1.8*(cos_theta^2*cos_theta))^(-3.62);
      cos_downward := max(cos(downward_tilt), 0.0);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      abs_sin_wind := sqrt(1.0 - 0.999*cos_wind*cos_wind);
      speed := smoothAbs(wind_speed_2, 0.05);
      reynolds := speed*cavity_diameter_m/kinematic_viscosity;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      nusselt_forced := 4.65e-07*(1.1 + 0.1*abs_sin_wind)^0.27/1.0*reynolds^1.33*prandtl^0.333;
      off_side_on := smoothStep(abs(cos_wind), 0.0, 0.17364817766693);
      dish_diameter_m := dish_diameter/one_m;
      reynolds_2 := speed*dish_diameter_m/kinematic_viscosity;
      nusselt_forced_2 := 0.00174/(1.1 + cos_theta)^0.872*reynolds_2^0.722*prandtl^0.333;
      nusselt_forced_3 := 1.7*(1.1 + 0.1*abs_sin_wind)^1.77/(1.1 +
        cos_theta)^0.938*reynolds_2^0.174*prandtl^0.333;
      tilted := blend(off_side_on, nusselt_forced_2, nusselt_forced_3);
      forced := blend(smoothStep(cos_downward, 0.0, 0.17364817766693), nusselt_forced, tilted);
      nusselt := blend(smoothStep(wind_speed_2, 0.0, 1.0), calm, forced);
      h := nusselt*conductivity/cavity_diameter_m*one_W_m2_K;
      annotation (Inline=false);
    end uzair;
    function stine_mcdonald "Convection after Stine and McDonald (1989), as read in public implementations"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real cavity_diameter_m, T_wall_K, wall, T_amb_K, excess, buoyancy, sutherland, x, viscosity,
        p_amb_Pa, density, kinematic_viscosity, grashof, temperature_ratio, tilt_rad, tilt_2,
        downward_tilt, cos_downward, aperture_diameter_m, opening, shape, nusselt, conductivity,
        calm, wind_speed_m_s, wind_speed_2, speed, windy, clamped_speed, wind_coefficient, wind;
    algorithm
      cavity_diameter_m := cavity_diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*cavity_diameter_m*cavity_diameter_m*cavity_diameter_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      cos_downward := max(cos(downward_tilt), 0.0);
      aperture_diameter_m := aperture_diameter/one_m;
      opening := aperture_diameter_m/cavity_diameter_m;
      shape := cos_downward^2.47*opening^(1.12 - 0.982*opening);
      nusselt := 0.088*grashof^0.33333333333333*temperature_ratio^0.18*shape;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      calm := nusselt*conductivity/cavity_diameter_m;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      clamped_speed := smoothMin(speed, 12.0, 2.0);
      wind_coefficient := 0.1967*clamped_speed^1.849;
      wind := windy*wind_coefficient*(speed/clamped_speed)^0.8;
      h := (calm + wind)*one_W_m2_K;
      annotation (Inline=false);
    end stine_mcdonald;
    function leibfried_ortjohann "Convection after Leibfried and Ortjohann (1995), as read in public implementations"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Angle one_rad=1;
      Real cavity_diameter_m, T_wall_K, wall, T_amb_K, excess, buoyancy, sutherland, x, viscosity,
        p_amb_Pa, density, kinematic_viscosity, grashof, temperature_ratio, aperture_diameter_m,
        aperture_area, cavity_length_m, hot_area, ratio, clamped_ratio, opening, tilt_rad, tilt_2,
        span, u, shape, u_2, shape_2, tilt_factor, nusselt, conductivity;
    algorithm
      cavity_diameter_m := cavity_diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*cavity_diameter_m*cavity_diameter_m*cavity_diameter_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      ratio := aperture_area/hot_area;
      clamped_ratio := smoothMin(ratio, 0.21, 0.01);
      opening := (4.256*clamped_ratio)^(0.56 - 1.01*sqrt(clamped_ratio));
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      span := 1.9722220547536 + 4.5378560551853*clamped_ratio;
      u := max((1.5707963267949 - tilt_2)/span, 1e-06);
      shape := 1.0 - cos(3.1415926535898*u^0.85);
      u_2 := max(1.5707963267949/span, 1e-06);
      shape_2 := 1.0 - cos(3.1415926535898*u_2^0.85);
      tilt_factor := shape/shape_2;
      nusselt := 0.106*grashof^0.33333333333333*temperature_ratio^0.18*opening*tilt_factor;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      h := nusselt*conductivity/cavity_diameter_m*one_W_m2_K;
      annotation (Inline=false);
    end leibfried_ortjohann;
    function siebers_kraabel "Convection after Siebers and Kraabel (1984), as read in public implementations"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real cavity_diameter_m, cavity_length_m, hot_area, aperture_diameter_m, aperture_area,
        ring_area, interior, lip, height, inside, half_arc, half_chord, lip_area, radius, inside_2,
        half_arc_2, half_chord_2, arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward,
        sin_tilt, cos_downward, cos_tilt, drop, height_2, inside_3, half_arc_3, half_chord_3,
        arc_back, side, segment_back, wall_area, below_lip, n, factor, T_wall_K, wall, T_amb_K,
        excess, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof,
        temperature_ratio, nusselt_cavity_natural, nusselt, conductivity, calm, wind_speed_m_s,
        wind_speed_2, speed, windy, T_film, sutherland_2, x_2, viscosity_2, density_2,
        kinematic_viscosity_2, reynolds, heat_capacity, conductivity_2, prandtl, forced, wind;
    algorithm
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      ring_area := 0.78539816339745*cavity_diameter_m^2 - aperture_area;
      interior := hot_area + ring_area;
      lip := aperture_diameter_m/cavity_diameter_m;
      height := (-lip);
      inside := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      lip_area := cavity_diameter_m^2/4.0*(half_arc + inside*half_chord);
      radius := cavity_diameter_m/2.0;
      inside_2 := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_front := lip*half_arc_2 + half_chord_2;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height_2 := lip - drop;
      inside_3 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_3 := acos((-inside_3));
      half_chord_3 := sqrt(1.0 - inside_3^2);
      arc_back := height_2*half_arc_3 + half_chord_3;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_3 + inside_3*half_chord_3;
      wall_area := side + radius^2*segment_back;
      below_lip := wall_area + ring_area - lip_area;
      n := blend(smoothStep(tilt_2, 0.5235987755983, 0.61086523819802), 0.63, 0.8);
      factor := interior/(interior - lip_area)*(below_lip/interior)^n;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*cavity_diameter_m*cavity_diameter_m*cavity_diameter_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt_cavity_natural := 0.088*grashof^0.33333333333333*temperature_ratio^0.18;
      nusselt := factor*nusselt_cavity_natural;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      calm := nusselt*conductivity/cavity_diameter_m;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      T_film := 0.5*(wall + T_amb_K);
      sutherland_2 := T_film*sqrt(T_film)/(T_film + 100.0);
      x_2 := T_film*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity_2 := viscosity_2/density_2;
      reynolds := speed*aperture_diameter_m/kinematic_viscosity_2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      prandtl := viscosity_2*heat_capacity/conductivity_2;
      forced := 0.0287*reynolds^0.8*prandtl^0.33333333333333;
      wind := windy*forced*conductivity_2/aperture_diameter_m;
      h := (calm + wind*aperture_area/hot_area)*one_W_m2_K;
      annotation (Inline=false);
    end siebers_kraabel;
    function clausing "Convection after Clausing (1983), as read in Flesch et al. (2014) and public implementations"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, temperature_difference, T_film, half_difference,
        temperature, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity,
        grashof, heat_capacity, conductivity, prandtl, rayleigh, temperature_ratio, ratio, r,
        nusselt, cavity_diameter_m, radius, cavity_length_m, aperture_diameter_m, lip, inside,
        half_arc, half_chord, arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward, sin_tilt,
        cos_downward, cos_tilt, drop, height, inside_2, half_arc_2, half_chord_2, arc_back, side,
        segment_back, wall_area, segment_front, plane, area, walls, density_2, x_2, heat_capacity_2,
        aperture_area, capacity, extent, height_2, buoyancy_2, buoyant_speed_squared,
        wind_speed_m_s, wind_speed_2, eased_wind, aperture_speed_part, aperture_speed_part_2,
        aperture_speed, aperture, buoyant, properties, slope, odds, share, temperature_difference_2,
        temperature_2, buoyancy_3, sutherland_2, x_3, viscosity_2, density_3, kinematic_viscosity_2,
        grashof_2, heat_capacity_3, conductivity_2, prandtl_2, rayleigh_2, nusselt_2, walls_2,
        buoyant_speed_squared_2, aperture_speed_part_3, aperture_speed_2, aperture_2, buoyant_2,
        properties_2, slope_2, odds_2, share_2, temperature_difference_3, temperature_3, buoyancy_4,
        sutherland_3, x_4, viscosity_3, density_4, kinematic_viscosity_3, grashof_3,
        heat_capacity_4, conductivity_3, prandtl_3, rayleigh_3, nusselt_3, walls_3,
        buoyant_speed_squared_3, aperture_speed_3, aperture_3, in_series, hot_area;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      temperature_difference := excess*0.8;
      T_film := 0.5*(wall + T_amb_K);
      half_difference := 0.5*(wall - T_amb_K);
      temperature := T_film + half_difference*0.2;
      buoyancy := 9.80665*temperature_difference/temperature;
      sutherland := temperature*sqrt(temperature)/(temperature + 100.0);
      x := temperature*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*temperature);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 2.6, 0.05);
      r := min(ratio, 2.6);
      nusselt := 0.082*rayleigh^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      cavity_diameter_m := cavity_diameter/one_m;
      radius := cavity_diameter_m/2.0;
      cavity_length_m := cavity_length/one_m;
      aperture_diameter_m := aperture_diameter/one_m;
      lip := aperture_diameter_m/cavity_diameter_m;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := lip - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      area := wall_area + 0.66666666666667*plane;
      walls := nusselt*conductivity*area;
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_2 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      capacity := density_2*heat_capacity_2*aperture_area;
      extent := cos_downward^2/smoothAbs(cos_downward, 0.1) + 1e-06*sin_downward^2;
      height_2 := aperture_diameter_m*extent;
      buoyancy_2 := 19.6133*height_2*excess/T_amb_K;
      buoyant_speed_squared := buoyancy_2*0.2;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      aperture_speed_part := 0.25*eased_wind*eased_wind;
      aperture_speed_part_2 := buoyant_speed_squared + aperture_speed_part;
      aperture_speed := 0.5*sqrt(aperture_speed_part_2);
      aperture := capacity*aperture_speed;
      buoyant := buoyant_speed_squared/aperture_speed_part_2;
      properties := 0.12*half_difference/temperature;
      slope := 1.0666666666667 + 0.8*(0.5*buoyant + properties);
      odds := 0.25*(walls/(aperture*0.25))^(1.0/slope);
      share := odds/(1.0 + odds);
      temperature_difference_2 := excess*(1.0 - share);
      temperature_2 := T_film + half_difference*share;
      buoyancy_3 := 9.80665*temperature_difference_2/temperature_2;
      sutherland_2 := temperature_2*sqrt(temperature_2)/(temperature_2 + 100.0);
      x_3 := temperature_2*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_3 + (-5.56736397e-08))*x_3 +
        1.64878247e-07)*x_3 + 1.38306164e-06);
      density_3 := p_amb_Pa/(287.05*temperature_2);
      kinematic_viscosity_2 := viscosity_2/density_3;
      grashof_2 := buoyancy_3/kinematic_viscosity_2^2;
      heat_capacity_3 := ((((-5495.37305)*(1.0/(1.0 + x_3)) + 15913.5375)*(1.0/(1.0 + x_3)) +
        (-15509.3988))*(1.0/(1.0 + x_3)) + 5542.3186)*(1.0/(1.0 + x_3)) + 599.927611;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_3 + (-0.000327254703))*x_3 +
        0.000788234724)*x_3 + 0.00181992408);
      prandtl_2 := viscosity_2*heat_capacity_3/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      nusselt_2 := 0.082*rayleigh_2^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_2 := nusselt_2*conductivity_2*area;
      buoyant_speed_squared_2 := buoyancy_2*share;
      aperture_speed_part_3 := buoyant_speed_squared_2 + aperture_speed_part;
      aperture_speed_2 := 0.5*sqrt(aperture_speed_part_3);
      aperture_2 := capacity*aperture_speed_2;
      buoyant_2 := buoyant_speed_squared_2/aperture_speed_part_3;
      properties_2 := 0.6*share*half_difference/temperature_2;
      slope_2 := 1.0 + share/3.0 + (1.0 - share)*(0.5*buoyant_2 + properties_2);
      odds_2 := odds*(walls_2/(aperture_2*odds))^(1.0/slope_2);
      share_2 := odds_2/(1.0 + odds_2);
      temperature_difference_3 := excess*(1.0 - share_2);
      temperature_3 := T_film + half_difference*share_2;
      buoyancy_4 := 9.80665*temperature_difference_3/temperature_3;
      sutherland_3 := temperature_3*sqrt(temperature_3)/(temperature_3 + 100.0);
      x_4 := temperature_3*0.001;
      viscosity_3 := sutherland_3*(((1.36126508e-08*x_4 + (-5.56736397e-08))*x_4 +
        1.64878247e-07)*x_4 + 1.38306164e-06);
      density_4 := p_amb_Pa/(287.05*temperature_3);
      kinematic_viscosity_3 := viscosity_3/density_4;
      grashof_3 := buoyancy_4/kinematic_viscosity_3^2;
      heat_capacity_4 := ((((-5495.37305)*(1.0/(1.0 + x_4)) + 15913.5375)*(1.0/(1.0 + x_4)) +
        (-15509.3988))*(1.0/(1.0 + x_4)) + 5542.3186)*(1.0/(1.0 + x_4)) + 599.927611;
      conductivity_3 := sutherland_3*(((7.63585851e-05*x_4 + (-0.000327254703))*x_4 +
        0.000788234724)*x_4 + 0.00181992408);
      prandtl_3 := viscosity_3*heat_capacity_4/conductivity_3;
      rayleigh_3 := grashof_3*prandtl_3;
      nusselt_3 := 0.082*rayleigh_3^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_3 := nusselt_3*conductivity_3*area;
      buoyant_speed_squared_3 := buoyancy_2*share_2;
      aperture_speed_3 := 0.5*sqrt(buoyant_speed_squared_3 + aperture_speed_part);
      aperture_3 := capacity*aperture_speed_3;
      in_series := 1.0/(1.0/walls_3 + 1.0/aperture_3);
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      h := in_series/hot_area*one_W_m2_K;
      annotation (Inline=false);
    end clausing;
    function ventilated_cavity "Convection after Our CFD study"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Length dish_diameter "Diameter of the mirror";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, cavity_diameter_m, cavity_length_m, hot_area,
        level, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film, density, x, heat_capacity,
        aperture_diameter_m, aperture_area, capacity, excess, cos_downward, head, sutherland,
        conductivity, buoyancy, viscosity, kinematic_viscosity, grashof, prandtl, rayleigh, still,
        buoyant, wind_speed_m_s, wind_speed_2, eased_wind, wind_to_buoyancy_on_a_metre,
        wind_to_buoyancy, wind_direction_rad, azimuth_rad, wind_angle, cos_wind, head_on,
        along_axis, dish_diameter_m, mirror, covered, exposure, x_2, curtain_strength,
        curtain_strength_2, opening, clamped_opening, curtain, sweep_factor, entrained, aperture,
        nusselt_4, temperature_ratio, h_walls, tower_share, h_walls_2, stirring, radius, inside,
        half_arc, half_chord, arc_front, sin_downward, sin_tilt, cos_tilt, drop, height, inside_2,
        half_arc_2, half_chord_2, arc_back, side, segment_back, wall_area, segment_front, plane,
        active, flushed, speed, windy, speed_2, reynolds, nusselt, forced, in_wind, ratio;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      level := (1.0 + 0.467*upward/smoothAbs(upward, 1.0))/hot_area;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      capacity := density*heat_capacity*aperture_area;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*aperture_diameter_m*excess/T_amb_K*cos_downward^3.17;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      still :=
        (0.143*conductivity*aperture_diameter_m)^2*sqrt(rayleigh*aperture_diameter_m*aperture_diameter_m*aperture_diameter_m);
      buoyant := (0.161*capacity)^2*head + still;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      wind_to_buoyancy := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      along_axis := head_on^2;
      dish_diameter_m := dish_diameter/one_m;
      mirror := dish_diameter_m^2;
      covered := along_axis*(2.0 - along_axis)*mirror/(mirror + 9.0*cavity_diameter_m^2);
      exposure := 1.0 - 0.52*covered;
      x_2 := wind_to_buoyancy*exposure*exposure;
      curtain_strength := min(x_2, 10.0);
      curtain_strength_2 := curtain_strength*(1.0 - curtain_strength*0.05);
      opening := aperture_diameter_m/cavity_diameter_m;
      clamped_opening := smoothAbs(opening, 0.2);
      curtain := 1.0 + 2.48*curtain_strength_2/clamped_opening^2*(1.0 - along_axis)*(1.0 +
        head_on)^2;
      sweep_factor := 1.0 - 0.739*head_on*head_on;
      entrained :=
        (0.062*sweep_factor*capacity*exposure*eased_wind)^2*(clamped_opening^2*clamped_opening);
      aperture := sqrt(buoyant/curtain + entrained);
      nusselt_4 := 0.011716114081*rayleigh/cavity_diameter_m +
        5.17110562816e-05*rayleigh*rayleigh^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      h_walls := conductivity*sqrt(sqrt(nusselt_4*temperature_ratio));
      tower_share := smoothStep(cavity_diameter_m, 1.0, 2.0);
      h_walls_2 := h_walls*(1.0 + 0.707*tower_share*opening*opening);
      stirring := 0.366*x_2*(opening^2)^2*cavity_diameter_m/cavity_length_m*exp(4.07*head_on);
      radius := cavity_diameter_m/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := opening - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      active := wall_area + 0.671*plane;
      flushed := blend(1.0/(1.0 + stirring^2*stirring), hot_area, active);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      speed_2 := exposure*speed;
      reynolds := speed_2*cavity_diameter_m/kinematic_viscosity;
      nusselt := 0.018*sweep_factor*windy*reynolds^0.8;
      forced := nusselt*conductivity/(sqrt(cavity_diameter_m*cavity_length_m)*h_walls_2);
      in_wind := h_walls_2*flushed*(1.0 + forced^2*forced)^0.33333333333333;
      ratio := aperture/in_wind;
      h := level*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8)*one_W_m2_K;
      annotation (Inline=false);
    end ventilated_cavity;
    function ventilated_cavity_2 "Convection after Our CFD study, scaled to match published tests"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Length dish_diameter "Diameter of the mirror";
      input SI.Length focal_length "Focal length of the mirror";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, cavity_diameter_m, cavity_length_m, hot_area,
        per_area, aperture_diameter_m, aperture_area, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film,
        density, x, heat_capacity, excess, cos_downward, head, stack_squared, wind_speed_m_s,
        wind_speed_2, eased_wind, wind_to_buoyancy_on_a_metre, wind_to_buoyancy, dish_diameter_m,
        cover, focal_length_m, focal_ratio, cos_rim, edge, wind_direction_rad, azimuth_rad,
        wind_angle, cos_wind, inward, in_wake, exposed, blockage, onto_mirror, blockage_2,
        onto_back, core, inward_2, along, variance, added_variance, speed, froude_squared,
        clamped_froude, per_speed, along_2, sin_downward, downward, downward_2, opening, narrowness,
        inward_3, against_the_stack, curtain, sutherland, conductivity, buoyancy, viscosity,
        kinematic_viscosity, grashof, prandtl, rayleigh_on_a_metre, rayleigh, face_down_squared,
        from_ahead, from_behind, x_squared, grazing, turbulence_intensity_2, pulsation, depth,
        pulsation_2, from_the_wind, from_the_wind_2, speed_2, reynolds, its_own, stanton, density_2,
        x_2, heat_capacity_2, exchange, in_wind, aperture, rayleigh_2, side_wall, level_part,
        rayleigh_3, both, temperature_ratio, nusselt, z, z_squared, hotter, hotter_8, when_open,
        level, nusselt_2, h_natural, forced, stirring, stirring_2, h_cubed, on_the_depth,
        x_squared_2, bell, scooped, strength, sideways_squared, sideways_squared_2, strength_2,
        flushed_share, radius, inside, half_arc, half_chord, arc_front, sin_tilt, cos_tilt, drop,
        height, inside_2, half_arc_2, half_chord_2, arc_back, side, segment_back, wall_area,
        segment_front, plane, convective_zone, flushed, walls, ratio;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      per_area := (1.0 + 0.411*upward/smoothAbs(upward, 1.0))/hot_area;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*aperture_diameter_m*excess/T_amb_K*cos_downward^3.19;
      stack_squared := (0.162*aperture_area*density*heat_capacity)^2*head;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      wind_to_buoyancy := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      dish_diameter_m := dish_diameter/one_m;
      cover := 1.0/(1.0 + ((2.0*cavity_diameter_m/dish_diameter_m)^2)^2);
      focal_length_m := focal_length/one_m;
      focal_ratio := min(max(focal_length_m/dish_diameter_m, 0.3), 0.7);
      cos_rim := 1.0 - 2.0/(16.0*focal_ratio*focal_ratio + 1.0);
      edge := 1.23*cos_rim - 0.208;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      inward := cos(tilt_2)*cos_wind;
      in_wake := cover/(1.0 + exp((edge - inward)*14.684287812041));
      exposed := 1.0 - in_wake;
      blockage := cover*0.141/(focal_ratio*sqrt(focal_ratio));
      onto_mirror := min(inward, 0.0)^2;
      blockage_2 := blockage*onto_mirror/(onto_mirror + 0.041209);
      onto_back := max(inward, 0.0)^2;
      core := onto_back^2;
      inward_2 := exposed*inward*(1.0 - blockage_2) - 0.403*in_wake*core*onto_back;
      along := exposed*(1.0 + cover*1.32*onto_back - 0.373*blockage_2);
      variance := 0.012769 + 0.017689*core*core;
      added_variance := in_wake*(variance + 0.049284*exposed);
      speed := sqrt(inward_2^2 + along^2*(1.0 - inward^2) + added_variance + 1e-06);
      froude_squared := wind_to_buoyancy*speed^2;
      clamped_froude := min(froude_squared, 10.0);
      per_speed := 1.0/speed;
      along_2 := along*per_speed;
      sin_downward := sin(downward_tilt);
      downward := sin_downward*cos_wind;
      downward_2 := along_2*downward;
      opening := aperture_diameter_m/cavity_diameter_m;
      narrowness := (0.6 - opening)/(0.6 + opening);
      inward_3 := inward_2*per_speed;
      against_the_stack := 4.57*downward_2 + 4.02*narrowness*inward_3;
      curtain := clamped_froude*(0.658 - 0.0329*clamped_froude)*exp(against_the_stack);
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh_on_a_metre := grashof*prandtl;
      rayleigh := rayleigh_on_a_metre*(aperture_diameter_m^2*aperture_diameter_m);
      face_down_squared := (0.142*aperture_diameter_m*conductivity)^2*sqrt(rayleigh);
      from_ahead := max(inward_3, 0.0)^2;
      from_behind := min(inward_3, 0.0)^2;
      x_squared := from_ahead*17.075336384127 + from_behind*52.50997689561;
      grazing := 1.0/(1.0 + x_squared*(1.0 + x_squared));
      turbulence_intensity_2 := sqrt(turbulence_intensity^2 + added_variance + 1e-12)*per_speed;
      pulsation := 0.00909 + 0.0429*turbulence_intensity_2*from_ahead;
      depth := cavity_length_m/cavity_diameter_m;
      pulsation_2 := pulsation/(1.0 + 0.696*depth*(from_ahead + from_behind));
      from_the_wind := 0.0648*sqrt(opening*(turbulence_intensity_2 + 0.001));
      from_the_wind_2 := from_the_wind/(1.0 + 0.0879*(depth^2*depth)*sin_downward);
      speed_2 := speed*eased_wind;
      reynolds := speed_2*cavity_diameter_m/kinematic_viscosity;
      its_own := 0.0267*(opening^2)^2*reynolds/(reynolds + 6300.0);
      stanton := blend(grazing, pulsation_2, from_the_wind_2 + its_own);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_2 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      exchange := stanton*speed_2*aperture_area*density_2*heat_capacity_2;
      in_wind := stack_squared/(1.0 + curtain) + face_down_squared + exchange^2;
      aperture := sqrt(in_wind);
      rayleigh_2 := rayleigh_on_a_metre*(cavity_diameter_m^2*cavity_diameter_m);
      side_wall := 1.0 - 1.0/(1.01 + 25.2*depth*depth);
      level_part := (1.0 - side_wall)*sin_downward*sin_downward;
      rayleigh_3 := rayleigh_2*sqrt(1.0 - level_part);
      both := 0.010750371856 + 5.86181640625e-05*rayleigh_3^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := sqrt(sqrt(both*rayleigh_3*temperature_ratio));
      z := rayleigh_2*1.25e-09;
      z_squared := z^2;
      hotter := 1.0 + side_wall*(temperature_ratio - 1.0);
      hotter_8 := ((hotter^2)^2)^2;
      when_open := ((1.0 + z_squared)/(1.0 +
        z_squared/(542.80077037437*hotter_8)))^0.041666666666667;
      level := 1.0 + opening^2*(when_open - 1.0);
      nusselt_2 := nusselt*level;
      h_natural := nusselt_2/cavity_diameter_m*conductivity;
      forced := 0.0837/cavity_diameter_m*conductivity;
      stirring := reynolds^2*(aperture_area/hot_area);
      stirring_2 := stirring*sqrt(blend(side_wall, 0.00909, stanton));
      h_cubed := h_natural^2*h_natural + forced^2*forced*stirring_2^1.2;
      on_the_depth := froude_squared*(1.0/(depth + 0.25));
      x_squared_2 := ((inward_3 - 0.481)*6.3291139240506)^2;
      bell := 1.0/(1.0 + x_squared_2*(1.0 + x_squared_2));
      scooped := 0.00916 + bell;
      strength := 90400.0*on_the_depth*stanton*stanton*scooped;
      sideways_squared := cos_downward^2*(1.0 - cos_wind^2);
      sideways_squared_2 := along_2^2*sideways_squared;
      strength_2 := strength/(1.0 + 4.55*sideways_squared_2);
      flushed_share := 1.0 - 1.0/(1.0 + strength_2^2);
      radius := cavity_diameter_m/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := opening - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      convective_zone := wall_area + 0.64*plane;
      flushed := blend(flushed_share, convective_zone, hot_area);
      walls := h_cubed^0.33333333333333*flushed;
      ratio := aperture/walls;
      h := per_area*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8)*one_W_m2_K;
      annotation (Inline=false);
    end ventilated_cavity_2;
    function clausing_wind "Convection after Clausing (1983); Flesch et al. (2014)"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, temperature_difference, T_film, half_difference,
        temperature, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity,
        grashof, heat_capacity, conductivity, prandtl, rayleigh, temperature_ratio, ratio, r,
        nusselt, cavity_diameter_m, radius, cavity_length_m, aperture_diameter_m, lip,
        wind_speed_m_s, wind_speed_2, eased_wind, wind_to_buoyancy_on_a_metre, x_2, lift, tilt_rad,
        tilt_2, downward_tilt, sin_downward, sin_tilt, cos_downward, cos_tilt, drop, front, inside,
        half_arc, half_chord, arc_front, height, inside_2, half_arc_2, half_chord_2, arc_back, side,
        segment_back, wall_area, segment_front, plane, area, walls, wind_direction_rad, azimuth_rad,
        wind_angle, cos_wind, head_on, along, dip, throttle, density_2, x_3, heat_capacity_2,
        aperture_area, capacity, extent, height_2, buoyancy_2, buoyant_speed_squared,
        aperture_speed_part, aperture_speed_part_2, aperture_speed, aperture, buoyant, properties,
        slope, odds, share, temperature_difference_2, temperature_2, buoyancy_3, sutherland_2, x_4,
        viscosity_2, density_3, kinematic_viscosity_2, grashof_2, heat_capacity_3, conductivity_2,
        prandtl_2, rayleigh_2, nusselt_2, walls_2, buoyant_speed_squared_2, aperture_speed_part_3,
        aperture_speed_2, aperture_2, buoyant_2, properties_2, slope_2, odds_2, share_2,
        temperature_difference_3, temperature_3, buoyancy_4, sutherland_3, x_5, viscosity_3,
        density_4, kinematic_viscosity_3, grashof_3, heat_capacity_4, conductivity_3, prandtl_3,
        rayleigh_3, nusselt_3, walls_3, buoyant_speed_squared_3, aperture_speed_3, aperture_3,
        in_series, hot_area;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      temperature_difference := excess*0.8;
      T_film := 0.5*(wall + T_amb_K);
      half_difference := 0.5*(wall - T_amb_K);
      temperature := T_film + half_difference*0.2;
      buoyancy := 9.80665*temperature_difference/temperature;
      sutherland := temperature*sqrt(temperature)/(temperature + 100.0);
      x := temperature*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*temperature);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 2.6, 0.05);
      r := min(ratio, 2.6);
      nusselt := 0.082*rayleigh^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      cavity_diameter_m := cavity_diameter/one_m;
      radius := cavity_diameter_m/2.0;
      cavity_length_m := cavity_length/one_m;
      aperture_diameter_m := aperture_diameter/one_m;
      lip := aperture_diameter_m/cavity_diameter_m;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      x_2 := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      lift := 0.86*x_2*x_2*x_2/(x_2^2*x_2 + 22.665187);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      front := lip + lift*(1.0 + drop - lip);
      inside := min(max(front, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := front*half_arc + half_chord;
      height := front - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      area := wall_area + 0.66666666666667*plane;
      walls := nusselt*conductivity*area;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      along := 1.0 - (((head_on^2)^2*head_on^2)^2)^2;
      dip := 2.8*x_2/(1.96 + x_2^2);
      throttle := 1.0 - 0.833*along*dip*dip;
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_3 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_3)) + 15913.5375)*(1.0/(1.0 + x_3)) +
        (-15509.3988))*(1.0/(1.0 + x_3)) + 5542.3186)*(1.0/(1.0 + x_3)) + 599.927611;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      capacity := throttle*density_2*heat_capacity_2*aperture_area;
      extent := cos_downward^2/smoothAbs(cos_downward, 0.1) + 0.000154*sin_downward^2;
      height_2 := aperture_diameter_m*extent;
      buoyancy_2 := 19.6133*height_2*excess/T_amb_K;
      buoyant_speed_squared := buoyancy_2*0.2;
      aperture_speed_part := 0.25*eased_wind*eased_wind;
      aperture_speed_part_2 := buoyant_speed_squared + aperture_speed_part;
      aperture_speed := 0.5*sqrt(aperture_speed_part_2);
      aperture := capacity*aperture_speed;
      buoyant := buoyant_speed_squared/aperture_speed_part_2;
      properties := 0.12*half_difference/temperature;
      slope := 1.0666666666667 + 0.8*(0.5*buoyant + properties);
      odds := 0.25*(walls/(aperture*0.25))^(1.0/slope);
      share := odds/(1.0 + odds);
      temperature_difference_2 := excess*(1.0 - share);
      temperature_2 := T_film + half_difference*share;
      buoyancy_3 := 9.80665*temperature_difference_2/temperature_2;
      sutherland_2 := temperature_2*sqrt(temperature_2)/(temperature_2 + 100.0);
      x_4 := temperature_2*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_4 + (-5.56736397e-08))*x_4 +
        1.64878247e-07)*x_4 + 1.38306164e-06);
      density_3 := p_amb_Pa/(287.05*temperature_2);
      kinematic_viscosity_2 := viscosity_2/density_3;
      grashof_2 := buoyancy_3/kinematic_viscosity_2^2;
      heat_capacity_3 := ((((-5495.37305)*(1.0/(1.0 + x_4)) + 15913.5375)*(1.0/(1.0 + x_4)) +
        (-15509.3988))*(1.0/(1.0 + x_4)) + 5542.3186)*(1.0/(1.0 + x_4)) + 599.927611;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_4 + (-0.000327254703))*x_4 +
        0.000788234724)*x_4 + 0.00181992408);
      prandtl_2 := viscosity_2*heat_capacity_3/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      nusselt_2 := 0.082*rayleigh_2^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_2 := nusselt_2*conductivity_2*area;
      buoyant_speed_squared_2 := buoyancy_2*share;
      aperture_speed_part_3 := buoyant_speed_squared_2 + aperture_speed_part;
      aperture_speed_2 := 0.5*sqrt(aperture_speed_part_3);
      aperture_2 := capacity*aperture_speed_2;
      buoyant_2 := buoyant_speed_squared_2/aperture_speed_part_3;
      properties_2 := 0.6*share*half_difference/temperature_2;
      slope_2 := 1.0 + share/3.0 + (1.0 - share)*(0.5*buoyant_2 + properties_2);
      odds_2 := odds*(walls_2/(aperture_2*odds))^(1.0/slope_2);
      share_2 := odds_2/(1.0 + odds_2);
      temperature_difference_3 := excess*(1.0 - share_2);
      temperature_3 := T_film + half_difference*share_2;
      buoyancy_4 := 9.80665*temperature_difference_3/temperature_3;
      sutherland_3 := temperature_3*sqrt(temperature_3)/(temperature_3 + 100.0);
      x_5 := temperature_3*0.001;
      viscosity_3 := sutherland_3*(((1.36126508e-08*x_5 + (-5.56736397e-08))*x_5 +
        1.64878247e-07)*x_5 + 1.38306164e-06);
      density_4 := p_amb_Pa/(287.05*temperature_3);
      kinematic_viscosity_3 := viscosity_3/density_4;
      grashof_3 := buoyancy_4/kinematic_viscosity_3^2;
      heat_capacity_4 := ((((-5495.37305)*(1.0/(1.0 + x_5)) + 15913.5375)*(1.0/(1.0 + x_5)) +
        (-15509.3988))*(1.0/(1.0 + x_5)) + 5542.3186)*(1.0/(1.0 + x_5)) + 599.927611;
      conductivity_3 := sutherland_3*(((7.63585851e-05*x_5 + (-0.000327254703))*x_5 +
        0.000788234724)*x_5 + 0.00181992408);
      prandtl_3 := viscosity_3*heat_capacity_4/conductivity_3;
      rayleigh_3 := grashof_3*prandtl_3;
      nusselt_3 := 0.082*rayleigh_3^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_3 := nusselt_3*conductivity_3*area;
      buoyant_speed_squared_3 := buoyancy_2*share_2;
      aperture_speed_3 := 0.5*sqrt(buoyant_speed_squared_3 + aperture_speed_part);
      aperture_3 := capacity*aperture_speed_3;
      in_series := 1.0/(1.0/walls_3 + 1.0/aperture_3);
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      h := in_series/hot_area*one_W_m2_K;
      annotation (Inline=false);
    end clausing_wind;
    function clausing_1987 "Convection after Clausing, Waldvogel and Lister (1987), as read in public implementations"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Angle one_rad=1;
      Real aperture_diameter_m, cavity_diameter_m, radius, length, T_wall_K, wall, T_amb_K, excess,
        buoyancy_part, T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa, density,
        kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl, rayleigh,
        turbulent_part, turbulent, laminar, nusselt, weight, temperature_ratio, ratio,
        property_factor_1987, nusselt_2, cavity_length_m, lip, inside, half_arc, half_chord,
        arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward, sin_tilt, cos_downward, cos_tilt,
        drop, height, inside_2, half_arc_2, half_chord_2, arc_back, side, segment_back, wall_area,
        aperture_area, area, walls, sutherland_2, x_2, conductivity_2, buoyancy_2, viscosity_2,
        density_2, kinematic_viscosity_2, grashof_2, heat_capacity_2, prandtl_2, rayleigh_2, inflow,
        wall_to_aperture, c, w, w_2, w_3, w_4, bulk, hot_area;
    algorithm
      aperture_diameter_m := aperture_diameter/one_m;
      cavity_diameter_m := cavity_diameter/one_m;
      radius := cavity_diameter_m/2.0;
      length := aperture_diameter_m + radius;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy_part := 9.80665*length*length*length*excess;
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := buoyancy_part/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      turbulent_part := rayleigh^0.33333333333333;
      turbulent := 0.108*turbulent_part;
      laminar := 0.63*sqrt(sqrt(rayleigh));
      nusselt := if turbulent < laminar then laminar else turbulent;
      weight := min(max((turbulent_part - 724.31564434417)/445.29145094097, 0.0), 1.0);
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 3.6, 0.1);
      property_factor_1987 := 1.0 + weight*(0.2524 + 0.9163*ratio - 0.1663*ratio*ratio - 1.0);
      nusselt_2 := nusselt*property_factor_1987;
      cavity_length_m := cavity_length/one_m;
      lip := aperture_diameter_m/cavity_diameter_m;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := lip - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      area := wall_area + aperture_area;
      walls := nusselt_2*conductivity*area;
      sutherland_2 := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x_2 := T_amb_K*0.001;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      buoyancy_2 := buoyancy_part/T_amb_K;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity_2 := viscosity_2/density_2;
      grashof_2 := buoyancy_2/kinematic_viscosity_2^2;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      prandtl_2 := viscosity_2*heat_capacity_2/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      inflow := sqrt(rayleigh_2*prandtl_2*aperture_diameter_m/length);
      wall_to_aperture := walls/(conductivity_2*inflow*aperture_area);
      c := 1.57*wall_to_aperture^0.66666666666667;
      w := 1.0/sqrt(1.0 + c);
      w_2 := w - (w^2*(w + c) - 1.0)/(w*(3.0*w + 2.0*c));
      w_3 := w_2 - (w_2^2*(w_2 + c) - 1.0)/(w_2*(3.0*w_2 + 2.0*c));
      w_4 := w_3 - (w_3^2*(w_3 + c) - 1.0)/(w_3*(3.0*w_3 + 2.0*c));
      bulk := w_4^2*w_4;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      h := bulk*walls/(length*hot_area)*one_W_m2_K;
      annotation (Inline=false);
    end clausing_1987;
    function ventilated_cavity_tower_cavity "Convection after Our CFD study"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, cavity_diameter_m, cavity_length_m, hot_area,
        level, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film, density, x, heat_capacity,
        aperture_diameter_m, aperture_area, capacity, excess, cos_downward, head, sutherland,
        conductivity, buoyancy, viscosity, kinematic_viscosity, grashof, prandtl, rayleigh, still,
        buoyant, wind_speed_m_s, wind_speed_2, eased_wind, wind_to_buoyancy_on_a_metre, x_2,
        curtain_strength, curtain_strength_2, opening, clamped_opening, wind_direction_rad,
        azimuth_rad, wind_angle, cos_wind, inward, curtain, sweep_factor, entrained, aperture,
        nusselt_4, temperature_ratio, h_walls, tower_share, h_walls_2, stirring, radius, inside,
        half_arc, half_chord, arc_front, sin_downward, sin_tilt, cos_tilt, drop, height, inside_2,
        half_arc_2, half_chord_2, arc_back, side, segment_back, wall_area, segment_front, plane,
        active, flushed, speed, windy, reynolds, nusselt, forced, in_wind, ratio;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      level := (1.0 + 0.467*upward/smoothAbs(upward, 1.0))/hot_area;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      capacity := density*heat_capacity*aperture_area;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*aperture_diameter_m*excess/T_amb_K*cos_downward^3.17;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      still :=
        (0.143*conductivity*aperture_diameter_m)^2*sqrt(rayleigh*aperture_diameter_m*aperture_diameter_m*aperture_diameter_m);
      buoyant := (0.161*capacity)^2*head + still;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      x_2 := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      curtain_strength := min(x_2, 10.0);
      curtain_strength_2 := curtain_strength*(1.0 - curtain_strength*0.05);
      opening := aperture_diameter_m/cavity_diameter_m;
      clamped_opening := smoothAbs(opening, 0.2);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      inward := cos(tilt_2)*cos_wind;
      curtain := 1.0 + 2.48*curtain_strength_2/clamped_opening^2*(1.0 - inward^2)*(1.0 + inward)^2;
      sweep_factor := 1.0 - 0.739*inward*inward;
      entrained := (0.062*sweep_factor*capacity*eased_wind)^2*(clamped_opening^2*clamped_opening);
      aperture := sqrt(buoyant/curtain + entrained);
      nusselt_4 := 0.011716114081*rayleigh/cavity_diameter_m +
        5.17110562816e-05*rayleigh*rayleigh^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      h_walls := conductivity*sqrt(sqrt(nusselt_4*temperature_ratio));
      tower_share := smoothStep(cavity_diameter_m, 1.0, 2.0);
      h_walls_2 := h_walls*(1.0 + 0.707*tower_share*opening*opening);
      stirring := 0.366*x_2*(opening^2)^2*cavity_diameter_m/cavity_length_m*exp(4.07*inward);
      radius := cavity_diameter_m/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := opening - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      active := wall_area + 0.671*plane;
      flushed := blend(1.0/(1.0 + stirring^2*stirring), hot_area, active);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      reynolds := speed*cavity_diameter_m/kinematic_viscosity;
      nusselt := 0.018*sweep_factor*windy*reynolds^0.8;
      forced := nusselt*conductivity/(sqrt(cavity_diameter_m*cavity_length_m)*h_walls_2);
      in_wind := h_walls_2*flushed*(1.0 + forced^2*forced)^0.33333333333333;
      ratio := aperture/in_wind;
      h := level*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8)*one_W_m2_K;
      annotation (Inline=false);
    end ventilated_cavity_tower_cavity;
    function ventilated_cavity_2_tower_cavity "Convection after Our CFD study, scaled to match published tests"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, cavity_diameter_m, cavity_length_m, hot_area,
        per_area, aperture_diameter_m, aperture_area, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film,
        density, x, heat_capacity, excess, cos_downward, head, stack_squared, wind_speed_m_s,
        wind_speed_2, eased_wind, wind_to_buoyancy_on_a_metre, froude_squared, clamped_froude,
        sin_downward, wind_direction_rad, azimuth_rad, wind_angle, cos_wind, downward, opening,
        narrowness, inward, against_the_stack, curtain, sutherland, conductivity, buoyancy,
        viscosity, kinematic_viscosity, grashof, prandtl, rayleigh_on_a_metre, rayleigh,
        face_down_squared, from_ahead, from_behind, x_squared, grazing, pulsation, depth,
        pulsation_2, from_the_wind, from_the_wind_2, reynolds, its_own, stanton, density_2, x_2,
        heat_capacity_2, exchange, in_wind, aperture, rayleigh_2, side_wall, level_part, rayleigh_3,
        both, temperature_ratio, nusselt, z, z_squared, hotter, hotter_8, when_open, level,
        nusselt_2, h_natural, forced, stirring, stirring_2, h_cubed, on_the_depth, x_squared_2,
        bell, scooped, strength, sideways_squared, strength_2, flushed_share, radius, inside,
        half_arc, half_chord, arc_front, sin_tilt, cos_tilt, drop, height, inside_2, half_arc_2,
        half_chord_2, arc_back, side, segment_back, wall_area, segment_front, plane,
        convective_zone, flushed, walls, ratio;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      per_area := (1.0 + 0.411*upward/smoothAbs(upward, 1.0))/hot_area;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*aperture_diameter_m*excess/T_amb_K*cos_downward^3.19;
      stack_squared := (0.162*aperture_area*density*heat_capacity)^2*head;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      froude_squared := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      clamped_froude := min(froude_squared, 10.0);
      sin_downward := sin(downward_tilt);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      downward := sin_downward*cos_wind;
      opening := aperture_diameter_m/cavity_diameter_m;
      narrowness := (0.6 - opening)/(0.6 + opening);
      inward := cos(tilt_2)*cos_wind;
      against_the_stack := 4.57*downward + 4.02*narrowness*inward;
      curtain := clamped_froude*(0.658 - 0.0329*clamped_froude)*exp(against_the_stack);
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh_on_a_metre := grashof*prandtl;
      rayleigh := rayleigh_on_a_metre*(aperture_diameter_m^2*aperture_diameter_m);
      face_down_squared := (0.142*aperture_diameter_m*conductivity)^2*sqrt(rayleigh);
      from_ahead := max(inward, 0.0)^2;
      from_behind := min(inward, 0.0)^2;
      x_squared := from_ahead*17.075336384127 + from_behind*52.50997689561;
      grazing := 1.0/(1.0 + x_squared*(1.0 + x_squared));
      pulsation := 0.00909 + 0.0429*turbulence_intensity*from_ahead;
      depth := cavity_length_m/cavity_diameter_m;
      pulsation_2 := pulsation/(1.0 + 0.696*depth*(from_ahead + from_behind));
      from_the_wind := 0.0648*sqrt(opening*(turbulence_intensity + 0.001));
      from_the_wind_2 := from_the_wind/(1.0 + 0.0879*(depth^2*depth)*sin_downward);
      reynolds := eased_wind*cavity_diameter_m/kinematic_viscosity;
      its_own := 0.0267*(opening^2)^2*reynolds/(reynolds + 6300.0);
      stanton := blend(grazing, pulsation_2, from_the_wind_2 + its_own);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_2 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      exchange := stanton*eased_wind*aperture_area*density_2*heat_capacity_2;
      in_wind := stack_squared/(1.0 + curtain) + face_down_squared + exchange^2;
      aperture := sqrt(in_wind);
      rayleigh_2 := rayleigh_on_a_metre*(cavity_diameter_m^2*cavity_diameter_m);
      side_wall := 1.0 - 1.0/(1.01 + 25.2*depth*depth);
      level_part := (1.0 - side_wall)*sin_downward*sin_downward;
      rayleigh_3 := rayleigh_2*sqrt(1.0 - level_part);
      both := 0.010750371856 + 5.86181640625e-05*rayleigh_3^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := sqrt(sqrt(both*rayleigh_3*temperature_ratio));
      z := rayleigh_2*1.25e-09;
      z_squared := z^2;
      hotter := 1.0 + side_wall*(temperature_ratio - 1.0);
      hotter_8 := ((hotter^2)^2)^2;
      when_open := ((1.0 + z_squared)/(1.0 +
        z_squared/(542.80077037437*hotter_8)))^0.041666666666667;
      level := 1.0 + opening^2*(when_open - 1.0);
      nusselt_2 := nusselt*level;
      h_natural := nusselt_2/cavity_diameter_m*conductivity;
      forced := 0.0837/cavity_diameter_m*conductivity;
      stirring := reynolds^2*(aperture_area/hot_area);
      stirring_2 := stirring*sqrt(blend(side_wall, 0.00909, stanton));
      h_cubed := h_natural^2*h_natural + forced^2*forced*stirring_2^1.2;
      on_the_depth := froude_squared*(1.0/(depth + 0.25));
      x_squared_2 := ((inward - 0.481)*6.3291139240506)^2;
      bell := 1.0/(1.0 + x_squared_2*(1.0 + x_squared_2));
      scooped := 0.00916 + bell;
      strength := 90400.0*on_the_depth*stanton*stanton*scooped;
      sideways_squared := cos_downward^2*(1.0 - cos_wind^2);
      strength_2 := strength/(1.0 + 4.55*sideways_squared);
      flushed_share := 1.0 - 1.0/(1.0 + strength_2^2);
      radius := cavity_diameter_m/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := opening - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      convective_zone := wall_area + 0.64*plane;
      flushed := blend(flushed_share, convective_zone, hot_area);
      walls := h_cubed^0.33333333333333*flushed;
      ratio := aperture/walls;
      h := per_area*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8)*one_W_m2_K;
      annotation (Inline=false);
    end ventilated_cavity_2_tower_cavity;
    function dong "Convection after Dong (2021), Eqs. 11, 21, 22 and 24"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa,
        density, kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl, rayleigh,
        nusselt_natural, natural, wind_speed_m_s, wind_speed_2, speed, windy, wind_direction_rad,
        azimuth_rad, wind_angle, cos_wind, angle, nusselt_part, height_m, h2, width_m, w2, length,
        end_2, length_2, end_3, length_3, length_4, length_5, length_6, length_7, reynolds,
        nusselt_front, nusselt_back, nusselt, forced;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 37.2301229664*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      nusselt_natural := 13.6*rayleigh^0.114;
      natural := nusselt_natural*conductivity/1.56;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      angle := acos(cos_wind*0.999999999999);
      nusselt_part := smoothStep(angle, 1.0471975511966, 1.5707963267949);
      height_m := height/one_m;
      h2 := height_m^2;
      width_m := width/one_m;
      w2 := width_m^2;
      length := sqrt(h2 + w2/4.0);
      end_2 := sqrt(h2 + w2);
      length_2 := length + (end_2 - length)*smoothStep(angle, 0.0, 0.5235987755983);
      end_3 := sqrt(w2 + h2/4.0);
      length_3 := length_2 + (end_3 - end_2)*smoothStep(angle, 0.5235987755983, 1.0471975511966);
      length_4 := length_3 + (width_m - end_3)*nusselt_part;
      length_5 := length_4 + (end_3 - width_m)*smoothStep(angle, 1.5707963267949, 2.0943951023932);
      length_6 := length_5 + (end_2 - end_3)*smoothStep(angle, 2.0943951023932, 2.6179938779915);
      length_7 := length_6 + (length - end_2)*smoothStep(angle, 2.6179938779915, 3.1415926535898);
      reynolds := speed*length_7/kinematic_viscosity;
      nusselt_front := 0.454*reynolds^0.555*prandtl^0.33333333333333;
      nusselt_back := 0.0236*reynolds^0.794*prandtl^0.33333333333333;
      nusselt := blend(nusselt_part, nusselt_front, nusselt_back);
      forced := windy*nusselt*conductivity/length_7;
      h := natural*(1.0 + (forced/natural)^3.2)^0.3125*one_W_m2_K;
      annotation (Inline=false);
    end dong;
    function siebers_kraabel_billboard "Convection after Siebers and Kraabel (1984), as read in public implementations"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      Real height_m, T_wall_K, wall, T_amb_K, excess, buoyancy, sutherland, x, viscosity, p_amb_Pa,
        density, kinematic_viscosity, grashof, temperature_ratio, nusselt, conductivity, natural,
        wind_speed_m_s, wind_speed_2, speed, windy, width_m, reynolds, heat_capacity, prandtl,
        nusselt_2, forced;
    algorithm
      height_m := height/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*height_m*height_m*height_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := 0.098*grashof^0.33333333333333*temperature_ratio^(-0.14);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      natural := nusselt*conductivity/height_m;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      width_m := width/one_m;
      reynolds := speed*width_m/kinematic_viscosity;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      prandtl := viscosity*heat_capacity/conductivity;
      nusselt_2 := 0.0307*reynolds^0.8*prandtl^0.6*temperature_ratio^(-0.4);
      forced := windy*nusselt_2*conductivity/width_m;
      h := natural*(1.0 + (forced/natural)^3.2)^0.3125*one_W_m2_K;
      annotation (Inline=false);
    end siebers_kraabel_billboard;
    function bare_plate "Convection after Siebers and Kraabel (1984), Churchill and Chu (1975) and textbook plate forms"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa,
        density, kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl,
        rayleigh_on_a_metre, height_m, rayleigh, prandtl_term_part, prandtl_term, nusselt_natural,
        small, buoyancy_2, sutherland_2, x_2, viscosity_2, density_2, kinematic_viscosity_2,
        grashof_2, temperature_ratio, nusselt, conductivity_2, natural_external, upright, tilt_rad,
        tilt_2, width_m, hot_area, length, rayleigh_2, nusselt_facing_up, per_nusselt, up, sin_tilt,
        nusselt_facing_down, down, level, natural, wind_speed_m_s, wind_speed_2, speed, windy,
        wind_direction_rad, azimuth_rad, wind_angle, cos_wind, inward, side, sideways, across,
        length_2, reynolds, nusselt_laminar, laminar, reynolds_2, heat_capacity_2, prandtl_2,
        nusselt_plate_forced, turbulent, along, forced;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh_on_a_metre := grashof*prandtl;
      height_m := height/one_m;
      rayleigh := rayleigh_on_a_metre*(height_m^2*height_m);
      prandtl_term_part := 1.0 + (0.492/prandtl)^0.5625;
      prandtl_term := prandtl_term_part^0.2962962962963;
      nusselt_natural := (0.825 + 0.387*rayleigh^0.16666666666667/prandtl_term)^2;
      small := nusselt_natural*conductivity/height_m;
      buoyancy_2 := 9.80665*height_m*height_m*height_m*excess/T_amb_K;
      sutherland_2 := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x_2 := T_amb_K*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity_2 := viscosity_2/density_2;
      grashof_2 := buoyancy_2/kinematic_viscosity_2^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := 0.098*grashof_2^0.33333333333333*temperature_ratio^(-0.14);
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      natural_external := nusselt*conductivity_2/height_m;
      upright := blend(smoothStep(log(rayleigh), 19.51929303262, 23.02585092994), small,
        natural_external);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      width_m := width/one_m;
      hot_area := width_m*height_m;
      length := hot_area/(2.0*(width_m + height_m));
      rayleigh_2 := rayleigh_on_a_metre*(length^2*length);
      nusselt_facing_up := max(0.54*sqrt(sqrt(rayleigh_2)), 0.15*rayleigh_2^0.33333333333333);
      per_nusselt := conductivity/length;
      up := nusselt_facing_up*per_nusselt;
      sin_tilt := sin(tilt_2);
      nusselt_facing_down := 0.6*(rayleigh_2*prandtl_term_part^(-1.7777777777778))^0.2;
      down := nusselt_facing_down*per_nusselt;
      level := (up^2*min(sin_tilt, 0.0))^2 + (down^2*max(sin_tilt, 0.0))^2;
      natural := sqrt(sqrt((upright^2*cos(tilt_2))^2 + level));
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      inward := cos(tilt_2)*cos_wind;
      side := 1.0 + 0.226*max(inward, 0.0)^2 + (-0.167)*min(inward, 0.0)^2;
      sideways := 1.0 - cos_wind^2;
      across := sideways + 0.5*inward*inward;
      length_2 := 1.0/(across/width_m + (1.0 - across)/height_m);
      reynolds := speed*length_2/kinematic_viscosity;
      nusselt_laminar := 0.664*sqrt(reynolds)*prandtl^0.33333333333333;
      laminar := conductivity*nusselt_laminar;
      reynolds_2 := speed*length_2/kinematic_viscosity_2;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      prandtl_2 := viscosity_2*heat_capacity_2/conductivity_2;
      nusselt_plate_forced := 0.0307*reynolds_2^0.8*prandtl_2^0.6*temperature_ratio^(-0.4);
      turbulent := conductivity_2*nusselt_plate_forced;
      along := blend(smoothStep(reynolds, 20000.0, 200000.0), laminar, turbulent)/length_2;
      forced := windy*1.161*side*along;
      h := natural*(1.0 + (forced/natural)^3.2)^0.3125*one_W_m2_K;
      annotation (Inline=false);
    end bare_plate;
    function flat_disc "Convection after Churchill and Chu (1975) and textbook plate forms; trends of Patil and Chandak"
      extends Modelica.Icons.Function;
      input SI.Length diameter "Diameter of the absorber";
      input SI.Length skirt_length "Slant length of the wind skirt; 0 for none";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real diameter_m, T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland, x, viscosity,
        p_amb_Pa, density, kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl,
        rayleigh, prandtl_term, nusselt, natural, wind_speed_m_s, wind_speed_2, speed, windy,
        reynolds, nusselt_laminar, nusselt_turbulent, nusselt_2, forced, along_face, tilt_rad,
        tilt_2, wind_direction_rad, azimuth_rad, wind_angle, cos_wind, head_on, facing,
        skirt_length_m, has_skirt, gain;
    algorithm
      diameter_m := diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*diameter_m*diameter_m*diameter_m*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      prandtl_term := (1.0 + (0.492/prandtl)^0.5625)^0.2962962962963;
      nusselt := (0.825 + 0.387*rayleigh^0.16666666666667/prandtl_term)^2;
      natural := nusselt*conductivity/diameter_m;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      reynolds := speed*diameter_m/kinematic_viscosity;
      nusselt_laminar := 0.664*sqrt(reynolds)*prandtl^0.33333333333333;
      nusselt_turbulent := 0.036*reynolds^0.8*prandtl^0.33333333333333;
      nusselt_2 := blend(smoothStep(reynolds, 200000.0, 1000000.0), nusselt_laminar,
        nusselt_turbulent);
      forced := windy*nusselt_2*conductivity/diameter_m;
      along_face := natural*(1.0 + (forced/natural)^3.2)^0.3125;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      facing := max(head_on, 0.0)^2*smoothStep(wind_speed_2, 0.0, 1.0);
      skirt_length_m := skirt_length/one_m;
      has_skirt := smoothStep(skirt_length_m/diameter_m, 0.0, 0.1);
      gain := 1.4*(1.0 - 0.23*has_skirt);
      h := along_face*blend(facing, 1.0, gain)*one_W_m2_K;
      annotation (Inline=false);
    end flat_disc;
    function patil "Convection after Patil and Chandak, Eqs. 2 and 3"
      extends Modelica.Icons.Function;
      input SI.Length diameter "Diameter of the absorber";
      input SI.Angle skirt_angle "Angle of the wind skirt from the axis";
      input SI.Length skirt_length "Slant length of the wind skirt; 0 for none";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real wind_speed_m_s, wind_speed_2, diameter_m, T_wall_K, wall, T_amb_K, excess, T_film,
        buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof,
        heat_capacity, conductivity, prandtl, rayleigh, prandtl_term, nusselt, natural,
        skirt_length_m, skirt_ratio, has_skirt, speed, tilt_rad, tilt_2, wind_direction_rad,
        azimuth_rad, wind_angle, cos_wind, head_on, theta, wall_2, wall_celsius, total_loss, air,
        total, radiation, bare, reynolds, skirt_angle_rad, skirt_angle_2, nusselt_2, published;
    algorithm
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      diameter_m := diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*diameter_m*diameter_m*diameter_m*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      prandtl_term := (1.0 + (0.492/prandtl)^0.5625)^0.2962962962963;
      nusselt := (0.825 + 0.387*rayleigh^0.16666666666667/prandtl_term)^2;
      natural := nusselt*conductivity/diameter_m;
      skirt_length_m := skirt_length/one_m;
      skirt_ratio := skirt_length_m/diameter_m;
      has_skirt := smoothStep(skirt_ratio, 0.0, 0.1);
      speed := smoothMax(wind_speed_2, 0.5, 0.5);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      theta := smoothMax(1.5707963267949 - acos(head_on*0.9999), 0.05235987755983,
        0.17453292519943);
      wall_2 := smoothMin(smoothMax(wall, 353.15, 20.0), 423.15, 20.0);
      wall_celsius := wall_2 - 273.15;
      total_loss := 47.86*speed^0.925*theta^0.0772*wall_celsius^0.632;
      air := smoothMin(T_amb_K, 333.15, 20.0);
      total := total_loss/(0.19634954084936*(wall_2 - air));
      radiation := 5.16004072129e-08*(wall_2^2 + air^2)*(wall_2 + air);
      bare := total - radiation - 1.0;
      reynolds := speed*diameter_m/kinematic_viscosity;
      skirt_angle_rad := skirt_angle/one_rad;
      skirt_angle_2 := smoothMax(skirt_angle_rad, 0.087266462599716, 0.17453292519943);
      nusselt_2 := reynolds^0.32*theta^0.1*skirt_angle_2^(-0.5)*skirt_ratio^1.22;
      published := blend(has_skirt, bare, nusselt_2*conductivity/diameter_m);
      h := blend(smoothStep(wind_speed_2, 0.0, 1.0), natural, published)*one_W_m2_K;
      annotation (Inline=false);
    end patil;
    function siebers_kraabel_external_cylinder "Convection after Siebers and Kraabel (1984), as read in public implementations"
      extends Modelica.Icons.Function;
      input SI.Length diameter "Diameter of the absorber";
      input SI.Length height "Height of the absorber";
      input SI.Length tube_diameter "Outer diameter of the tubes; 0 for a smooth cylinder";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      Real height_m, T_wall_K, wall, T_amb_K, excess, buoyancy, sutherland, x, viscosity, p_amb_Pa,
        density, kinematic_viscosity, grashof, temperature_ratio, nusselt, conductivity, natural,
        wind_speed_m_s, wind_speed_2, speed, windy, diameter_m, T_film, sutherland_2, x_2,
        viscosity_2, density_2, kinematic_viscosity_2, reynolds, ln_re, smooth, tube_diameter_m,
        roughness, rough, above, nusselt_2, above_2, nusselt_3, above_3, nusselt_4, conductivity_2,
        forced;
    algorithm
      height_m := height/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*height_m*height_m*height_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := 0.098*grashof^0.33333333333333*temperature_ratio^(-0.14);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      natural := nusselt*conductivity/height_m;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      diameter_m := diameter/one_m;
      T_film := 0.5*(wall + T_amb_K);
      sutherland_2 := T_film*sqrt(T_film)/(T_film + 100.0);
      x_2 := T_film*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity_2 := viscosity_2/density_2;
      reynolds := speed*diameter_m/kinematic_viscosity_2;
      ln_re := log(reynolds);
      smooth := 0.3 + 0.488*sqrt(reynolds)*(1.0 + exp(0.625*(ln_re - 12.54966234992)))^0.8;
      tube_diameter_m := tube_diameter/one_m;
      roughness := tube_diameter_m/(2.0*diameter_m);
      rough := 0.0455*exp(0.81*ln_re);
      above := blend(smoothStep(reynolds/700000.0, 0.8, 1.2), smooth, min(0.00257*exp(0.98*ln_re),
        rough));
      nusselt_2 := smooth + min(max((roughness - 0.0)/0.00075, 0.0), 1.0)*(above - smooth);
      above_2 := blend(smoothStep(reynolds/180000.0, 0.8, 1.2), smooth, min(0.0135*exp(0.89*ln_re),
        rough));
      nusselt_3 := nusselt_2 + min(max((roughness - 0.00075)/0.00225, 0.0), 1.0)*(above_2 - above);
      above_3 := blend(smoothStep(reynolds/100000.0, 0.8, 1.2), smooth, rough);
      nusselt_4 := nusselt_3 + min(max((roughness - 0.003)/0.006, 0.0), 1.0)*(above_3 - above_2);
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      forced := windy*nusselt_4*conductivity_2/diameter_m;
      h := natural*(1.0 + (forced/natural)^3.2)^0.3125*one_W_m2_K;
      annotation (Inline=false);
    end siebers_kraabel_external_cylinder;
    function ventilated_cavity_panel_cavity "Convection after Our CFD study"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, width_m, height_m, aperture_area, diameter,
        span_rad, radius, arc, hot_area, passive_area, side, cavity_length, hot_area_2, level,
        p_amb_Pa, T_wall_K, wall, T_amb_K, T_film, density, x, heat_capacity, aperture_area_2,
        capacity, excess, cos_downward, head, sutherland, conductivity, buoyancy, viscosity,
        kinematic_viscosity, grashof, prandtl, rayleigh, still, buoyant, wind_speed_m_s,
        wind_speed_2, eased_wind, wind_to_buoyancy_on_a_metre, x_2, curtain_strength,
        curtain_strength_2, opening, clamped_opening, wind_direction_rad, azimuth_rad, wind_angle,
        cos_wind, inward, curtain, sweep_factor, entrained, aperture, nusselt_4, temperature_ratio,
        h_walls, tower_share, h_walls_2, stirring, radius_2, inside, half_arc, half_chord,
        arc_front, sin_downward, sin_tilt, cos_tilt, drop, height_2, inside_2, half_arc_2,
        half_chord_2, arc_back, side_2, segment_back, wall_area, segment_front, plane, active,
        flushed, speed, windy, reynolds, nusselt, forced, in_wind, ratio, h_2, floor, high,
        perimeter, low, across, from_passive, w, h_3, ww, hh, ss, angles, logs, logs_2,
        view_at_right_angles, outward, to_aperture, hot_passive, from_panels_part, from_panels,
        opening_2, effective_absorptance, grey, inward_2, T_hot, outward_2, to_air, gained,
        slope_part, slope, T, slope_2, T_2, slope_3, T_3;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      span_rad := span/one_rad;
      radius := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      level := (1.0 + 0.467*upward/smoothAbs(upward, 1.0))/hot_area_2;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      aperture_area_2 := 0.78539816339745*diameter^2;
      capacity := density*heat_capacity*aperture_area_2;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*diameter*excess/T_amb_K*cos_downward^3.17;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      still := (0.143*conductivity*diameter)^2*sqrt(rayleigh*diameter*diameter*diameter);
      buoyant := (0.161*capacity)^2*head + still;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      x_2 := wind_to_buoyancy_on_a_metre/diameter;
      curtain_strength := min(x_2, 10.0);
      curtain_strength_2 := curtain_strength*(1.0 - curtain_strength*0.05);
      opening := diameter/diameter;
      clamped_opening := smoothAbs(opening, 0.2);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      inward := cos(tilt_2)*cos_wind;
      curtain := 1.0 + 2.48*curtain_strength_2/clamped_opening^2*(1.0 - inward^2)*(1.0 + inward)^2;
      sweep_factor := 1.0 - 0.739*inward*inward;
      entrained := (0.062*sweep_factor*capacity*eased_wind)^2*(clamped_opening^2*clamped_opening);
      aperture := sqrt(buoyant/curtain + entrained);
      nusselt_4 := 0.011716114081*rayleigh/diameter +
        5.17110562816e-05*rayleigh*rayleigh^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      h_walls := conductivity*sqrt(sqrt(nusselt_4*temperature_ratio));
      tower_share := smoothStep(diameter, 1.0, 2.0);
      h_walls_2 := h_walls*(1.0 + 0.707*tower_share*opening*opening);
      stirring := 0.366*x_2*(opening^2)^2*diameter/cavity_length*exp(4.07*inward);
      radius_2 := diameter/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius_2*sin_tilt/cos_tilt;
      height_2 := opening - drop;
      inside_2 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height_2*half_arc_2 + half_chord_2;
      side_2 := 2.0*radius_2*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side_2 + radius_2^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius_2^2*(segment_front - segment_back)/sin_tilt;
      active := wall_area + 0.671*plane;
      flushed := blend(1.0/(1.0 + stirring^2*stirring), hot_area_2, active);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      reynolds := speed*diameter/kinematic_viscosity;
      nusselt := 0.018*sweep_factor*windy*reynolds^0.8;
      forced := nusselt*conductivity/(sqrt(diameter*cavity_length)*h_walls_2);
      in_wind := h_walls_2*flushed*(1.0 + forced^2*forced)^0.33333333333333;
      ratio := aperture/in_wind;
      h_2 := level*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8);
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      w := height_m/width_m;
      h_3 := floor/width_m^2;
      ww := w^2;
      hh := h_3^2;
      ss := ww + hh;
      angles := w*atan(1.0/w) + h_3*atan(1.0/h_3) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*w);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening_2 := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening_2);
      grey := 5.670374419e-08*effective_absorptance;
      inward_2 := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h_2*passive_area;
      gained := inward_2*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope_part := 4.0*(inward_2 + outward_2);
      slope := slope_part*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope*T_hot + 1e-12*T_amb_K)/(slope + to_air + 1e-12);
      slope_2 := slope_part*T*T*T;
      T_2 := (gained + 0.75*slope_2*T + 1e-12*T_amb_K)/(slope_2 + to_air + 1e-12);
      slope_3 := slope_part*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_3*T_2 + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      h := h_2*(1.0 + from_panels*passive_area/hot_area*(T_3 - T_amb_K)/excess)*one_W_m2_K;
      annotation (Inline=false);
    end ventilated_cavity_panel_cavity;
    function siebers_kraabel_panel_cavity "Convection after Siebers and Kraabel (1984), as read in public implementations"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real width_m, height_m, aperture_area, diameter, span_rad, radius, arc, hot_area,
        passive_area, side, cavity_length, hot_area_2, aperture_area_2, ring_area, interior, lip,
        height_2, inside, half_arc, half_chord, lip_area, radius_2, inside_2, half_arc_2,
        half_chord_2, arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward, sin_tilt,
        cos_downward, cos_tilt, drop, height_3, inside_3, half_arc_3, half_chord_3, arc_back,
        side_2, segment_back, wall_area, below_lip, n, factor, T_wall_K, wall, T_amb_K, excess,
        buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof,
        temperature_ratio, nusselt_cavity_natural, nusselt, conductivity, calm, wind_speed_m_s,
        wind_speed_2, speed, windy, T_film, sutherland_2, x_2, viscosity_2, density_2,
        kinematic_viscosity_2, reynolds, heat_capacity, conductivity_2, prandtl, forced, wind, h_2,
        floor, high, perimeter, low, across, from_passive, w, h_3, ww, hh, ss, angles, logs, logs_2,
        view_at_right_angles, outward, to_aperture, hot_passive, from_panels_part, from_panels,
        opening, effective_absorptance, grey, inward, T_hot, outward_2, to_air, gained, slope, T,
        slope_2, T_2, slope_3, T_3;
    algorithm
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      span_rad := span/one_rad;
      radius := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      aperture_area_2 := 0.78539816339745*diameter^2;
      ring_area := aperture_area_2 - aperture_area_2;
      interior := hot_area_2 + ring_area;
      lip := diameter/diameter;
      height_2 := (-lip);
      inside := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      lip_area := diameter^2/4.0*(half_arc + inside*half_chord);
      radius_2 := diameter/2.0;
      inside_2 := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_front := lip*half_arc_2 + half_chord_2;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius_2*sin_tilt/cos_tilt;
      height_3 := lip - drop;
      inside_3 := min(max(height_3, (-0.999999999999)), 0.999999999999);
      half_arc_3 := acos((-inside_3));
      half_chord_3 := sqrt(1.0 - inside_3^2);
      arc_back := height_3*half_arc_3 + half_chord_3;
      side_2 := 2.0*radius_2*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_3 + inside_3*half_chord_3;
      wall_area := side_2 + radius_2^2*segment_back;
      below_lip := wall_area + ring_area - lip_area;
      n := blend(smoothStep(tilt_2, 0.5235987755983, 0.61086523819802), 0.63, 0.8);
      factor := interior/(interior - lip_area)*(below_lip/interior)^n;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*diameter*diameter*diameter*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt_cavity_natural := 0.088*grashof^0.33333333333333*temperature_ratio^0.18;
      nusselt := factor*nusselt_cavity_natural;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      calm := nusselt*conductivity/diameter;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy := (wind_speed_2/speed)^2;
      T_film := 0.5*(wall + T_amb_K);
      sutherland_2 := T_film*sqrt(T_film)/(T_film + 100.0);
      x_2 := T_film*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity_2 := viscosity_2/density_2;
      reynolds := speed*diameter/kinematic_viscosity_2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      prandtl := viscosity_2*heat_capacity/conductivity_2;
      forced := 0.0287*reynolds^0.8*prandtl^0.33333333333333;
      wind := windy*forced*conductivity_2/diameter;
      h_2 := calm + wind*aperture_area_2/hot_area_2;
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      w := height_m/width_m;
      h_3 := floor/width_m^2;
      ww := w^2;
      hh := h_3^2;
      ss := ww + hh;
      angles := w*atan(1.0/w) + h_3*atan(1.0/h_3) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*w);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening);
      grey := 5.670374419e-08*effective_absorptance;
      inward := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h_2*passive_area;
      gained := inward*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope := 4.0*(inward + outward_2)*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope*T_hot + 1e-12*T_amb_K)/(slope + to_air + 1e-12);
      slope_2 := 4.0*(inward + outward_2)*T*T*T;
      T_2 := (gained + 0.75*slope_2*T + 1e-12*T_amb_K)/(slope_2 + to_air + 1e-12);
      slope_3 := 4.0*(inward + outward_2)*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_3*T_2 + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      h := h_2*(1.0 + from_panels*passive_area/hot_area*(T_3 - T_amb_K)/excess)*one_W_m2_K;
      annotation (Inline=false);
    end siebers_kraabel_panel_cavity;
    function clausing_wind_panel_cavity "Convection after Clausing (1983); Flesch et al. (2014)"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, temperature_difference, T_film, half_difference,
        temperature, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity,
        grashof, heat_capacity, conductivity, prandtl, rayleigh, temperature_ratio, ratio, r,
        nusselt, width_m, height_m, aperture_area, diameter, radius, span_rad, radius_2, arc,
        hot_area, passive_area, side, cavity_length, lip, wind_speed_m_s, wind_speed_2, eased_wind,
        wind_to_buoyancy_on_a_metre, x_2, lift, tilt_rad, tilt_2, downward_tilt, sin_downward,
        sin_tilt, cos_downward, cos_tilt, drop, front, inside, half_arc, half_chord, arc_front,
        height_2, inside_2, half_arc_2, half_chord_2, arc_back, side_2, segment_back, wall_area,
        segment_front, plane, area, walls, wind_direction_rad, azimuth_rad, wind_angle, cos_wind,
        head_on, along, dip, throttle, density_2, x_3, heat_capacity_2, aperture_area_2, capacity,
        extent, height_3, buoyancy_2, buoyant_speed_squared, aperture_speed_part,
        aperture_speed_part_2, aperture_speed, aperture, buoyant, properties, slope, odds, share,
        temperature_difference_2, temperature_2, buoyancy_3, sutherland_2, x_4, viscosity_2,
        density_3, kinematic_viscosity_2, grashof_2, heat_capacity_3, conductivity_2, prandtl_2,
        rayleigh_2, nusselt_2, walls_2, buoyant_speed_squared_2, aperture_speed_part_3,
        aperture_speed_2, aperture_2, buoyant_2, properties_2, slope_2, odds_2, share_2,
        temperature_difference_3, temperature_3, buoyancy_4, sutherland_3, x_5, viscosity_3,
        density_4, kinematic_viscosity_3, grashof_3, heat_capacity_4, conductivity_3, prandtl_3,
        rayleigh_3, nusselt_3, walls_3, buoyant_speed_squared_3, aperture_speed_3, aperture_3,
        in_series, hot_area_2, h_2, floor, high, perimeter, low, across, from_passive, w, h_3, ww,
        hh, ss, angles, logs, logs_2, view_at_right_angles, outward, to_aperture, hot_passive,
        from_panels_part, from_panels, opening, effective_absorptance, grey, inward, T_hot,
        outward_2, to_air, gained, slope_3, T, slope_4, T_2, slope_5, T_3;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      temperature_difference := excess*0.8;
      T_film := 0.5*(wall + T_amb_K);
      half_difference := 0.5*(wall - T_amb_K);
      temperature := T_film + half_difference*0.2;
      buoyancy := 9.80665*temperature_difference/temperature;
      sutherland := temperature*sqrt(temperature)/(temperature + 100.0);
      x := temperature*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*temperature);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 2.6, 0.05);
      r := min(ratio, 2.6);
      nusselt := 0.082*rayleigh^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      radius := diameter/2.0;
      span_rad := span/one_rad;
      radius_2 := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius_2*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius_2^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      lip := diameter/diameter;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      x_2 := wind_to_buoyancy_on_a_metre/diameter;
      lift := 0.86*x_2*x_2*x_2/(x_2^2*x_2 + 22.665187);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius*sin_tilt/cos_tilt;
      front := lip + lift*(1.0 + drop - lip);
      inside := min(max(front, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := front*half_arc + half_chord;
      height_2 := front - drop;
      inside_2 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height_2*half_arc_2 + half_chord_2;
      side_2 := 2.0*radius*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side_2 + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      area := wall_area + 0.66666666666667*plane;
      walls := nusselt*conductivity*area;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      along := 1.0 - (((head_on^2)^2*head_on^2)^2)^2;
      dip := 2.8*x_2/(1.96 + x_2^2);
      throttle := 1.0 - 0.833*along*dip*dip;
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_3 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_3)) + 15913.5375)*(1.0/(1.0 + x_3)) +
        (-15509.3988))*(1.0/(1.0 + x_3)) + 5542.3186)*(1.0/(1.0 + x_3)) + 599.927611;
      aperture_area_2 := 0.78539816339745*diameter^2;
      capacity := throttle*density_2*heat_capacity_2*aperture_area_2;
      extent := cos_downward^2/smoothAbs(cos_downward, 0.1) + 0.000154*sin_downward^2;
      height_3 := diameter*extent;
      buoyancy_2 := 19.6133*height_3*excess/T_amb_K;
      buoyant_speed_squared := buoyancy_2*0.2;
      aperture_speed_part := 0.25*eased_wind*eased_wind;
      aperture_speed_part_2 := buoyant_speed_squared + aperture_speed_part;
      aperture_speed := 0.5*sqrt(aperture_speed_part_2);
      aperture := capacity*aperture_speed;
      buoyant := buoyant_speed_squared/aperture_speed_part_2;
      properties := 0.12*half_difference/temperature;
      slope := 1.0666666666667 + 0.8*(0.5*buoyant + properties);
      odds := 0.25*(walls/(aperture*0.25))^(1.0/slope);
      share := odds/(1.0 + odds);
      temperature_difference_2 := excess*(1.0 - share);
      temperature_2 := T_film + half_difference*share;
      buoyancy_3 := 9.80665*temperature_difference_2/temperature_2;
      sutherland_2 := temperature_2*sqrt(temperature_2)/(temperature_2 + 100.0);
      x_4 := temperature_2*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_4 + (-5.56736397e-08))*x_4 +
        1.64878247e-07)*x_4 + 1.38306164e-06);
      density_3 := p_amb_Pa/(287.05*temperature_2);
      kinematic_viscosity_2 := viscosity_2/density_3;
      grashof_2 := buoyancy_3/kinematic_viscosity_2^2;
      heat_capacity_3 := ((((-5495.37305)*(1.0/(1.0 + x_4)) + 15913.5375)*(1.0/(1.0 + x_4)) +
        (-15509.3988))*(1.0/(1.0 + x_4)) + 5542.3186)*(1.0/(1.0 + x_4)) + 599.927611;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_4 + (-0.000327254703))*x_4 +
        0.000788234724)*x_4 + 0.00181992408);
      prandtl_2 := viscosity_2*heat_capacity_3/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      nusselt_2 := 0.082*rayleigh_2^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_2 := nusselt_2*conductivity_2*area;
      buoyant_speed_squared_2 := buoyancy_2*share;
      aperture_speed_part_3 := buoyant_speed_squared_2 + aperture_speed_part;
      aperture_speed_2 := 0.5*sqrt(aperture_speed_part_3);
      aperture_2 := capacity*aperture_speed_2;
      buoyant_2 := buoyant_speed_squared_2/aperture_speed_part_3;
      properties_2 := 0.6*share*half_difference/temperature_2;
      slope_2 := 1.0 + share/3.0 + (1.0 - share)*(0.5*buoyant_2 + properties_2);
      odds_2 := odds*(walls_2/(aperture_2*odds))^(1.0/slope_2);
      share_2 := odds_2/(1.0 + odds_2);
      temperature_difference_3 := excess*(1.0 - share_2);
      temperature_3 := T_film + half_difference*share_2;
      buoyancy_4 := 9.80665*temperature_difference_3/temperature_3;
      sutherland_3 := temperature_3*sqrt(temperature_3)/(temperature_3 + 100.0);
      x_5 := temperature_3*0.001;
      viscosity_3 := sutherland_3*(((1.36126508e-08*x_5 + (-5.56736397e-08))*x_5 +
        1.64878247e-07)*x_5 + 1.38306164e-06);
      density_4 := p_amb_Pa/(287.05*temperature_3);
      kinematic_viscosity_3 := viscosity_3/density_4;
      grashof_3 := buoyancy_4/kinematic_viscosity_3^2;
      heat_capacity_4 := ((((-5495.37305)*(1.0/(1.0 + x_5)) + 15913.5375)*(1.0/(1.0 + x_5)) +
        (-15509.3988))*(1.0/(1.0 + x_5)) + 5542.3186)*(1.0/(1.0 + x_5)) + 599.927611;
      conductivity_3 := sutherland_3*(((7.63585851e-05*x_5 + (-0.000327254703))*x_5 +
        0.000788234724)*x_5 + 0.00181992408);
      prandtl_3 := viscosity_3*heat_capacity_4/conductivity_3;
      rayleigh_3 := grashof_3*prandtl_3;
      nusselt_3 := 0.082*rayleigh_3^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_3 := nusselt_3*conductivity_3*area;
      buoyant_speed_squared_3 := buoyancy_2*share_2;
      aperture_speed_3 := 0.5*sqrt(buoyant_speed_squared_3 + aperture_speed_part);
      aperture_3 := capacity*aperture_speed_3;
      in_series := 1.0/(1.0/walls_3 + 1.0/aperture_3);
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      h_2 := in_series/hot_area_2;
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      w := height_m/width_m;
      h_3 := floor/width_m^2;
      ww := w^2;
      hh := h_3^2;
      ss := ww + hh;
      angles := w*atan(1.0/w) + h_3*atan(1.0/h_3) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*w);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening);
      grey := 5.670374419e-08*effective_absorptance;
      inward := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h_2*passive_area;
      gained := inward*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope_3 := 4.0*(inward + outward_2)*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope_3*T_hot + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      slope_4 := 4.0*(inward + outward_2)*T*T*T;
      T_2 := (gained + 0.75*slope_4*T + 1e-12*T_amb_K)/(slope_4 + to_air + 1e-12);
      slope_5 := 4.0*(inward + outward_2)*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_5*T_2 + 1e-12*T_amb_K)/(slope_5 + to_air + 1e-12);
      h := h_2*(1.0 + from_panels*passive_area/hot_area*(T_3 - T_amb_K)/excess)*one_W_m2_K;
      annotation (Inline=false);
    end clausing_wind_panel_cavity;
    function clausing_1987_panel_cavity "Convection after Clausing, Waldvogel and Lister (1987), as read in public implementations"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Angle one_rad=1;
      Real width_m, height_m, aperture_area, diameter, radius, length, T_wall_K, wall, T_amb_K,
        excess, buoyancy_part, T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa, density,
        kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl, rayleigh,
        turbulent_part, turbulent, laminar, nusselt, weight, temperature_ratio, ratio,
        property_factor_1987, nusselt_2, span_rad, radius_2, arc, hot_area, passive_area, side,
        cavity_length, lip, inside, half_arc, half_chord, arc_front, tilt_rad, tilt_2,
        downward_tilt, sin_downward, sin_tilt, cos_downward, cos_tilt, drop, height_2, inside_2,
        half_arc_2, half_chord_2, arc_back, side_2, segment_back, wall_area, aperture_area_2, area,
        walls, sutherland_2, x_2, conductivity_2, buoyancy_2, viscosity_2, density_2,
        kinematic_viscosity_2, grashof_2, heat_capacity_2, prandtl_2, rayleigh_2, inflow,
        wall_to_aperture, c, w, w_2, w_3, w_4, bulk, hot_area_2, h_2, floor, high, perimeter, low,
        across, from_passive, w_5, h_3, ww, hh, ss, angles, logs, logs_2, view_at_right_angles,
        outward, to_aperture, hot_passive, from_panels_part, from_panels, opening,
        effective_absorptance, grey, inward, T_hot, outward_2, to_air, gained, slope, T, slope_2,
        T_2, slope_3, T_3;
    algorithm
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      radius := diameter/2.0;
      length := diameter + radius;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy_part := 9.80665*length*length*length*excess;
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := buoyancy_part/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      turbulent_part := rayleigh^0.33333333333333;
      turbulent := 0.108*turbulent_part;
      laminar := 0.63*sqrt(sqrt(rayleigh));
      nusselt := if turbulent < laminar then laminar else turbulent;
      weight := min(max((turbulent_part - 724.31564434417)/445.29145094097, 0.0), 1.0);
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 3.6, 0.1);
      property_factor_1987 := 1.0 + weight*(0.2524 + 0.9163*ratio - 0.1663*ratio*ratio - 1.0);
      nusselt_2 := nusselt*property_factor_1987;
      span_rad := span/one_rad;
      radius_2 := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius_2*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius_2^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      lip := diameter/diameter;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius*sin_tilt/cos_tilt;
      height_2 := lip - drop;
      inside_2 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height_2*half_arc_2 + half_chord_2;
      side_2 := 2.0*radius*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side_2 + radius^2*segment_back;
      aperture_area_2 := 0.78539816339745*diameter^2;
      area := wall_area + aperture_area_2;
      walls := nusselt_2*conductivity*area;
      sutherland_2 := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x_2 := T_amb_K*0.001;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      buoyancy_2 := buoyancy_part/T_amb_K;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity_2 := viscosity_2/density_2;
      grashof_2 := buoyancy_2/kinematic_viscosity_2^2;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      prandtl_2 := viscosity_2*heat_capacity_2/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      inflow := sqrt(rayleigh_2*prandtl_2*diameter/length);
      wall_to_aperture := walls/(conductivity_2*inflow*aperture_area_2);
      c := 1.57*wall_to_aperture^0.66666666666667;
      w := 1.0/sqrt(1.0 + c);
      w_2 := w - (w^2*(w + c) - 1.0)/(w*(3.0*w + 2.0*c));
      w_3 := w_2 - (w_2^2*(w_2 + c) - 1.0)/(w_2*(3.0*w_2 + 2.0*c));
      w_4 := w_3 - (w_3^2*(w_3 + c) - 1.0)/(w_3*(3.0*w_3 + 2.0*c));
      bulk := w_4^2*w_4;
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      h_2 := bulk*walls/(length*hot_area_2);
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      w_5 := height_m/width_m;
      h_3 := floor/width_m^2;
      ww := w_5^2;
      hh := h_3^2;
      ss := ww + hh;
      angles := w_5*atan(1.0/w_5) + h_3*atan(1.0/h_3) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*w_5);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening);
      grey := 5.670374419e-08*effective_absorptance;
      inward := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h_2*passive_area;
      gained := inward*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope := 4.0*(inward + outward_2)*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope*T_hot + 1e-12*T_amb_K)/(slope + to_air + 1e-12);
      slope_2 := 4.0*(inward + outward_2)*T*T*T;
      T_2 := (gained + 0.75*slope_2*T + 1e-12*T_amb_K)/(slope_2 + to_air + 1e-12);
      slope_3 := 4.0*(inward + outward_2)*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_3*T_2 + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      h := h_2*(1.0 + from_panels*passive_area/hot_area*(T_3 - T_amb_K)/excess)*one_W_m2_K;
      annotation (Inline=false);
    end clausing_1987_panel_cavity;
    function ventilated_cavity_2_panel_cavity "Convection after Our CFD study, scaled to match published tests"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Angle azimuth "Where the aperture faces, clockwise from north";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Angle wind_direction "Where the wind comes from, clockwise from north";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h "The correlation's coefficient, before convection_factor";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, width_m, height_m, aperture_area, diameter,
        span_rad, radius, arc, hot_area, passive_area, side, cavity_length, hot_area_2, per_area,
        aperture_area_2, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film, density, x, heat_capacity,
        excess, cos_downward, head, stack_squared, wind_speed_m_s, wind_speed_2, eased_wind,
        wind_to_buoyancy_on_a_metre, froude_squared, clamped_froude, sin_downward,
        wind_direction_rad, azimuth_rad, wind_angle, cos_wind, downward, opening, narrowness,
        inward, against_the_stack, curtain, sutherland, conductivity, buoyancy, viscosity,
        kinematic_viscosity, grashof, prandtl, rayleigh_on_a_metre, rayleigh, face_down_squared,
        from_ahead, from_behind, x_squared, grazing, pulsation, depth, pulsation_2, from_the_wind,
        from_the_wind_2, reynolds, its_own, stanton, density_2, x_2, heat_capacity_2, exchange,
        in_wind, aperture, side_wall, level_part, rayleigh_2, both, temperature_ratio, nusselt, z,
        z_squared, hotter, hotter_8, when_open, level, nusselt_2, h_natural, forced, stirring,
        stirring_2, h_cubed, on_the_depth, x_squared_2, bell, scooped, strength, sideways_squared,
        strength_2, flushed_share, radius_2, inside, half_arc, half_chord, arc_front, sin_tilt,
        cos_tilt, drop, height_2, inside_2, half_arc_2, half_chord_2, arc_back, side_2,
        segment_back, wall_area, segment_front, plane, convective_zone, flushed, walls, ratio, h_2,
        floor, high, perimeter, low, across, from_passive, w, h_3, ww, hh, ss, angles, logs, logs_2,
        view_at_right_angles, outward, to_aperture, hot_passive, from_panels_part, from_panels,
        opening_2, effective_absorptance, grey, inward_2, T_hot, outward_2, to_air, gained,
        slope_part, slope, T, slope_2, T_2, slope_3, T_3;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      span_rad := span/one_rad;
      radius := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      per_area := (1.0 + 0.411*upward/smoothAbs(upward, 1.0))/hot_area_2;
      aperture_area_2 := 0.78539816339745*diameter^2;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*diameter*excess/T_amb_K*cos_downward^3.19;
      stack_squared := (0.162*aperture_area_2*density*heat_capacity)^2*head;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      froude_squared := wind_to_buoyancy_on_a_metre/diameter;
      clamped_froude := min(froude_squared, 10.0);
      sin_downward := sin(downward_tilt);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      downward := sin_downward*cos_wind;
      opening := diameter/diameter;
      narrowness := (0.6 - opening)/(0.6 + opening);
      inward := cos(tilt_2)*cos_wind;
      against_the_stack := 4.57*downward + 4.02*narrowness*inward;
      curtain := clamped_froude*(0.658 - 0.0329*clamped_froude)*exp(against_the_stack);
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh_on_a_metre := grashof*prandtl;
      rayleigh := rayleigh_on_a_metre*(diameter^2*diameter);
      face_down_squared := (0.142*diameter*conductivity)^2*sqrt(rayleigh);
      from_ahead := max(inward, 0.0)^2;
      from_behind := min(inward, 0.0)^2;
      x_squared := from_ahead*17.075336384127 + from_behind*52.50997689561;
      grazing := 1.0/(1.0 + x_squared*(1.0 + x_squared));
      pulsation := 0.00909 + 0.0429*turbulence_intensity*from_ahead;
      depth := cavity_length/diameter;
      pulsation_2 := pulsation/(1.0 + 0.696*depth*(from_ahead + from_behind));
      from_the_wind := 0.0648*sqrt(opening*(turbulence_intensity + 0.001));
      from_the_wind_2 := from_the_wind/(1.0 + 0.0879*(depth^2*depth)*sin_downward);
      reynolds := eased_wind*diameter/kinematic_viscosity;
      its_own := 0.0267*(opening^2)^2*reynolds/(reynolds + 6300.0);
      stanton := blend(grazing, pulsation_2, from_the_wind_2 + its_own);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_2 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      exchange := stanton*eased_wind*aperture_area_2*density_2*heat_capacity_2;
      in_wind := stack_squared/(1.0 + curtain) + face_down_squared + exchange^2;
      aperture := sqrt(in_wind);
      side_wall := 1.0 - 1.0/(1.01 + 25.2*depth*depth);
      level_part := (1.0 - side_wall)*sin_downward*sin_downward;
      rayleigh_2 := rayleigh*sqrt(1.0 - level_part);
      both := 0.010750371856 + 5.86181640625e-05*rayleigh_2^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := sqrt(sqrt(both*rayleigh_2*temperature_ratio));
      z := rayleigh*1.25e-09;
      z_squared := z^2;
      hotter := 1.0 + side_wall*(temperature_ratio - 1.0);
      hotter_8 := ((hotter^2)^2)^2;
      when_open := ((1.0 + z_squared)/(1.0 +
        z_squared/(542.80077037437*hotter_8)))^0.041666666666667;
      level := 1.0 + opening^2*(when_open - 1.0);
      nusselt_2 := nusselt*level;
      h_natural := nusselt_2/diameter*conductivity;
      forced := 0.0837/diameter*conductivity;
      stirring := reynolds^2*(aperture_area_2/hot_area_2);
      stirring_2 := stirring*sqrt(blend(side_wall, 0.00909, stanton));
      h_cubed := h_natural^2*h_natural + forced^2*forced*stirring_2^1.2;
      on_the_depth := froude_squared*(1.0/(depth + 0.25));
      x_squared_2 := ((inward - 0.481)*6.3291139240506)^2;
      bell := 1.0/(1.0 + x_squared_2*(1.0 + x_squared_2));
      scooped := 0.00916 + bell;
      strength := 90400.0*on_the_depth*stanton*stanton*scooped;
      sideways_squared := cos_downward^2*(1.0 - cos_wind^2);
      strength_2 := strength/(1.0 + 4.55*sideways_squared);
      flushed_share := 1.0 - 1.0/(1.0 + strength_2^2);
      radius_2 := diameter/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius_2*sin_tilt/cos_tilt;
      height_2 := opening - drop;
      inside_2 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height_2*half_arc_2 + half_chord_2;
      side_2 := 2.0*radius_2*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side_2 + radius_2^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius_2^2*(segment_front - segment_back)/sin_tilt;
      convective_zone := wall_area + 0.64*plane;
      flushed := blend(flushed_share, convective_zone, hot_area_2);
      walls := h_cubed^0.33333333333333*flushed;
      ratio := aperture/walls;
      h_2 := per_area*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8);
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      w := height_m/width_m;
      h_3 := floor/width_m^2;
      ww := w^2;
      hh := h_3^2;
      ss := ww + hh;
      angles := w*atan(1.0/w) + h_3*atan(1.0/h_3) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*w);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening_2 := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening_2);
      grey := 5.670374419e-08*effective_absorptance;
      inward_2 := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h_2*passive_area;
      gained := inward_2*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope_part := 4.0*(inward_2 + outward_2);
      slope := slope_part*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope*T_hot + 1e-12*T_amb_K)/(slope + to_air + 1e-12);
      slope_2 := slope_part*T*T*T;
      T_2 := (gained + 0.75*slope_2*T + 1e-12*T_amb_K)/(slope_2 + to_air + 1e-12);
      slope_3 := slope_part*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_3*T_2 + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      h := h_2*(1.0 + from_panels*passive_area/hot_area*(T_3 - T_amb_K)/excess)*one_W_m2_K;
      annotation (Inline=false);
    end ventilated_cavity_2_panel_cavity;
  end Convection;
  package Details "Calm-air coefficient, uncertainty band and range check of each correlation"
    extends Modelica.Icons.FunctionsPackage;
    function sheltered_dish "Calm-air coefficient, uncertainty band and range check of sheltered_dish"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Length dish_diameter "Diameter of the mirror";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, cavity_diameter_m, length_part, cavity_length_m,
        aperture_diameter_m, length, T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland,
        x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof, heat_capacity, conductivity,
        prandtl, rayleigh, nusselt, edge, distance, wind_speed_m_s, wind_speed_2, edge_2,
        distance_2, edge_3, distance_3, dish_diameter_m, edge_4, distance_4, edge_5, distance_5,
        value, edge_6, distance_6, value_2, edge_7, distance_7, beyond, factor, exceeded,
        exceeded_2, exceeded_3, exceeded_4, exceeded_5, exceeded_6, exceeded_7;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      cavity_diameter_m := cavity_diameter/one_m;
      length_part := 4.08*cos(downward_tilt + (-0.11))^5.41*cavity_diameter_m;
      cavity_length_m := cavity_length/one_m;
      aperture_diameter_m := aperture_diameter/one_m;
      length := sqrt(sqrt(((length_part + (-1.17)*cos(downward_tilt + (-0.3))^7.17*cavity_length_m +
        0.07*cos(downward_tilt + (-0.08))^1.99*aperture_diameter_m)^2)^2 + ((0.15*length_part)^2)^2
        + ((0.0003*cavity_diameter_m)^2)^2));
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*length*length*length*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      nusselt := 0.0196*rayleigh^0.41*prandtl^0.13;
      h_calm := nusselt*conductivity/length*one_W_m2_K;
      edge := min(max(wall, 723.0), 1073.15);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 20.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      dish_diameter_m := dish_diameter/one_m;
      edge_4 := min(max(dish_diameter_m, 4.0), 6.0);
      distance_4 := 2.0*(dish_diameter_m - edge_4)/(dish_diameter_m + edge_4 + 1e-09);
      edge_5 := min(max(cavity_diameter_m, 0.25), 0.5);
      distance_5 := 2.0*(cavity_diameter_m - edge_5)/(cavity_diameter_m + edge_5 + 1e-09);
      value := cavity_length_m/cavity_diameter_m;
      edge_6 := min(max(value, 0.5), 1.4);
      distance_6 := 2.0*(value - edge_6)/(value + edge_6 + 1e-09);
      value_2 := aperture_diameter_m/cavity_diameter_m;
      edge_7 := min(max(value_2, 0.5), 1.0);
      distance_7 := 2.0*(value_2 - edge_7)/(value_2 + edge_7 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2 + distance_7^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.5/factor;
      band_high := 1.5*factor;
      exceeded := if wall < 722.463424999 then 1.0 else if 1073.686575001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.010000001) then 1.0 else if 20.010000001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      exceeded_4 := if dish_diameter_m < 3.996999999 then 1.0 else if 6.003000001 < dish_diameter_m
        then 1.0 else 0.0;
      exceeded_5 := if cavity_diameter_m < 0.249749999 then 1.0 else if 0.500250001 <
        cavity_diameter_m then 1.0 else 0.0;
      exceeded_6 := if value < 0.499299999 then 1.0 else if 1.400700001 < value then 1.0 else 0.0;
      exceeded_7 := if value_2 < 0.499499999 then 1.0 else if 1.000500001 < value_2 then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 + exceeded_6 +
        exceeded_7 then 8.0 else 0.0);
      annotation (Inline=false);
    end sheltered_dish;
    function paitoonsurikarn "Calm-air coefficient, uncertainty band and range check of paitoonsurikarn"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, cavity_diameter_m, length_part, cavity_length_m,
        aperture_diameter_m, length, T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland,
        x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof, heat_capacity, conductivity,
        prandtl, rayleigh, nusselt, edge, distance, wind_speed_m_s, wind_speed_2, edge_2,
        distance_2, edge_3, distance_3, edge_4, distance_4, value, edge_5, distance_5, value_2,
        edge_6, distance_6, beyond, factor, exceeded, exceeded_2, exceeded_3, exceeded_4,
        exceeded_5, exceeded_6;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      cavity_diameter_m := cavity_diameter/one_m;
      length_part := 4.08*cos(downward_tilt + (-0.11))^5.41*cavity_diameter_m;
      cavity_length_m := cavity_length/one_m;
      aperture_diameter_m := aperture_diameter/one_m;
      length := sqrt(sqrt(((length_part + (-1.17)*cos(downward_tilt + (-0.3))^7.17*cavity_length_m +
        0.07*cos(downward_tilt + (-0.08))^1.99*aperture_diameter_m)^2)^2 + ((0.15*length_part)^2)^2
        + ((0.0003*cavity_diameter_m)^2)^2));
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*length*length*length*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      nusselt := 0.0196*rayleigh^0.41*prandtl^0.13;
      h_calm := nusselt*conductivity/length*one_W_m2_K;
      edge := min(max(wall, 723.0), 923.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 0.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(cavity_diameter_m, 0.07), 1.5);
      distance_4 := 2.0*(cavity_diameter_m - edge_4)/(cavity_diameter_m + edge_4 + 1e-09);
      value := cavity_length_m/cavity_diameter_m;
      edge_5 := min(max(value, 0.5), 1.4);
      distance_5 := 2.0*(value - edge_5)/(value + edge_5 + 1e-09);
      value_2 := aperture_diameter_m/cavity_diameter_m;
      edge_6 := min(max(value_2, 0.5), 1.0);
      distance_6 := 2.0*(value_2 - edge_6)/(value_2 + edge_6 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.5/factor;
      band_high := 1.5*factor;
      exceeded := if wall < 722.538499999 then 1.0 else if 923.461500001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-1e-09) then 1.0 else if 1e-09 < wind_speed_2 then 1.0 else
        0.0;
      exceeded_3 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      exceeded_4 := if cavity_diameter_m < 0.069249999 then 1.0 else if 1.500750001 <
        cavity_diameter_m then 1.0 else 0.0;
      exceeded_5 := if value < 0.499299999 then 1.0 else if 1.400700001 < value then 1.0 else 0.0;
      exceeded_6 := if value_2 < 0.499499999 then 1.0 else if 1.000500001 < value_2 then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 + exceeded_6
        then 8.0 else 0.0);
      annotation (Inline=false);
    end paitoonsurikarn;
    function uzair "Calm-air coefficient, uncertainty band and range check of uzair"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length dish_diameter "Diameter of the mirror";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real cavity_diameter_m, T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland, x,
        viscosity, p_amb_Pa, density, kinematic_viscosity, grashof, temperature_ratio, tilt_rad,
        tilt_2, downward_tilt, cos_theta, calm, conductivity, edge, distance, wind_speed_m_s,
        wind_speed_2, edge_2, distance_2, edge_3, distance_3, dish_diameter_m, edge_4, distance_4,
        edge_5, distance_5, beyond, factor, exceeded, exceeded_2, exceeded_3, exceeded_4,
        exceeded_5;
    algorithm
      cavity_diameter_m := cavity_diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*cavity_diameter_m*cavity_diameter_m*cavity_diameter_m*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      cos_theta := sin(downward_tilt);
      calm := 0.0027*grashof^0.54*temperature_ratio^0.47*(2.0 +
        1.8*(cos_theta^2*cos_theta))^(-3.62);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      h_calm := calm*conductivity/cavity_diameter_m*one_W_m2_K;
      edge := min(max(wall, 773.15), 1073.15);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 20.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      dish_diameter_m := dish_diameter/one_m;
      edge_4 := min(max(dish_diameter_m, 4.0), 6.0);
      distance_4 := 2.0*(dish_diameter_m - edge_4)/(dish_diameter_m + edge_4 + 1e-09);
      edge_5 := min(max(cavity_diameter_m, 0.25), 0.5);
      distance_5 := 2.0*(cavity_diameter_m - edge_5)/(cavity_diameter_m + edge_5 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2)
        - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.75/factor;
      band_high := 1.25*factor;
      exceeded := if wall < 772.613424999 then 1.0 else if 1073.686575001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.010000001) then 1.0 else if 20.010000001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      exceeded_4 := if dish_diameter_m < 3.996999999 then 1.0 else if 6.003000001 < dish_diameter_m
        then 1.0 else 0.0;
      exceeded_5 := if cavity_diameter_m < 0.249749999 then 1.0 else if 0.500250001 <
        cavity_diameter_m then 1.0 else 0.0;
      range_bits := 16.0 + (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0
        else 0.0) + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 then
        8.0 else 0.0);
      annotation (Inline=false);
    end uzair;
    function stine_mcdonald "Calm-air coefficient, uncertainty band and range check of stine_mcdonald"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real cavity_diameter_m, T_wall_K, wall, T_amb_K, excess, buoyancy, sutherland, x, viscosity,
        p_amb_Pa, density, kinematic_viscosity, grashof, temperature_ratio, tilt_rad, tilt_2,
        downward_tilt, cos_downward, aperture_diameter_m, opening, shape, nusselt, conductivity,
        edge, distance, wind_speed_m_s, wind_speed_2, edge_2, distance_2, edge_3, distance_3,
        edge_4, distance_4, beyond, factor, exceeded, exceeded_2, exceeded_3, exceeded_4;
    algorithm
      cavity_diameter_m := cavity_diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*cavity_diameter_m*cavity_diameter_m*cavity_diameter_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      cos_downward := max(cos(downward_tilt), 0.0);
      aperture_diameter_m := aperture_diameter/one_m;
      opening := aperture_diameter_m/cavity_diameter_m;
      shape := cos_downward^2.47*opening^(1.12 - 0.982*opening);
      nusselt := 0.088*grashof^0.33333333333333*temperature_ratio^0.18*shape;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      h_calm := nusselt*conductivity/cavity_diameter_m*one_W_m2_K;
      edge := min(max(wall, 350.0), 1000.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 10.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(cavity_diameter_m, 0.07), 1.5);
      distance_4 := 2.0*(cavity_diameter_m - edge_4)/(cavity_diameter_m + edge_4 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.5/factor;
      band_high := 1.5*factor;
      exceeded := if wall < 349.499999999 then 1.0 else if 1000.500000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.005000001) then 1.0 else if 10.005000001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      exceeded_4 := if cavity_diameter_m < 0.069249999 then 1.0 else if 1.500750001 <
        cavity_diameter_m then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 then 8.0 else 0.0);
      annotation (Inline=false);
    end stine_mcdonald;
    function leibfried_ortjohann "Calm-air coefficient, uncertainty band and range check of leibfried_ortjohann"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real cavity_diameter_m, T_wall_K, wall, T_amb_K, excess, buoyancy, sutherland, x, viscosity,
        p_amb_Pa, density, kinematic_viscosity, grashof, temperature_ratio, aperture_diameter_m,
        aperture_area, cavity_length_m, hot_area, ratio, clamped_ratio, opening, tilt_rad, tilt_2,
        span, u, shape, u_2, shape_2, tilt_factor, nusselt, conductivity, edge, distance,
        wind_speed_m_s, wind_speed_2, edge_2, distance_2, edge_3, distance_3, edge_4, distance_4,
        beyond, factor, exceeded, exceeded_2, exceeded_3, exceeded_4;
    algorithm
      cavity_diameter_m := cavity_diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*cavity_diameter_m*cavity_diameter_m*cavity_diameter_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      ratio := aperture_area/hot_area;
      clamped_ratio := smoothMin(ratio, 0.21, 0.01);
      opening := (4.256*clamped_ratio)^(0.56 - 1.01*sqrt(clamped_ratio));
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      span := 1.9722220547536 + 4.5378560551853*clamped_ratio;
      u := max((1.5707963267949 - tilt_2)/span, 1e-06);
      shape := 1.0 - cos(3.1415926535898*u^0.85);
      u_2 := max(1.5707963267949/span, 1e-06);
      shape_2 := 1.0 - cos(3.1415926535898*u_2^0.85);
      tilt_factor := shape/shape_2;
      nusselt := 0.106*grashof^0.33333333333333*temperature_ratio^0.18*opening*tilt_factor;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      h_calm := nusselt*conductivity/cavity_diameter_m*one_W_m2_K;
      edge := min(max(wall, 350.0), 1000.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 0.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(ratio, 0.0), 0.2);
      distance_3 := 2.0*(ratio - edge_3)/(ratio + edge_3 + 1e-09);
      edge_4 := min(max(cavity_diameter_m, 0.07), 1.5);
      distance_4 := 2.0*(cavity_diameter_m - edge_4)/(cavity_diameter_m + edge_4 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.5/factor;
      band_high := 1.5*factor;
      exceeded := if wall < 349.499999999 then 1.0 else if 1000.500000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-1e-09) then 1.0 else if 1e-09 < wind_speed_2 then 1.0 else
        0.0;
      exceeded_3 := if ratio < (-0.000100001) then 1.0 else if 0.200100001 < ratio then 1.0 else
        0.0;
      exceeded_4 := if cavity_diameter_m < 0.069249999 then 1.0 else if 1.500750001 <
        cavity_diameter_m then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 + exceeded_4 then 8.0 else 0.0);
      annotation (Inline=false);
    end leibfried_ortjohann;
    function siebers_kraabel "Calm-air coefficient, uncertainty band and range check of siebers_kraabel"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real cavity_diameter_m, cavity_length_m, hot_area, aperture_diameter_m, aperture_area,
        ring_area, interior, lip, height, inside, half_arc, half_chord, lip_area, radius, inside_2,
        half_arc_2, half_chord_2, arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward,
        sin_tilt, cos_downward, cos_tilt, drop, height_2, inside_3, half_arc_3, half_chord_3,
        arc_back, side, segment_back, wall_area, below_lip, n, factor, T_wall_K, wall, T_amb_K,
        excess, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof,
        temperature_ratio, nusselt_cavity_natural, nusselt, conductivity, edge, distance,
        wind_speed_m_s, wind_speed_2, edge_2, distance_2, edge_3, distance_3, edge_4, distance_4,
        beyond, factor_2, exceeded, exceeded_2, exceeded_3, exceeded_4;
    algorithm
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      ring_area := 0.78539816339745*cavity_diameter_m^2 - aperture_area;
      interior := hot_area + ring_area;
      lip := aperture_diameter_m/cavity_diameter_m;
      height := (-lip);
      inside := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      lip_area := cavity_diameter_m^2/4.0*(half_arc + inside*half_chord);
      radius := cavity_diameter_m/2.0;
      inside_2 := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_front := lip*half_arc_2 + half_chord_2;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height_2 := lip - drop;
      inside_3 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_3 := acos((-inside_3));
      half_chord_3 := sqrt(1.0 - inside_3^2);
      arc_back := height_2*half_arc_3 + half_chord_3;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_3 + inside_3*half_chord_3;
      wall_area := side + radius^2*segment_back;
      below_lip := wall_area + ring_area - lip_area;
      n := blend(smoothStep(tilt_2, 0.5235987755983, 0.61086523819802), 0.63, 0.8);
      factor := interior/(interior - lip_area)*(below_lip/interior)^n;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*cavity_diameter_m*cavity_diameter_m*cavity_diameter_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt_cavity_natural := 0.088*grashof^0.33333333333333*temperature_ratio^0.18;
      nusselt := factor*nusselt_cavity_natural;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      h_calm := nusselt*conductivity/cavity_diameter_m*one_W_m2_K;
      edge := min(max(wall, 350.0), 1100.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 25.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(cavity_diameter_m, 1.0), 30.0);
      distance_4 := 2.0*(cavity_diameter_m - edge_4)/(cavity_diameter_m + edge_4 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2) - 0.1;
      factor_2 := 1.0 + 0.7*beyond;
      band_low := 0.6/factor_2;
      band_high := 1.4*factor_2;
      exceeded := if wall < 349.449999999 then 1.0 else if 1100.550000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.012500001) then 1.0 else if 25.012500001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      exceeded_4 := if cavity_diameter_m < 0.984999999 then 1.0 else if 30.015000001 <
        cavity_diameter_m then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 then 8.0 else 0.0);
      annotation (Inline=false);
    end siebers_kraabel;
    function clausing "Calm-air coefficient, uncertainty band and range check of clausing"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, temperature_difference, T_film, half_difference,
        temperature, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity,
        grashof, heat_capacity, conductivity, prandtl, rayleigh, temperature_ratio, ratio, r,
        nusselt, cavity_diameter_m, radius, cavity_length_m, aperture_diameter_m, lip, inside,
        half_arc, half_chord, arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward, sin_tilt,
        cos_downward, cos_tilt, drop, height, inside_2, half_arc_2, half_chord_2, arc_back, side,
        segment_back, wall_area, segment_front, plane, area, walls, density_2, x_2, heat_capacity_2,
        aperture_area, capacity, extent, height_2, buoyancy_2, buoyant_speed_squared,
        aperture_speed, aperture, buoyant, properties, slope, odds, share, temperature_difference_2,
        temperature_2, buoyancy_3, sutherland_2, x_3, viscosity_2, density_3, kinematic_viscosity_2,
        grashof_2, heat_capacity_3, conductivity_2, prandtl_2, rayleigh_2, nusselt_2, walls_2,
        buoyant_speed_squared_2, aperture_speed_2, aperture_2, buoyant_2, properties_2, slope_2,
        odds_2, share_2, temperature_difference_3, temperature_3, buoyancy_4, sutherland_3, x_4,
        viscosity_3, density_4, kinematic_viscosity_3, grashof_3, heat_capacity_4, conductivity_3,
        prandtl_3, rayleigh_3, nusselt_3, walls_3, buoyant_speed_squared_3, aperture_speed_3,
        aperture_3, in_series, hot_area, edge, distance, wind_speed_m_s, wind_speed_2, eased_wind,
        wind_to_buoyancy_on_a_metre, value, edge_2, distance_2, edge_3, distance_3, beyond, factor,
        exceeded, exceeded_2, exceeded_3;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      temperature_difference := excess*0.8;
      T_film := 0.5*(wall + T_amb_K);
      half_difference := 0.5*(wall - T_amb_K);
      temperature := T_film + half_difference*0.2;
      buoyancy := 9.80665*temperature_difference/temperature;
      sutherland := temperature*sqrt(temperature)/(temperature + 100.0);
      x := temperature*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*temperature);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 2.6, 0.05);
      r := min(ratio, 2.6);
      nusselt := 0.082*rayleigh^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      cavity_diameter_m := cavity_diameter/one_m;
      radius := cavity_diameter_m/2.0;
      cavity_length_m := cavity_length/one_m;
      aperture_diameter_m := aperture_diameter/one_m;
      lip := aperture_diameter_m/cavity_diameter_m;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := lip - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      area := wall_area + 0.66666666666667*plane;
      walls := nusselt*conductivity*area;
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_2 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      capacity := density_2*heat_capacity_2*aperture_area;
      extent := cos_downward^2/smoothAbs(cos_downward, 0.1) + 1e-06*sin_downward^2;
      height_2 := aperture_diameter_m*extent;
      buoyancy_2 := 19.6133*height_2*excess/T_amb_K;
      buoyant_speed_squared := buoyancy_2*0.2;
      aperture_speed := 0.5*sqrt(buoyant_speed_squared);
      aperture := capacity*aperture_speed;
      buoyant := buoyant_speed_squared/buoyant_speed_squared;
      properties := 0.12*half_difference/temperature;
      slope := 1.0666666666667 + 0.8*(0.5*buoyant + properties);
      odds := 0.25*(walls/(aperture*0.25))^(1.0/slope);
      share := odds/(1.0 + odds);
      temperature_difference_2 := excess*(1.0 - share);
      temperature_2 := T_film + half_difference*share;
      buoyancy_3 := 9.80665*temperature_difference_2/temperature_2;
      sutherland_2 := temperature_2*sqrt(temperature_2)/(temperature_2 + 100.0);
      x_3 := temperature_2*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_3 + (-5.56736397e-08))*x_3 +
        1.64878247e-07)*x_3 + 1.38306164e-06);
      density_3 := p_amb_Pa/(287.05*temperature_2);
      kinematic_viscosity_2 := viscosity_2/density_3;
      grashof_2 := buoyancy_3/kinematic_viscosity_2^2;
      heat_capacity_3 := ((((-5495.37305)*(1.0/(1.0 + x_3)) + 15913.5375)*(1.0/(1.0 + x_3)) +
        (-15509.3988))*(1.0/(1.0 + x_3)) + 5542.3186)*(1.0/(1.0 + x_3)) + 599.927611;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_3 + (-0.000327254703))*x_3 +
        0.000788234724)*x_3 + 0.00181992408);
      prandtl_2 := viscosity_2*heat_capacity_3/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      nusselt_2 := 0.082*rayleigh_2^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_2 := nusselt_2*conductivity_2*area;
      buoyant_speed_squared_2 := buoyancy_2*share;
      aperture_speed_2 := 0.5*sqrt(buoyant_speed_squared_2);
      aperture_2 := capacity*aperture_speed_2;
      buoyant_2 := buoyant_speed_squared_2/buoyant_speed_squared_2;
      properties_2 := 0.6*share*half_difference/temperature_2;
      slope_2 := 1.0 + share/3.0 + (1.0 - share)*(0.5*buoyant_2 + properties_2);
      odds_2 := odds*(walls_2/(aperture_2*odds))^(1.0/slope_2);
      share_2 := odds_2/(1.0 + odds_2);
      temperature_difference_3 := excess*(1.0 - share_2);
      temperature_3 := T_film + half_difference*share_2;
      buoyancy_4 := 9.80665*temperature_difference_3/temperature_3;
      sutherland_3 := temperature_3*sqrt(temperature_3)/(temperature_3 + 100.0);
      x_4 := temperature_3*0.001;
      viscosity_3 := sutherland_3*(((1.36126508e-08*x_4 + (-5.56736397e-08))*x_4 +
        1.64878247e-07)*x_4 + 1.38306164e-06);
      density_4 := p_amb_Pa/(287.05*temperature_3);
      kinematic_viscosity_3 := viscosity_3/density_4;
      grashof_3 := buoyancy_4/kinematic_viscosity_3^2;
      heat_capacity_4 := ((((-5495.37305)*(1.0/(1.0 + x_4)) + 15913.5375)*(1.0/(1.0 + x_4)) +
        (-15509.3988))*(1.0/(1.0 + x_4)) + 5542.3186)*(1.0/(1.0 + x_4)) + 599.927611;
      conductivity_3 := sutherland_3*(((7.63585851e-05*x_4 + (-0.000327254703))*x_4 +
        0.000788234724)*x_4 + 0.00181992408);
      prandtl_3 := viscosity_3*heat_capacity_4/conductivity_3;
      rayleigh_3 := grashof_3*prandtl_3;
      nusselt_3 := 0.082*rayleigh_3^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_3 := nusselt_3*conductivity_3*area;
      buoyant_speed_squared_3 := buoyancy_2*share_2;
      aperture_speed_3 := 0.5*sqrt(buoyant_speed_squared_3);
      aperture_3 := capacity*aperture_speed_3;
      in_series := 1.0/(1.0/walls_3 + 1.0/aperture_3);
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      h_calm := in_series/hot_area*one_W_m2_K;
      edge := min(max(wall, 500.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      value := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      edge_2 := min(max(value, 0.0), 4.0);
      distance_2 := 2.0*(value - edge_2)/(value + edge_2 + 1e-09);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.7/factor;
      band_high := 1.3*factor;
      exceeded := if wall < 499.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if value < (-0.002000001) then 1.0 else if 4.002000001 < value then 1.0 else
        0.0;
      exceeded_3 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0);
      annotation (Inline=false);
    end clausing;
    function ventilated_cavity "Calm-air coefficient, uncertainty band and range check of ventilated_cavity"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, cavity_diameter_m, cavity_length_m, hot_area,
        level, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film, density, x, heat_capacity,
        aperture_diameter_m, aperture_area, capacity, excess, cos_downward, head, sutherland,
        conductivity, buoyancy, viscosity, kinematic_viscosity, grashof, prandtl, rayleigh, still,
        buoyant, aperture, nusselt_4, temperature_ratio, h_walls, tower_share, opening, h_walls_2,
        radius, inside, half_arc, half_chord, arc_front, sin_downward, sin_tilt, cos_tilt, drop,
        height, inside_2, half_arc_2, half_chord_2, arc_back, side, segment_back, wall_area,
        segment_front, plane, active, walls, ratio, level_2, wind_speed_m_s, wind_speed_2,
        eased_wind, wind_to_buoyancy_on_a_metre, x_2, wind, share, low, edge, distance, edge_2,
        distance_2, edge_3, distance_3, edge_4, distance_4, value, edge_5, distance_5, edge_6,
        distance_6, beyond, factor, high, exceeded, exceeded_2, exceeded_3, exceeded_4, exceeded_5,
        exceeded_6;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      level := (1.0 + 0.467*upward/smoothAbs(upward, 1.0))/hot_area;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      capacity := density*heat_capacity*aperture_area;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*aperture_diameter_m*excess/T_amb_K*cos_downward^3.17;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      still :=
        (0.143*conductivity*aperture_diameter_m)^2*sqrt(rayleigh*aperture_diameter_m*aperture_diameter_m*aperture_diameter_m);
      buoyant := (0.161*capacity)^2*head + still;
      aperture := sqrt(buoyant);
      nusselt_4 := 0.011716114081*rayleigh/cavity_diameter_m +
        5.17110562816e-05*rayleigh*rayleigh^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      h_walls := conductivity*sqrt(sqrt(nusselt_4*temperature_ratio));
      tower_share := smoothStep(cavity_diameter_m, 1.0, 2.0);
      opening := aperture_diameter_m/cavity_diameter_m;
      h_walls_2 := h_walls*(1.0 + 0.707*tower_share*opening*opening);
      radius := cavity_diameter_m/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := opening - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      active := wall_area + 0.671*plane;
      walls := h_walls_2*active;
      ratio := aperture/walls;
      h_calm := level*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8)*one_W_m2_K;
      level_2 := tower_share*(0.1 + 0.35*opening*opening);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      x_2 := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      wind := 0.5*x_2/(x_2 + 0.5);
      share := sqrt(0.0225 + level_2^2 + wind^2);
      low := 1.0 - share;
      edge := min(max(wall, 400.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      edge_2 := min(max(x_2, 0.0), 55.0);
      distance_2 := 2.0*(x_2 - edge_2)/(x_2 + edge_2 + 1e-09);
      edge_3 := min(max(tilt_2, (-0.5235987755983)), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(cavity_diameter_m, 0.07), 6.0);
      distance_4 := 2.0*(cavity_diameter_m - edge_4)/(cavity_diameter_m + edge_4 + 1e-09);
      value := cavity_length_m/cavity_diameter_m;
      edge_5 := min(max(value, 0.5), 2.2);
      distance_5 := 2.0*(value - edge_5)/(value + edge_5 + 1e-09);
      edge_6 := min(max(opening, 0.15), 1.0);
      distance_6 := 2.0*(opening - edge_6)/(opening + edge_6 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := low/factor;
      high := 1.0 + share;
      band_high := high*factor;
      exceeded := if wall < 399.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if x_2 < (-0.027500001) then 1.0 else if 55.027500001 < x_2 then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.5243841747617) then 1.0 else if 1.5715817259583 < tilt_2 then
        1.0 else 0.0;
      exceeded_4 := if cavity_diameter_m < 0.066999999 then 1.0 else if 6.003000001 <
        cavity_diameter_m then 1.0 else 0.0;
      exceeded_5 := if value < 0.498899999 then 1.0 else if 2.201100001 < value then 1.0 else 0.0;
      exceeded_6 := if opening < 0.149499999 then 1.0 else if 1.000500001 < opening then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 + exceeded_6
        then 8.0 else 0.0);
      annotation (Inline=false);
    end ventilated_cavity;
    function ventilated_cavity_2 "Calm-air coefficient, uncertainty band and range check of ventilated_cavity_2"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Length dish_diameter "Diameter of the mirror";
      input SI.Length focal_length "Focal length of the mirror";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, cavity_diameter_m, cavity_length_m, hot_area,
        per_area, aperture_diameter_m, aperture_area, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film,
        density, x, heat_capacity, excess, cos_downward, head, stack_squared, sutherland,
        conductivity, buoyancy, viscosity, kinematic_viscosity, grashof, prandtl,
        rayleigh_on_a_metre, rayleigh, face_down_squared, aperture_squared, aperture, rayleigh_2,
        depth, side_wall, sin_downward, level_part, rayleigh_3, both, temperature_ratio, nusselt,
        lip, z, z_squared, hotter, hotter_8, when_open, level, nusselt_2, h_natural, radius, inside,
        half_arc, half_chord, arc_front, sin_tilt, cos_tilt, drop, height, inside_2, half_arc_2,
        half_chord_2, arc_back, side, segment_back, wall_area, segment_front, plane,
        convective_zone, walls, ratio, wind_speed_m_s, wind_speed_2, eased_wind,
        wind_to_buoyancy_on_a_metre, froude_squared, windy, share, gap, risen, below, low, edge,
        distance, edge_2, distance_2, speed, windy_2, value, edge_3, distance_3, edge_4, distance_4,
        edge_5, distance_5, edge_6, distance_6, edge_7, distance_7, focal_length_m, dish_diameter_m,
        value_2, edge_8, distance_8, value_3, edge_9, distance_9, beyond, factor, above, high,
        exceeded, exceeded_2, exceeded_3, exceeded_4, exceeded_5, exceeded_6, exceeded_7,
        exceeded_8, exceeded_9;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      per_area := (1.0 + 0.411*upward/smoothAbs(upward, 1.0))/hot_area;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*aperture_diameter_m*excess/T_amb_K*cos_downward^3.19;
      stack_squared := (0.162*aperture_area*density*heat_capacity)^2*head;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh_on_a_metre := grashof*prandtl;
      rayleigh := rayleigh_on_a_metre*(aperture_diameter_m^2*aperture_diameter_m);
      face_down_squared := (0.142*aperture_diameter_m*conductivity)^2*sqrt(rayleigh);
      aperture_squared := stack_squared + face_down_squared;
      aperture := sqrt(aperture_squared);
      rayleigh_2 := rayleigh_on_a_metre*(cavity_diameter_m^2*cavity_diameter_m);
      depth := cavity_length_m/cavity_diameter_m;
      side_wall := 1.0 - 1.0/(1.01 + 25.2*depth*depth);
      sin_downward := sin(downward_tilt);
      level_part := (1.0 - side_wall)*sin_downward*sin_downward;
      rayleigh_3 := rayleigh_2*sqrt(1.0 - level_part);
      both := 0.010750371856 + 5.86181640625e-05*rayleigh_3^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := sqrt(sqrt(both*rayleigh_3*temperature_ratio));
      lip := aperture_diameter_m/cavity_diameter_m;
      z := rayleigh_2*1.25e-09;
      z_squared := z^2;
      hotter := 1.0 + side_wall*(temperature_ratio - 1.0);
      hotter_8 := ((hotter^2)^2)^2;
      when_open := ((1.0 + z_squared)/(1.0 +
        z_squared/(542.80077037437*hotter_8)))^0.041666666666667;
      level := 1.0 + lip^2*(when_open - 1.0);
      nusselt_2 := nusselt*level;
      h_natural := nusselt_2/cavity_diameter_m*conductivity;
      radius := cavity_diameter_m/2.0;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := lip - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      convective_zone := wall_area + 0.64*plane;
      walls := h_natural*convective_zone;
      ratio := aperture/walls;
      h_calm := per_area*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8)*one_W_m2_K;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      froude_squared := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      windy := 0.4*froude_squared/(froude_squared + 0.3);
      share := sqrt(0.0225 + windy^2);
      gap := lip^2*3.0/(3.0 + froude_squared);
      risen := rayleigh_2/(rayleigh_2 + 20000000000.0);
      below := 1.0 + 0.7*gap*risen;
      low := (1.0 - share)/below;
      edge := min(max(wall, 400.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      edge_2 := min(max(froude_squared, 0.0), 70.0);
      distance_2 := 2.0*(froude_squared - edge_2)/(froude_squared + edge_2 + 1e-09);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy_2 := (wind_speed_2/speed)^2;
      value := turbulence_intensity*windy_2;
      edge_3 := min(max(value, 0.0), 0.2);
      distance_3 := 2.0*(value - edge_3)/(value + edge_3 + 1e-09);
      edge_4 := min(max(tilt_2, (-0.5235987755983)), 1.5707963267949);
      distance_4 := tilt_2 - edge_4;
      edge_5 := min(max(cavity_diameter_m, 0.07), 15.0);
      distance_5 := 2.0*(cavity_diameter_m - edge_5)/(cavity_diameter_m + edge_5 + 1e-09);
      edge_6 := min(max(depth, 0.02), 2.2);
      distance_6 := 2.0*(depth - edge_6)/(depth + edge_6 + 1e-09);
      edge_7 := min(max(lip, 0.15), 1.0);
      distance_7 := 2.0*(lip - edge_7)/(lip + edge_7 + 1e-09);
      focal_length_m := focal_length/one_m;
      dish_diameter_m := dish_diameter/one_m;
      value_2 := focal_length_m/dish_diameter_m;
      edge_8 := min(max(value_2, 0.3), 0.7);
      distance_8 := 2.0*(value_2 - edge_8)/(value_2 + edge_8 + 1e-09);
      value_3 := cavity_diameter_m/dish_diameter_m;
      edge_9 := min(max(value_3, 0.0), 0.2);
      distance_9 := 2.0*(value_3 - edge_9)/(value_3 + edge_9 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2 + distance_7^2 + distance_8^2 + distance_9^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := low/factor;
      above := 1.0 + 0.5*gap*rayleigh_2/(rayleigh_2 + 800000000.0)*(1.0 - 0.8*risen);
      high := (1.0 + share)*above;
      band_high := high*factor;
      exceeded := if wall < 399.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if froude_squared < (-0.035000001) then 1.0 else if 70.035000001 <
        froude_squared then 1.0 else 0.0;
      exceeded_3 := if value < (-0.000100001) then 1.0 else if 0.200100001 < value then 1.0 else
        0.0;
      exceeded_4 := if tilt_2 < (-0.5243841747617) then 1.0 else if 1.5715817259583 < tilt_2 then
        1.0 else 0.0;
      exceeded_5 := if cavity_diameter_m < 0.062499999 then 1.0 else if 15.007500001 <
        cavity_diameter_m then 1.0 else 0.0;
      exceeded_6 := if depth < 0.018899999 then 1.0 else if 2.201100001 < depth then 1.0 else 0.0;
      exceeded_7 := if lip < 0.149499999 then 1.0 else if 1.000500001 < lip then 1.0 else 0.0;
      exceeded_8 := if value_2 < 0.299649999 then 1.0 else if 0.700350001 < value_2 then 1.0 else
        0.0;
      exceeded_9 := if value_3 < (-0.000100001) then 1.0 else if 0.200100001 < value_3 then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 + exceeded_3 then
        2.0 else 0.0) + (if 0.0 < exceeded_4 then 4.0 else 0.0) + (if 0.0 < exceeded_5 + exceeded_6
        + exceeded_7 + exceeded_8 + exceeded_9 then 8.0 else 0.0);
      annotation (Inline=false);
    end ventilated_cavity_2;
    function clausing_wind "Calm-air coefficient, uncertainty band and range check of clausing_wind"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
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
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, temperature_difference, T_film, half_difference,
        temperature, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity,
        grashof, heat_capacity, conductivity, prandtl, rayleigh, temperature_ratio, ratio, r,
        nusselt, cavity_diameter_m, radius, cavity_length_m, aperture_diameter_m, lip, inside,
        half_arc, half_chord, arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward, sin_tilt,
        cos_downward, cos_tilt, drop, height, inside_2, half_arc_2, half_chord_2, arc_back, side,
        segment_back, wall_area, segment_front, plane, area, walls, density_2, x_2, heat_capacity_2,
        aperture_area, capacity, extent, height_2, buoyancy_2, buoyant_speed_squared,
        aperture_speed, aperture, buoyant, properties, slope, odds, share, temperature_difference_2,
        temperature_2, buoyancy_3, sutherland_2, x_3, viscosity_2, density_3, kinematic_viscosity_2,
        grashof_2, heat_capacity_3, conductivity_2, prandtl_2, rayleigh_2, nusselt_2, walls_2,
        buoyant_speed_squared_2, aperture_speed_2, aperture_2, buoyant_2, properties_2, slope_2,
        odds_2, share_2, temperature_difference_3, temperature_3, buoyancy_4, sutherland_3, x_4,
        viscosity_3, density_4, kinematic_viscosity_3, grashof_3, heat_capacity_4, conductivity_3,
        prandtl_3, rayleigh_3, nusselt_3, walls_3, buoyant_speed_squared_3, aperture_speed_3,
        aperture_3, in_series, hot_area, edge, distance, wind_speed_m_s, wind_speed_2, eased_wind,
        wind_to_buoyancy_on_a_metre, value, edge_2, distance_2, edge_3, distance_3,
        wind_direction_rad, azimuth_rad, wind_angle, cos_wind, head_on, beyond, squared,
        off_direction, edge_4, distance_4, value_2, edge_5, distance_5, edge_6, distance_6,
        beyond_2, factor, exceeded, exceeded_2, value_3, exceeded_3, exceeded_4, exceeded_5,
        exceeded_6, exceeded_7;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      temperature_difference := excess*0.8;
      T_film := 0.5*(wall + T_amb_K);
      half_difference := 0.5*(wall - T_amb_K);
      temperature := T_film + half_difference*0.2;
      buoyancy := 9.80665*temperature_difference/temperature;
      sutherland := temperature*sqrt(temperature)/(temperature + 100.0);
      x := temperature*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*temperature);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 2.6, 0.05);
      r := min(ratio, 2.6);
      nusselt := 0.082*rayleigh^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      cavity_diameter_m := cavity_diameter/one_m;
      radius := cavity_diameter_m/2.0;
      cavity_length_m := cavity_length/one_m;
      aperture_diameter_m := aperture_diameter/one_m;
      lip := aperture_diameter_m/cavity_diameter_m;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := lip - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      area := wall_area + 0.66666666666667*plane;
      walls := nusselt*conductivity*area;
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_2 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      capacity := density_2*heat_capacity_2*aperture_area;
      extent := cos_downward^2/smoothAbs(cos_downward, 0.1) + 0.000154*sin_downward^2;
      height_2 := aperture_diameter_m*extent;
      buoyancy_2 := 19.6133*height_2*excess/T_amb_K;
      buoyant_speed_squared := buoyancy_2*0.2;
      aperture_speed := 0.5*sqrt(buoyant_speed_squared);
      aperture := capacity*aperture_speed;
      buoyant := buoyant_speed_squared/buoyant_speed_squared;
      properties := 0.12*half_difference/temperature;
      slope := 1.0666666666667 + 0.8*(0.5*buoyant + properties);
      odds := 0.25*(walls/(aperture*0.25))^(1.0/slope);
      share := odds/(1.0 + odds);
      temperature_difference_2 := excess*(1.0 - share);
      temperature_2 := T_film + half_difference*share;
      buoyancy_3 := 9.80665*temperature_difference_2/temperature_2;
      sutherland_2 := temperature_2*sqrt(temperature_2)/(temperature_2 + 100.0);
      x_3 := temperature_2*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_3 + (-5.56736397e-08))*x_3 +
        1.64878247e-07)*x_3 + 1.38306164e-06);
      density_3 := p_amb_Pa/(287.05*temperature_2);
      kinematic_viscosity_2 := viscosity_2/density_3;
      grashof_2 := buoyancy_3/kinematic_viscosity_2^2;
      heat_capacity_3 := ((((-5495.37305)*(1.0/(1.0 + x_3)) + 15913.5375)*(1.0/(1.0 + x_3)) +
        (-15509.3988))*(1.0/(1.0 + x_3)) + 5542.3186)*(1.0/(1.0 + x_3)) + 599.927611;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_3 + (-0.000327254703))*x_3 +
        0.000788234724)*x_3 + 0.00181992408);
      prandtl_2 := viscosity_2*heat_capacity_3/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      nusselt_2 := 0.082*rayleigh_2^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_2 := nusselt_2*conductivity_2*area;
      buoyant_speed_squared_2 := buoyancy_2*share;
      aperture_speed_2 := 0.5*sqrt(buoyant_speed_squared_2);
      aperture_2 := capacity*aperture_speed_2;
      buoyant_2 := buoyant_speed_squared_2/buoyant_speed_squared_2;
      properties_2 := 0.6*share*half_difference/temperature_2;
      slope_2 := 1.0 + share/3.0 + (1.0 - share)*(0.5*buoyant_2 + properties_2);
      odds_2 := odds*(walls_2/(aperture_2*odds))^(1.0/slope_2);
      share_2 := odds_2/(1.0 + odds_2);
      temperature_difference_3 := excess*(1.0 - share_2);
      temperature_3 := T_film + half_difference*share_2;
      buoyancy_4 := 9.80665*temperature_difference_3/temperature_3;
      sutherland_3 := temperature_3*sqrt(temperature_3)/(temperature_3 + 100.0);
      x_4 := temperature_3*0.001;
      viscosity_3 := sutherland_3*(((1.36126508e-08*x_4 + (-5.56736397e-08))*x_4 +
        1.64878247e-07)*x_4 + 1.38306164e-06);
      density_4 := p_amb_Pa/(287.05*temperature_3);
      kinematic_viscosity_3 := viscosity_3/density_4;
      grashof_3 := buoyancy_4/kinematic_viscosity_3^2;
      heat_capacity_4 := ((((-5495.37305)*(1.0/(1.0 + x_4)) + 15913.5375)*(1.0/(1.0 + x_4)) +
        (-15509.3988))*(1.0/(1.0 + x_4)) + 5542.3186)*(1.0/(1.0 + x_4)) + 599.927611;
      conductivity_3 := sutherland_3*(((7.63585851e-05*x_4 + (-0.000327254703))*x_4 +
        0.000788234724)*x_4 + 0.00181992408);
      prandtl_3 := viscosity_3*heat_capacity_4/conductivity_3;
      rayleigh_3 := grashof_3*prandtl_3;
      nusselt_3 := 0.082*rayleigh_3^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_3 := nusselt_3*conductivity_3*area;
      buoyant_speed_squared_3 := buoyancy_2*share_2;
      aperture_speed_3 := 0.5*sqrt(buoyant_speed_squared_3);
      aperture_3 := capacity*aperture_speed_3;
      in_series := 1.0/(1.0/walls_3 + 1.0/aperture_3);
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      h_calm := in_series/hot_area*one_W_m2_K;
      edge := min(max(wall, 500.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      value := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      edge_2 := min(max(value, 0.0), 4.0);
      distance_2 := 2.0*(value - edge_2)/(value + edge_2 + 1e-09);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      beyond := head_on - min(max(head_on, 6.1232339957368e-17), 1.0);
      squared := wind_speed_2^2;
      off_direction := beyond*squared/(squared + 4.0);
      edge_4 := min(max(cavity_diameter_m, 1.0), 10.0);
      distance_4 := 2.0*(cavity_diameter_m - edge_4)/(cavity_diameter_m + edge_4 + 1e-09);
      value_2 := cavity_length_m/cavity_diameter_m;
      edge_5 := min(max(value_2, 0.8), 1.4);
      distance_5 := 2.0*(value_2 - edge_5)/(value_2 + edge_5 + 1e-09);
      edge_6 := min(max(lip, 0.45), 0.75);
      distance_6 := 2.0*(lip - edge_6)/(lip + edge_6 + 1e-09);
      beyond_2 := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + off_direction^2 +
        distance_4^2 + distance_5^2 + distance_6^2) - 0.1;
      factor := 1.0 + 0.7*beyond_2;
      band_low := 0.7/factor;
      band_high := 1.3*factor;
      exceeded := if wall < 499.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if value < (-0.002000001) then 1.0 else if 4.002000001 < value then 1.0 else
        0.0;
      value_3 := if 0.0 < wind_speed_2 then acos(head_on) else 0.0;
      exceeded_3 := if value_3 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < value_3
        then 1.0 else 0.0;
      exceeded_4 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      exceeded_5 := if cavity_diameter_m < 0.994999999 then 1.0 else if 10.005000001 <
        cavity_diameter_m then 1.0 else 0.0;
      exceeded_6 := if value_2 < 0.799299999 then 1.0 else if 1.400700001 < value_2 then 1.0 else
        0.0;
      exceeded_7 := if lip < 0.449624999 then 1.0 else if 0.750375001 < lip then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 + exceeded_3 then
        2.0 else 0.0) + (if 0.0 < exceeded_4 then 4.0 else 0.0) + (if 0.0 < exceeded_5 + exceeded_6
        + exceeded_7 then 8.0 else 0.0);
      annotation (Inline=false);
    end clausing_wind;
    function clausing_1987 "Calm-air coefficient, uncertainty band and range check of clausing_1987"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real aperture_diameter_m, cavity_diameter_m, radius, length, T_wall_K, wall, T_amb_K, excess,
        buoyancy_part, T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa, density,
        kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl, rayleigh,
        turbulent_part, turbulent, laminar, nusselt, weight, temperature_ratio, ratio,
        property_factor_1987, nusselt_2, cavity_length_m, lip, inside, half_arc, half_chord,
        arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward, sin_tilt, cos_downward, cos_tilt,
        drop, height, inside_2, half_arc_2, half_chord_2, arc_back, side, segment_back, wall_area,
        aperture_area, area, walls, sutherland_2, x_2, conductivity_2, buoyancy_2, viscosity_2,
        density_2, kinematic_viscosity_2, grashof_2, heat_capacity_2, prandtl_2, rayleigh_2, inflow,
        wall_to_aperture, c, w, w_2, w_3, w_4, bulk, hot_area, edge, distance, wind_speed_m_s,
        wind_speed_2, edge_2, distance_2, edge_3, distance_3, beyond, factor, exceeded, exceeded_2,
        exceeded_3;
    algorithm
      aperture_diameter_m := aperture_diameter/one_m;
      cavity_diameter_m := cavity_diameter/one_m;
      radius := cavity_diameter_m/2.0;
      length := aperture_diameter_m + radius;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy_part := 9.80665*length*length*length*excess;
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := buoyancy_part/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      turbulent_part := rayleigh^0.33333333333333;
      turbulent := 0.108*turbulent_part;
      laminar := 0.63*sqrt(sqrt(rayleigh));
      nusselt := if turbulent < laminar then laminar else turbulent;
      weight := min(max((turbulent_part - 724.31564434417)/445.29145094097, 0.0), 1.0);
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 3.6, 0.1);
      property_factor_1987 := 1.0 + weight*(0.2524 + 0.9163*ratio - 0.1663*ratio*ratio - 1.0);
      nusselt_2 := nusselt*property_factor_1987;
      cavity_length_m := cavity_length/one_m;
      lip := aperture_diameter_m/cavity_diameter_m;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := lip - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      area := wall_area + aperture_area;
      walls := nusselt_2*conductivity*area;
      sutherland_2 := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x_2 := T_amb_K*0.001;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      buoyancy_2 := buoyancy_part/T_amb_K;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity_2 := viscosity_2/density_2;
      grashof_2 := buoyancy_2/kinematic_viscosity_2^2;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      prandtl_2 := viscosity_2*heat_capacity_2/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      inflow := sqrt(rayleigh_2*prandtl_2*aperture_diameter_m/length);
      wall_to_aperture := walls/(conductivity_2*inflow*aperture_area);
      c := 1.57*wall_to_aperture^0.66666666666667;
      w := 1.0/sqrt(1.0 + c);
      w_2 := w - (w^2*(w + c) - 1.0)/(w*(3.0*w + 2.0*c));
      w_3 := w_2 - (w_2^2*(w_2 + c) - 1.0)/(w_2*(3.0*w_2 + 2.0*c));
      w_4 := w_3 - (w_3^2*(w_3 + c) - 1.0)/(w_3*(3.0*w_3 + 2.0*c));
      bulk := w_4^2*w_4;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      h_calm := bulk*walls/(length*hot_area)*one_W_m2_K;
      edge := min(max(wall, 350.0), 1000.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 0.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(tilt_2, (-0.034906585039887)), 0.034906585039887);
      distance_3 := tilt_2 - edge_3;
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.7/factor;
      band_high := 1.3*factor;
      exceeded := if wall < 349.499999999 then 1.0 else if 1000.500000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-1e-09) then 1.0 else if 1e-09 < wind_speed_2 then 1.0 else
        0.0;
      exceeded_3 := if tilt_2 < (-0.034924039332407) then 1.0 else if 0.034924039332407 < tilt_2
        then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0);
      annotation (Inline=false);
    end clausing_1987;
    function ventilated_cavity_tower_cavity "Calm-air coefficient, uncertainty band and range check of ventilated_cavity"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, cavity_diameter_m, cavity_length_m, hot_area,
        level, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film, density, x, heat_capacity,
        aperture_diameter_m, aperture_area, capacity, excess, cos_downward, head, sutherland,
        conductivity, buoyancy, viscosity, kinematic_viscosity, grashof, prandtl, rayleigh, still,
        buoyant, aperture, nusselt_4, temperature_ratio, h_walls, tower_share, opening, h_walls_2,
        radius, inside, half_arc, half_chord, arc_front, sin_downward, sin_tilt, cos_tilt, drop,
        height, inside_2, half_arc_2, half_chord_2, arc_back, side, segment_back, wall_area,
        segment_front, plane, active, walls, ratio, level_2, wind_speed_m_s, wind_speed_2,
        eased_wind, wind_to_buoyancy_on_a_metre, x_2, wind, share, low, edge, distance, edge_2,
        distance_2, edge_3, distance_3, edge_4, distance_4, value, edge_5, distance_5, edge_6,
        distance_6, beyond, factor, high, exceeded, exceeded_2, exceeded_3, exceeded_4, exceeded_5,
        exceeded_6;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      level := (1.0 + 0.467*upward/smoothAbs(upward, 1.0))/hot_area;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      capacity := density*heat_capacity*aperture_area;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*aperture_diameter_m*excess/T_amb_K*cos_downward^3.17;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      still :=
        (0.143*conductivity*aperture_diameter_m)^2*sqrt(rayleigh*aperture_diameter_m*aperture_diameter_m*aperture_diameter_m);
      buoyant := (0.161*capacity)^2*head + still;
      aperture := sqrt(buoyant);
      nusselt_4 := 0.011716114081*rayleigh/cavity_diameter_m +
        5.17110562816e-05*rayleigh*rayleigh^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      h_walls := conductivity*sqrt(sqrt(nusselt_4*temperature_ratio));
      tower_share := smoothStep(cavity_diameter_m, 1.0, 2.0);
      opening := aperture_diameter_m/cavity_diameter_m;
      h_walls_2 := h_walls*(1.0 + 0.707*tower_share*opening*opening);
      radius := cavity_diameter_m/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := opening - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      active := wall_area + 0.671*plane;
      walls := h_walls_2*active;
      ratio := aperture/walls;
      h_calm := level*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8)*one_W_m2_K;
      level_2 := tower_share*(0.1 + 0.35*opening*opening);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      x_2 := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      wind := 0.5*x_2/(x_2 + 0.5);
      share := sqrt(0.0225 + level_2^2 + wind^2);
      low := 1.0 - share;
      edge := min(max(wall, 400.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      edge_2 := min(max(x_2, 0.0), 55.0);
      distance_2 := 2.0*(x_2 - edge_2)/(x_2 + edge_2 + 1e-09);
      edge_3 := min(max(tilt_2, (-0.5235987755983)), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(cavity_diameter_m, 0.07), 6.0);
      distance_4 := 2.0*(cavity_diameter_m - edge_4)/(cavity_diameter_m + edge_4 + 1e-09);
      value := cavity_length_m/cavity_diameter_m;
      edge_5 := min(max(value, 0.5), 2.2);
      distance_5 := 2.0*(value - edge_5)/(value + edge_5 + 1e-09);
      edge_6 := min(max(opening, 0.15), 1.0);
      distance_6 := 2.0*(opening - edge_6)/(opening + edge_6 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := low/factor;
      high := 1.0 + share;
      band_high := high*factor;
      exceeded := if wall < 399.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if x_2 < (-0.027500001) then 1.0 else if 55.027500001 < x_2 then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.5243841747617) then 1.0 else if 1.5715817259583 < tilt_2 then
        1.0 else 0.0;
      exceeded_4 := if cavity_diameter_m < 0.066999999 then 1.0 else if 6.003000001 <
        cavity_diameter_m then 1.0 else 0.0;
      exceeded_5 := if value < 0.498899999 then 1.0 else if 2.201100001 < value then 1.0 else 0.0;
      exceeded_6 := if opening < 0.149499999 then 1.0 else if 1.000500001 < opening then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 + exceeded_6
        then 8.0 else 0.0);
      annotation (Inline=false);
    end ventilated_cavity_tower_cavity;
    function ventilated_cavity_2_tower_cavity "Calm-air coefficient, uncertainty band and range check of ventilated_cavity_2"
      extends Modelica.Icons.Function;
      input SI.Length cavity_diameter "Inner diameter of the cavity";
      input SI.Length cavity_length "Depth from the aperture to the back wall";
      input SI.Length aperture_diameter "Diameter of the aperture";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, cavity_diameter_m, cavity_length_m, hot_area,
        per_area, aperture_diameter_m, aperture_area, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film,
        density, x, heat_capacity, excess, cos_downward, head, stack_squared, sutherland,
        conductivity, buoyancy, viscosity, kinematic_viscosity, grashof, prandtl,
        rayleigh_on_a_metre, rayleigh, face_down_squared, aperture_squared, aperture, rayleigh_2,
        depth, side_wall, sin_downward, level_part, rayleigh_3, both, temperature_ratio, nusselt,
        lip, z, z_squared, hotter, hotter_8, when_open, level, nusselt_2, h_natural, radius, inside,
        half_arc, half_chord, arc_front, sin_tilt, cos_tilt, drop, height, inside_2, half_arc_2,
        half_chord_2, arc_back, side, segment_back, wall_area, segment_front, plane,
        convective_zone, walls, ratio, wind_speed_m_s, wind_speed_2, eased_wind,
        wind_to_buoyancy_on_a_metre, froude_squared, windy, share, gap, risen, below, low, edge,
        distance, edge_2, distance_2, speed, windy_2, value, edge_3, distance_3, edge_4, distance_4,
        edge_5, distance_5, edge_6, distance_6, edge_7, distance_7, beyond, factor, above, high,
        exceeded, exceeded_2, exceeded_3, exceeded_4, exceeded_5, exceeded_6, exceeded_7;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      cavity_diameter_m := cavity_diameter/one_m;
      cavity_length_m := cavity_length/one_m;
      hot_area := 3.1415926535898*cavity_diameter_m*(cavity_length_m + cavity_diameter_m/4.0);
      per_area := (1.0 + 0.411*upward/smoothAbs(upward, 1.0))/hot_area;
      aperture_diameter_m := aperture_diameter/one_m;
      aperture_area := 0.78539816339745*aperture_diameter_m^2;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*aperture_diameter_m*excess/T_amb_K*cos_downward^3.19;
      stack_squared := (0.162*aperture_area*density*heat_capacity)^2*head;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh_on_a_metre := grashof*prandtl;
      rayleigh := rayleigh_on_a_metre*(aperture_diameter_m^2*aperture_diameter_m);
      face_down_squared := (0.142*aperture_diameter_m*conductivity)^2*sqrt(rayleigh);
      aperture_squared := stack_squared + face_down_squared;
      aperture := sqrt(aperture_squared);
      rayleigh_2 := rayleigh_on_a_metre*(cavity_diameter_m^2*cavity_diameter_m);
      depth := cavity_length_m/cavity_diameter_m;
      side_wall := 1.0 - 1.0/(1.01 + 25.2*depth*depth);
      sin_downward := sin(downward_tilt);
      level_part := (1.0 - side_wall)*sin_downward*sin_downward;
      rayleigh_3 := rayleigh_2*sqrt(1.0 - level_part);
      both := 0.010750371856 + 5.86181640625e-05*rayleigh_3^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := sqrt(sqrt(both*rayleigh_3*temperature_ratio));
      lip := aperture_diameter_m/cavity_diameter_m;
      z := rayleigh_2*1.25e-09;
      z_squared := z^2;
      hotter := 1.0 + side_wall*(temperature_ratio - 1.0);
      hotter_8 := ((hotter^2)^2)^2;
      when_open := ((1.0 + z_squared)/(1.0 +
        z_squared/(542.80077037437*hotter_8)))^0.041666666666667;
      level := 1.0 + lip^2*(when_open - 1.0);
      nusselt_2 := nusselt*level;
      h_natural := nusselt_2/cavity_diameter_m*conductivity;
      radius := cavity_diameter_m/2.0;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length_m/radius*sin_tilt/cos_tilt;
      height := lip - drop;
      inside_2 := min(max(height, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height*half_arc_2 + half_chord_2;
      side := 2.0*radius*cavity_length_m*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      convective_zone := wall_area + 0.64*plane;
      walls := h_natural*convective_zone;
      ratio := aperture/walls;
      h_calm := per_area*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8)*one_W_m2_K;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      froude_squared := wind_to_buoyancy_on_a_metre/cavity_diameter_m;
      windy := 0.3*froude_squared/(froude_squared + 0.3);
      share := sqrt(0.0225 + windy^2);
      gap := lip^2*3.0/(3.0 + froude_squared);
      risen := rayleigh_2/(rayleigh_2 + 20000000000.0);
      below := 1.0 + 0.7*gap*risen;
      low := (1.0 - share)/below;
      edge := min(max(wall, 400.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      edge_2 := min(max(froude_squared, 0.0), 70.0);
      distance_2 := 2.0*(froude_squared - edge_2)/(froude_squared + edge_2 + 1e-09);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy_2 := (wind_speed_2/speed)^2;
      value := turbulence_intensity*windy_2;
      edge_3 := min(max(value, 0.0), 0.2);
      distance_3 := 2.0*(value - edge_3)/(value + edge_3 + 1e-09);
      edge_4 := min(max(tilt_2, (-0.5235987755983)), 1.5707963267949);
      distance_4 := tilt_2 - edge_4;
      edge_5 := min(max(cavity_diameter_m, 0.07), 15.0);
      distance_5 := 2.0*(cavity_diameter_m - edge_5)/(cavity_diameter_m + edge_5 + 1e-09);
      edge_6 := min(max(depth, 0.02), 2.2);
      distance_6 := 2.0*(depth - edge_6)/(depth + edge_6 + 1e-09);
      edge_7 := min(max(lip, 0.15), 1.0);
      distance_7 := 2.0*(lip - edge_7)/(lip + edge_7 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2 + distance_7^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := low/factor;
      above := 1.0 + 0.5*gap*rayleigh_2/(rayleigh_2 + 800000000.0)*(1.0 - 0.8*risen);
      high := (1.0 + share)*above;
      band_high := high*factor;
      exceeded := if wall < 399.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if froude_squared < (-0.035000001) then 1.0 else if 70.035000001 <
        froude_squared then 1.0 else 0.0;
      exceeded_3 := if value < (-0.000100001) then 1.0 else if 0.200100001 < value then 1.0 else
        0.0;
      exceeded_4 := if tilt_2 < (-0.5243841747617) then 1.0 else if 1.5715817259583 < tilt_2 then
        1.0 else 0.0;
      exceeded_5 := if cavity_diameter_m < 0.062499999 then 1.0 else if 15.007500001 <
        cavity_diameter_m then 1.0 else 0.0;
      exceeded_6 := if depth < 0.018899999 then 1.0 else if 2.201100001 < depth then 1.0 else 0.0;
      exceeded_7 := if lip < 0.149499999 then 1.0 else if 1.000500001 < lip then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 + exceeded_3 then
        2.0 else 0.0) + (if 0.0 < exceeded_4 then 4.0 else 0.0) + (if 0.0 < exceeded_5 + exceeded_6
        + exceeded_7 then 8.0 else 0.0);
      annotation (Inline=false);
    end ventilated_cavity_2_tower_cavity;
    function dong "Calm-air coefficient, uncertainty band and range check of dong"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa,
        density, kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl, rayleigh,
        nusselt_natural, edge, distance, wind_speed_m_s, wind_speed_2, edge_2, distance_2, tilt_rad,
        tilt_2, edge_3, distance_3, width_m, edge_4, distance_4, height_m, edge_5, distance_5,
        beyond, factor, exceeded, exceeded_2, exceeded_3, exceeded_4, exceeded_5;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 37.2301229664*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      nusselt_natural := 13.6*rayleigh^0.114;
      h_calm := nusselt_natural*conductivity/1.56*one_W_m2_K;
      edge := min(max(wall, 502.0), 1002.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 15.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      edge_3 := min(max(tilt_2, 0.26179938779915), 0.43633231299858);
      distance_3 := tilt_2 - edge_3;
      width_m := width/one_m;
      edge_4 := min(max(width_m, 1.503), 1.837);
      distance_4 := 2.0*(width_m - edge_4)/(width_m + edge_4 + 1e-09);
      height_m := height/one_m;
      edge_5 := min(max(height_m, 1.404), 1.716);
      distance_5 := 2.0*(height_m - edge_5)/(height_m + edge_5 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2)
        - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.89/factor;
      band_high := 1.11*factor;
      exceeded := if wall < 501.498999999 then 1.0 else if 1002.501000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.007500001) then 1.0 else if 15.007500001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < 0.26158122064265 then 1.0 else if 0.43655048015508 < tilt_2 then 1.0
        else 0.0;
      exceeded_4 := if width_m < 1.502081499 then 1.0 else if 1.837918501 < width_m then 1.0 else
        0.0;
      exceeded_5 := if height_m < 1.403141999 then 1.0 else if 1.716858001 < height_m then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 then 8.0 else
        0.0);
      annotation (Inline=false);
    end dong;
    function siebers_kraabel_billboard "Calm-air coefficient, uncertainty band and range check of siebers_kraabel"
      extends Modelica.Icons.Function;
      input SI.Length height "Height of the absorber";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real height_m, T_wall_K, wall, T_amb_K, excess, buoyancy, sutherland, x, viscosity, p_amb_Pa,
        density, kinematic_viscosity, grashof, temperature_ratio, nusselt, conductivity, edge,
        distance, wind_speed_m_s, wind_speed_2, edge_2, distance_2, tilt_rad, tilt_2, edge_3,
        distance_3, edge_4, distance_4, beyond, factor, exceeded, exceeded_2, exceeded_3,
        exceeded_4;
    algorithm
      height_m := height/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*height_m*height_m*height_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := 0.098*grashof^0.33333333333333*temperature_ratio^(-0.14);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      h_calm := nusselt*conductivity/height_m*one_W_m2_K;
      edge := min(max(wall, 350.0), 1100.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 25.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      edge_3 := min(max(tilt_2, (-0.5235987755983)), 0.5235987755983);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(height_m, 1.0), 30.0);
      distance_4 := 2.0*(height_m - edge_4)/(height_m + edge_4 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.6/factor;
      band_high := 1.4*factor;
      exceeded := if wall < 349.449999999 then 1.0 else if 1100.550000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.012500001) then 1.0 else if 25.012500001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.5238605759861) then 1.0 else if 0.5238605759861 < tilt_2 then
        1.0 else 0.0;
      exceeded_4 := if height_m < 0.984999999 then 1.0 else if 30.015000001 < height_m then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 then 8.0 else 0.0);
      annotation (Inline=false);
    end siebers_kraabel_billboard;
    function bare_plate "Calm-air coefficient, uncertainty band and range check of bare_plate"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa,
        density, kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl,
        rayleigh_on_a_metre, height_m, rayleigh, prandtl_term_part, prandtl_term, nusselt_natural,
        small, buoyancy_2, sutherland_2, x_2, viscosity_2, density_2, kinematic_viscosity_2,
        grashof_2, temperature_ratio, nusselt, conductivity_2, natural_external, upright, tilt_rad,
        tilt_2, width_m, hot_area, length, rayleigh_2, nusselt_facing_up, per_nusselt, up, sin_tilt,
        nusselt_facing_down, down, level, edge, distance, wind_speed_m_s, wind_speed_2, edge_2,
        distance_2, edge_3, distance_3, edge_4, distance_4, beyond, factor, exceeded, exceeded_2,
        exceeded_3, exceeded_4;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh_on_a_metre := grashof*prandtl;
      height_m := height/one_m;
      rayleigh := rayleigh_on_a_metre*(height_m^2*height_m);
      prandtl_term_part := 1.0 + (0.492/prandtl)^0.5625;
      prandtl_term := prandtl_term_part^0.2962962962963;
      nusselt_natural := (0.825 + 0.387*rayleigh^0.16666666666667/prandtl_term)^2;
      small := nusselt_natural*conductivity/height_m;
      buoyancy_2 := 9.80665*height_m*height_m*height_m*excess/T_amb_K;
      sutherland_2 := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x_2 := T_amb_K*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity_2 := viscosity_2/density_2;
      grashof_2 := buoyancy_2/kinematic_viscosity_2^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := 0.098*grashof_2^0.33333333333333*temperature_ratio^(-0.14);
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      natural_external := nusselt*conductivity_2/height_m;
      upright := blend(smoothStep(log(rayleigh), 19.51929303262, 23.02585092994), small,
        natural_external);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      width_m := width/one_m;
      hot_area := width_m*height_m;
      length := hot_area/(2.0*(width_m + height_m));
      rayleigh_2 := rayleigh_on_a_metre*(length^2*length);
      nusselt_facing_up := max(0.54*sqrt(sqrt(rayleigh_2)), 0.15*rayleigh_2^0.33333333333333);
      per_nusselt := conductivity/length;
      up := nusselt_facing_up*per_nusselt;
      sin_tilt := sin(tilt_2);
      nusselt_facing_down := 0.6*(rayleigh_2*prandtl_term_part^(-1.7777777777778))^0.2;
      down := nusselt_facing_down*per_nusselt;
      level := (up^2*min(sin_tilt, 0.0))^2 + (down^2*max(sin_tilt, 0.0))^2;
      h_calm := sqrt(sqrt((upright^2*cos(tilt_2))^2 + level))*one_W_m2_K;
      edge := min(max(wall, 300.0), 1100.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 25.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(width_m, 0.05), 50.0);
      distance_3 := 2.0*(width_m - edge_3)/(width_m + edge_3 + 1e-09);
      edge_4 := min(max(height_m, 0.05), 50.0);
      distance_4 := 2.0*(height_m - edge_4)/(height_m + edge_4 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.65/factor;
      band_high := 1.35*factor;
      exceeded := if wall < 299.449999999 then 1.0 else if 1100.550000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.012500001) then 1.0 else if 25.012500001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if width_m < 0.024999999 then 1.0 else if 50.025000001 < width_m then 1.0 else
        0.0;
      exceeded_4 := if height_m < 0.024999999 then 1.0 else if 50.025000001 < height_m then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 + exceeded_4 then 8.0 else 0.0);
      annotation (Inline=false);
    end bare_plate;
    function flat_disc "Calm-air coefficient, uncertainty band and range check of flat_disc"
      extends Modelica.Icons.Function;
      input SI.Length diameter "Diameter of the absorber";
      input SI.Angle skirt_angle "Angle of the wind skirt from the axis";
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
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real diameter_m, T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland, x, viscosity,
        p_amb_Pa, density, kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl,
        rayleigh, prandtl_term, nusselt, edge, distance, wind_speed_m_s, wind_speed_2, edge_2,
        distance_2, tilt_rad, tilt_2, wind_direction_rad, azimuth_rad, wind_angle, cos_wind,
        head_on, beyond, squared, off_direction, edge_3, distance_3, edge_4, distance_4,
        skirt_angle_rad, edge_5, distance_5, beyond_2, factor, exceeded, exceeded_2, value,
        exceeded_3, exceeded_4, exceeded_5, exceeded_6;
    algorithm
      diameter_m := diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*diameter_m*diameter_m*diameter_m*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      prandtl_term := (1.0 + (0.492/prandtl)^0.5625)^0.2962962962963;
      nusselt := (0.825 + 0.387*rayleigh^0.16666666666667/prandtl_term)^2;
      h_calm := nusselt*conductivity/diameter_m*one_W_m2_K;
      edge := min(max(wall, 320.0), 500.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 5.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      beyond := head_on - min(max(head_on, 6.1232339957368e-17), 1.0);
      squared := wind_speed_2^2;
      off_direction := beyond*squared/(squared + 4.0);
      edge_3 := min(max(tilt_2, (-0.5235987755983)), 0.5235987755983);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(diameter_m, 0.25), 1.0);
      distance_4 := 2.0*(diameter_m - edge_4)/(diameter_m + edge_4 + 1e-09);
      skirt_angle_rad := skirt_angle/one_rad;
      edge_5 := min(max(skirt_angle_rad, 0.26179938779915), 0.78539816339745);
      distance_5 := skirt_angle_rad - edge_5;
      beyond_2 := sqrt(0.01 + distance^2 + distance_2^2 + off_direction^2 + distance_3^2 +
        distance_4^2 + distance_5^2) - 0.1;
      factor := 1.0 + 0.7*beyond_2;
      band_low := 0.5/factor;
      band_high := 1.5*factor;
      exceeded := if wall < 319.749999999 then 1.0 else if 500.250000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.002500001) then 1.0 else if 5.002500001 < wind_speed_2
        then 1.0 else 0.0;
      value := if 0.0 < wind_speed_2 then acos(head_on) else 0.0;
      exceeded_3 := if value < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < value then
        1.0 else 0.0;
      exceeded_4 := if tilt_2 < (-0.5238605759861) then 1.0 else if 0.5238605759861 < tilt_2 then
        1.0 else 0.0;
      exceeded_5 := if diameter_m < 0.249499999 then 1.0 else if 1.000500001 < diameter_m then 1.0
        else 0.0;
      exceeded_6 := if skirt_angle_rad < 0.26140668771745 then 1.0 else if 0.78579086347915 <
        skirt_angle_rad then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 + exceeded_3 then
        2.0 else 0.0) + (if 0.0 < exceeded_4 then 4.0 else 0.0) + (if 0.0 < exceeded_5 + exceeded_6
        then 8.0 else 0.0);
      annotation (Inline=false);
    end flat_disc;
    function patil "Calm-air coefficient, uncertainty band and range check of patil"
      extends Modelica.Icons.Function;
      input SI.Length diameter "Diameter of the absorber";
      input SI.Angle skirt_angle "Angle of the wind skirt from the axis";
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
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real diameter_m, T_wall_K, wall, T_amb_K, excess, T_film, buoyancy, sutherland, x, viscosity,
        p_amb_Pa, density, kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl,
        rayleigh, prandtl_term, nusselt, edge, distance, wind_speed_m_s, wind_speed_2, edge_2,
        distance_2, tilt_rad, tilt_2, wind_direction_rad, azimuth_rad, wind_angle, cos_wind,
        head_on, beyond, squared, off_direction, edge_3, distance_3, edge_4, distance_4,
        skirt_angle_rad, edge_5, distance_5, beyond_2, factor, exceeded, exceeded_2, value,
        exceeded_3, exceeded_4, exceeded_5, exceeded_6;
    algorithm
      diameter_m := diameter/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := 9.80665*diameter_m*diameter_m*diameter_m*excess/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      prandtl_term := (1.0 + (0.492/prandtl)^0.5625)^0.2962962962963;
      nusselt := (0.825 + 0.387*rayleigh^0.16666666666667/prandtl_term)^2;
      h_calm := nusselt*conductivity/diameter_m*one_W_m2_K;
      edge := min(max(wall, 373.15), 383.15);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 1.0), 5.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      beyond := head_on - min(max(head_on, 6.1232339957368e-17), 1.0);
      squared := wind_speed_2^2;
      off_direction := beyond*squared/(squared + 4.0);
      edge_3 := min(max(tilt_2, (-0.5235987755983)), 0.5235987755983);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(diameter_m, 0.45), 0.55);
      distance_4 := 2.0*(diameter_m - edge_4)/(diameter_m + edge_4 + 1e-09);
      skirt_angle_rad := skirt_angle/one_rad;
      edge_5 := min(max(skirt_angle_rad, 0.26179938779915), 0.78539816339745);
      distance_5 := skirt_angle_rad - edge_5;
      beyond_2 := sqrt(0.01 + distance^2 + distance_2^2 + off_direction^2 + distance_3^2 +
        distance_4^2 + distance_5^2) - 0.1;
      factor := 1.0 + 0.7*beyond_2;
      band_low := 0.5/factor;
      band_high := 1.5*factor;
      exceeded := if wall < 372.958424999 then 1.0 else if 383.341575001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < 0.997499999 then 1.0 else if 5.002500001 < wind_speed_2 then
        1.0 else 0.0;
      value := if 0.0 < wind_speed_2 then acos(head_on) else 0.0;
      exceeded_3 := if value < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < value then
        1.0 else 0.0;
      exceeded_4 := if tilt_2 < (-0.5238605759861) then 1.0 else if 0.5238605759861 < tilt_2 then
        1.0 else 0.0;
      exceeded_5 := if diameter_m < 0.449724999 then 1.0 else if 0.550275001 < diameter_m then 1.0
        else 0.0;
      exceeded_6 := if skirt_angle_rad < 0.26140668771745 then 1.0 else if 0.78579086347915 <
        skirt_angle_rad then 1.0 else 0.0;
      range_bits := 16.0 + (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 + exceeded_3
        then 2.0 else 0.0) + (if 0.0 < exceeded_4 then 4.0 else 0.0) + (if 0.0 < exceeded_5 +
        exceeded_6 then 8.0 else 0.0);
      annotation (Inline=false);
    end patil;
    function siebers_kraabel_external_cylinder "Calm-air coefficient, uncertainty band and range check of siebers_kraabel"
      extends Modelica.Icons.Function;
      input SI.Length height "Height of the absorber";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      Real height_m, T_wall_K, wall, T_amb_K, excess, buoyancy, sutherland, x, viscosity, p_amb_Pa,
        density, kinematic_viscosity, grashof, temperature_ratio, nusselt, conductivity, edge,
        distance, wind_speed_m_s, wind_speed_2, edge_2, distance_2, edge_3, distance_3, beyond,
        factor, exceeded, exceeded_2, exceeded_3;
    algorithm
      height_m := height/one_m;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*height_m*height_m*height_m*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := 0.098*grashof^0.33333333333333*temperature_ratio^(-0.14);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      h_calm := nusselt*conductivity/height_m*one_W_m2_K;
      edge := min(max(wall, 350.0), 1100.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 25.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(height_m, 1.0), 40.0);
      distance_3 := 2.0*(height_m - edge_3)/(height_m + edge_3 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.6/factor;
      band_high := 2.2*factor;
      exceeded := if wall < 349.449999999 then 1.0 else if 1100.550000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.012500001) then 1.0 else if 25.012500001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if height_m < 0.979999999 then 1.0 else if 40.020000001 < height_m then 1.0 else
        0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 8.0 else 0.0);
      annotation (Inline=false);
    end siebers_kraabel_external_cylinder;
    function ventilated_cavity_panel_cavity "Calm-air coefficient, uncertainty band and range check of ventilated_cavity"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, width_m, height_m, aperture_area, diameter,
        span_rad, radius, arc, hot_area, passive_area, side, cavity_length, hot_area_2, level,
        p_amb_Pa, T_wall_K, wall, T_amb_K, T_film, density, x, heat_capacity, aperture_area_2,
        capacity, excess, cos_downward, head, sutherland, conductivity, buoyancy, viscosity,
        kinematic_viscosity, grashof, prandtl, rayleigh, still, buoyant, aperture, nusselt_4,
        temperature_ratio, h_walls, tower_share, opening, h_walls_2, radius_2, inside, half_arc,
        half_chord, arc_front, sin_downward, sin_tilt, cos_tilt, drop, height_2, inside_2,
        half_arc_2, half_chord_2, arc_back, side_2, segment_back, wall_area, segment_front, plane,
        active, walls, ratio, h_calm_2, floor, high, perimeter, low, across, from_passive, value, h,
        ww, hh, ss, angles, logs, logs_2, view_at_right_angles, outward, to_aperture, hot_passive,
        from_panels_part, from_panels, opening_2, effective_absorptance, grey, inward, T_hot,
        outward_2, to_air, gained, slope, T, slope_2, T_2, slope_3, T_3, level_2, wind_speed_m_s,
        wind_speed_2, eased_wind, wind_to_buoyancy_on_a_metre, x_2, wind, share, low_2, edge,
        distance, edge_2, distance_2, edge_3, distance_3, edge_4, distance_4, value_2, edge_5,
        distance_5, edge_6, distance_6, edge_7, distance_7, beyond, factor, high_2, exceeded,
        exceeded_2, exceeded_3, exceeded_4, exceeded_5, exceeded_6, exceeded_7;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      span_rad := span/one_rad;
      radius := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      level := (1.0 + 0.467*upward/smoothAbs(upward, 1.0))/hot_area_2;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      aperture_area_2 := 0.78539816339745*diameter^2;
      capacity := density*heat_capacity*aperture_area_2;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*diameter*excess/T_amb_K*cos_downward^3.17;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      still := (0.143*conductivity*diameter)^2*sqrt(rayleigh*diameter*diameter*diameter);
      buoyant := (0.161*capacity)^2*head + still;
      aperture := sqrt(buoyant);
      nusselt_4 := 0.011716114081*rayleigh/diameter +
        5.17110562816e-05*rayleigh*rayleigh^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      h_walls := conductivity*sqrt(sqrt(nusselt_4*temperature_ratio));
      tower_share := smoothStep(diameter, 1.0, 2.0);
      opening := diameter/diameter;
      h_walls_2 := h_walls*(1.0 + 0.707*tower_share*opening*opening);
      radius_2 := diameter/2.0;
      inside := min(max(opening, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := opening*half_arc + half_chord;
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius_2*sin_tilt/cos_tilt;
      height_2 := opening - drop;
      inside_2 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height_2*half_arc_2 + half_chord_2;
      side_2 := 2.0*radius_2*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side_2 + radius_2^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius_2^2*(segment_front - segment_back)/sin_tilt;
      active := wall_area + 0.671*plane;
      walls := h_walls_2*active;
      ratio := aperture/walls;
      h_calm_2 := level*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8);
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      value := height_m/width_m;
      h := floor/width_m^2;
      ww := value^2;
      hh := h^2;
      ss := ww + hh;
      angles := value*atan(1.0/value) + h*atan(1.0/h) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*value);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening_2 := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening_2);
      grey := 5.670374419e-08*effective_absorptance;
      inward := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h_calm_2*passive_area;
      gained := inward*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope := 4.0*(inward + outward_2)*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope*T_hot + 1e-12*T_amb_K)/(slope + to_air + 1e-12);
      slope_2 := 4.0*(inward + outward_2)*T*T*T;
      T_2 := (gained + 0.75*slope_2*T + 1e-12*T_amb_K)/(slope_2 + to_air + 1e-12);
      slope_3 := 4.0*(inward + outward_2)*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_3*T_2 + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      h_calm := h_calm_2*(1.0 + from_panels*passive_area/hot_area*(T_3 -
        T_amb_K)/excess)*one_W_m2_K;
      level_2 := tower_share*(0.1 + 0.35*opening*opening);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      x_2 := wind_to_buoyancy_on_a_metre/diameter;
      wind := 0.5*x_2/(x_2 + 0.5);
      share := sqrt(0.0225 + level_2^2 + wind^2);
      low_2 := 1.0 - share;
      edge := min(max(wall, 400.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      edge_2 := min(max(x_2, 0.0), 55.0);
      distance_2 := 2.0*(x_2 - edge_2)/(x_2 + edge_2 + 1e-09);
      edge_3 := min(max(tilt_2, (-0.5235987755983)), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(diameter, 0.07), 6.0);
      distance_4 := 2.0*(diameter - edge_4)/(diameter + edge_4 + 1e-09);
      value_2 := cavity_length/diameter;
      edge_5 := min(max(value_2, 0.5), 2.2);
      distance_5 := 2.0*(value_2 - edge_5)/(value_2 + edge_5 + 1e-09);
      edge_6 := min(max(opening, 0.15), 1.0);
      distance_6 := 2.0*(opening - edge_6)/(opening + edge_6 + 1e-09);
      edge_7 := min(max(value, 0.5), 2.0);
      distance_7 := 2.0*(value - edge_7)/(value + edge_7 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2 + distance_7^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := low_2/factor;
      high_2 := 1.0 + share;
      band_high := high_2*factor;
      exceeded := if wall < 399.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if x_2 < (-0.027500001) then 1.0 else if 55.027500001 < x_2 then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.5243841747617) then 1.0 else if 1.5715817259583 < tilt_2 then
        1.0 else 0.0;
      exceeded_4 := if diameter < 0.066999999 then 1.0 else if 6.003000001 < diameter then 1.0 else
        0.0;
      exceeded_5 := if value_2 < 0.498899999 then 1.0 else if 2.201100001 < value_2 then 1.0 else
        0.0;
      exceeded_6 := if opening < 0.149499999 then 1.0 else if 1.000500001 < opening then 1.0 else
        0.0;
      exceeded_7 := if value < 0.498999999 then 1.0 else if 2.001000001 < value then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 + exceeded_6 +
        exceeded_7 then 8.0 else 0.0);
      annotation (Inline=false);
    end ventilated_cavity_panel_cavity;
    function siebers_kraabel_panel_cavity "Calm-air coefficient, uncertainty band and range check of siebers_kraabel"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real width_m, height_m, aperture_area, diameter, span_rad, radius, arc, hot_area,
        passive_area, side, cavity_length, hot_area_2, aperture_area_2, ring_area, interior, lip,
        height_2, inside, half_arc, half_chord, lip_area, radius_2, inside_2, half_arc_2,
        half_chord_2, arc_front, tilt_rad, tilt_2, downward_tilt, sin_downward, sin_tilt,
        cos_downward, cos_tilt, drop, height_3, inside_3, half_arc_3, half_chord_3, arc_back,
        side_2, segment_back, wall_area, below_lip, n, factor, T_wall_K, wall, T_amb_K, excess,
        buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity, grashof,
        temperature_ratio, nusselt_cavity_natural, nusselt, conductivity, calm, floor, high,
        perimeter, low, across, from_passive, value, h, ww, hh, ss, angles, logs, logs_2,
        view_at_right_angles, outward, to_aperture, hot_passive, from_panels_part, from_panels,
        opening, effective_absorptance, grey, inward, T_hot, outward_2, to_air, gained, slope, T,
        slope_2, T_2, slope_3, T_3, edge, distance, wind_speed_m_s, wind_speed_2, edge_2,
        distance_2, edge_3, distance_3, edge_4, distance_4, value_2, edge_5, distance_5, edge_6,
        distance_6, beyond, factor_2, exceeded, exceeded_2, exceeded_3, exceeded_4, exceeded_5,
        exceeded_6;
    algorithm
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      span_rad := span/one_rad;
      radius := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      aperture_area_2 := 0.78539816339745*diameter^2;
      ring_area := aperture_area_2 - aperture_area_2;
      interior := hot_area_2 + ring_area;
      lip := diameter/diameter;
      height_2 := (-lip);
      inside := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      lip_area := diameter^2/4.0*(half_arc + inside*half_chord);
      radius_2 := diameter/2.0;
      inside_2 := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_front := lip*half_arc_2 + half_chord_2;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius_2*sin_tilt/cos_tilt;
      height_3 := lip - drop;
      inside_3 := min(max(height_3, (-0.999999999999)), 0.999999999999);
      half_arc_3 := acos((-inside_3));
      half_chord_3 := sqrt(1.0 - inside_3^2);
      arc_back := height_3*half_arc_3 + half_chord_3;
      side_2 := 2.0*radius_2*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_3 + inside_3*half_chord_3;
      wall_area := side_2 + radius_2^2*segment_back;
      below_lip := wall_area + ring_area - lip_area;
      n := blend(smoothStep(tilt_2, 0.5235987755983, 0.61086523819802), 0.63, 0.8);
      factor := interior/(interior - lip_area)*(below_lip/interior)^n;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy := 9.80665*diameter*diameter*diameter*excess/T_amb_K;
      sutherland := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x := T_amb_K*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt_cavity_natural := 0.088*grashof^0.33333333333333*temperature_ratio^0.18;
      nusselt := factor*nusselt_cavity_natural;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      calm := nusselt*conductivity/diameter;
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      value := height_m/width_m;
      h := floor/width_m^2;
      ww := value^2;
      hh := h^2;
      ss := ww + hh;
      angles := value*atan(1.0/value) + h*atan(1.0/h) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*value);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening);
      grey := 5.670374419e-08*effective_absorptance;
      inward := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := calm*passive_area;
      gained := inward*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope := 4.0*(inward + outward_2)*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope*T_hot + 1e-12*T_amb_K)/(slope + to_air + 1e-12);
      slope_2 := 4.0*(inward + outward_2)*T*T*T;
      T_2 := (gained + 0.75*slope_2*T + 1e-12*T_amb_K)/(slope_2 + to_air + 1e-12);
      slope_3 := 4.0*(inward + outward_2)*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_3*T_2 + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      h_calm := calm*(1.0 + from_panels*passive_area/hot_area*(T_3 - T_amb_K)/excess)*one_W_m2_K;
      edge := min(max(wall, 350.0), 1100.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 25.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      edge_4 := min(max(diameter, 1.0), 30.0);
      distance_4 := 2.0*(diameter - edge_4)/(diameter + edge_4 + 1e-09);
      value_2 := cavity_length/diameter;
      edge_5 := min(max(value_2, 0.5), 1.5);
      distance_5 := 2.0*(value_2 - edge_5)/(value_2 + edge_5 + 1e-09);
      edge_6 := min(max(value, 0.5), 2.0);
      distance_6 := 2.0*(value - edge_6)/(value + edge_6 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2) - 0.1;
      factor_2 := 1.0 + 0.7*beyond;
      band_low := 0.6/factor_2;
      band_high := 1.4*factor_2;
      exceeded := if wall < 349.449999999 then 1.0 else if 1100.550000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-0.012500001) then 1.0 else if 25.012500001 < wind_speed_2
        then 1.0 else 0.0;
      exceeded_3 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      exceeded_4 := if diameter < 0.984999999 then 1.0 else if 30.015000001 < diameter then 1.0 else
        0.0;
      exceeded_5 := if value_2 < 0.499249999 then 1.0 else if 1.500750001 < value_2 then 1.0 else
        0.0;
      exceeded_6 := if value < 0.498999999 then 1.0 else if 2.001000001 < value then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 + exceeded_6
        then 8.0 else 0.0);
      annotation (Inline=false);
    end siebers_kraabel_panel_cavity;
    function clausing_wind_panel_cavity "Calm-air coefficient, uncertainty band and range check of clausing_wind"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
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
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real T_wall_K, wall, T_amb_K, excess, temperature_difference, T_film, half_difference,
        temperature, buoyancy, sutherland, x, viscosity, p_amb_Pa, density, kinematic_viscosity,
        grashof, heat_capacity, conductivity, prandtl, rayleigh, temperature_ratio, ratio, r,
        nusselt, width_m, height_m, aperture_area, diameter, radius, span_rad, radius_2, arc,
        hot_area, passive_area, side, cavity_length, lip, inside, half_arc, half_chord, arc_front,
        tilt_rad, tilt_2, downward_tilt, sin_downward, sin_tilt, cos_downward, cos_tilt, drop,
        height_2, inside_2, half_arc_2, half_chord_2, arc_back, side_2, segment_back, wall_area,
        segment_front, plane, area, walls, density_2, x_2, heat_capacity_2, aperture_area_2,
        capacity, extent, height_3, buoyancy_2, buoyant_speed_squared, aperture_speed, aperture,
        buoyant, properties, slope, odds, share, temperature_difference_2, temperature_2,
        buoyancy_3, sutherland_2, x_3, viscosity_2, density_3, kinematic_viscosity_2, grashof_2,
        heat_capacity_3, conductivity_2, prandtl_2, rayleigh_2, nusselt_2, walls_2,
        buoyant_speed_squared_2, aperture_speed_2, aperture_2, buoyant_2, properties_2, slope_2,
        odds_2, share_2, temperature_difference_3, temperature_3, buoyancy_4, sutherland_3, x_4,
        viscosity_3, density_4, kinematic_viscosity_3, grashof_3, heat_capacity_4, conductivity_3,
        prandtl_3, rayleigh_3, nusselt_3, walls_3, buoyant_speed_squared_3, aperture_speed_3,
        aperture_3, in_series, hot_area_2, h_calm_2, floor, high, perimeter, low, across,
        from_passive, value, h, ww, hh, ss, angles, logs, logs_2, view_at_right_angles, outward,
        to_aperture, hot_passive, from_panels_part, from_panels, opening, effective_absorptance,
        grey, inward, T_hot, outward_2, to_air, gained, slope_3, T, slope_4, T_2, slope_5, T_3,
        edge, distance, wind_speed_m_s, wind_speed_2, eased_wind, wind_to_buoyancy_on_a_metre,
        value_2, edge_2, distance_2, edge_3, distance_3, wind_direction_rad, azimuth_rad,
        wind_angle, cos_wind, head_on, beyond, squared, off_direction, edge_4, distance_4, value_3,
        edge_5, distance_5, edge_6, distance_6, edge_7, distance_7, beyond_2, factor, exceeded,
        exceeded_2, value_4, exceeded_3, exceeded_4, exceeded_5, exceeded_6, exceeded_7, exceeded_8;
    algorithm
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      temperature_difference := excess*0.8;
      T_film := 0.5*(wall + T_amb_K);
      half_difference := 0.5*(wall - T_amb_K);
      temperature := T_film + half_difference*0.2;
      buoyancy := 9.80665*temperature_difference/temperature;
      sutherland := temperature*sqrt(temperature)/(temperature + 100.0);
      x := temperature*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*temperature);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 2.6, 0.05);
      r := min(ratio, 2.6);
      nusselt := 0.082*rayleigh^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      radius := diameter/2.0;
      span_rad := span/one_rad;
      radius_2 := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius_2*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius_2^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      lip := diameter/diameter;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius*sin_tilt/cos_tilt;
      height_2 := lip - drop;
      inside_2 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height_2*half_arc_2 + half_chord_2;
      side_2 := 2.0*radius*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side_2 + radius^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius^2*(segment_front - segment_back)/sin_tilt;
      area := wall_area + 0.66666666666667*plane;
      walls := nusselt*conductivity*area;
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      x_2 := T_amb_K*0.001;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      aperture_area_2 := 0.78539816339745*diameter^2;
      capacity := density_2*heat_capacity_2*aperture_area_2;
      extent := cos_downward^2/smoothAbs(cos_downward, 0.1) + 0.000154*sin_downward^2;
      height_3 := diameter*extent;
      buoyancy_2 := 19.6133*height_3*excess/T_amb_K;
      buoyant_speed_squared := buoyancy_2*0.2;
      aperture_speed := 0.5*sqrt(buoyant_speed_squared);
      aperture := capacity*aperture_speed;
      buoyant := buoyant_speed_squared/buoyant_speed_squared;
      properties := 0.12*half_difference/temperature;
      slope := 1.0666666666667 + 0.8*(0.5*buoyant + properties);
      odds := 0.25*(walls/(aperture*0.25))^(1.0/slope);
      share := odds/(1.0 + odds);
      temperature_difference_2 := excess*(1.0 - share);
      temperature_2 := T_film + half_difference*share;
      buoyancy_3 := 9.80665*temperature_difference_2/temperature_2;
      sutherland_2 := temperature_2*sqrt(temperature_2)/(temperature_2 + 100.0);
      x_3 := temperature_2*0.001;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_3 + (-5.56736397e-08))*x_3 +
        1.64878247e-07)*x_3 + 1.38306164e-06);
      density_3 := p_amb_Pa/(287.05*temperature_2);
      kinematic_viscosity_2 := viscosity_2/density_3;
      grashof_2 := buoyancy_3/kinematic_viscosity_2^2;
      heat_capacity_3 := ((((-5495.37305)*(1.0/(1.0 + x_3)) + 15913.5375)*(1.0/(1.0 + x_3)) +
        (-15509.3988))*(1.0/(1.0 + x_3)) + 5542.3186)*(1.0/(1.0 + x_3)) + 599.927611;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_3 + (-0.000327254703))*x_3 +
        0.000788234724)*x_3 + 0.00181992408);
      prandtl_2 := viscosity_2*heat_capacity_3/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      nusselt_2 := 0.082*rayleigh_2^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_2 := nusselt_2*conductivity_2*area;
      buoyant_speed_squared_2 := buoyancy_2*share;
      aperture_speed_2 := 0.5*sqrt(buoyant_speed_squared_2);
      aperture_2 := capacity*aperture_speed_2;
      buoyant_2 := buoyant_speed_squared_2/buoyant_speed_squared_2;
      properties_2 := 0.6*share*half_difference/temperature_2;
      slope_2 := 1.0 + share/3.0 + (1.0 - share)*(0.5*buoyant_2 + properties_2);
      odds_2 := odds*(walls_2/(aperture_2*odds))^(1.0/slope_2);
      share_2 := odds_2/(1.0 + odds_2);
      temperature_difference_3 := excess*(1.0 - share_2);
      temperature_3 := T_film + half_difference*share_2;
      buoyancy_4 := 9.80665*temperature_difference_3/temperature_3;
      sutherland_3 := temperature_3*sqrt(temperature_3)/(temperature_3 + 100.0);
      x_4 := temperature_3*0.001;
      viscosity_3 := sutherland_3*(((1.36126508e-08*x_4 + (-5.56736397e-08))*x_4 +
        1.64878247e-07)*x_4 + 1.38306164e-06);
      density_4 := p_amb_Pa/(287.05*temperature_3);
      kinematic_viscosity_3 := viscosity_3/density_4;
      grashof_3 := buoyancy_4/kinematic_viscosity_3^2;
      heat_capacity_4 := ((((-5495.37305)*(1.0/(1.0 + x_4)) + 15913.5375)*(1.0/(1.0 + x_4)) +
        (-15509.3988))*(1.0/(1.0 + x_4)) + 5542.3186)*(1.0/(1.0 + x_4)) + 599.927611;
      conductivity_3 := sutherland_3*(((7.63585851e-05*x_4 + (-0.000327254703))*x_4 +
        0.000788234724)*x_4 + 0.00181992408);
      prandtl_3 := viscosity_3*heat_capacity_4/conductivity_3;
      rayleigh_3 := grashof_3*prandtl_3;
      nusselt_3 := 0.082*rayleigh_3^0.33333333333333*((-0.9) + 2.4*r - 0.5*r*r);
      walls_3 := nusselt_3*conductivity_3*area;
      buoyant_speed_squared_3 := buoyancy_2*share_2;
      aperture_speed_3 := 0.5*sqrt(buoyant_speed_squared_3);
      aperture_3 := capacity*aperture_speed_3;
      in_series := 1.0/(1.0/walls_3 + 1.0/aperture_3);
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      h_calm_2 := in_series/hot_area_2;
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      value := height_m/width_m;
      h := floor/width_m^2;
      ww := value^2;
      hh := h^2;
      ss := ww + hh;
      angles := value*atan(1.0/value) + h*atan(1.0/h) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*value);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening);
      grey := 5.670374419e-08*effective_absorptance;
      inward := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h_calm_2*passive_area;
      gained := inward*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope_3 := 4.0*(inward + outward_2)*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope_3*T_hot + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      slope_4 := 4.0*(inward + outward_2)*T*T*T;
      T_2 := (gained + 0.75*slope_4*T + 1e-12*T_amb_K)/(slope_4 + to_air + 1e-12);
      slope_5 := 4.0*(inward + outward_2)*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_5*T_2 + 1e-12*T_amb_K)/(slope_5 + to_air + 1e-12);
      h_calm := h_calm_2*(1.0 + from_panels*passive_area/hot_area*(T_3 -
        T_amb_K)/excess)*one_W_m2_K;
      edge := min(max(wall, 500.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      value_2 := wind_to_buoyancy_on_a_metre/diameter;
      edge_2 := min(max(value_2, 0.0), 4.0);
      distance_2 := 2.0*(value_2 - edge_2)/(value_2 + edge_2 + 1e-09);
      edge_3 := min(max(tilt_2, 0.0), 1.5707963267949);
      distance_3 := tilt_2 - edge_3;
      wind_direction_rad := wind_direction/one_rad;
      azimuth_rad := azimuth/one_rad;
      wind_angle := wind_direction_rad - azimuth_rad;
      cos_wind := cos(wind_angle);
      head_on := cos(tilt_2)*cos_wind;
      beyond := head_on - min(max(head_on, 6.1232339957368e-17), 1.0);
      squared := wind_speed_2^2;
      off_direction := beyond*squared/(squared + 4.0);
      edge_4 := min(max(diameter, 1.0), 10.0);
      distance_4 := 2.0*(diameter - edge_4)/(diameter + edge_4 + 1e-09);
      value_3 := cavity_length/diameter;
      edge_5 := min(max(value_3, 0.8), 1.4);
      distance_5 := 2.0*(value_3 - edge_5)/(value_3 + edge_5 + 1e-09);
      edge_6 := min(max(lip, 0.45), 0.75);
      distance_6 := 2.0*(lip - edge_6)/(lip + edge_6 + 1e-09);
      edge_7 := min(max(value, 0.5), 2.0);
      distance_7 := 2.0*(value - edge_7)/(value + edge_7 + 1e-09);
      beyond_2 := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + off_direction^2 +
        distance_4^2 + distance_5^2 + distance_6^2 + distance_7^2) - 0.1;
      factor := 1.0 + 0.7*beyond_2;
      band_low := 0.7/factor;
      band_high := 1.3*factor;
      exceeded := if wall < 499.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if value_2 < (-0.002000001) then 1.0 else if 4.002000001 < value_2 then 1.0 else
        0.0;
      value_4 := if 0.0 < wind_speed_2 then acos(head_on) else 0.0;
      exceeded_3 := if value_4 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < value_4
        then 1.0 else 0.0;
      exceeded_4 := if tilt_2 < (-0.00078539916339745) then 1.0 else if 1.5715817259583 < tilt_2
        then 1.0 else 0.0;
      exceeded_5 := if diameter < 0.994999999 then 1.0 else if 10.005000001 < diameter then 1.0 else
        0.0;
      exceeded_6 := if value_3 < 0.799299999 then 1.0 else if 1.400700001 < value_3 then 1.0 else
        0.0;
      exceeded_7 := if lip < 0.449624999 then 1.0 else if 0.750375001 < lip then 1.0 else 0.0;
      exceeded_8 := if value < 0.498999999 then 1.0 else if 2.001000001 < value then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 + exceeded_3 then
        2.0 else 0.0) + (if 0.0 < exceeded_4 then 4.0 else 0.0) + (if 0.0 < exceeded_5 + exceeded_6
        + exceeded_7 + exceeded_8 then 8.0 else 0.0);
      annotation (Inline=false);
    end clausing_wind_panel_cavity;
    function clausing_1987_panel_cavity "Calm-air coefficient, uncertainty band and range check of clausing_1987"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real width_m, height_m, aperture_area, diameter, radius, length, T_wall_K, wall, T_amb_K,
        excess, buoyancy_part, T_film, buoyancy, sutherland, x, viscosity, p_amb_Pa, density,
        kinematic_viscosity, grashof, heat_capacity, conductivity, prandtl, rayleigh,
        turbulent_part, turbulent, laminar, nusselt, weight, temperature_ratio, ratio,
        property_factor_1987, nusselt_2, span_rad, radius_2, arc, hot_area, passive_area, side,
        cavity_length, lip, inside, half_arc, half_chord, arc_front, tilt_rad, tilt_2,
        downward_tilt, sin_downward, sin_tilt, cos_downward, cos_tilt, drop, height_2, inside_2,
        half_arc_2, half_chord_2, arc_back, side_2, segment_back, wall_area, aperture_area_2, area,
        walls, sutherland_2, x_2, conductivity_2, buoyancy_2, viscosity_2, density_2,
        kinematic_viscosity_2, grashof_2, heat_capacity_2, prandtl_2, rayleigh_2, inflow,
        wall_to_aperture, c, w, w_2, w_3, w_4, bulk, hot_area_2, h, floor, high, perimeter, low,
        across, from_passive, value, h_2, ww, hh, ss, angles, logs, logs_2, view_at_right_angles,
        outward, to_aperture, hot_passive, from_panels_part, from_panels, opening,
        effective_absorptance, grey, inward, T_hot, outward_2, to_air, gained, slope, T, slope_2,
        T_2, slope_3, T_3, edge, distance, wind_speed_m_s, wind_speed_2, edge_2, distance_2, edge_3,
        distance_3, value_2, edge_4, distance_4, edge_5, distance_5, beyond, factor, exceeded,
        exceeded_2, exceeded_3, exceeded_4, exceeded_5;
    algorithm
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      radius := diameter/2.0;
      length := diameter + radius;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      buoyancy_part := 9.80665*length*length*length*excess;
      T_film := 0.5*(wall + T_amb_K);
      buoyancy := buoyancy_part/T_film;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      x := T_film*0.001;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      p_amb_Pa := p_amb/one_Pa;
      density := p_amb_Pa/(287.05*T_film);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh := grashof*prandtl;
      turbulent_part := rayleigh^0.33333333333333;
      turbulent := 0.108*turbulent_part;
      laminar := 0.63*sqrt(sqrt(rayleigh));
      nusselt := if turbulent < laminar then laminar else turbulent;
      weight := min(max((turbulent_part - 724.31564434417)/445.29145094097, 0.0), 1.0);
      temperature_ratio := 1.0 + excess/T_amb_K;
      ratio := smoothMin(temperature_ratio, 3.6, 0.1);
      property_factor_1987 := 1.0 + weight*(0.2524 + 0.9163*ratio - 0.1663*ratio*ratio - 1.0);
      nusselt_2 := nusselt*property_factor_1987;
      span_rad := span/one_rad;
      radius_2 := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius_2*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius_2^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      lip := diameter/diameter;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      sin_downward := sin(downward_tilt);
      sin_tilt := sin_downward + 0.001;
      cos_downward := max(cos(downward_tilt), 0.0);
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius*sin_tilt/cos_tilt;
      height_2 := lip - drop;
      inside_2 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height_2*half_arc_2 + half_chord_2;
      side_2 := 2.0*radius*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side_2 + radius^2*segment_back;
      aperture_area_2 := 0.78539816339745*diameter^2;
      area := wall_area + aperture_area_2;
      walls := nusselt_2*conductivity*area;
      sutherland_2 := T_amb_K*sqrt(T_amb_K)/(T_amb_K + 100.0);
      x_2 := T_amb_K*0.001;
      conductivity_2 := sutherland_2*(((7.63585851e-05*x_2 + (-0.000327254703))*x_2 +
        0.000788234724)*x_2 + 0.00181992408);
      buoyancy_2 := buoyancy_part/T_amb_K;
      viscosity_2 := sutherland_2*(((1.36126508e-08*x_2 + (-5.56736397e-08))*x_2 +
        1.64878247e-07)*x_2 + 1.38306164e-06);
      density_2 := p_amb_Pa/(287.05*T_amb_K);
      kinematic_viscosity_2 := viscosity_2/density_2;
      grashof_2 := buoyancy_2/kinematic_viscosity_2^2;
      heat_capacity_2 := ((((-5495.37305)*(1.0/(1.0 + x_2)) + 15913.5375)*(1.0/(1.0 + x_2)) +
        (-15509.3988))*(1.0/(1.0 + x_2)) + 5542.3186)*(1.0/(1.0 + x_2)) + 599.927611;
      prandtl_2 := viscosity_2*heat_capacity_2/conductivity_2;
      rayleigh_2 := grashof_2*prandtl_2;
      inflow := sqrt(rayleigh_2*prandtl_2*diameter/length);
      wall_to_aperture := walls/(conductivity_2*inflow*aperture_area_2);
      c := 1.57*wall_to_aperture^0.66666666666667;
      w := 1.0/sqrt(1.0 + c);
      w_2 := w - (w^2*(w + c) - 1.0)/(w*(3.0*w + 2.0*c));
      w_3 := w_2 - (w_2^2*(w_2 + c) - 1.0)/(w_2*(3.0*w_2 + 2.0*c));
      w_4 := w_3 - (w_3^2*(w_3 + c) - 1.0)/(w_3*(3.0*w_3 + 2.0*c));
      bulk := w_4^2*w_4;
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      h := bulk*walls/(length*hot_area_2);
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      value := height_m/width_m;
      h_2 := floor/width_m^2;
      ww := value^2;
      hh := h_2^2;
      ss := ww + hh;
      angles := value*atan(1.0/value) + h_2*atan(1.0/h_2) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*value);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening);
      grey := 5.670374419e-08*effective_absorptance;
      inward := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h*passive_area;
      gained := inward*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope := 4.0*(inward + outward_2)*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope*T_hot + 1e-12*T_amb_K)/(slope + to_air + 1e-12);
      slope_2 := 4.0*(inward + outward_2)*T*T*T;
      T_2 := (gained + 0.75*slope_2*T + 1e-12*T_amb_K)/(slope_2 + to_air + 1e-12);
      slope_3 := 4.0*(inward + outward_2)*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_3*T_2 + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      h_calm := h*(1.0 + from_panels*passive_area/hot_area*(T_3 - T_amb_K)/excess)*one_W_m2_K;
      edge := min(max(wall, 350.0), 1000.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      edge_2 := min(max(wind_speed_2, 0.0), 0.0);
      distance_2 := (wind_speed_2 - edge_2)/(edge_2 + 5.0);
      edge_3 := min(max(tilt_2, (-0.034906585039887)), 0.034906585039887);
      distance_3 := tilt_2 - edge_3;
      value_2 := cavity_length/diameter;
      edge_4 := min(max(value_2, 0.5), 1.5);
      distance_4 := 2.0*(value_2 - edge_4)/(value_2 + edge_4 + 1e-09);
      edge_5 := min(max(value, 0.5), 2.0);
      distance_5 := 2.0*(value - edge_5)/(value + edge_5 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2)
        - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := 0.7/factor;
      band_high := 1.3*factor;
      exceeded := if wall < 349.499999999 then 1.0 else if 1000.500000001 < wall then 1.0 else 0.0;
      exceeded_2 := if wind_speed_2 < (-1e-09) then 1.0 else if 1e-09 < wind_speed_2 then 1.0 else
        0.0;
      exceeded_3 := if tilt_2 < (-0.034924039332407) then 1.0 else if 0.034924039332407 < tilt_2
        then 1.0 else 0.0;
      exceeded_4 := if value_2 < 0.499249999 then 1.0 else if 1.500750001 < value_2 then 1.0 else
        0.0;
      exceeded_5 := if value < 0.498999999 then 1.0 else if 2.001000001 < value then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 then 2.0 else 0.0)
        + (if 0.0 < exceeded_3 then 4.0 else 0.0) + (if 0.0 < exceeded_4 + exceeded_5 then 8.0 else
        0.0);
      annotation (Inline=false);
    end clausing_1987_panel_cavity;
    function ventilated_cavity_2_panel_cavity "Calm-air coefficient, uncertainty band and range check of ventilated_cavity_2"
      extends Modelica.Icons.Function;
      input SI.Length width "Width of the absorber, or of the aperture in front of it";
      input SI.Length height "Height of the absorber";
      input SI.Angle span "Angle of the arc of panels, seen from its centre";
      input Real panels(unit="1") "Number of flat panels along the arc";
      input Real passive_emissivity(unit="1") "Thermal emissivity of the floor and roof";
      input Real turbulence_intensity(unit="1") "Standard deviation of the wind speed divided by its mean; only ventilated_cavity_2 uses it";
      input SI.Temperature T_wall "Mean temperature of the absorber surface";
      input SI.Temperature T_amb "Air temperature";
      input SI.Angle tilt "Downward tilt of the aperture: 0 faces the horizon, 90 deg (pi/2) straight down";
      input SI.Velocity wind_speed "Free-stream wind speed at the receiver's height";
      input SI.Pressure p_amb "Air pressure";
      output SI.CoefficientOfHeatTransfer h_calm "The coefficient h if there were no wind";
      output Real band_low(unit="1") "Lower bound of the uncertainty band, relative to Q_conv";
      output Real band_high(unit="1") "Upper bound of the uncertainty band, relative to Q_conv";
      output Real range_bits(unit="1") "Bits of validity for the correlation's ranges";
    protected
      constant SI.Temperature one_K=1;
      constant SI.Pressure one_Pa=1;
      constant SI.CoefficientOfHeatTransfer one_W_m2_K=1;
      constant SI.Length one_m=1;
      constant SI.Velocity one_m_s=1;
      constant SI.Angle one_rad=1;
      Real tilt_rad, tilt_2, downward_tilt, upward, width_m, height_m, aperture_area, diameter,
        span_rad, radius, arc, hot_area, passive_area, side, cavity_length, hot_area_2, per_area,
        aperture_area_2, p_amb_Pa, T_wall_K, wall, T_amb_K, T_film, density, x, heat_capacity,
        excess, cos_downward, head, stack_squared, sutherland, conductivity, buoyancy, viscosity,
        kinematic_viscosity, grashof, prandtl, rayleigh_on_a_metre, rayleigh, face_down_squared,
        aperture_squared, aperture, depth, side_wall, sin_downward, level_part, rayleigh_2, both,
        temperature_ratio, nusselt, lip, z, z_squared, hotter, hotter_8, when_open, level,
        nusselt_2, h_natural, radius_2, inside, half_arc, half_chord, arc_front, sin_tilt, cos_tilt,
        drop, height_2, inside_2, half_arc_2, half_chord_2, arc_back, side_2, segment_back,
        wall_area, segment_front, plane, convective_zone, walls, ratio, h_calm_2, floor, high,
        perimeter, low, across, from_passive, value, h, ww, hh, ss, angles, logs, logs_2,
        view_at_right_angles, outward, to_aperture, hot_passive, from_panels_part, from_panels,
        opening, effective_absorptance, grey, inward, T_hot, outward_2, to_air, gained, slope, T,
        slope_2, T_2, slope_3, T_3, wind_speed_m_s, wind_speed_2, eased_wind,
        wind_to_buoyancy_on_a_metre, froude_squared, windy, share, gap, risen, below, low_2, edge,
        distance, edge_2, distance_2, speed, windy_2, value_2, edge_3, distance_3, edge_4,
        distance_4, edge_5, distance_5, edge_6, distance_6, edge_7, distance_7, edge_8, distance_8,
        beyond, factor, above, high_2, exceeded, exceeded_2, exceeded_3, exceeded_4, exceeded_5,
        exceeded_6, exceeded_7, exceeded_8;
    algorithm
      tilt_rad := tilt/one_rad;
      tilt_2 := min(max(tilt_rad, (-1.5707963267949)), 1.5707963267949);
      downward_tilt := smoothMax(tilt_2, 0.0, 0.05235987755983);
      upward := downward_tilt - tilt_2;
      width_m := width/one_m;
      height_m := height/one_m;
      aperture_area := width_m*height_m;
      diameter := sqrt(1.2732395447352*aperture_area);
      span_rad := span/one_rad;
      radius := width_m/(2.0*sin(span_rad/2.0));
      arc := 2.0*radius*panels*sin(span_rad/(2.0*panels));
      hot_area := arc*height_m;
      passive_area := radius^2*(panels*sin(span_rad/panels) - sin(span_rad));
      side := hot_area + passive_area - aperture_area;
      cavity_length := side/(3.1415926535898*diameter);
      hot_area_2 := 3.1415926535898*diameter*(cavity_length + diameter/4.0);
      per_area := (1.0 + 0.411*upward/smoothAbs(upward, 1.0))/hot_area_2;
      aperture_area_2 := 0.78539816339745*diameter^2;
      p_amb_Pa := p_amb/one_Pa;
      T_wall_K := T_wall/one_K;
      wall := min(max(T_wall_K, 150.0), 2500.0);
      T_amb_K := T_amb/one_K;
      T_film := 0.5*(wall + T_amb_K);
      density := p_amb_Pa/(287.05*T_film);
      x := T_film*0.001;
      heat_capacity := ((((-5495.37305)*(1.0/(1.0 + x)) + 15913.5375)*(1.0/(1.0 + x)) +
        (-15509.3988))*(1.0/(1.0 + x)) + 5542.3186)*(1.0/(1.0 + x)) + 599.927611;
      excess := smoothAbs(wall - T_amb_K, 0.1);
      cos_downward := max(cos(downward_tilt), 0.0);
      head := 9.80665*diameter*excess/T_amb_K*cos_downward^3.19;
      stack_squared := (0.162*aperture_area_2*density*heat_capacity)^2*head;
      sutherland := T_film*sqrt(T_film)/(T_film + 100.0);
      conductivity := sutherland*(((7.63585851e-05*x + (-0.000327254703))*x + 0.000788234724)*x +
        0.00181992408);
      buoyancy := 9.80665*excess/T_film;
      viscosity := sutherland*(((1.36126508e-08*x + (-5.56736397e-08))*x + 1.64878247e-07)*x +
        1.38306164e-06);
      kinematic_viscosity := viscosity/density;
      grashof := buoyancy/kinematic_viscosity^2;
      prandtl := viscosity*heat_capacity/conductivity;
      rayleigh_on_a_metre := grashof*prandtl;
      rayleigh := rayleigh_on_a_metre*(diameter^2*diameter);
      face_down_squared := (0.142*diameter*conductivity)^2*sqrt(rayleigh);
      aperture_squared := stack_squared + face_down_squared;
      aperture := sqrt(aperture_squared);
      depth := cavity_length/diameter;
      side_wall := 1.0 - 1.0/(1.01 + 25.2*depth*depth);
      sin_downward := sin(downward_tilt);
      level_part := (1.0 - side_wall)*sin_downward*sin_downward;
      rayleigh_2 := rayleigh*sqrt(1.0 - level_part);
      both := 0.010750371856 + 5.86181640625e-05*rayleigh_2^0.33333333333333;
      temperature_ratio := 1.0 + excess/T_amb_K;
      nusselt := sqrt(sqrt(both*rayleigh_2*temperature_ratio));
      lip := diameter/diameter;
      z := rayleigh*1.25e-09;
      z_squared := z^2;
      hotter := 1.0 + side_wall*(temperature_ratio - 1.0);
      hotter_8 := ((hotter^2)^2)^2;
      when_open := ((1.0 + z_squared)/(1.0 +
        z_squared/(542.80077037437*hotter_8)))^0.041666666666667;
      level := 1.0 + lip^2*(when_open - 1.0);
      nusselt_2 := nusselt*level;
      h_natural := nusselt_2/diameter*conductivity;
      radius_2 := diameter/2.0;
      inside := min(max(lip, (-0.999999999999)), 0.999999999999);
      half_arc := acos((-inside));
      half_chord := sqrt(1.0 - inside^2);
      arc_front := lip*half_arc + half_chord;
      sin_tilt := sin_downward + 0.001;
      cos_tilt := smoothAbs(cos_downward, 0.001);
      drop := cavity_length/radius_2*sin_tilt/cos_tilt;
      height_2 := lip - drop;
      inside_2 := min(max(height_2, (-0.999999999999)), 0.999999999999);
      half_arc_2 := acos((-inside_2));
      half_chord_2 := sqrt(1.0 - inside_2^2);
      arc_back := height_2*half_arc_2 + half_chord_2;
      side_2 := 2.0*radius_2*cavity_length*(arc_front - arc_back)/drop;
      segment_back := half_arc_2 + inside_2*half_chord_2;
      wall_area := side_2 + radius_2^2*segment_back;
      segment_front := half_arc + inside*half_chord;
      plane := radius_2^2*(segment_front - segment_back)/sin_tilt;
      convective_zone := wall_area + 0.64*plane;
      walls := h_natural*convective_zone;
      ratio := aperture/walls;
      h_calm_2 := per_area*aperture*(1.0 + ratio*sqrt(sqrt(ratio)))^(-0.8);
      floor := passive_area/2.0;
      high := 3.1415926535898*height_m*height_m/(4.0*floor);
      perimeter := arc + width_m;
      low := height_m*perimeter/(4.0*floor);
      across := 1.0/(1.0 + 2.0*high + 2.0*sqrt(low^2 + high^2));
      from_passive := passive_area*(1.0 - across);
      value := height_m/width_m;
      h := floor/width_m^2;
      ww := value^2;
      hh := h^2;
      ss := ww + hh;
      angles := value*atan(1.0/value) + h*atan(1.0/h) - sqrt(ss)*atan(1.0/sqrt(ss));
      logs := log(1.0 + ww*hh/(1.0 + ss));
      logs_2 := logs - ww*log(1.0 + hh/(ww*(1.0 + ss))) - hh*log(1.0 + ww/(hh*(1.0 + ss)));
      view_at_right_angles := (angles + logs_2/4.0)/(3.1415926535898*value);
      outward := 2.0*aperture_area*view_at_right_angles/from_passive;
      to_aperture := min(max(outward, 0.01), 0.5)*from_passive;
      hot_passive := from_passive - to_aperture;
      from_panels_part := hot_passive + to_aperture;
      from_panels := hot_passive/from_panels_part;
      opening := from_panels_part/passive_area;
      effective_absorptance := passive_emissivity/(passive_emissivity + (1.0 -
        passive_emissivity)*opening);
      grey := 5.670374419e-08*effective_absorptance;
      inward := grey*hot_passive;
      T_hot := T_amb_K + excess;
      outward_2 := grey*to_aperture;
      to_air := h_calm_2*passive_area;
      gained := inward*T_hot^4 + outward_2*T_amb_K^4 + to_air*T_amb_K;
      slope := 4.0*(inward + outward_2)*T_hot*T_hot*T_hot;
      T := (gained + 0.75*slope*T_hot + 1e-12*T_amb_K)/(slope + to_air + 1e-12);
      slope_2 := 4.0*(inward + outward_2)*T*T*T;
      T_2 := (gained + 0.75*slope_2*T + 1e-12*T_amb_K)/(slope_2 + to_air + 1e-12);
      slope_3 := 4.0*(inward + outward_2)*T_2*T_2*T_2;
      T_3 := (gained + 0.75*slope_3*T_2 + 1e-12*T_amb_K)/(slope_3 + to_air + 1e-12);
      h_calm := h_calm_2*(1.0 + from_panels*passive_area/hot_area*(T_3 -
        T_amb_K)/excess)*one_W_m2_K;
      wind_speed_m_s := wind_speed/one_m_s;
      wind_speed_2 := max(wind_speed_m_s, 0.0);
      eased_wind := wind_speed_2*smoothStep(wind_speed_2, 0.0, 0.5);
      wind_to_buoyancy_on_a_metre := eased_wind^2*T_film/(9.80665*smoothAbs(excess, 30.0));
      froude_squared := wind_to_buoyancy_on_a_metre/diameter;
      windy := 0.3*froude_squared/(froude_squared + 0.3);
      share := sqrt(0.0225 + windy^2);
      gap := lip^2*3.0/(3.0 + froude_squared);
      risen := rayleigh/(rayleigh + 20000000000.0);
      below := 1.0 + 0.7*gap*risen;
      low_2 := (1.0 - share)/below;
      edge := min(max(wall, 400.0), 1200.0);
      distance := 2.0*(wall - edge)/(wall + edge + 1e-09);
      edge_2 := min(max(froude_squared, 0.0), 70.0);
      distance_2 := 2.0*(froude_squared - edge_2)/(froude_squared + edge_2 + 1e-09);
      speed := smoothAbs(wind_speed_2, 0.05);
      windy_2 := (wind_speed_2/speed)^2;
      value_2 := turbulence_intensity*windy_2;
      edge_3 := min(max(value_2, 0.0), 0.2);
      distance_3 := 2.0*(value_2 - edge_3)/(value_2 + edge_3 + 1e-09);
      edge_4 := min(max(tilt_2, (-0.5235987755983)), 1.5707963267949);
      distance_4 := tilt_2 - edge_4;
      edge_5 := min(max(diameter, 0.07), 15.0);
      distance_5 := 2.0*(diameter - edge_5)/(diameter + edge_5 + 1e-09);
      edge_6 := min(max(depth, 0.02), 2.2);
      distance_6 := 2.0*(depth - edge_6)/(depth + edge_6 + 1e-09);
      edge_7 := min(max(lip, 0.15), 1.0);
      distance_7 := 2.0*(lip - edge_7)/(lip + edge_7 + 1e-09);
      edge_8 := min(max(value, 0.5), 2.0);
      distance_8 := 2.0*(value - edge_8)/(value + edge_8 + 1e-09);
      beyond := sqrt(0.01 + distance^2 + distance_2^2 + distance_3^2 + distance_4^2 + distance_5^2 +
        distance_6^2 + distance_7^2 + distance_8^2) - 0.1;
      factor := 1.0 + 0.7*beyond;
      band_low := low_2/factor;
      above := 1.0 + 0.5*gap*rayleigh/(rayleigh + 800000000.0)*(1.0 - 0.8*risen);
      high_2 := (1.0 + share)*above;
      band_high := high_2*factor;
      exceeded := if wall < 399.399999999 then 1.0 else if 1200.600000001 < wall then 1.0 else 0.0;
      exceeded_2 := if froude_squared < (-0.035000001) then 1.0 else if 70.035000001 <
        froude_squared then 1.0 else 0.0;
      exceeded_3 := if value_2 < (-0.000100001) then 1.0 else if 0.200100001 < value_2 then 1.0 else
        0.0;
      exceeded_4 := if tilt_2 < (-0.5243841747617) then 1.0 else if 1.5715817259583 < tilt_2 then
        1.0 else 0.0;
      exceeded_5 := if diameter < 0.062499999 then 1.0 else if 15.007500001 < diameter then 1.0 else
        0.0;
      exceeded_6 := if depth < 0.018899999 then 1.0 else if 2.201100001 < depth then 1.0 else 0.0;
      exceeded_7 := if lip < 0.149499999 then 1.0 else if 1.000500001 < lip then 1.0 else 0.0;
      exceeded_8 := if value < 0.498999999 then 1.0 else if 2.001000001 < value then 1.0 else 0.0;
      range_bits := (if 0.0 < exceeded then 1.0 else 0.0) + (if 0.0 < exceeded_2 + exceeded_3 then
        2.0 else 0.0) + (if 0.0 < exceeded_4 then 4.0 else 0.0) + (if 0.0 < exceeded_5 + exceeded_6
        + exceeded_7 + exceeded_8 then 8.0 else 0.0);
      annotation (Inline=false);
    end ventilated_cavity_2_panel_cavity;
  end Details;
  annotation (Documentation(info="<html>
<p>Each variable has the name that it has in the Python source. A name that the formula uses again gets
a number, as in <code>density_2</code>, and one that ends in <code>_part</code> is a piece of the
next long expression.</p>
<p>Empirical formulas pass a unit check only in dimensionless numbers. So each function divides its arguments
by their units, as in <code>T_wall_K := T_wall/one_K</code>, and multiplies its results by theirs.</p>
</html>"));
end Internal;
