import json
import re

import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.export.modelica import write_library
from receiver_fmu.export.modelica.media import medium
from receiver_fmu.export.modelica.syntax import class_name
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.version import EARLIER_VERSIONS
from tests.export.modelica.omc.compiler import (
    Simulation,
    SimulationError,
    needs_omc,
    needs_real_library,
    run_script,
)
from tests.export.modelica.simulation import MODELS, SOURCES, on_wall
from tests.receivers.heat.plant import Plant

pytestmark = needs_omc
POINT = {"T_amb": 290, "wind_speed": 6, "wind_direction": 1.0, "tilt": 0.4}
WEATHER = ", ".join(f"{name}={value}" for name, value in POINT.items())


@needs_real_library
@pytest.mark.parametrize("msl", ["3.2.3", "4.0.0", "4.1.0"])
def test_every_class_checks_with_its_units(tmp_path, msl):
    write_library(tmp_path, [load_receiver("scheffler", fluid="sodium")], msl=int(msl[0]))
    (tmp_path / "ReceiverLosses" / "weather.txt").write_text("#1\n# A table\n")
    script = """
        setCommandLineOptions("--unitChecking");
        for name in getClassNames(ReceiverLosses, recursive=true, qualified=true) loop
          if not (isPackage(name) or isPartial(name) or isType(name) or isClass(name)
              or regexBool(typeNameString(name), "Partial")) then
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


def test_a_plant_that_uses_an_earlier_version_is_told_that_this_one_will_do(tmp_path):
    def loading(version):
        plant = f'model Plant annotation (uses(ReceiverLosses(version="{version}"))); end Plant;'
        return run_script(tmp_path, f"loadString({json.dumps(plant)});")

    for version in EARLIER_VERSIONS:
        assert "fully compatible" in loading(version)
    assert "fully compatible" not in loading("0.0.1")


def test_a_flow_that_dies_away_causes_few_events(tmp_path, libraries):
    body = """
        ReceiverLosses.Billboard.Thermal r(Q_solar=0, m_flow=m, T_in=543.15, T_amb=290,
          wind_speed=3);
        Real m(start=3, fixed=true);
        equation
        5*der(m) = -m;"""
    simulation = Simulation(tmp_path, body, 43200, variables="r.validity|r.alarm", **libraries)
    last = simulation.run().iloc[-1]
    assert simulation.state_events < 10
    assert (int(last["r.validity"]) & 32, last["r.alarm"]) == (0, 1)


def test_the_guides_plant_runs_with_the_flux_and_the_sky_as_signals(tmp_path, libraries):
    guide = (MODELS / "ReceiverLosses" / "UsersGuide.mo").read_text()
    body = re.search(r"model MyPlant\n(.*)end MyPlant;", guide, re.DOTALL)[1].replace("\\", "")
    more = "use_flux_in=true, flux_in={6, 5, 4, 3, 2, 1}, use_sky_emissivity_in=true, cells=12,"
    body = body.replace("Thermal receiver(", f"Thermal receiver({more}")
    body += "connect(weather.sky_emissivity, receiver.sky_emissivity_in);"
    table = tmp_path / "weather.txt"
    assert main(["weather", "--receiver", "tower_cavity", "--modelica", str(table)]) == 0
    noon = 10.5 * 86400
    last = Simulation(tmp_path, body, noon, **libraries).run().iloc[-1]

    signals = ("T_amb", "wind_speed", "wind_direction", "sky_emissivity")
    settings = {name: last[f"weather.{name}"] for name in signals}
    settings |= {f"flux_{n}": 7 - n for n in range(1, 7)} | {"Q_solar": last["mirrors.Q_solar"]}
    plant = Plant(
        load_receiver("tower_cavity", cells=12, steady_start=True, **settings), m_flow=2.5
    )
    assert last["mirrors.Q_solar"] > 5e5
    for name in ("Q_loss", "T_out", "T_crown_max"):
        assert last[f"receiver.{name}"] == pytest.approx(plant[name], rel=1e-3), name


def test_every_receivers_tubes_and_segments_agree_with_each_other(tmp_path):
    body, wires = "inner Modelica.Fluid.System system;\n", ""
    for preset in KINDS:
        receiver, package = load_receiver(preset), f"ReceiverLosses.{class_name(preset)}"
        s, flow = receiver.settings, receiver.balance().m_flow
        same = f"redeclare package Medium = {medium(s['fluid'])}, nPorts=1, T={s['T_in']}"
        tube = f"cells=6, {WEATHER}, Q_solar={s['Q_solar']}"
        body += f"""
            {package}.Thermal {preset}({tube}, m_flow={flow}, T_in={s["T_in"]});
            {package}.FluidReceiver {preset}_ported({tube});
            {package}.SegmentedLoss {preset}_segments(n=1, {WEATHER});
            {SOURCES}.PrescribedTemperature {preset}_wall(T={preset}.T_wall);
            Modelica.Fluid.Sources.MassFlowSource_T {preset}_pump({same}, use_m_flow_in=true,
              m_flow_in={flow});
            Modelica.Fluid.Sources.Boundary_pT {preset}_tank({same}, p=5e6);"""
        wires += f"""
            connect({preset}_pump.ports[1], {preset}_ported.port_a);
            connect({preset}_ported.port_b, {preset}_tank.ports[1]);
            connect({preset}_wall.port, {preset}_segments.ports[1]);"""
    result = Simulation(tmp_path, f"{body} equation {wires}", 60, 12).run()
    for preset in KINDS:
        for name in ("T_out", "T_crown_max", "Q_loss", "dp"):
            thermal = result[f"{preset}.{name}"]
            np.testing.assert_allclose(result[f"{preset}_ported.{name}"], thermal, 1e-3)
        thermal = result[f"{preset}.Q_conv"]
        np.testing.assert_allclose(result[f"{preset}_segments.Q_conv"], thermal, 1e-9)


def test_a_wall_in_segments_has_the_loss_of_the_whole(tmp_path, libraries):
    body = f"""
        ReceiverLosses.PanelCavity.SegmentedLoss r(n=2, {WEATHER}, use_sky_emissivity_in=true,
          sky_emissivity_in=0.7);
        {SOURCES}.FixedTemperature walls[2](T={{600, 900}});
        equation
        connect(walls.port, r.ports);"""
    last = Simulation(tmp_path, body, **libraries).run().iloc[-1]
    mean = ((600**4 + 900**4) / 2) ** 0.25
    expected = load_receiver("panel_cavity", sky_emissivity=0.7).losses(T_wall=mean, **POINT)
    assert last["r.Q_losses[1]"] + last["r.Q_losses[2]"] == pytest.approx(expected.Q_loss, 1e-9)


@needs_real_library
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
