import re

import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.export.modelica import write_library
from receiver_fmu.export.modelica.syntax import class_name
from receiver_fmu.receivers.kinds import KINDS
from tests.export.modelica.omc.compiler import Simulation, SimulationError, needs_omc, run_script
from tests.export.modelica.simulation import SOURCES, on_wall

pytestmark = needs_omc
POINT = {"T_amb": 290, "wind_speed": 6, "wind_direction": 1.0, "tilt": 0.4}
WEATHER = ", ".join(f"{name}={value}" for name, value in POINT.items())


@pytest.mark.parametrize("msl", ["3.2.3", "4.0.0", "4.1.0"])
def test_every_class_checks_with_its_units(tmp_path, msl):
    write_library(tmp_path, [load_receiver("scheffler", fluid="sodium")], msl=int(msl[0]))
    (tmp_path / "ReceiverLosses" / "weather.txt").touch()
    script = """
        setCommandLineOptions("--unitChecking");
        for name in getClassNames(ReceiverLosses, recursive=true, qualified=true) loop
          if not (isPackage(name) or isPartial(name) or isType(name)) then
            print(typeNameString(name) + ": " + checkModel(name) + "\\n" + getErrorString());
          end if;
        end for;"""
    printed = run_script(tmp_path, script, tmp_path, msl)
    names = re.findall(r"^(ReceiverLosses\S+): ", printed, re.MULTILINE)
    assert len(names) > 90
    assert re.findall(r"Check of (\S+) completed successfully", printed) == names
    assert "Error" not in printed
    # Any component of Modelica.Fluid misses its `system` when it is checked alone.
    assert not re.findall(r"ReceiverLosses/\w+\.mo.*Warning(?!.*outer).*", printed)
    sizes = re.findall(r"Class (\S+) has (\d+) equation\(s\) and (\d+) variable", printed)
    assert len(sizes) > 30
    assert not [name for name, equations, variables in sizes if equations != variables]


@pytest.mark.parametrize("backend", ["", "--newBackend"])
def test_every_correlation_can_be_chosen_after_translation(tmp_path, backend):
    parts = [on_wall(f"{class_name(preset)}.Loss", WEATHER, 800, preset) for preset in KINDS]
    body = "equation\n".join("".join(each) for each in zip(*parts, strict=True))
    simulation = Simulation(tmp_path, body, before=f'setCommandLineOptions("{backend}");')
    for preset, kind in KINDS.items():
        for correlation in kind.correlations:
            changes = {"correlation": correlation.number, "emissivity": 0.5}
            result = simulation.run({f"{preset}.{name}": x for name, x in changes.items()})
            receiver = load_receiver(preset, correlation=correlation.name, emissivity=0.5)
            for name, expected in vars(receiver.losses(T_wall=800, **POINT)).items():
                assert result[f"{preset}.{name}"].iloc[-1] == pytest.approx(expected, 1e-9), name

    simulation.run({"billboard_wall.T": 20})
    if not backend:  # the new one of 1.26.3 never evaluates a parameter's assertion
        with pytest.raises(SimulationError, match="is it in mm instead of metres"):
            simulation.run({"billboard.width": 1670})


def test_the_loss_component_runs_in_a_solartherm_receiver(tmp_path):
    """SolarTherm's receiver is used as it is, with its own radiation switched off."""
    write_library(tmp_path, msl=3)
    body = f"""
        package Salt = SolarTherm.Media.MoltenSalt.MoltenSalt_ph;
        SolarTherm.Models.CSP.CRS.Receivers.ReceiverSimple theirs(
          redeclare package Medium = Salt, H_rcv=6.2, D_rcv=5.1, N_pa=24, D_tb=0.021, t_tb=0.0012,
          ab=1, em=0, Tamb=290);
        ReceiverLosses.ExternalCylinder.Loss ours(T_amb=290, wind_speed=15*time);
        {SOURCES}.FixedHeatFlow sun(Q_flow=45e6);
        Modelica.Fluid.Sources.MassFlowSource_h pump(redeclare package Medium = Salt, nPorts=1,
          m_flow=100, h=Salt.specificEnthalpy(Salt.setState_pTX(1e5, 563.15)));
        Modelica.Fluid.Sources.Boundary_ph tank(redeclare package Medium = Salt, nPorts=1);
        equation
        connect(sun.port, theirs.heat);
        connect(ours.port, theirs.heat);
        connect(pump.ports[1], theirs.fluid_a);
        connect(theirs.fluid_b, tank.ports[1]);"""
    options = {"library": tmp_path, "msl": "3.2.3", "more": ["SolarTherm"]}
    result = Simulation(tmp_path, body, rows=5, **options).run()
    wall, wind = result["theirs.medium.T"].to_numpy(), 15 * result["time"].to_numpy()
    expected = load_receiver("external_cylinder").losses(T_wall=wall, T_amb=290, wind_speed=wind)
    assert 650 < wall[-1] < wall[0] < 750
    np.testing.assert_allclose(result["ours.Q_loss"], expected.Q_loss, 1e-9)
    np.testing.assert_allclose(result["theirs.Q_rcv"], 45e6 - expected.Q_loss, 1e-6)
