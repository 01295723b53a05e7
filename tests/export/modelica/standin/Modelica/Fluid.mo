within Modelica;
package Fluid
  model System
    parameter Real p_ambient=101325, p_start=p_ambient, T_start=293.15;
    annotation (defaultComponentName="system", defaultComponentPrefixes="inner");
  end System;

  package Interfaces
    connector FluidPort_a
      replaceable package Medium = Modelica.Media.Interfaces.PartialMedium;
      flow Real m_flow;
      Real p(nominal=1e5);
      stream Real h_outflow(nominal=1e6);
      stream Real Xi_outflow[0], C_outflow[0];
    end FluidPort_a;

    connector FluidPort_b = FluidPort_a;
  end Interfaces;

  package Sources
    partial model Source
      replaceable package Medium = Modelica.Media.Interfaces.PartialMedium;
      parameter Integer nPorts=1;
      parameter Real T;
      Interfaces.FluidPort_b ports[1](redeclare each package Medium = Medium);
    equation
      ports[1].h_outflow = Medium.specificEnthalpy(Medium.setState_pTX(ports[1].p, T));
    end Source;

    model Boundary_pT
      extends Source;
      parameter Real p;
    equation
      ports[1].p = p;
    end Boundary_pT;

    model MassFlowSource_T
      extends Source;
      parameter Boolean use_m_flow_in;
      Modelica.Blocks.Interfaces.RealInput m_flow_in;
    equation
      ports[1].m_flow = -m_flow_in;
    end MassFlowSource_T;
  end Sources;
end Fluid;
