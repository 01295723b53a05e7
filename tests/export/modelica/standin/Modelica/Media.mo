within Modelica;
package Media
  package Common
    function smoothStep
      input Real x, above, below, x_small;
      output Real y;
    algorithm
      y := below + (above - below)*min(max((x + x_small)/(2*x_small), 0), 1);
    end smoothStep;
  end Common;

  package Interfaces
    package Choices
      type IndependentVariables = enumeration(T, pT, ph);
    end Choices;

    partial package PartialPureSubstance = PartialMedium;

    partial package PartialMedium
      type AbsolutePressure = Real(unit="Pa");
      type Density = Real(unit="kg/m3");
      type SpecificEnthalpy = Real(unit="J/kg");
      type SpecificEntropy = Real(unit="J/(kg.K)");
      type SpecificHeatCapacity = Real(unit="J/(kg.K)");
      type Temperature = Real(unit="K");
      constant Choices.IndependentVariables ThermoStates;
      constant String mediumName;
      constant Boolean singleState;
      constant Real T_default, reference_p=101325, X_default[1]={1};

      replaceable record ThermodynamicState end ThermodynamicState;

      replaceable partial model BaseProperties
        parameter Boolean preferredMediumStates=false;
        input Real p, h;
        Real T, d, u, MM, R_s;
        ThermodynamicState state;
      end BaseProperties;

      replaceable partial function setSmoothState
        input Real x;
        input ThermodynamicState state_a, state_b;
        input Real x_small;
        output ThermodynamicState state;
      end setSmoothState;

      replaceable partial function setState_pTX
        input Real p, T, X[:]=X_default;
        output ThermodynamicState state;
      end setState_pTX;

      replaceable partial function setState_phX
        input Real p, h, X[:]=X_default;
        output ThermodynamicState state;
      end setState_phX;

      replaceable partial function setState_psX
        input Real p, s, X[:]=X_default;
        output ThermodynamicState state;
      end setState_psX;

      replaceable partial function setState_dTX
        input Real d, T, X[:]=X_default;
        output ThermodynamicState state;
      end setState_dTX;

      partial function OfState
        input ThermodynamicState state;
      end OfState;
      replaceable partial function pressure
        extends OfState;
        output Real p;
      end pressure;
      replaceable partial function temperature
        extends OfState;
        output Real T;
      end temperature;
      replaceable partial function density
        extends OfState;
        output Real d;
      end density;
      replaceable partial function specificEnthalpy
        extends OfState;
        output Real h;
      end specificEnthalpy;
      replaceable partial function specificInternalEnergy
        extends OfState;
        output Real u;
      end specificInternalEnergy;
      replaceable partial function specificEntropy
        extends OfState;
        output Real s;
      end specificEntropy;
      replaceable partial function specificHeatCapacityCp
        extends OfState;
        output Real cp;
      end specificHeatCapacityCp;
      replaceable partial function specificHeatCapacityCv
        extends OfState;
        output Real cv;
      end specificHeatCapacityCv;
      replaceable partial function thermalConductivity
        extends OfState;
        output Real lambda;
      end thermalConductivity;
      replaceable partial function dynamicViscosity
        extends OfState;
        output Real eta;
      end dynamicViscosity;
    end PartialMedium;
  end Interfaces;
end Media;
