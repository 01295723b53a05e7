within ReceiverLosses;
package Internal "The equations, printed from those of receiver-fmu; names here may change"
  extends Modelica.Icons.InternalPackage;
  function totalLoss "The whole heat loss"
    extends Modelica.Icons.Function;
    input Real hot_area "Area of the hot surface (m2)";
    input Real aperture_area "Area that radiates to the surroundings (m2)";
    input Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
    input Real convection_factor "Multiplies the convective loss";
    input Real emissivity "Thermal emissivity of the hot surface";
    input Real U_insulation "Conductance of the insulation behind the hot area (W/(m2.K))";
    input Real T_wall "Mean temperature of the hot surface (K)";
    input Real T_amb "Air temperature (K)";
    output Real Q_loss "Heat loss: convection, radiation and conduction (W)";
  protected
    Real x1, x2, x3;
  algorithm
    x1 := hot_area*(T_wall - T_amb);
    x2 := emissivity/(emissivity + (1.0 - emissivity)*(aperture_area/hot_area));
    x3 := x2*5.670374419e-08*aperture_area*((T_wall^2)^2 - (T_amb^2)^2);
    Q_loss := h*convection_factor*x1 + x3 + U_insulation*x1;
    annotation (Inline=false, smoothOrder=1);
  end totalLoss;
  function lossParts "The parts of the heat loss"
    extends Modelica.Icons.Function;
    input Real hot_area "Area of the hot surface (m2)";
    input Real aperture_area "Area that radiates to the surroundings (m2)";
    input Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
    input Real h_calm "The same if there were no wind (W/(m2.K))";
    input Real uncertainty "Half the band's width, as a share of Q_conv";
    input Real convection_factor "Multiplies the convective loss";
    input Real emissivity "Thermal emissivity of the hot surface";
    input Real U_insulation "Conductance of the insulation behind the hot area (W/(m2.K))";
    input Real T_wall "Mean temperature of the hot surface (K)";
    input Real T_amb "Air temperature (K)";
    output Real Q_conv "Loss by convection (W)";
    output Real Q_rad "Loss by thermal radiation (W)";
    output Real Q_cond "Loss by conduction through the insulation (W)";
    output Real Q_conv_calm "Loss by convection if there were no wind (W)";
    output Real Q_conv_low "Lower edge of the uncertainty band of Q_conv (W)";
    output Real Q_conv_high "Upper edge of the uncertainty band of Q_conv (W)";
    output Real h_conv "Q_conv over the hot area and T_wall - T_amb (W/(m2.K))";
  protected
    Real x1, x2, x3, x4, x5;
  algorithm
    x1 := h*convection_factor;
    x2 := hot_area*(T_wall - T_amb);
    x3 := x1*x2;
    Q_conv := x3;
    x4 := emissivity/(emissivity + (1.0 - emissivity)*(aperture_area/hot_area));
    Q_rad := x4*5.670374419e-08*aperture_area*((T_wall^2)^2 - (T_amb^2)^2);
    Q_cond := U_insulation*x2;
    Q_conv_calm := h_calm*convection_factor*x2;
    x5 := uncertainty*abs(x3);
    Q_conv_low := x3 - x5;
    Q_conv_high := x3 + x5;
    h_conv := x1;
    annotation (Inline=false, smoothOrder=1);
  end lossParts;
  function wallTemperature "Mean temperature of the surface"
    extends Modelica.Icons.Function;
    input Real T_amb "Air temperature (K)";
    input Real T_wall_1 "Wall temperature at the end of segment 1 (K)";
    input Real T_wall_2 "Wall temperature at the end of segment 2 (K)";
    input Real T_wall_3 "Wall temperature at the end of segment 3 (K)";
    input Real T_wall_4 "Wall temperature at the end of segment 4 (K)";
    input Real T_wall_5 "Wall temperature at the end of segment 5 (K)";
    input Real T_wall_6 "Wall temperature at the end of segment 6 (K)";
    output Real T_wall "Mean temperature of the hot surface (K)";
  protected
    Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11;
  algorithm
    x1 := T_wall_1 - T_amb;
    x2 := T_wall_2 - T_amb;
    x3 := T_wall_3 - T_amb;
    x4 := T_wall_4 - T_amb;
    x5 := T_wall_5 - T_amb;
    x6 := T_wall_6 - T_amb;
    x7 := x1^2 + 1.0 + (x2^2 + 1.0) + (x3^2 + 1.0) + (x4^2 + 1.0) + (x5^2 + 1.0);
    x8 := (T_wall_6 - T_wall_1)/10.0*(x1 + x2 + x3 + x4 + x5 + x6)/(x7 + (x6^2 + 1.0));
    x9 := 1.0 - x8;
    x10 := ((T_amb + x9*x1)^2)^2 + ((T_amb + x9*x2)^2)^2 + ((T_amb + x9*x3)^2)^2;
    x11 := x10 + ((T_amb + x9*x4)^2)^2 + ((T_amb + x9*x5)^2)^2 + ((T_amb + x9*x6)^2)^2;
    T_wall := sqrt(sqrt(x11/6.0));
    annotation (Inline=false, smoothOrder=1);
  end wallTemperature;
  function outletTemperature "Temperature at the outlet"
    extends Modelica.Icons.Function;
    input Real T_fluid_6 "Fluid temperature at the end of segment 6 (K)";
    output Real T_out "Temperature of the fluid at the outlet (K)";
  algorithm
    T_out := T_fluid_6;
    annotation (Inline=false, smoothOrder=1);
  end outletTemperature;
  function temperatureRates "Wall and fluid balances"
    extends Modelica.Icons.Function;
    input Real hot_area "Area of the hot surface (m2)";
    input Real aperture_area "Area that radiates to the surroundings (m2)";
    input Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
    input Real convection_factor "Multiplies the convective loss";
    input Real emissivity "Thermal emissivity of the hot surface";
    input Real U_insulation "Conductance of the insulation behind the hot area (W/(m2.K))";
    input Integer fluid "Heat transfer fluid";
    input Real absorptance "Solar absorptance of the hot surface";
    input Real bore_diameter "Inner diameter of the tubes (m)";
    input Real parallel_tubes "Number of tubes that share the flow";
    input Real U_tube "Conductivity of the tube wall over its thickness (W/(m2.K))";
    input Real wall_heat_capacity "Heat capacity of the whole wall (J/K)";
    input Real fluid_volume "Volume of fluid in the receiver (m3)";
    input Real Q_solar "Solar power onto the aperture (W)";
    input Real m_flow "Mass flow of the fluid; a negative value is no flow (kg/s)";
    input Real T_in "Temperature of the fluid at the inlet (K)";
    input Real T_amb "Air temperature (K)";
    input Real T_wall_1 "Wall temperature at the end of segment 1 (K)";
    input Real T_wall_2 "Wall temperature at the end of segment 2 (K)";
    input Real T_wall_3 "Wall temperature at the end of segment 3 (K)";
    input Real T_wall_4 "Wall temperature at the end of segment 4 (K)";
    input Real T_wall_5 "Wall temperature at the end of segment 5 (K)";
    input Real T_wall_6 "Wall temperature at the end of segment 6 (K)";
    input Real T_fluid_1 "Fluid temperature at the end of segment 1 (K)";
    input Real T_fluid_2 "Fluid temperature at the end of segment 2 (K)";
    input Real T_fluid_3 "Fluid temperature at the end of segment 3 (K)";
    input Real T_fluid_4 "Fluid temperature at the end of segment 4 (K)";
    input Real T_fluid_5 "Fluid temperature at the end of segment 5 (K)";
    input Real T_fluid_6 "Fluid temperature at the end of segment 6 (K)";
    output Real rates[12] "From der(T_wall_1) to der(T_fluid_6) (K/s)";
  protected
    Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19, x20,
      x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37, x38, x39,
      x40, x41, x42, x43, x44, x45, x46, x47, x48, x49, x50, x51, x52, x53, x54, x55, x56, x57, x58,
      x59, x60, x61, x62, x63, x64, x65, x66, x67, x68, x69, x70, x71, x72, x73, x74, x75, x76, x77,
      x78, x79, x80, x81, x82, x83, x84, x85, x86, x87, x88, x89, x90, x91, x92, x93, x94, x95, x96,
      x97, x98, x99, x100, x101, x102, x103, x104, x105, x106, x107, x108;
  algorithm
    x1 := aperture_area/hot_area;
    x2 := max(Q_solar, 0.0)*(absorptance/(absorptance + (1.0 - absorptance)*x1));
    x3 := (h*convection_factor + U_insulation)*hot_area;
    x4 := T_wall_1 - T_amb;
    x5 := T_wall_2 - T_amb;
    x6 := T_wall_3 - T_amb;
    x7 := T_wall_4 - T_amb;
    x8 := T_wall_5 - T_amb;
    x9 := T_wall_6 - T_amb;
    x10 := x4^2 + 1.0 + (x5^2 + 1.0) + (x6^2 + 1.0) + (x7^2 + 1.0) + (x8^2 + 1.0);
    x11 := (T_wall_6 - T_wall_1)/10.0*(x4 + x5 + x6 + x7 + x8 + x9)/(x10 + (x9^2 + 1.0));
    x12 := 1.0 - x11;
    x13 := T_amb + x12*x4;
    x14 := x13 - T_amb;
    x15 := (x13^2)^2;
    x16 := T_amb + x12*x5;
    x17 := (x16^2)^2;
    x18 := T_amb + x12*x6;
    x19 := (x18^2)^2;
    x20 := T_amb + x12*x7;
    x21 := (x20^2)^2;
    x22 := T_amb + x12*x8;
    x23 := (x22^2)^2;
    x24 := T_amb + x12*x9;
    x25 := (x24^2)^2;
    x26 := 6.0*sqrt(sqrt((x15 + x17 + x19 + x21 + x23 + x25)/6.0)) - (x13 + x16 + x18 + x20 + x22 +
      x24);
    x27 := x14^2 + 1e-06;
    x28 := x16 - T_amb;
    x29 := x28^2 + 1e-06;
    x30 := x18 - T_amb;
    x31 := x30^2 + 1e-06;
    x32 := x20 - T_amb;
    x33 := x32^2 + 1e-06;
    x34 := x22 - T_amb;
    x35 := x34^2 + 1e-06;
    x36 := x24 - T_amb;
    x37 := x36^2 + 1e-06;
    x38 := x26/(x27 + x29 + x31 + x33 + x35 + x37);
    x39 := emissivity/(emissivity + (1.0 - emissivity)*x1)*5.670374419e-08;
    x40 := x39*aperture_area;
    x41 := (T_amb^2)^2;
    x42 := if fluid == 1.0 then 1.0 else 0.0;
    x43 := if fluid == 2.0 then 1.0 else 0.0;
    x44 := if fluid == 3.0 then 1.0 else 0.0;
    x45 := if fluid == 4.0 then 1.0 else 0.0;
    x46 := x42*4.3636363636364 + x43*7.0 + x44*4.3636363636364 + x45*4.3636363636364;
    x47 := max(m_flow, 0.0);
    x48 := x42*62.4127594 + x43*0.000535402729 + x44*0.000217320645 + x45*0.0894275571;
    x49 := T_fluid_1 + T_fluid_2 + T_fluid_3 + T_fluid_4 + T_fluid_5 + T_fluid_6;
    x50 := x42*573.15 + x43*400.0 + x44*285.15 + x45*274.0;
    x51 := x42*873.15 + x43*1150.0 + x44*670.15 + x45*523.15;
    x52 := min(max(x49/6.0, x50), x51)*0.001;
    x53 := 1.0/x52;
    x54 := x42*(-473.682822) + x43*(-0.00776497896) + x44*(-0.00063213059);
    x55 := x42*1429.92123 + x43*0.0571256091 + x44*0.0120844998 + x45*6.47959822;
    x56 := x42*(-2144.29904) + x43*(-0.307985697) + x44*0.081450471 + x45*(-17.2701995);
    x57 := (((x48*x53 + (x54 + x45*(-1.20034576)))*x53 + x55)*x53 + x56)*x53;
    x58 := x42*1598.0253 + x43*1.47055676 + x44*1.08225887 + x45*23.7613059;
    x59 := x42*(-480.57912) + x43*(-9.83351362) + x44*(-10.620117) + x45*(-22.9754728);
    x60 := exp((x57 + x58)*x53 + x59);
    x61 := 4.0*(x47/parallel_tubes)/(3.1415926535898*bore_diameter*x60) + 1.0;
    x62 := x43*83.33333 + x44*4253.06261 + x45*59501.4006;
    x63 := x43*216.666715 + x44*(-6027.38396) + x45*(-54023.4325);
    x64 := x42*172.0 + x43*(-633.452451) + x44*5500.10614 + x45*16436.5126;
    x65 := x42*1396.0182 + x43*1585.57121 + x44*342.533331 + x45*2498.35298;
    x66 := (x43*(-11.83826) + x44*0.003523508 + x45*9.77098284)*x52 + (x43*55.209376 +
      x44*(-0.178033411) + x45*(-17.7557337));
    x67 := x42*0.19 + x43*(-113.789415) + x44*0.00975505732 + x45*9.56756503;
    x68 := x42*0.3911015 + x43*124.659715 + x44*0.148642658 + x45*(-0.924911239);
    x69 := (x66*x52 + x67)*x52 + x68;
    x70 := (x60*(((x62*x52 + x63)*x52 + x64)*x52 + x65)/x69)^(x42*0.4 + x43*0.8 + x44*0.4 +
      x45*0.4);
    x71 := x46 + (x42*0.023 + x43*0.025 + x44*0.023 + x45*0.023)*x61^0.8*x70;
    x72 := 1.5707963267949*hot_area/(1.0/U_tube + 1.0/(x71*x69/bore_diameter));
    x73 := x72*(T_wall_1 - T_fluid_1);
    rates[1] := (x2 - (x3*(x14 + x38*x27) + x40*(x15 - x41)) - x73)/wall_heat_capacity;
    x74 := x72*(T_wall_2 - T_fluid_2);
    rates[2] := (x2 - (x3*(x28 + x38*x29) + x40*(x17 - x41)) - x74)/wall_heat_capacity;
    x75 := x72*(T_wall_3 - T_fluid_3);
    rates[3] := (x2 - (x3*(x30 + x38*x31) + x40*(x19 - x41)) - x75)/wall_heat_capacity;
    x76 := x72*(T_wall_4 - T_fluid_4);
    rates[4] := (x2 - (x3*(x32 + x38*x33) + x40*(x21 - x41)) - x76)/wall_heat_capacity;
    x77 := x72*(T_wall_5 - T_fluid_5);
    rates[5] := (x2 - (x3*(x34 + x38*x35) + x40*(x23 - x41)) - x77)/wall_heat_capacity;
    x78 := x72*(T_wall_6 - T_fluid_6);
    rates[6] := (x2 - (x3*(x36 + x38*x37) + x40*(x25 - x41)) - x78)/wall_heat_capacity;
    x79 := 6.0*x47;
    x80 := min(max(T_fluid_1, x50), x51)*0.001;
    x81 := 1000.0*x62/4.0;
    x82 := 1000.0*x63/3.0;
    x83 := 1000.0*x64/2.0;
    x84 := 1000.0*x65/1.0;
    x85 := ((x62*x80 + x63)*x80 + x64)*x80 + x65;
    x86 := x80*(((x81*x80 + x82)*x80 + x83)*x80 + x84) + x85*(T_fluid_1 - 1000.0*x80);
    x87 := min(max(T_in, x50), x51)*0.001;
    x88 := x87*(((x81*x87 + x82)*x87 + x83)*x87 + x84) + (((x62*x87 + x63)*x87 + x64)*x87 +
      x65)*(T_in - 1000.0*x87);
    x89 := min(max((x50 + x51)/2.0, x50), x51)*0.001;
    x90 := (x43*(-12.7707787) + x44*(-669.131405) + x45*(-2487.62285))*x89;
    x91 := x42*(-636.0) + x43*(-212.936474) + x44*(-296.928125) + x45*1164.82928;
    x92 := x42*2263.7234 + x43*1006.78345 + x44*1204.44073 + x45*872.599367;
    x93 := fluid_volume*((x90 + x91)*x89 + x92);
    rates[7] := (x73 - x79*(x86 - x88))/(x93*x85);
    x94 := min(max(T_fluid_2, x50), x51)*0.001;
    x95 := ((x62*x94 + x63)*x94 + x64)*x94 + x65;
    x96 := x94*(((x81*x94 + x82)*x94 + x83)*x94 + x84) + x95*(T_fluid_2 - 1000.0*x94);
    rates[8] := (x74 - x79*(x96 - x86))/(x93*x95);
    x97 := min(max(T_fluid_3, x50), x51)*0.001;
    x98 := ((x62*x97 + x63)*x97 + x64)*x97 + x65;
    x99 := x97*(((x81*x97 + x82)*x97 + x83)*x97 + x84) + x98*(T_fluid_3 - 1000.0*x97);
    rates[9] := (x75 - x79*(x99 - x96))/(x93*x98);
    x100 := min(max(T_fluid_4, x50), x51)*0.001;
    x101 := ((x62*x100 + x63)*x100 + x64)*x100 + x65;
    x102 := x100*(((x81*x100 + x82)*x100 + x83)*x100 + x84) + x101*(T_fluid_4 - 1000.0*x100);
    rates[10] := (x76 - x79*(x102 - x99))/(x93*x101);
    x103 := min(max(T_fluid_5, x50), x51)*0.001;
    x104 := ((x62*x103 + x63)*x103 + x64)*x103 + x65;
    x105 := x103*(((x81*x103 + x82)*x103 + x83)*x103 + x84) + x104*(T_fluid_5 - 1000.0*x103);
    rates[11] := (x77 - x79*(x105 - x102))/(x93*x104);
    x106 := min(max(T_fluid_6, x50), x51)*0.001;
    x107 := ((x62*x106 + x63)*x106 + x64)*x106 + x65;
    x108 := x106*(((x81*x106 + x82)*x106 + x83)*x106 + x84) + x107*(T_fluid_6 - 1000.0*x106);
    rates[12] := (x78 - x79*(x108 - x105))/(x93*x107);
    annotation (Inline=false, smoothOrder=1);
  end temperatureRates;
  function heatFlows "Useful, reflected and stored heat"
    extends Modelica.Icons.Function;
    input Real hot_area "Area of the hot surface (m2)";
    input Real aperture_area "Area that radiates to the surroundings (m2)";
    input Integer fluid "Heat transfer fluid";
    input Real absorptance "Solar absorptance of the hot surface";
    input Real wall_heat_capacity "Heat capacity of the whole wall (J/K)";
    input Real fluid_volume "Volume of fluid in the receiver (m3)";
    input Real Q_solar "Solar power onto the aperture (W)";
    input Real m_flow "Mass flow of the fluid; a negative value is no flow (kg/s)";
    input Real T_in "Temperature of the fluid at the inlet (K)";
    input Real T_wall_1 "Wall temperature at the end of segment 1 (K)";
    input Real T_wall_2 "Wall temperature at the end of segment 2 (K)";
    input Real T_wall_3 "Wall temperature at the end of segment 3 (K)";
    input Real T_wall_4 "Wall temperature at the end of segment 4 (K)";
    input Real T_wall_5 "Wall temperature at the end of segment 5 (K)";
    input Real T_wall_6 "Wall temperature at the end of segment 6 (K)";
    input Real T_fluid_1 "Fluid temperature at the end of segment 1 (K)";
    input Real T_fluid_2 "Fluid temperature at the end of segment 2 (K)";
    input Real T_fluid_3 "Fluid temperature at the end of segment 3 (K)";
    input Real T_fluid_4 "Fluid temperature at the end of segment 4 (K)";
    input Real T_fluid_5 "Fluid temperature at the end of segment 5 (K)";
    input Real T_fluid_6 "Fluid temperature at the end of segment 6 (K)";
    output Real Q_useful "Heat carried off by the fluid (W)";
    output Real Q_reflected "Solar power reflected; not part of Q_loss (W)";
    output Real E_stored "Heat in the wall and the fluid, over that at 25 degC (J)";
  protected
    Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19, x20,
      x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37, x38, x39,
      x40;
  algorithm
    x1 := if fluid == 1.0 then 1.0 else 0.0;
    x2 := if fluid == 2.0 then 1.0 else 0.0;
    x3 := if fluid == 3.0 then 1.0 else 0.0;
    x4 := if fluid == 4.0 then 1.0 else 0.0;
    x5 := x1*573.15 + x2*400.0 + x3*285.15 + x4*274.0;
    x6 := x1*873.15 + x2*1150.0 + x3*670.15 + x4*523.15;
    x7 := min(max(T_fluid_6, x5), x6)*0.001;
    x8 := x2*83.33333 + x3*4253.06261 + x4*59501.4006;
    x9 := 1000.0*x8/4.0;
    x10 := x2*216.666715 + x3*(-6027.38396) + x4*(-54023.4325);
    x11 := 1000.0*x10/3.0;
    x12 := x1*172.0 + x2*(-633.452451) + x3*5500.10614 + x4*16436.5126;
    x13 := 1000.0*x12/2.0;
    x14 := x1*1396.0182 + x2*1585.57121 + x3*342.533331 + x4*2498.35298;
    x15 := 1000.0*x14/1.0;
    x16 := x7*(((x9*x7 + x11)*x7 + x13)*x7 + x15) + (((x8*x7 + x10)*x7 + x12)*x7 + x14)*(T_fluid_6 -
      1000.0*x7);
    x17 := min(max(T_in, x5), x6)*0.001;
    x18 := x17*(((x9*x17 + x11)*x17 + x13)*x17 + x15) + (((x8*x17 + x10)*x17 + x12)*x17 + x14)*(T_in
      - 1000.0*x17);
    Q_useful := max(m_flow, 0.0)*(x16 - x18);
    x19 := max(Q_solar, 0.0);
    x20 := absorptance/(absorptance + (1.0 - absorptance)*(aperture_area/hot_area));
    Q_reflected := x19 - x19*x20;
    x21 := T_wall_1 + T_wall_2 + T_wall_3 + T_wall_4 + T_wall_5 + T_wall_6;
    x22 := min(max((x5 + x6)/2.0, x5), x6)*0.001;
    x23 := x1*(-636.0) + x2*(-212.936474) + x3*(-296.928125) + x4*1164.82928;
    x24 := (x2*(-12.7707787) + x3*(-669.131405) + x4*(-2487.62285))*x22 + x23;
    x25 := x24*x22 + (x1*2263.7234 + x2*1006.78345 + x3*1204.44073 + x4*872.599367);
    x26 := min(max(T_fluid_1, x5), x6)*0.001;
    x27 := (((x8*x26 + x10)*x26 + x12)*x26 + x14)*(T_fluid_1 - 1000.0*x26);
    x28 := min(max(T_fluid_2, x5), x6)*0.001;
    x29 := (((x8*x28 + x10)*x28 + x12)*x28 + x14)*(T_fluid_2 - 1000.0*x28);
    x30 := x26*(((x9*x26 + x11)*x26 + x13)*x26 + x15) + x27 + (x28*(((x9*x28 + x11)*x28 + x13)*x28 +
      x15) + x29);
    x31 := min(max(T_fluid_3, x5), x6)*0.001;
    x32 := (((x8*x31 + x10)*x31 + x12)*x31 + x14)*(T_fluid_3 - 1000.0*x31);
    x33 := min(max(T_fluid_4, x5), x6)*0.001;
    x34 := (((x8*x33 + x10)*x33 + x12)*x33 + x14)*(T_fluid_4 - 1000.0*x33);
    x35 := x30 + (x31*(((x9*x31 + x11)*x31 + x13)*x31 + x15) + x32) + (x33*(((x9*x33 + x11)*x33 +
      x13)*x33 + x15) + x34);
    x36 := min(max(T_fluid_5, x5), x6)*0.001;
    x37 := (((x8*x36 + x10)*x36 + x12)*x36 + x14)*(T_fluid_5 - 1000.0*x36);
    x38 := x35 + (x36*(((x9*x36 + x11)*x36 + x13)*x36 + x15) + x37) + x16;
    x39 := min(max(298.15, x5), x6)*0.001;
    x40 := x39*(((x9*x39 + x11)*x39 + x13)*x39 + x15) + (((x8*x39 + x10)*x39 + x12)*x39 +
      x14)*(298.15 - 1000.0*x39);
    E_stored := wall_heat_capacity*(x21/6.0 - 298.15) + fluid_volume*x25*(x38/6.0 - x40);
    annotation (Inline=false, smoothOrder=1);
  end heatFlows;
  function alarmBits "Bits of alarm"
    extends Modelica.Icons.Function;
    input Integer fluid "Heat transfer fluid";
    input Real T_fluid_1 "Fluid temperature at the end of segment 1 (K)";
    input Real T_fluid_2 "Fluid temperature at the end of segment 2 (K)";
    input Real T_fluid_3 "Fluid temperature at the end of segment 3 (K)";
    input Real T_fluid_4 "Fluid temperature at the end of segment 4 (K)";
    input Real T_fluid_5 "Fluid temperature at the end of segment 5 (K)";
    input Real T_fluid_6 "Fluid temperature at the end of segment 6 (K)";
    output Real bits "Sum of the bits that are set";
  protected
    Real x1, x2, x3, x4, x5, x7;
    Boolean x6, x8;
  algorithm
    x1 := min(min(min(min(T_fluid_1, T_fluid_2), T_fluid_3), T_fluid_4), T_fluid_5);
    x2 := if fluid == 1.0 then 1.0 else 0.0;
    x3 := if fluid == 2.0 then 1.0 else 0.0;
    x4 := if fluid == 3.0 then 1.0 else 0.0;
    x5 := if fluid == 4.0 then 1.0 else 0.0;
    x6 := min(x1, T_fluid_6) < x2*511.15 + x3*371.0 + x4*285.15 + x5*273.15;
    x7 := max(max(max(max(T_fluid_1, T_fluid_2), T_fluid_3), T_fluid_4), T_fluid_5);
    x8 := x2*866.15 + x3*1150.0 + x4*670.15 + x5*523.15 < max(x7, T_fluid_6);
    bits := (if x6 then 1.0 else 0.0) + (if x8 then 2.0 else 0.0);
    annotation (Inline=false);
  end alarmBits;
  function flowBits "The bit of validity for a reversed flow"
    extends Modelica.Icons.Function;
    input Real m_flow "Mass flow of the fluid; a negative value is no flow (kg/s)";
    output Real bits "Sum of the bits that are set";
  algorithm
    bits := if m_flow < 0.0 then 32.0 else 0.0;
    annotation (Inline=false);
  end flowBits;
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
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real dish_diameter "Diameter of the mirror (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35;
    algorithm
      x1 := max(wind_speed, 0.0);
      x2 := min(max((x1 - 0.0)/1.0, 0.0), 1.0);
      x3 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x4 := max(x3 - 0.0, 0.0);
      x5 := min(x4/0.05235987755983, 1.0);
      x6 := x4*x5*(2.0 - x5);
      x7 := 4.08*cos(x6 + (-0.11))^5.41*cavity_diameter;
      x8 := x7 + (-1.17)*cos(x6 + (-0.3))^7.17*cavity_length + 0.07*cos(x6 +
        (-0.08))^1.99*aperture_diameter;
      x9 := sqrt((x8^2)^2 + ((0.15*x7)^2)^2 + ((0.0003*cavity_diameter)^2)^2);
      x10 := sqrt(x9);
      x11 := min(max(T_wall, 150.0), 2500.0);
      x12 := 0.5*(x11 + T_amb);
      x13 := x12*sqrt(x12)/(x12 + 100.0);
      x14 := x12*0.001;
      x15 := (1.36126508e-08*x14 + (-5.56736397e-08))*x14 + 1.64878247e-07;
      x16 := x13*(x15*x14 + 1.38306164e-06);
      x17 := x16/(p_amb/(287.05*x12));
      x18 := 1.0/(1.0 + x14);
      x19 := (((-5495.37305)*x18 + 15913.5375)*x18 + (-15509.3988))*x18 + 5542.3186;
      x20 := (7.63585851e-05*x14 + (-0.000327254703))*x14 + 0.000788234724;
      x21 := x13*(x20*x14 + 0.00181992408);
      x22 := x16*(x19*x18 + 599.927611)/x21;
      x23 := 9.80665*x10*x10*x10*sqrt((x11 - T_amb)^2 + 0.01)/x12/x17^2*x22;
      x24 := 0.0196*x23^0.41*x22^0.13*x21/x10;
      x25 := min(max((x1 - 1.0)/4.0, 0.0), 1.0);
      x26 := sin(x6);
      x27 := 1.1 + x26;
      x28 := sqrt(x1^2 + 0.0025)*dish_diameter/x17;
      x29 := x22^0.333;
      x30 := 0.00174/x27^0.872*x28^0.722*x29;
      x31 := x30 + x26^2*(4.8846324392628e-07/1.0*x28^1.33*x29 - x30);
      x32 := cos(wind_direction - azimuth);
      x33 := min(max((abs(cos(x3)*x32) - 0.0)/0.5, 0.0), 1.0);
      x34 := 1.7*(1.1 + 0.1*sqrt(1.0 - 0.999*x32*x32))^1.77/x27^0.938*x28^0.174;
      x35 := x25^2*(3.0 - 2.0*x25)*(x31 + x33^2*(3.0 - 2.0*x33)*(x34*x29 - x31));
      h := (1.0 - 0.1*(x2^2*(3.0 - 2.0*x2)))*x24 + x35*x21/cavity_diameter;
      h_calm := x24;
      annotation (Inline=false, smoothOrder=1);
    end sheltered_dish;
    function paitoonsurikarn "Convection after Paitoonsurikarn and Lovegrove (2006), Eqs. 1-3"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20;
    algorithm
      x1 := max(min(max(tilt, (-1.5707963267949)), 1.5707963267949) - 0.0, 0.0);
      x2 := min(x1/0.05235987755983, 1.0);
      x3 := x1*x2*(2.0 - x2);
      x4 := 4.08*cos(x3 + (-0.11))^5.41*cavity_diameter;
      x5 := x4 + (-1.17)*cos(x3 + (-0.3))^7.17*cavity_length + 0.07*cos(x3 +
        (-0.08))^1.99*aperture_diameter;
      x6 := sqrt((x5^2)^2 + ((0.15*x4)^2)^2 + ((0.0003*cavity_diameter)^2)^2);
      x7 := sqrt(x6);
      x8 := min(max(T_wall, 150.0), 2500.0);
      x9 := 0.5*(x8 + T_amb);
      x10 := x9*sqrt(x9)/(x9 + 100.0);
      x11 := x9*0.001;
      x12 := (1.36126508e-08*x11 + (-5.56736397e-08))*x11 + 1.64878247e-07;
      x13 := x10*(x12*x11 + 1.38306164e-06);
      x14 := 9.80665*x7*x7*x7*sqrt((x8 - T_amb)^2 + 0.01)/x9/(x13/(p_amb/(287.05*x9)))^2;
      x15 := 1.0/(1.0 + x11);
      x16 := (((-5495.37305)*x15 + 15913.5375)*x15 + (-15509.3988))*x15 + 5542.3186;
      x17 := (7.63585851e-05*x11 + (-0.000327254703))*x11 + 0.000788234724;
      x18 := x10*(x17*x11 + 0.00181992408);
      x19 := x13*(x16*x15 + 599.927611)/x18;
      x20 := 0.0196*(x14*x19)^0.41*x19^0.13*x18/x7;
      h := x20;
      h_calm := x20;
      annotation (Inline=false, smoothOrder=1);
    end paitoonsurikarn;
    function uzair "Convection after Uzair (2018), Eqs. 7 and 9"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real dish_diameter "Diameter of the mirror (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := sqrt((x1 - T_amb)^2 + 0.01);
      x3 := 0.5*(x1 + T_amb);
      x4 := 9.80665*cavity_diameter*cavity_diameter*cavity_diameter*x2/x3;
      x5 := x3*sqrt(x3)/(x3 + 100.0);
      x6 := x3*0.001;
      x7 := ((1.36126508e-08*x6 + (-5.56736397e-08))*x6 + 1.64878247e-07)*x6;
      x8 := x5*(x7 + 1.38306164e-06);
      x9 := x8/(p_amb/(287.05*x3));
      x10 := max(min(max(tilt, (-1.5707963267949)), 1.5707963267949) - 0.0, 0.0);
      x11 := min(x10/0.05235987755983, 1.0);
      x12 := x10*x11*(2.0 - x11);
      x13 := sin(x12);
      x14 := 0.0027*(x4/x9^2)^0.54*(1.0 + x2/T_amb)^0.47*(2.0 + 1.8*(x13^2*x13))^(-3.62);
      x15 := max(wind_speed, 0.0);
      x16 := min(max((x15 - 0.0)/1.0, 0.0), 1.0);
      x17 := cos(wind_direction - azimuth);
      x18 := 1.1 + 0.1*sqrt(1.0 - 0.999*x17*x17);
      x19 := sqrt(x15^2 + 0.0025);
      x20 := 1.0/(1.0 + x6);
      x21 := (((-5495.37305)*x20 + 15913.5375)*x20 + (-15509.3988))*x20 + 5542.3186;
      x22 := ((7.63585851e-05*x6 + (-0.000327254703))*x6 + 0.000788234724)*x6;
      x23 := x5*(x22 + 0.00181992408);
      x24 := (x8*(x21*x20 + 599.927611)/x23)^0.333;
      x25 := 4.65e-07*x18^0.27/1.0*(x19*cavity_diameter/x9)^1.33*x24;
      x26 := min(max((max(cos(x12), 0.0) - 0.0)/0.17364817766693, 0.0), 1.0);
      x27 := 1.1 + x13;
      x28 := x19*dish_diameter/x9;
      x29 := 0.00174/x27^0.872*x28^0.722*x24;
      x30 := min(max((abs(x17) - 0.0)/0.17364817766693, 0.0), 1.0);
      x31 := x30^2*(3.0 - 2.0*x30)*(1.7*x18^1.77/x27^0.938*x28^0.174*x24 - x29);
      x32 := x16^2*(3.0 - 2.0*x16)*(x25 + x26^2*(3.0 - 2.0*x26)*(x29 + x31 - x25) - x14);
      h := (x14 + x32)*x23/cavity_diameter;
      h_calm := x14*x23/cavity_diameter;
      annotation (Inline=false, smoothOrder=1);
    end uzair;
    function stine_mcdonald "Convection after Stine and McDonald (1989), as read in public implementations"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17;
    algorithm
      x1 := sqrt((min(max(T_wall, 150.0), 2500.0) - T_amb)^2 + 0.01);
      x2 := 9.80665*cavity_diameter*cavity_diameter*cavity_diameter*x1/T_amb;
      x3 := T_amb*sqrt(T_amb)/(T_amb + 100.0);
      x4 := T_amb*0.001;
      x5 := ((1.36126508e-08*x4 + (-5.56736397e-08))*x4 + 1.64878247e-07)*x4;
      x6 := (x2/(x3*(x5 + 1.38306164e-06)/(p_amb/(287.05*T_amb)))^2)^0.33333333333333;
      x7 := max(min(max(tilt, (-1.5707963267949)), 1.5707963267949) - 0.0, 0.0);
      x8 := min(x7/0.05235987755983, 1.0);
      x9 := aperture_diameter/cavity_diameter;
      x10 := 0.088*x6*(1.0 + x1/T_amb)^0.18*(max(cos(x7*x8*(2.0 - x8)), 0.0)^2.47*x9^(1.12 -
        0.982*x9));
      x11 := ((7.63585851e-05*x4 + (-0.000327254703))*x4 + 0.000788234724)*x4;
      x12 := x10*(x3*(x11 + 0.00181992408))/cavity_diameter;
      x13 := max(wind_speed, 0.0);
      x14 := sqrt(x13^2 + 0.0025);
      x15 := max((-x14) - (-12.0), 0.0);
      x16 := min(x15/2.0, 1.0);
      x17 := (-((-12.0) + x15*x16*(2.0 - x16)));
      h := x12 + (x13/x14)^2*(0.1967*x17^1.849)*(x14/x17)^0.8;
      h_calm := x12;
      annotation (Inline=false, smoothOrder=1);
    end stine_mcdonald;
    function leibfried_ortjohann "Convection after Leibfried and Ortjohann (1995), as read in public implementations"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17;
    algorithm
      x1 := sqrt((min(max(T_wall, 150.0), 2500.0) - T_amb)^2 + 0.01);
      x2 := 9.80665*cavity_diameter*cavity_diameter*cavity_diameter*x1/T_amb;
      x3 := T_amb*sqrt(T_amb)/(T_amb + 100.0);
      x4 := T_amb*0.001;
      x5 := ((1.36126508e-08*x4 + (-5.56736397e-08))*x4 + 1.64878247e-07)*x4;
      x6 := (x2/(x3*(x5 + 1.38306164e-06)/(p_amb/(287.05*T_amb)))^2)^0.33333333333333;
      x7 := 3.1415926535898*cavity_diameter*(cavity_length + cavity_diameter/4.0);
      x8 := max((-(0.78539816339745*aperture_diameter^2/x7)) - (-0.21), 0.0);
      x9 := min(x8/0.01, 1.0);
      x10 := (-((-0.21) + x8*x9*(2.0 - x9)));
      x11 := 0.106*x6*(1.0 + x1/T_amb)^0.18*(4.256*x10)^(0.56 - 1.01*sqrt(x10));
      x12 := 1.5707963267949 - min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x13 := 1.9722220547536 + 4.5378560551853*x10;
      x14 := 1.0 - cos(3.1415926535898*max(1.5707963267949/x13, 1e-06)^0.85);
      x15 := x11*((1.0 - cos(3.1415926535898*max(x12/x13, 1e-06)^0.85))/x14);
      x16 := ((7.63585851e-05*x4 + (-0.000327254703))*x4 + 0.000788234724)*x4;
      x17 := x15*(x3*(x16 + 0.00181992408))/cavity_diameter;
      h := x17;
      h_calm := x17;
      annotation (Inline=false, smoothOrder=1);
    end leibfried_ortjohann;
    function siebers_kraabel "Convection after Siebers and Kraabel (1984), as read in public implementations"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37,
        x38, x39, x40, x41, x42, x43, x44, x45;
    algorithm
      x1 := 3.1415926535898*cavity_diameter*(cavity_length + cavity_diameter/4.0);
      x2 := cavity_diameter^2;
      x3 := 0.78539816339745*aperture_diameter^2;
      x4 := 0.78539816339745*x2 - x3;
      x5 := x1 + x4;
      x6 := min(max((-aperture_diameter)/cavity_diameter, (-0.999999999999)), 0.999999999999);
      x7 := x2/4.0*(acos((-x6)) + x6*sqrt(1.0 - x6^2));
      x8 := cavity_diameter/2.0;
      x9 := aperture_diameter/cavity_diameter;
      x10 := min(max(x9, (-0.999999999999)), 0.999999999999);
      x11 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x12 := max(x11 - 0.0, 0.0);
      x13 := min(x12/0.05235987755983, 1.0);
      x14 := x12*x13*(2.0 - x13);
      x15 := cavity_length/x8*(sin(x14) + 0.001)/sqrt(max(cos(x14), 0.0)^2 + 1e-06);
      x16 := x9 - x15;
      x17 := min(max(x16, (-0.999999999999)), 0.999999999999);
      x18 := acos((-x17));
      x19 := sqrt(1.0 - x17^2);
      x20 := 2.0*x8*cavity_length*(x9*acos((-x10)) + sqrt(1.0 - x10^2) - (x16*x18 + x19));
      x21 := min(max((x11 - 0.5235987755983)/0.087266462599716, 0.0), 1.0);
      x22 := ((x20/x15 + x8^2*(x18 + x17*x19) + x4 - x7)/x5)^(0.63 + x21^2*(3.0 - 2.0*x21)*0.17);
      x23 := min(max(T_wall, 150.0), 2500.0);
      x24 := sqrt((x23 - T_amb)^2 + 0.01);
      x25 := 9.80665*cavity_diameter*cavity_diameter*cavity_diameter*x24/T_amb;
      x26 := T_amb*sqrt(T_amb)/(T_amb + 100.0);
      x27 := T_amb*0.001;
      x28 := (1.36126508e-08*x27 + (-5.56736397e-08))*x27 + 1.64878247e-07;
      x29 := x25/(x26*(x28*x27 + 1.38306164e-06)/(p_amb/(287.05*T_amb)))^2;
      x30 := x5/(x5 - x7)*x22*(0.088*x29^0.33333333333333*(1.0 + x24/T_amb)^0.18);
      x31 := (7.63585851e-05*x27 + (-0.000327254703))*x27 + 0.000788234724;
      x32 := x30*(x26*(x31*x27 + 0.00181992408))/cavity_diameter;
      x33 := max(wind_speed, 0.0);
      x34 := sqrt(x33^2 + 0.0025);
      x35 := 0.5*(x23 + T_amb);
      x36 := x35*sqrt(x35)/(x35 + 100.0);
      x37 := x35*0.001;
      x38 := (1.36126508e-08*x37 + (-5.56736397e-08))*x37 + 1.64878247e-07;
      x39 := x36*(x38*x37 + 1.38306164e-06);
      x40 := 0.0287*(x34*aperture_diameter/(x39/(p_amb/(287.05*x35))))^0.8;
      x41 := 1.0/(1.0 + x37);
      x42 := (((-5495.37305)*x41 + 15913.5375)*x41 + (-15509.3988))*x41 + 5542.3186;
      x43 := (7.63585851e-05*x37 + (-0.000327254703))*x37 + 0.000788234724;
      x44 := x36*(x43*x37 + 0.00181992408);
      x45 := (x33/x34)^2*(x40*(x39*(x42*x41 + 599.927611)/x44)^0.33333333333333);
      h := x32 + x45*x44/aperture_diameter*x3/x1;
      h_calm := x32;
      annotation (Inline=false, smoothOrder=1);
    end siebers_kraabel;
    function clausing "Convection after Clausing (1983), as read in Flesch et al. (2014) and public implementations"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37,
        x38, x39, x40, x41, x42, x43, x44, x45, x46, x47, x48, x49, x50, x51, x52, x53, x54, x55,
        x56, x57, x58, x59, x60, x61, x62, x63, x64, x65, x66, x67, x68, x69, x70, x71, x72, x73,
        x74, x75, x76, x77, x78, x79, x80, x81, x82, x83, x84, x85, x86, x87, x88, x89, x90, x91,
        x92, x93, x94, x95, x96, x97, x98, x99, x100, x101, x102, x103, x104, x105, x106, x107,
        x108, x109, x110, x111, x112, x113, x114, x115;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := x1 - T_amb;
      x3 := sqrt(x2^2 + 0.01);
      x4 := 0.5*(x1 + T_amb);
      x5 := 0.5*x2;
      x6 := x4 + x5*0.2;
      x7 := x6*sqrt(x6)/(x6 + 100.0);
      x8 := x6*0.001;
      x9 := ((1.36126508e-08*x8 + (-5.56736397e-08))*x8 + 1.64878247e-07)*x8;
      x10 := x7*(x9 + 1.38306164e-06);
      x11 := 1.0/(1.0 + x8);
      x12 := (((-5495.37305)*x11 + 15913.5375)*x11 + (-15509.3988))*x11 + 5542.3186;
      x13 := ((7.63585851e-05*x8 + (-0.000327254703))*x8 + 0.000788234724)*x8;
      x14 := x7*(x13 + 0.00181992408);
      x15 := 9.80665*(x3*0.8)/x6/(x10/(p_amb/(287.05*x6)))^2*(x10*(x12*x11 + 599.927611)/x14);
      x16 := max((-(1.0 + x3/T_amb)) - (-2.6), 0.0);
      x17 := min(x16/0.05, 1.0);
      x18 := min((-((-2.6) + x16*x17*(2.0 - x17))), 2.6);
      x19 := (-0.9) + 2.4*x18 - 0.5*x18*x18;
      x20 := cavity_diameter/2.0;
      x21 := aperture_diameter/cavity_diameter;
      x22 := min(max(x21, (-0.999999999999)), 0.999999999999);
      x23 := acos((-x22));
      x24 := sqrt(1.0 - x22^2);
      x25 := max(min(max(tilt, (-1.5707963267949)), 1.5707963267949) - 0.0, 0.0);
      x26 := min(x25/0.05235987755983, 1.0);
      x27 := x25*x26*(2.0 - x26);
      x28 := sin(x27);
      x29 := x28 + 0.001;
      x30 := max(cos(x27), 0.0)^2;
      x31 := cavity_length/x20*x29/sqrt(x30 + 1e-06);
      x32 := x21 - x31;
      x33 := min(max(x32, (-0.999999999999)), 0.999999999999);
      x34 := acos((-x33));
      x35 := sqrt(1.0 - x33^2);
      x36 := x20^2;
      x37 := x34 + x33*x35;
      x38 := 2.0*x20*cavity_length*(x21*x23 + x24 - (x32*x34 + x35))/x31 + x36*x37;
      x39 := x38 + 0.66666666666667*(x36*(x23 + x22*x24 - x37)/x29);
      x40 := 0.082*x15^0.33333333333333*x19*x14*x39;
      x41 := 1.0/(1.0 + T_amb*0.001);
      x42 := (((-5495.37305)*x41 + 15913.5375)*x41 + (-15509.3988))*x41 + 5542.3186;
      x43 := p_amb/(287.05*T_amb)*(x42*x41 + 599.927611)*(0.78539816339745*aperture_diameter^2);
      x44 := 19.6133*(aperture_diameter*(x30/sqrt(x30 + 0.01) + 1e-06*x28^2));
      x45 := x44*x3/T_amb;
      x46 := x45*0.2;
      x47 := max(wind_speed, 0.0);
      x48 := min(max((x47 - 0.0)/0.5, 0.0), 1.0);
      x49 := x47*(x48^2*(3.0 - 2.0*x48));
      x50 := 0.25*x49*x49;
      x51 := x46 + x50;
      x52 := 0.12*x5/x6;
      x53 := (x40/(x43*(0.5*sqrt(x51))*0.25))^(1.0/(1.0666666666667 + 0.8*(0.5*(x46/x51) + x52)));
      x54 := 0.25*x53;
      x55 := x54/(1.0 + x54);
      x56 := 1.0 - x55;
      x57 := x4 + x5*x55;
      x58 := x57*sqrt(x57)/(x57 + 100.0);
      x59 := x57*0.001;
      x60 := (1.36126508e-08*x59 + (-5.56736397e-08))*x59 + 1.64878247e-07;
      x61 := x58*(x60*x59 + 1.38306164e-06);
      x62 := 1.0/(1.0 + x59);
      x63 := (((-5495.37305)*x62 + 15913.5375)*x62 + (-15509.3988))*x62 + 5542.3186;
      x64 := (7.63585851e-05*x59 + (-0.000327254703))*x59 + 0.000788234724;
      x65 := x58*(x64*x59 + 0.00181992408);
      x66 := 9.80665*(x3*x56)/x57/(x61/(p_amb/(287.05*x57)))^2*(x61*(x63*x62 + 599.927611)/x65);
      x67 := x45*x55;
      x68 := x67 + x50;
      x69 := 0.082*x66^0.33333333333333*x19*x65*x39/(x43*(0.5*sqrt(x68))*x54);
      x70 := x69^(1.0/(1.0 + x55/3.0 + x56*(0.5*(x67/x68) + 0.6*x55*x5/x57)));
      x71 := x54*x70;
      x72 := x71/(1.0 + x71);
      x73 := x4 + x5*x72;
      x74 := x73*sqrt(x73)/(x73 + 100.0);
      x75 := x73*0.001;
      x76 := (1.36126508e-08*x75 + (-5.56736397e-08))*x75 + 1.64878247e-07;
      x77 := x74*(x76*x75 + 1.38306164e-06);
      x78 := 1.0/(1.0 + x75);
      x79 := (((-5495.37305)*x78 + 15913.5375)*x78 + (-15509.3988))*x78 + 5542.3186;
      x80 := (7.63585851e-05*x75 + (-0.000327254703))*x75 + 0.000788234724;
      x81 := x74*(x80*x75 + 0.00181992408);
      x82 := 9.80665*(x3*(1.0 - x72))/x73/(x77/(p_amb/(287.05*x73)))^2*(x77*(x79*x78 +
        599.927611)/x81);
      x83 := 1.0/(0.082*x82^0.33333333333333*x19*x81*x39) + 1.0/(x43*(0.5*sqrt(x45*x72 + x50)));
      x84 := 3.1415926535898*cavity_diameter*(cavity_length + cavity_diameter/4.0);
      h := 1.0/x83/x84;
      x85 := (x40/(x43*(0.5*sqrt(x46))*0.25))^(1.0/(1.0666666666667 + 0.8*(0.5*(x46/x46) + x52)));
      x86 := 0.25*x85;
      x87 := x86/(1.0 + x86);
      x88 := 1.0 - x87;
      x89 := x4 + x5*x87;
      x90 := x89*sqrt(x89)/(x89 + 100.0);
      x91 := x89*0.001;
      x92 := (1.36126508e-08*x91 + (-5.56736397e-08))*x91 + 1.64878247e-07;
      x93 := x90*(x92*x91 + 1.38306164e-06);
      x94 := 1.0/(1.0 + x91);
      x95 := (((-5495.37305)*x94 + 15913.5375)*x94 + (-15509.3988))*x94 + 5542.3186;
      x96 := (7.63585851e-05*x91 + (-0.000327254703))*x91 + 0.000788234724;
      x97 := x90*(x96*x91 + 0.00181992408);
      x98 := 9.80665*(x3*x88)/x89/(x93/(p_amb/(287.05*x89)))^2*(x93*(x95*x94 + 599.927611)/x97);
      x99 := x45*x87;
      x100 := 0.082*x98^0.33333333333333*x19*x97*x39/(x43*(0.5*sqrt(x99))*x86);
      x101 := x100^(1.0/(1.0 + x87/3.0 + x88*(0.5*(x99/x99) + 0.6*x87*x5/x89)));
      x102 := x86*x101;
      x103 := x102/(1.0 + x102);
      x104 := x4 + x5*x103;
      x105 := x104*sqrt(x104)/(x104 + 100.0);
      x106 := x104*0.001;
      x107 := (1.36126508e-08*x106 + (-5.56736397e-08))*x106 + 1.64878247e-07;
      x108 := x105*(x107*x106 + 1.38306164e-06);
      x109 := 9.80665*(x3*(1.0 - x103))/x104/(x108/(p_amb/(287.05*x104)))^2;
      x110 := 1.0/(1.0 + x106);
      x111 := (((-5495.37305)*x110 + 15913.5375)*x110 + (-15509.3988))*x110;
      x112 := (7.63585851e-05*x106 + (-0.000327254703))*x106 + 0.000788234724;
      x113 := x105*(x112*x106 + 0.00181992408);
      x114 := (x109*(x108*((x111 + 5542.3186)*x110 + 599.927611)/x113))^0.33333333333333;
      x115 := 1.0/(0.082*x114*x19*x113*x39) + 1.0/(x43*(0.5*sqrt(x45*x103)));
      h_calm := 1.0/x115/x84;
      annotation (Inline=false, smoothOrder=1);
    end clausing;
    function clausing_wind "Convection after Clausing (1983); Flesch et al. (2014)"
      extends Modelica.Icons.Function;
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
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37,
        x38, x39, x40, x41, x42, x43, x44, x45, x46, x47, x48, x49, x50, x51, x52, x53, x54, x55,
        x56, x57, x58, x59, x60, x61, x62, x63, x64, x65, x66, x67, x68, x69, x70, x71, x72, x73,
        x74, x75, x76, x77, x78, x79, x80, x81, x82, x83, x84, x85, x86, x87, x88, x89, x90, x91,
        x92, x93, x94, x95, x96, x97, x98, x99, x100, x101, x102, x103, x104, x105, x106, x107,
        x108, x109, x110, x111, x112, x113, x114, x115, x116, x117, x118, x119, x120, x121, x122,
        x123, x124, x125, x126, x127, x128, x129, x130, x131, x132, x133, x134;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := x1 - T_amb;
      x3 := sqrt(x2^2 + 0.01);
      x4 := 0.5*(x1 + T_amb);
      x5 := 0.5*x2;
      x6 := x4 + x5*0.2;
      x7 := x6*sqrt(x6)/(x6 + 100.0);
      x8 := x6*0.001;
      x9 := ((1.36126508e-08*x8 + (-5.56736397e-08))*x8 + 1.64878247e-07)*x8;
      x10 := x7*(x9 + 1.38306164e-06);
      x11 := 1.0/(1.0 + x8);
      x12 := (((-5495.37305)*x11 + 15913.5375)*x11 + (-15509.3988))*x11 + 5542.3186;
      x13 := ((7.63585851e-05*x8 + (-0.000327254703))*x8 + 0.000788234724)*x8;
      x14 := x7*(x13 + 0.00181992408);
      x15 := 9.80665*(x3*0.8)/x6/(x10/(p_amb/(287.05*x6)))^2*(x10*(x12*x11 + 599.927611)/x14);
      x16 := max((-(1.0 + x3/T_amb)) - (-2.6), 0.0);
      x17 := min(x16/0.05, 1.0);
      x18 := min((-((-2.6) + x16*x17*(2.0 - x17))), 2.6);
      x19 := (-0.9) + 2.4*x18 - 0.5*x18*x18;
      x20 := 0.082*x15^0.33333333333333*x19*x14;
      x21 := cavity_diameter/2.0;
      x22 := 2.0*x21*cavity_length;
      x23 := aperture_diameter/cavity_diameter;
      x24 := max(wind_speed, 0.0);
      x25 := min(max((x24 - 0.0)/0.5, 0.0), 1.0);
      x26 := x24*(x25^2*(3.0 - 2.0*x25));
      x27 := x26^2*x4/(9.80665*sqrt(x3^2 + 900.0)*cavity_diameter);
      x28 := x27^2;
      x29 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x30 := max(x29 - 0.0, 0.0);
      x31 := min(x30/0.05235987755983, 1.0);
      x32 := x30*x31*(2.0 - x31);
      x33 := sin(x32);
      x34 := x33 + 0.001;
      x35 := max(cos(x32), 0.0)^2;
      x36 := cavity_length/x21*x34/sqrt(x35 + 1e-06);
      x37 := x23 + 0.86*x27*x27*x27/(x28*x27 + 22.665187)*(1.0 + x36 - x23);
      x38 := min(max(x37, (-0.999999999999)), 0.999999999999);
      x39 := acos((-x38));
      x40 := sqrt(1.0 - x38^2);
      x41 := x37 - x36;
      x42 := min(max(x41, (-0.999999999999)), 0.999999999999);
      x43 := acos((-x42));
      x44 := sqrt(1.0 - x42^2);
      x45 := x21^2;
      x46 := x43 + x42*x44;
      x47 := x22*(x37*x39 + x40 - (x41*x43 + x44))/x36 + x45*x46 + 0.66666666666667*(x45*(x39 +
        x38*x40 - x46)/x34);
      x48 := (cos(x29)*cos(wind_direction - azimuth))^2;
      x49 := 2.8*x27/(1.96 + x28);
      x50 := p_amb/(287.05*T_amb);
      x51 := 1.0/(1.0 + T_amb*0.001);
      x52 := (((-5495.37305)*x51 + 15913.5375)*x51 + (-15509.3988))*x51 + 5542.3186;
      x53 := x52*x51 + 599.927611;
      x54 := 0.78539816339745*aperture_diameter^2;
      x55 := (1.0 - 0.833*(1.0 - ((x48^2*x48)^2)^2)*x49*x49)*x50*x53*x54;
      x56 := 19.6133*(aperture_diameter*(x35/sqrt(x35 + 0.01) + 0.000154*x33^2));
      x57 := x56*x3/T_amb;
      x58 := x57*0.2;
      x59 := 0.25*x26*x26;
      x60 := x58 + x59;
      x61 := 0.12*x5/x6;
      x62 := (x20*x47/(x55*(0.5*sqrt(x60))*0.25))^(1.0/(1.0666666666667 + 0.8*(0.5*(x58/x60) +
        x61)));
      x63 := 0.25*x62;
      x64 := x63/(1.0 + x63);
      x65 := 1.0 - x64;
      x66 := x4 + x5*x64;
      x67 := x66*sqrt(x66)/(x66 + 100.0);
      x68 := x66*0.001;
      x69 := (1.36126508e-08*x68 + (-5.56736397e-08))*x68 + 1.64878247e-07;
      x70 := x67*(x69*x68 + 1.38306164e-06);
      x71 := 1.0/(1.0 + x68);
      x72 := (((-5495.37305)*x71 + 15913.5375)*x71 + (-15509.3988))*x71 + 5542.3186;
      x73 := (7.63585851e-05*x68 + (-0.000327254703))*x68 + 0.000788234724;
      x74 := x67*(x73*x68 + 0.00181992408);
      x75 := 9.80665*(x3*x65)/x66/(x70/(p_amb/(287.05*x66)))^2*(x70*(x72*x71 + 599.927611)/x74);
      x76 := x57*x64;
      x77 := x76 + x59;
      x78 := 0.082*x75^0.33333333333333*x19*x74*x47/(x55*(0.5*sqrt(x77))*x63);
      x79 := x78^(1.0/(1.0 + x64/3.0 + x65*(0.5*(x76/x77) + 0.6*x64*x5/x66)));
      x80 := x63*x79;
      x81 := x80/(1.0 + x80);
      x82 := x4 + x5*x81;
      x83 := x82*sqrt(x82)/(x82 + 100.0);
      x84 := x82*0.001;
      x85 := (1.36126508e-08*x84 + (-5.56736397e-08))*x84 + 1.64878247e-07;
      x86 := x83*(x85*x84 + 1.38306164e-06);
      x87 := 1.0/(1.0 + x84);
      x88 := (((-5495.37305)*x87 + 15913.5375)*x87 + (-15509.3988))*x87 + 5542.3186;
      x89 := (7.63585851e-05*x84 + (-0.000327254703))*x84 + 0.000788234724;
      x90 := x83*(x89*x84 + 0.00181992408);
      x91 := 9.80665*(x3*(1.0 - x81))/x82/(x86/(p_amb/(287.05*x82)))^2*(x86*(x88*x87 +
        599.927611)/x90);
      x92 := 1.0/(0.082*x91^0.33333333333333*x19*x90*x47) + 1.0/(x55*(0.5*sqrt(x57*x81 + x59)));
      x93 := 3.1415926535898*cavity_diameter*(cavity_length + cavity_diameter/4.0);
      h := 1.0/x92/x93;
      x94 := min(max(x23, (-0.999999999999)), 0.999999999999);
      x95 := acos((-x94));
      x96 := sqrt(1.0 - x94^2);
      x97 := x23 - x36;
      x98 := min(max(x97, (-0.999999999999)), 0.999999999999);
      x99 := acos((-x98));
      x100 := sqrt(1.0 - x98^2);
      x101 := x99 + x98*x100;
      x102 := x22*(x23*x95 + x96 - (x97*x99 + x100))/x36 + x45*x101 + 0.66666666666667*(x45*(x95 +
        x94*x96 - x101)/x34);
      x103 := x50*x53*x54;
      x104 := (x20*x102/(x103*(0.5*sqrt(x58))*0.25))^(1.0/(1.0666666666667 + 0.8*(0.5*(x58/x58) +
        x61)));
      x105 := 0.25*x104;
      x106 := x105/(1.0 + x105);
      x107 := 1.0 - x106;
      x108 := x4 + x5*x106;
      x109 := x108*sqrt(x108)/(x108 + 100.0);
      x110 := x108*0.001;
      x111 := (1.36126508e-08*x110 + (-5.56736397e-08))*x110 + 1.64878247e-07;
      x112 := x109*(x111*x110 + 1.38306164e-06);
      x113 := 1.0/(1.0 + x110);
      x114 := (((-5495.37305)*x113 + 15913.5375)*x113 + (-15509.3988))*x113;
      x115 := (7.63585851e-05*x110 + (-0.000327254703))*x110 + 0.000788234724;
      x116 := x109*(x115*x110 + 0.00181992408);
      x117 := 9.80665*(x3*x107)/x108/(x112/(p_amb/(287.05*x108)))^2*(x112*((x114 + 5542.3186)*x113 +
        599.927611)/x116);
      x118 := x57*x106;
      x119 := 0.082*x117^0.33333333333333*x19*x116*x102/(x103*(0.5*sqrt(x118))*x105);
      x120 := 1.0/(1.0 + x106/3.0 + x107*(0.5*(x118/x118) + 0.6*x106*x5/x108));
      x121 := x105*x119^x120;
      x122 := x121/(1.0 + x121);
      x123 := x4 + x5*x122;
      x124 := x123*sqrt(x123)/(x123 + 100.0);
      x125 := x123*0.001;
      x126 := (1.36126508e-08*x125 + (-5.56736397e-08))*x125 + 1.64878247e-07;
      x127 := x124*(x126*x125 + 1.38306164e-06);
      x128 := 9.80665*(x3*(1.0 - x122))/x123/(x127/(p_amb/(287.05*x123)))^2;
      x129 := 1.0/(1.0 + x125);
      x130 := (((-5495.37305)*x129 + 15913.5375)*x129 + (-15509.3988))*x129;
      x131 := (7.63585851e-05*x125 + (-0.000327254703))*x125 + 0.000788234724;
      x132 := x124*(x131*x125 + 0.00181992408);
      x133 := (x128*(x127*((x130 + 5542.3186)*x129 + 599.927611)/x132))^0.33333333333333;
      x134 := 1.0/(0.082*x133*x19*x132*x102) + 1.0/(x103*(0.5*sqrt(x57*x122)));
      h_calm := 1.0/x134/x93;
      annotation (Inline=false, smoothOrder=1);
    end clausing_wind;
    function clausing_1987 "Convection after Clausing, Waldvogel and Lister (1987), as read in public implementations"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37,
        x38, x39, x40, x41, x42, x43, x44, x45, x46, x47, x48, x49, x50, x51, x52, x53;
    algorithm
      x1 := cavity_diameter/2.0;
      x2 := aperture_diameter + x1;
      x3 := min(max(T_wall, 150.0), 2500.0);
      x4 := sqrt((x3 - T_amb)^2 + 0.01);
      x5 := 9.80665*x2*x2*x2*x4;
      x6 := 0.5*(x3 + T_amb);
      x7 := x6*sqrt(x6)/(x6 + 100.0);
      x8 := x6*0.001;
      x9 := ((1.36126508e-08*x8 + (-5.56736397e-08))*x8 + 1.64878247e-07)*x8;
      x10 := x7*(x9 + 1.38306164e-06);
      x11 := 1.0/(1.0 + x8);
      x12 := (((-5495.37305)*x11 + 15913.5375)*x11 + (-15509.3988))*x11 + 5542.3186;
      x13 := ((7.63585851e-05*x8 + (-0.000327254703))*x8 + 0.000788234724)*x8;
      x14 := x7*(x13 + 0.00181992408);
      x15 := x5/x6/(x10/(p_amb/(287.05*x6)))^2*(x10*(x12*x11 + 599.927611)/x14);
      x16 := x15^0.33333333333333;
      x17 := 0.108*x16;
      x18 := 0.63*sqrt(sqrt(x15));
      x19 := max((-(1.0 + x4/T_amb)) - (-3.6), 0.0);
      x20 := min(x19/0.1, 1.0);
      x21 := (-((-3.6) + x19*x20*(2.0 - x20)));
      x22 := min(max((x16 - 724.31564434417)/445.29145094097, 0.0), 1.0)*(0.2524 + 0.9163*x21 -
        0.1663*x21*x21 - 1.0);
      x23 := aperture_diameter/cavity_diameter;
      x24 := min(max(x23, (-0.999999999999)), 0.999999999999);
      x25 := max(min(max(tilt, (-1.5707963267949)), 1.5707963267949) - 0.0, 0.0);
      x26 := min(x25/0.05235987755983, 1.0);
      x27 := x25*x26*(2.0 - x26);
      x28 := cavity_length/x1*(sin(x27) + 0.001)/sqrt(max(cos(x27), 0.0)^2 + 1e-06);
      x29 := x23 - x28;
      x30 := min(max(x29, (-0.999999999999)), 0.999999999999);
      x31 := acos((-x30));
      x32 := sqrt(1.0 - x30^2);
      x33 := 2.0*x1*cavity_length*(x23*acos((-x24)) + sqrt(1.0 - x24^2) - (x29*x31 + x32));
      x34 := 0.78539816339745*aperture_diameter^2;
      x35 := (if x17 < x18 then x18 else x17)*(1.0 + x22)*x14*(x33/x28 + x1^2*(x31 + x30*x32) +
        x34);
      x36 := T_amb*sqrt(T_amb)/(T_amb + 100.0);
      x37 := T_amb*0.001;
      x38 := (7.63585851e-05*x37 + (-0.000327254703))*x37 + 0.000788234724;
      x39 := x36*(x38*x37 + 0.00181992408);
      x40 := (1.36126508e-08*x37 + (-5.56736397e-08))*x37 + 1.64878247e-07;
      x41 := x36*(x40*x37 + 1.38306164e-06);
      x42 := 1.0/(1.0 + x37);
      x43 := (((-5495.37305)*x42 + 15913.5375)*x42 + (-15509.3988))*x42 + 5542.3186;
      x44 := x41*(x43*x42 + 599.927611)/x39;
      x45 := x5/T_amb/(x41/(p_amb/(287.05*T_amb)))^2*x44*x44*aperture_diameter;
      x46 := 1.57*(x35/(x39*sqrt(x45/x2)*x34))^0.66666666666667;
      x47 := 1.0/sqrt(1.0 + x46);
      x48 := 2.0*x46;
      x49 := x47 - (x47^2*(x47 + x46) - 1.0)/(x47*(3.0*x47 + x48));
      x50 := x49 - (x49^2*(x49 + x46) - 1.0)/(x49*(3.0*x49 + x48));
      x51 := x50 - (x50^2*(x50 + x46) - 1.0)/(x50*(3.0*x50 + x48));
      x52 := 3.1415926535898*cavity_diameter*(cavity_length + cavity_diameter/4.0);
      x53 := x51^2*x51*x35/(x2*x52);
      h := x53;
      h_calm := x53;
      annotation (Inline=false, smoothOrder=1);
    end clausing_1987;
    function dong "Convection after Dong (2021), Eqs. 11, 21, 22 and 24"
      extends Modelica.Icons.Function;
      input Real width "Width of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := 0.5*(x1 + T_amb);
      x3 := x2*sqrt(x2)/(x2 + 100.0);
      x4 := x2*0.001;
      x5 := ((1.36126508e-08*x4 + (-5.56736397e-08))*x4 + 1.64878247e-07)*x4;
      x6 := x3*(x5 + 1.38306164e-06);
      x7 := x6/(p_amb/(287.05*x2));
      x8 := 1.0/(1.0 + x4);
      x9 := (((-5495.37305)*x8 + 15913.5375)*x8 + (-15509.3988))*x8 + 5542.3186;
      x10 := ((7.63585851e-05*x4 + (-0.000327254703))*x4 + 0.000788234724)*x4;
      x11 := x3*(x10 + 0.00181992408);
      x12 := x6*(x9*x8 + 599.927611)/x11;
      x13 := (37.2301229664*sqrt((x1 - T_amb)^2 + 0.01)/x2/x7^2*x12)^0.114;
      x14 := 13.6*x13*x11/1.56;
      x15 := max(wind_speed, 0.0);
      x16 := sqrt(x15^2 + 0.0025);
      x17 := height^2;
      x18 := width^2;
      x19 := sqrt(x17 + x18/4.0);
      x20 := sqrt(x17 + x18);
      x21 := acos(cos(wind_direction - azimuth)*0.999999999999);
      x22 := min(max((x21 - 0.0)/0.5235987755983, 0.0), 1.0);
      x23 := sqrt(x18 + x17/4.0);
      x24 := min(max((x21 - 0.5235987755983)/0.5235987755983, 0.0), 1.0);
      x25 := x19 + (x20 - x19)*(x22^2*(3.0 - 2.0*x22)) + (x23 - x20)*(x24^2*(3.0 - 2.0*x24));
      x26 := min(max((x21 - 1.0471975511966)/0.5235987755983, 0.0), 1.0);
      x27 := x26^2*(3.0 - 2.0*x26);
      x28 := min(max((x21 - 1.5707963267949)/0.5235987755983, 0.0), 1.0);
      x29 := x25 + (width - x23)*x27 + (x23 - width)*(x28^2*(3.0 - 2.0*x28));
      x30 := min(max((x21 - 2.0943951023932)/0.5235987755983, 0.0), 1.0);
      x31 := min(max((x21 - 2.6179938779915)/0.5235987755983, 0.0), 1.0);
      x32 := x29 + (x20 - x23)*(x30^2*(3.0 - 2.0*x30)) + (x19 - x20)*(x31^2*(3.0 - 2.0*x31));
      x33 := x16*x32/x7;
      x34 := x12^0.33333333333333;
      x35 := 0.454*x33^0.555*x34;
      x36 := (x15/x16)^2*(x35 + x27*(0.0236*x33^0.794*x34 - x35))*x11/x32/x14;
      h := x14*(1.0 + x36^3.2)^0.3125;
      h_calm := x14;
      annotation (Inline=false, smoothOrder=1);
    end dong;
    function siebers_kraabel_billboard "Convection after Siebers and Kraabel (1984), as read in public implementations"
      extends Modelica.Icons.Function;
      input Real width "Width of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17;
    algorithm
      x1 := sqrt((min(max(T_wall, 150.0), 2500.0) - T_amb)^2 + 0.01);
      x2 := T_amb*sqrt(T_amb)/(T_amb + 100.0);
      x3 := T_amb*0.001;
      x4 := ((1.36126508e-08*x3 + (-5.56736397e-08))*x3 + 1.64878247e-07)*x3;
      x5 := x2*(x4 + 1.38306164e-06);
      x6 := x5/(p_amb/(287.05*T_amb));
      x7 := (9.80665*height*height*height*x1/T_amb/x6^2)^0.33333333333333;
      x8 := 1.0 + x1/T_amb;
      x9 := ((7.63585851e-05*x3 + (-0.000327254703))*x3 + 0.000788234724)*x3;
      x10 := x2*(x9 + 0.00181992408);
      x11 := 0.098*x7*x8^(-0.14)*x10/height;
      x12 := max(wind_speed, 0.0);
      x13 := sqrt(x12^2 + 0.0025);
      x14 := 1.0/(1.0 + x3);
      x15 := (((-5495.37305)*x14 + 15913.5375)*x14 + (-15509.3988))*x14 + 5542.3186;
      x16 := 0.0307*(x13*width/x6)^0.8*(x5*(x15*x14 + 599.927611)/x10)^0.6;
      x17 := (1.0 + ((x12/x13)^2*(x16*x8^(-0.4))*x10/width/x11)^3.2)^0.3125;
      h := x11*x17;
      h_calm := x11;
      annotation (Inline=false, smoothOrder=1);
    end siebers_kraabel_billboard;
    function flat_disc "Convection after Churchill and Chu (1975) and textbook plate forms; trends of Patil and Chandak"
      extends Modelica.Icons.Function;
      input Real diameter "Diameter of the hot surface (m)";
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
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := 9.80665*diameter*diameter*diameter*sqrt((x1 - T_amb)^2 + 0.01);
      x3 := 0.5*(x1 + T_amb);
      x4 := x3*sqrt(x3)/(x3 + 100.0);
      x5 := x3*0.001;
      x6 := ((1.36126508e-08*x5 + (-5.56736397e-08))*x5 + 1.64878247e-07)*x5;
      x7 := x4*(x6 + 1.38306164e-06);
      x8 := x7/(p_amb/(287.05*x3));
      x9 := 1.0/(1.0 + x5);
      x10 := (((-5495.37305)*x9 + 15913.5375)*x9 + (-15509.3988))*x9 + 5542.3186;
      x11 := ((7.63585851e-05*x5 + (-0.000327254703))*x5 + 0.000788234724)*x5;
      x12 := x4*(x11 + 0.00181992408);
      x13 := x7*(x10*x9 + 599.927611)/x12;
      x14 := 0.387*(x2/x3/x8^2*x13)^0.16666666666667/(1.0 + (0.492/x13)^0.5625)^0.2962962962963;
      x15 := (0.825 + x14)^2*x12/diameter;
      x16 := max(wind_speed, 0.0);
      x17 := sqrt(x16^2 + 0.0025);
      x18 := x17*diameter/x8;
      x19 := x13^0.33333333333333;
      x20 := 0.664*sqrt(x18)*x19;
      x21 := min(max((x18 - 200000.0)/800000.0, 0.0), 1.0);
      x22 := (x16/x17)^2*(x20 + x21^2*(3.0 - 2.0*x21)*(0.036*x18^0.8*x19 - x20));
      x23 := cos(min(max(tilt, (-1.5707963267949)), 1.5707963267949))*cos(wind_direction - azimuth);
      x24 := min(max((x16 - 0.0)/1.0, 0.0), 1.0);
      x25 := min(max((skirt_length/diameter - 0.0)/0.1, 0.0), 1.0);
      x26 := max(x23, 0.0)^2*(x24^2*(3.0 - 2.0*x24))*(1.4*(1.0 - 0.23*(x25^2*(3.0 - 2.0*x25))) -
        1.0);
      h := x15*(1.0 + (x22*x12/diameter/x15)^3.2)^0.3125*(1.0 + x26);
      h_calm := x15;
      annotation (Inline=false, smoothOrder=1);
    end flat_disc;
    function patil "Convection after Patil and Chandak, Eqs. 2 and 3"
      extends Modelica.Icons.Function;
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
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35, x36, x37,
        x38, x39, x40;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := 9.80665*diameter*diameter*diameter*sqrt((x1 - T_amb)^2 + 0.01);
      x3 := 0.5*(x1 + T_amb);
      x4 := x3*sqrt(x3)/(x3 + 100.0);
      x5 := x3*0.001;
      x6 := ((1.36126508e-08*x5 + (-5.56736397e-08))*x5 + 1.64878247e-07)*x5;
      x7 := x4*(x6 + 1.38306164e-06);
      x8 := x7/(p_amb/(287.05*x3));
      x9 := 1.0/(1.0 + x5);
      x10 := (((-5495.37305)*x9 + 15913.5375)*x9 + (-15509.3988))*x9 + 5542.3186;
      x11 := ((7.63585851e-05*x5 + (-0.000327254703))*x5 + 0.000788234724)*x5;
      x12 := x4*(x11 + 0.00181992408);
      x13 := x7*(x10*x9 + 599.927611)/x12;
      x14 := 0.387*(x2/x3/x8^2*x13)^0.16666666666667/(1.0 + (0.492/x13)^0.5625)^0.2962962962963;
      x15 := (0.825 + x14)^2*x12/diameter;
      x16 := max(wind_speed, 0.0);
      x17 := min(max((x16 - 0.0)/1.0, 0.0), 1.0);
      x18 := max(x16 - 0.5, 0.0);
      x19 := min(x18/0.5, 1.0);
      x20 := 0.5 + x18*x19*(2.0 - x19);
      x21 := cos(min(max(tilt, (-1.5707963267949)), 1.5707963267949))*cos(wind_direction - azimuth);
      x22 := max(1.5707963267949 - acos(x21*0.9999) - 0.05235987755983, 0.0);
      x23 := min(x22/0.17453292519943, 1.0);
      x24 := 0.05235987755983 + x22*x23*(2.0 - x23);
      x25 := max(x1 - 353.15, 0.0);
      x26 := min(x25/20.0, 1.0);
      x27 := max((-(353.15 + x25*x26*(2.0 - x26))) - (-423.15), 0.0);
      x28 := min(x27/20.0, 1.0);
      x29 := (-((-423.15) + x27*x28*(2.0 - x28)));
      x30 := max((-T_amb) - (-333.15), 0.0);
      x31 := min(x30/20.0, 1.0);
      x32 := (-((-333.15) + x30*x31*(2.0 - x31)));
      x33 := 47.86*x20^0.925*x24^0.0772*(x29 - 273.15)^0.632/(0.19634954084936*(x29 - x32));
      x34 := x33 - 5.16004072129e-08*(x29^2 + x32^2)*(x29 + x32) - 1.0;
      x35 := skirt_length/diameter;
      x36 := min(max((x35 - 0.0)/0.1, 0.0), 1.0);
      x37 := max(skirt_angle - 0.087266462599716, 0.0);
      x38 := min(x37/0.17453292519943, 1.0);
      x39 := (x20*diameter/x8)^0.32*x24^0.1*(0.087266462599716 + x37*x38*(2.0 - x38))^(-0.5);
      x40 := x34 + x36^2*(3.0 - 2.0*x36)*(x39*x35^1.22*x12/diameter - x34);
      h := x15 + x17^2*(3.0 - 2.0*x17)*(x40 - x15);
      h_calm := x15;
      annotation (Inline=false, smoothOrder=1);
    end patil;
    function siebers_kraabel_external_cylinder "Convection after Siebers and Kraabel (1984), as read in public implementations"
      extends Modelica.Icons.Function;
      input Real diameter "Diameter of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      input Real tube_diameter "Outer diameter of the tubes; 0 for a smooth cylinder (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real p_amb "Air pressure (Pa)";
      output Real h "The correlation's coefficient, before convection_factor (W/(m2.K))";
      output Real h_calm "The same if there were no wind (W/(m2.K))";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18, x19,
        x20, x21, x22, x23, x24, x25, x26, x27, x28;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := sqrt((x1 - T_amb)^2 + 0.01);
      x3 := T_amb*sqrt(T_amb)/(T_amb + 100.0);
      x4 := T_amb*0.001;
      x5 := ((1.36126508e-08*x4 + (-5.56736397e-08))*x4 + 1.64878247e-07)*x4;
      x6 := 9.80665*height*height*height*x2/T_amb/(x3*(x5 +
        1.38306164e-06)/(p_amb/(287.05*T_amb)))^2;
      x7 := ((7.63585851e-05*x4 + (-0.000327254703))*x4 + 0.000788234724)*x4;
      x8 := 0.098*x6^0.33333333333333*(1.0 + x2/T_amb)^(-0.14)*(x3*(x7 + 0.00181992408));
      x9 := x8/height;
      x10 := max(wind_speed, 0.0);
      x11 := sqrt(x10^2 + 0.0025);
      x12 := 0.5*(x1 + T_amb);
      x13 := x12*sqrt(x12)/(x12 + 100.0);
      x14 := x12*0.001;
      x15 := (1.36126508e-08*x14 + (-5.56736397e-08))*x14 + 1.64878247e-07;
      x16 := x11*diameter/(x13*(x15*x14 + 1.38306164e-06)/(p_amb/(287.05*x12)));
      x17 := 0.3 + 0.488*sqrt(x16)*(1.0 + (x16/282000.0)^0.625)^0.8;
      x18 := tube_diameter/(2.0*diameter);
      x19 := min(max((x16/700000.0 - 0.8)/0.4, 0.0), 1.0);
      x20 := 0.0455*x16^0.81;
      x21 := x17 + x19^2*(3.0 - 2.0*x19)*(min(0.00257*x16^0.98, x20) - x17);
      x22 := min(max((x16/180000.0 - 0.8)/0.4, 0.0), 1.0);
      x23 := x17 + x22^2*(3.0 - 2.0*x22)*(min(0.0135*x16^0.89, x20) - x17);
      x24 := x17 + min(max((x18 - 0.0)/0.00075, 0.0), 1.0)*(x21 - x17) + min(max((x18 -
        0.00075)/0.00225, 0.0), 1.0)*(x23 - x21);
      x25 := min(max((x16/100000.0 - 0.8)/0.4, 0.0), 1.0);
      x26 := min(max((x18 - 0.003)/0.006, 0.0), 1.0)*(x17 + x25^2*(3.0 - 2.0*x25)*(x20 - x17) -
        x23);
      x27 := (7.63585851e-05*x14 + (-0.000327254703))*x14 + 0.000788234724;
      x28 := (x10/x11)^2*(x24 + x26)*(x13*(x27*x14 + 0.00181992408))/diameter;
      h := x9*(1.0 + (x28/x9)^3.2)^0.3125;
      h_calm := x9;
      annotation (Inline=false, smoothOrder=1);
    end siebers_kraabel_external_cylinder;
  end Convection;
  package Ranges "Range of each correlation"
    extends Modelica.Icons.FunctionsPackage;
    function sheltered_dish "The exceeded ranges of sheltered_dish"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real dish_diameter "Diameter of the mirror (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 722.463424999 then 1.0 else (if 1073.686575001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-0.010000001) then 1.0 else (if 20.010000001 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x7 := if x6 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x6 then 1.0 else
        0.0);
      x8 := if dish_diameter < 3.996999999 then 1.0 else (if 6.003000001 < dish_diameter then 1.0
        else 0.0);
      x9 := if cavity_diameter < 0.249749999 then 1.0 else (if 0.500250001 < cavity_diameter then
        1.0 else 0.0);
      x10 := cavity_length/cavity_diameter;
      x11 := if x10 < 0.499299999 then 1.0 else (if 1.400700001 < x10 then 1.0 else 0.0);
      x12 := aperture_diameter/cavity_diameter;
      x13 := if x12 < 0.499499999 then 1.0 else (if 1.000500001 < x12 then 1.0 else 0.0);
      bits := x5 + (if 0.0 < x7 then 4.0 else 0.0) + (if 0.0 < x8 + x9 + x11 + x13 then 8.0 else
        0.0);
      annotation (Inline=false);
    end sheltered_dish;
    function paitoonsurikarn "The exceeded ranges of paitoonsurikarn"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 722.538499999 then 1.0 else (if 923.461500001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-1e-09) then 1.0 else (if 1e-09 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x7 := if x6 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x6 then 1.0 else
        0.0);
      x8 := if cavity_diameter < 0.069249999 then 1.0 else (if 1.500750001 < cavity_diameter then
        1.0 else 0.0);
      x9 := cavity_length/cavity_diameter;
      x10 := if x9 < 0.499299999 then 1.0 else (if 1.400700001 < x9 then 1.0 else 0.0);
      x11 := aperture_diameter/cavity_diameter;
      x12 := if x11 < 0.499499999 then 1.0 else (if 1.000500001 < x11 then 1.0 else 0.0);
      bits := x5 + (if 0.0 < x7 then 4.0 else 0.0) + (if 0.0 < x8 + x10 + x12 then 8.0 else 0.0);
      annotation (Inline=false);
    end paitoonsurikarn;
    function uzair "The exceeded ranges of uzair"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real dish_diameter "Diameter of the mirror (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 772.613424999 then 1.0 else (if 1073.686575001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-0.010000001) then 1.0 else (if 20.010000001 < x3 then 1.0 else 0.0);
      x5 := 16.0 + (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x7 := if x6 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x6 then 1.0 else
        0.0);
      x8 := if dish_diameter < 3.996999999 then 1.0 else (if 6.003000001 < dish_diameter then 1.0
        else 0.0);
      x9 := if cavity_diameter < 0.249749999 then 1.0 else (if 0.500250001 < cavity_diameter then
        1.0 else 0.0);
      bits := x5 + (if 0.0 < x7 then 4.0 else 0.0) + (if 0.0 < x8 + x9 then 8.0 else 0.0);
      annotation (Inline=false);
    end uzair;
    function stine_mcdonald "The exceeded ranges of stine_mcdonald"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 349.499999999 then 1.0 else (if 1000.500000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-0.005000001) then 1.0 else (if 10.005000001 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x7 := if x6 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x6 then 1.0 else
        0.0);
      x8 := if cavity_diameter < 0.069249999 then 1.0 else (if 1.500750001 < cavity_diameter then
        1.0 else 0.0);
      bits := x5 + (if 0.0 < x7 then 4.0 else 0.0) + (if 0.0 < x8 then 8.0 else 0.0);
      annotation (Inline=false);
    end stine_mcdonald;
    function leibfried_ortjohann "The exceeded ranges of leibfried_ortjohann"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 349.499999999 then 1.0 else (if 1000.500000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-1e-09) then 1.0 else (if 1e-09 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := 3.1415926535898*cavity_diameter*(cavity_length + cavity_diameter/4.0);
      x7 := 0.78539816339745*aperture_diameter^2/x6;
      x8 := if x7 < (-0.000100001) then 1.0 else (if 0.200100001 < x7 then 1.0 else 0.0);
      x9 := if cavity_diameter < 0.069249999 then 1.0 else (if 1.500750001 < cavity_diameter then
        1.0 else 0.0);
      bits := x5 + (if 0.0 < x8 + x9 then 8.0 else 0.0);
      annotation (Inline=false);
    end leibfried_ortjohann;
    function siebers_kraabel "The exceeded ranges of siebers_kraabel"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 349.449999999 then 1.0 else (if 1100.550000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-0.012500001) then 1.0 else (if 25.012500001 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x7 := if x6 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x6 then 1.0 else
        0.0);
      x8 := if cavity_diameter < 0.984999999 then 1.0 else (if 30.015000001 < cavity_diameter then
        1.0 else 0.0);
      bits := x5 + (if 0.0 < x7 then 4.0 else 0.0) + (if 0.0 < x8 then 8.0 else 0.0);
      annotation (Inline=false);
    end siebers_kraabel;
    function clausing "The exceeded ranges of clausing"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 499.399999999 then 1.0 else (if 1200.600000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := min(max((x3 - 0.0)/0.5, 0.0), 1.0);
      x5 := 9.80665*sqrt(sqrt((x1 - T_amb)^2 + 0.01)^2 + 900.0)*cavity_diameter;
      x6 := (x3*(x4^2*(3.0 - 2.0*x4)))^2*(0.5*(x1 + T_amb))/x5;
      x7 := if x6 < (-0.002000001) then 1.0 else (if 4.002000001 < x6 then 1.0 else 0.0);
      x8 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x7 then 2.0 else 0.0);
      x9 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x10 := if x9 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x9 then 1.0 else
        0.0);
      bits := x8 + (if 0.0 < x10 then 4.0 else 0.0);
      annotation (Inline=false);
    end clausing;
    function clausing_wind "The exceeded ranges of clausing_wind"
      extends Modelica.Icons.Function;
      input Real cavity_diameter "Inner diameter of the cavity (m)";
      input Real cavity_length "Depth from the aperture to the back wall (m)";
      input Real aperture_diameter "Diameter of the aperture (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real T_amb "Air temperature (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 499.399999999 then 1.0 else (if 1200.600000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := min(max((x3 - 0.0)/0.5, 0.0), 1.0);
      x5 := 9.80665*sqrt(sqrt((x1 - T_amb)^2 + 0.01)^2 + 900.0)*cavity_diameter;
      x6 := (x3*(x4^2*(3.0 - 2.0*x4)))^2*(0.5*(x1 + T_amb))/x5;
      x7 := if x6 < (-0.002000001) then 1.0 else (if 4.002000001 < x6 then 1.0 else 0.0);
      x8 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x9 := if 0.0 < x3 then acos(cos(x8)*cos(wind_direction - azimuth)) else 0.0;
      x10 := if x9 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x9 then 1.0 else
        0.0);
      x11 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x7 + x10 then 2.0 else 0.0);
      x12 := if x8 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x8 then 1.0 else
        0.0);
      x13 := if cavity_diameter < 0.994999999 then 1.0 else (if 10.005000001 < cavity_diameter then
        1.0 else 0.0);
      x14 := cavity_length/cavity_diameter;
      x15 := if x14 < 0.799299999 then 1.0 else (if 1.400700001 < x14 then 1.0 else 0.0);
      x16 := aperture_diameter/cavity_diameter;
      x17 := if x16 < 0.449624999 then 1.0 else (if 0.750375001 < x16 then 1.0 else 0.0);
      bits := x11 + (if 0.0 < x12 then 4.0 else 0.0) + (if 0.0 < x13 + x15 + x17 then 8.0 else 0.0);
      annotation (Inline=false);
    end clausing_wind;
    function clausing_1987 "The exceeded ranges of clausing_1987"
      extends Modelica.Icons.Function;
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 349.499999999 then 1.0 else (if 1000.500000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-1e-09) then 1.0 else (if 1e-09 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x7 := if x6 < (-0.034924039332407) then 1.0 else (if 0.034924039332407 < x6 then 1.0 else
        0.0);
      bits := x5 + (if 0.0 < x7 then 4.0 else 0.0);
      annotation (Inline=false);
    end clausing_1987;
    function dong "The exceeded ranges of dong"
      extends Modelica.Icons.Function;
      input Real width "Width of the hot surface (m)";
      input Real height "Height of the hot surface (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 501.498999999 then 1.0 else (if 1002.501000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-0.007500001) then 1.0 else (if 15.007500001 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x7 := if x6 < 0.26158122064265 then 1.0 else (if 0.43655048015508 < x6 then 1.0 else 0.0);
      x8 := if width < 1.502081499 then 1.0 else (if 1.837918501 < width then 1.0 else 0.0);
      x9 := if height < 1.403141999 then 1.0 else (if 1.716858001 < height then 1.0 else 0.0);
      bits := x5 + (if 0.0 < x7 then 4.0 else 0.0) + (if 0.0 < x8 + x9 then 8.0 else 0.0);
      annotation (Inline=false);
    end dong;
    function siebers_kraabel_billboard "The exceeded ranges of siebers_kraabel"
      extends Modelica.Icons.Function;
      input Real height "Height of the hot surface (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 349.449999999 then 1.0 else (if 1100.550000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-0.012500001) then 1.0 else (if 25.012500001 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x7 := if x6 < (-0.5238605759861) then 1.0 else (if 0.5238605759861 < x6 then 1.0 else 0.0);
      x8 := if height < 0.984999999 then 1.0 else (if 30.015000001 < height then 1.0 else 0.0);
      bits := x5 + (if 0.0 < x7 then 4.0 else 0.0) + (if 0.0 < x8 then 8.0 else 0.0);
      annotation (Inline=false);
    end siebers_kraabel_billboard;
    function flat_disc "The exceeded ranges of flat_disc"
      extends Modelica.Icons.Function;
      input Real diameter "Diameter of the hot surface (m)";
      input Real skirt_angle "Opening angle of the wind skirt (rad)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 319.749999999 then 1.0 else (if 500.250000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-0.002500001) then 1.0 else (if 5.002500001 < x3 then 1.0 else 0.0);
      x5 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x6 := if 0.0 < x3 then acos(cos(x5)*cos(wind_direction - azimuth)) else 0.0;
      x7 := if x6 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x6 then 1.0 else
        0.0);
      x8 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 + x7 then 2.0 else 0.0);
      x9 := if x5 < (-0.5238605759861) then 1.0 else (if 0.5238605759861 < x5 then 1.0 else 0.0);
      x10 := if diameter < 0.249499999 then 1.0 else (if 1.000500001 < diameter then 1.0 else 0.0);
      x11 := if skirt_angle < 0.26140668771745 then 1.0 else (if 0.78579086347915 < skirt_angle then
        1.0 else 0.0);
      bits := x8 + (if 0.0 < x9 then 4.0 else 0.0) + (if 0.0 < x10 + x11 then 8.0 else 0.0);
      annotation (Inline=false);
    end flat_disc;
    function patil "The exceeded ranges of patil"
      extends Modelica.Icons.Function;
      input Real diameter "Diameter of the hot surface (m)";
      input Real skirt_angle "Opening angle of the wind skirt (rad)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real tilt "Tilt of the aperture: 0 faces the horizon, pi/2 straight down (rad)";
      input Real azimuth "Where the aperture faces, clockwise from north (rad)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      input Real wind_direction "Where the wind comes from, clockwise from north (rad)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 372.958424999 then 1.0 else (if 383.341575001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < 0.997499999 then 1.0 else (if 5.002500001 < x3 then 1.0 else 0.0);
      x5 := min(max(tilt, (-1.5707963267949)), 1.5707963267949);
      x6 := if 0.0 < x3 then acos(cos(x5)*cos(wind_direction - azimuth)) else 0.0;
      x7 := if x6 < (-0.00078539916339745) then 1.0 else (if 1.5715817259583 < x6 then 1.0 else
        0.0);
      x8 := 16.0 + (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 + x7 then 2.0 else 0.0);
      x9 := if x5 < (-0.5238605759861) then 1.0 else (if 0.5238605759861 < x5 then 1.0 else 0.0);
      x10 := if diameter < 0.449724999 then 1.0 else (if 0.550275001 < diameter then 1.0 else 0.0);
      x11 := if skirt_angle < 0.26140668771745 then 1.0 else (if 0.78579086347915 < skirt_angle then
        1.0 else 0.0);
      bits := x8 + (if 0.0 < x9 then 4.0 else 0.0) + (if 0.0 < x10 + x11 then 8.0 else 0.0);
      annotation (Inline=false);
    end patil;
    function siebers_kraabel_external_cylinder "The exceeded ranges of siebers_kraabel"
      extends Modelica.Icons.Function;
      input Real height "Height of the hot surface (m)";
      input Real T_wall "Mean temperature of the hot surface (K)";
      input Real wind_speed "Free-stream wind at the receiver's height (m/s)";
      output Real bits "Sum of the bits that are set";
    protected
      Real x1, x2, x3, x4, x5, x6;
    algorithm
      x1 := min(max(T_wall, 150.0), 2500.0);
      x2 := if x1 < 349.449999999 then 1.0 else (if 1100.550000001 < x1 then 1.0 else 0.0);
      x3 := max(wind_speed, 0.0);
      x4 := if x3 < (-0.012500001) then 1.0 else (if 25.012500001 < x3 then 1.0 else 0.0);
      x5 := (if 0.0 < x2 then 1.0 else 0.0) + (if 0.0 < x4 then 2.0 else 0.0);
      x6 := if height < 0.979999999 then 1.0 else (if 40.020000001 < height then 1.0 else 0.0);
      bits := x5 + (if 0.0 < x6 then 8.0 else 0.0);
      annotation (Inline=false);
    end siebers_kraabel_external_cylinder;
  end Ranges;
  annotation (Documentation(info="<html>
<p>Arguments are in SI units, but declare none: empirical formulas do not pass a unit check.</p>
</html>"));
end Internal;
