"""Variants of Examples.TowerPlant, for the tests and the benchmark."""

import re

from tests.export.modelica.simulation import MODELS

PLANT = "extends ReceiverLosses.Examples.TowerPlant"
DAY = 86400
_THERMAL_BETWEEN_PORTS = """
    model Ported
      extends ReceiverLosses.ExternalCylinder.Thermal(m_flow=port_a.m_flow,
        T_in=Medium.temperature(Medium.setState_phX(port_b.p, inStream(port_a.h_outflow))));
      replaceable package Medium = ReceiverLosses.Media.SolarSalt;
      Modelica.Fluid.Interfaces.FluidPort_a port_a(redeclare package Medium = Medium);
      Modelica.Fluid.Interfaces.FluidPort_b port_b(redeclare package Medium = Medium);
    equation
      port_a.m_flow + port_b.m_flow = 0;
      port_a.p = port_b.p + dp;
      port_a.h_outflow = 0;
      port_b.h_outflow = Medium.specificEnthalpy(Medium.setState_pTX(port_b.p, T_out));
    end Ported;
"""


def with_thermal():
    """The plant's own text, with `Thermal` in place of `FluidReceiver`."""
    text = (MODELS / "ReceiverLosses" / "Examples.mo").read_text()
    body = re.search(r"model TowerPlant .*?\n(.*)end TowerPlant;", text, re.DOTALL)[1]
    swapped = body.replace("ReceiverLosses.ExternalCylinder.FluidReceiver", "Ported")
    return _THERMAL_BETWEEN_PORTS + swapped
