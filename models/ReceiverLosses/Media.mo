within ReceiverLosses;
package Media "The liquids of the thermal model, for Modelica.Fluid"
  extends Modelica.Icons.MaterialPropertiesPackage;
  package SolarSalt "Solar salt, usable from 511 to 866 K"
    extends ReceiverLosses.Media.PartialLiquid(
      mediumName="Solar salt",
      T_min=461.15,
      T_max=916.15,
      T0=573.15,
      T1=873.15,
      density_fit={2263.7234, -636.0, 0.0},
      heat_capacity_fit={1396.0182, 172.0, 0.0, 0.0},
      conductivity_fit={0.3911015, 0.19, 0.0, 0.0},
      log_viscosity_fit={-480.57912, 1598.0253, -2144.29904, 1429.92123, -473.682822, 62.4127594});
  end SolarSalt;
  package Sodium "Sodium, usable from 371 to 1150 K"
    extends ReceiverLosses.Media.PartialLiquid(
      mediumName="Sodium",
      T_min=321.0,
      T_max=1200.0,
      T0=400.0,
      T1=1150.0,
      density_fit={1006.78345, -212.936474, -12.7707787},
      heat_capacity_fit={1585.57121, -633.452451, 216.666715, 83.33333},
      conductivity_fit={124.659715, -113.789415, 55.209376, -11.83826},
      log_viscosity_fit={-9.83351362, 1.47055676, -0.307985697, 0.0571256091, -0.00776497896,
        0.000535402729});
  end Sodium;
  package ThermalOil "Thermal oil, usable from 285 to 670 K"
    extends ReceiverLosses.Media.PartialLiquid(
      mediumName="Thermal oil",
      T_min=235.15,
      T_max=720.15,
      T0=285.15,
      T1=670.15,
      density_fit={1204.44073, -296.928125, -669.131405},
      heat_capacity_fit={342.533331, 5500.10614, -6027.38396, 4253.06261},
      conductivity_fit={0.148642658, 0.00975505732, -0.178033411, 0.003523508},
      log_viscosity_fit={-10.620117, 1.08225887, 0.081450471, 0.0120844998, -0.00063213059,
        0.000217320645});
  end ThermalOil;
  package Water "Water, usable from 273 to 523 K"
    extends ReceiverLosses.Media.PartialLiquid(
      mediumName="Water",
      T_min=223.15,
      T_max=573.15,
      T0=274.0,
      T1=523.15,
      density_fit={872.599367, 1164.82928, -2487.62285},
      heat_capacity_fit={2498.35298, 16436.5126, -54023.4325, 59501.4006},
      conductivity_fit={-0.924911239, 9.56756503, -17.7557337, 9.77098284},
      log_viscosity_fit={-22.9754728, 23.7613059, -17.2701995, 6.47959822, -1.20034576,
        0.0894275571});
  end Water;
  partial package PartialLiquid "An incompressible liquid whose properties are kept constant outside their fitted range"
    extends Modelica.Media.Interfaces.PartialPureSubstance(
      ThermoStates=Modelica.Media.Interfaces.Choices.IndependentVariables.T,
      singleState=true,
      T_default=T0);
    constant SI.Temperature T_min "A little below the usable range; the medium does not enforce it";
    constant SI.Temperature T_max "A little above it";
    constant SI.Temperature T0 "Lower end of the fits, where enthalpy and entropy are zero";
    constant SI.Temperature T1 "Upper end of the fits";
    constant Real density_fit[3] "Coefficients of a polynomial in x, lowest power first";
    constant Real heat_capacity_fit[4] "Coefficients of a polynomial in x, lowest power first";
    constant Real conductivity_fit[4] "Coefficients of a polynomial in x, lowest power first";
    constant Real log_viscosity_fit[6] "Coefficients of a polynomial in 1/x, lowest power first";
    redeclare record extends ThermodynamicState
      AbsolutePressure p;
      Temperature T;
    end ThermodynamicState;

    redeclare model extends BaseProperties(
      T(start=T_start, stateSelect=if preferredMediumStates then StateSelect.prefer else
        StateSelect.default))
      parameter SI.Temperature T_start=T0 "Initial guess";
      SI.SpecificHeatCapacity cp;
    equation
      state.p = p;
      state.T = T;
      cp = cp_T(T);
      d = density_T(T);
      h = h_T(T);
      u = h - reference_p/d;
      MM = 0.1 "Assumed; a liquid has no use for it";
      R_s = 0;
    end BaseProperties;

    function x_T "Variable of the fits: the clamped temperature in units of 1000 K"
      extends Modelica.Icons.Function;
      input Temperature T;
      output Real x;
    algorithm
      x := min(max(T, T0), T1)/1000;
      annotation (Inline=true);
    end x_T;

    function density_T "Density"
      extends Modelica.Icons.Function;
      input Temperature T;
      output Density d;
    algorithm
      d := density_fit[1] + x_T(T)*(density_fit[2] + x_T(T)*density_fit[3]);
      annotation (Inline=true);
    end density_T;

    function cp_T "Heat capacity"
      extends Modelica.Icons.Function;
      input Temperature T;
      output SpecificHeatCapacity cp;
    algorithm
      cp := heat_capacity_fit[1] + x_T(T)*(heat_capacity_fit[2] + x_T(T)*(heat_capacity_fit[3] +
        x_T(T)*heat_capacity_fit[4]));
      annotation (Inline=true);
    end cp_T;

    function h_x "Integral of the heat capacity's fit"
      extends Modelica.Icons.Function;
      input Real x;
      output SpecificEnthalpy h;
    algorithm
      h := 1000*x*(heat_capacity_fit[1] + x*(heat_capacity_fit[2]/2 + x*(heat_capacity_fit[3]/3 +
        x*heat_capacity_fit[4]/4)));
      annotation (Inline=true);
    end h_x;

    function s_x "Integral of that fit divided by the temperature"
      extends Modelica.Icons.Function;
      input Real x;
      output SpecificEntropy s;
    algorithm
      s := heat_capacity_fit[1]*log(x) + x*(heat_capacity_fit[2] + x*(heat_capacity_fit[3]/2 +
        x*heat_capacity_fit[4]/3));
      annotation (Inline=true);
    end s_x;

    function h_T "Enthalpy"
      extends Modelica.Icons.Function;
      input Temperature T;
      output SpecificEnthalpy h;
    algorithm
      h := h_x(x_T(T)) - h_x(T0/1000) + cp_T(T)*(T - 1000*x_T(T));
      annotation (Inline=true);
    end h_T;

    function s_T "Entropy"
      extends Modelica.Icons.Function;
      input Temperature T;
      output SpecificEntropy s;
    algorithm
      s := s_x(x_T(T)) - s_x(T0/1000) + cp_T(T)*log(T/(1000*x_T(T)));
      annotation (Inline=true);
    end s_T;

    function T_ph "Temperature at an enthalpy"
      extends Modelica.Icons.Function;
      input AbsolutePressure p "Has no effect";
      input SpecificEnthalpy h;
      output Temperature T;
    algorithm
      T := (T0 + T1)/2;
      for newton_step in 1:5 loop
        T := T + (h - h_T(T))/cp_T(T);
      end for;
      annotation (smoothOrder=1);
    end T_ph;

    function T_ps "Temperature at an entropy"
      extends Modelica.Icons.Function;
      input AbsolutePressure p "Has no effect";
      input SpecificEntropy s;
      output Temperature T;
    algorithm
      T := (T0 + T1)/2;
      for newton_step in 1:5 loop
        T := T*exp((s - s_T(T))/cp_T(T));
      end for;
      annotation (smoothOrder=1);
    end T_ps;
    redeclare function extends setState_pTX
    algorithm
      state := ThermodynamicState(p=p, T=T);
      annotation (Inline=true);
    end setState_pTX;
    redeclare function extends setState_phX
    algorithm
      state := ThermodynamicState(p=p, T=T_ph(p, h));
      annotation (Inline=true);
    end setState_phX;
    redeclare function extends setState_psX
    algorithm
      state := ThermodynamicState(p=p, T=T_ps(p, s));
      annotation (Inline=true);
    end setState_psX;
    redeclare function extends setState_dTX
    algorithm
      state := ThermodynamicState(p=reference_p, T=T);
      annotation (Inline=true);
    end setState_dTX;
    redeclare function extends setSmoothState
    algorithm
      state := ThermodynamicState(p=Modelica.Media.Common.smoothStep(x, state_a.p, state_b.p,
        x_small), T=Modelica.Media.Common.smoothStep(x, state_a.T, state_b.T, x_small));
      annotation (Inline=true);
    end setSmoothState;
    redeclare function extends pressure
    algorithm
      p := state.p;
      annotation (Inline=true);
    end pressure;
    redeclare function extends temperature
    algorithm
      T := state.T;
      annotation (Inline=true);
    end temperature;
    redeclare function extends density
    algorithm
      d := density_T(state.T);
      annotation (Inline=true);
    end density;
    redeclare function extends specificEnthalpy
    algorithm
      h := h_T(state.T);
      annotation (Inline=true);
    end specificEnthalpy;
    redeclare function extends specificInternalEnergy
    algorithm
      u := h_T(state.T) - reference_p/density_T(state.T);
      annotation (Inline=true);
    end specificInternalEnergy;
    redeclare function extends specificEntropy
    algorithm
      s := s_T(state.T);
      annotation (Inline=true);
    end specificEntropy;
    redeclare function extends specificHeatCapacityCp
    algorithm
      cp := cp_T(state.T);
      annotation (Inline=true);
    end specificHeatCapacityCp;
    redeclare function extends specificHeatCapacityCv
    algorithm
      cv := cp_T(state.T);
      annotation (Inline=true);
    end specificHeatCapacityCv;
    redeclare function extends thermalConductivity
    algorithm
      lambda := conductivity_fit[1] + x_T(state.T)*(conductivity_fit[2] +
        x_T(state.T)*(conductivity_fit[3] + x_T(state.T)*conductivity_fit[4]));
      annotation (Inline=true);
    end thermalConductivity;
    redeclare function extends dynamicViscosity
    algorithm
      eta := exp(log_viscosity_fit[1] + (1/x_T(state.T))*(log_viscosity_fit[2] +
        (1/x_T(state.T))*(log_viscosity_fit[3] + (1/x_T(state.T))*(log_viscosity_fit[4] +
        (1/x_T(state.T))*(log_viscosity_fit[5] + (1/x_T(state.T))*log_viscosity_fit[6])))));
      annotation (Inline=true);
    end dynamicViscosity;
  end PartialLiquid;

  annotation (Documentation(info="<html>
<p>Incompressible liquids with the properties of the <code>Thermal</code> components. Outside their fitted
range the properties are kept constant, so the liquids neither freeze nor boil, and never stop a simulation.
A receiver's <code>alarm</code> tells when its fluid has left the usable range.</p>
</html>"));
end Media;
