within ;
package Modelica "A stand-in, for tests, for the few parts of the Standard Library 4 that we use"
  package Icons
    partial package Package end Package;
    partial package BasesPackage end BasesPackage;
    partial package ExamplesPackage end ExamplesPackage;
    partial package FunctionsPackage end FunctionsPackage;
    partial package InternalPackage end InternalPackage;
    partial package MaterialPropertiesPackage end MaterialPropertiesPackage;
    partial package SourcesPackage end SourcesPackage;
    partial package TypesPackage end TypesPackage;
    partial package UtilitiesPackage end UtilitiesPackage;
    partial package VariantsPackage end VariantsPackage;
    partial class Information end Information;
    partial model Example end Example;
    partial function Function end Function;
  end Icons;

  package Units
    package SI
      type AbsolutePressure = Real(unit="Pa", min=0, nominal=1e5);
      type Angle = Real(unit="rad");
      type Area = Real(unit="m2");
      type CoefficientOfHeatTransfer = Real(unit="W/(m2.K)");
      type Density = Real(unit="kg/m3");
      type DynamicViscosity = Real(unit="Pa.s");
      type Energy = Real(unit="J");
      type HeatCapacity = Real(unit="J/K");
      type Irradiance = Real(unit="W/m2");
      type Length = Real(unit="m");
      type Mass = Real(unit="kg");
      type MassFlowRate = Real(unit="kg/s");
      type Power = Real(unit="W");
      type Pressure = Real(unit="Pa");
      type PressureDifference = Real(unit="Pa");
      type SpecificEnthalpy = Real(unit="J/kg");
      type SpecificHeatCapacity = Real(unit="J/(kg.K)");
      type Temperature = Real(unit="K", start=288.15, nominal=300);
      type TemperatureDifference = Real(unit="K");
      type TemperatureSlope = Real(unit="K/s");
      type ThermalConductance = Real(unit="W/K");
      type ThermalConductivity = Real(unit="W/(m.K)");
      type Time = Real(unit="s");
      type Velocity = Real(unit="m/s");
      type Volume = Real(unit="m3");
    end SI;
  end Units;

  package Blocks
    package Icons
      partial block Block end Block;
    end Icons;

    package Interfaces
      connector RealInput = input Real;
      connector RealOutput = output Real;
      connector IntegerOutput = output Integer;
      connector BooleanOutput = output Boolean;
    end Interfaces;

    package Types
      type Extrapolation = enumeration(HoldLastPoint, LastTwoPoints, Periodic, NoExtrapolation);
    end Types;

    package Tables
      block CombiTable2Ds = Modelica.Utilities.Table2D;
    end Tables;

    package Sources
      block CombiTimeTable = Modelica.Utilities.TimeTable;

      block Constant
        parameter Real k;
        Interfaces.RealOutput y;
      equation
        y = k;
      end Constant;

      block Ramp
        parameter Real height, duration, offset=0, startTime=0;
        Interfaces.RealOutput y;
      equation
        y = offset + height*min(max((time - startTime)/duration, 0), 1);
      end Ramp;
    end Sources;
  end Blocks;

  package Thermal
    package HeatTransfer
      package Interfaces
        connector HeatPort_a
          Modelica.Units.SI.Temperature T;
          flow Modelica.Units.SI.Power Q_flow;
        end HeatPort_a;
      end Interfaces;

      package Components
        model HeatCapacitor
          parameter Real C;
          Real T;
          Interfaces.HeatPort_a port;
        equation
          port.T = T;
          der(T) = port.Q_flow/C;
        end HeatCapacitor;

        model ThermalConductor
          parameter Real G;
          Interfaces.HeatPort_a port_a, port_b;
        equation
          port_a.Q_flow = G*(port_a.T - port_b.T);
          port_b.Q_flow = -port_a.Q_flow;
        end ThermalConductor;
      end Components;

      package Sources
        model FixedTemperature
          parameter Real T;
          Interfaces.HeatPort_a port;
        equation
          port.T = T;
        end FixedTemperature;

        model PrescribedTemperature
          Modelica.Blocks.Interfaces.RealInput T;
          Interfaces.HeatPort_a port;
        equation
          port.T = T;
        end PrescribedTemperature;

        model PrescribedHeatFlow
          Modelica.Blocks.Interfaces.RealInput Q_flow;
          Interfaces.HeatPort_a port;
        equation
          port.Q_flow = -Q_flow;
        end PrescribedHeatFlow;
      end Sources;
    end HeatTransfer;
  end Thermal;
  annotation (version="4.0.0");
end Modelica;
