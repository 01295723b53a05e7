import json
import re
from pathlib import Path

import pandas as pd
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.export import build_fmu
from receiver_fmu.receivers.kinds import KINDS
from tests.export.modelica.omc.compiler import Simulation, needs_omc, run_script
from tests.receivers.heat.plant import Plant, at_rest

pytestmark = needs_omc
WEATHER = {
    "T_amb": 290,
    "tilt": 0.4,
    "azimuth": 0,
    "wind_speed": 6,
    "wind_direction": 1,
    "p_amb": 1e5,
}


def imported(folder, path):
    """The script that imports an FMU, as docs/hosts.md has it, and the name of its model."""
    name = f"fmu{len(list(folder.iterdir()))}"
    (folder / name).mkdir()
    script = (
        'setCommandLineOptions("--allowNonStandardModelica=reinitInAlgorithms");\n'
        f"loadFile(importFMU({json.dumps(path)}, {json.dumps(str(folder / name))}, "
        f"fullPath=true, modelName={name}));\n"
    )
    return script, name


def modifiers(values):
    return ", ".join(f"{name}={str(value).lower()}" for name, value in values.items())


def changed(preset):
    """A receiver with another size, emissivity and correlation, and those parameters."""
    kind, usual = KINDS[preset], load_receiver(preset)
    others = [each.name for each in kind.correlations if each is not usual.correlation]
    size = kind.geometry_parameters[0]
    changes = {size: 1.2 * usual.settings[size], "emissivity": 0.6}
    changes["correlation"] = others[-1] if others else usual.correlation.name
    receiver = usual.replace(**changes)
    return receiver, changes | {"correlation": receiver.correlation.number}


def test_every_loss_fmu_takes_changed_parameters(tmp_path, fmu):
    before = body = ""
    for preset in KINDS:
        script, model = imported(tmp_path, fmu(preset, "native"))
        before += script
        body += f"{model} {preset}({modifiers(changed(preset)[1] | WEATHER)}, T_wall=800);\n"
    simulation = Simulation(tmp_path, body, stop=10, before=before)
    last = simulation.run({"billboard.convection_factor": 1.5}).iloc[-1]
    for preset in KINDS:
        receiver = changed(preset)[0].replace(convection_factor=1.5 if preset == "billboard" else 1)
        expected = receiver.losses(T_wall=800, **WEATHER)
        assert last[f"{preset}.Q_loss"] == pytest.approx(expected.Q_loss, rel=1e-9)
        assert last[f"{preset}.E_loss"] == pytest.approx(10 * expected.Q_loss, rel=1e-6)
        assert last[f"{preset}.validity"] == expected.validity


def test_every_thermal_fmu_takes_changed_parameters_and_starts_steady(tmp_path, fmu):
    before, body, plants = "", "", {}
    for preset in KINDS:
        script, model = imported(tmp_path, fmu(preset, "native", model="thermal"))
        receiver, changes = changed(preset)
        sun = 2 * receiver.settings["Q_solar"]  # `patil` would lose all of the preset's
        receiver = receiver.replace(fluid="thermal_oil", T_in=330.0, T_out=400.0, Q_solar=sun)
        changes |= {"fluid": int(receiver.numbers()["fluid"]), "steady_start": True}
        inputs = {name: receiver.settings[name] for name in ("Q_solar", "T_in")}
        inputs["m_flow"] = receiver.balance(**WEATHER).m_flow
        plants[preset] = Plant(receiver.replace(steady_start=True), **inputs, **WEATHER)
        before += script
        body += f"{model} {preset}({modifiers(changes | inputs | WEATHER)});\n"
    result = Simulation(tmp_path, body, stop=10, before=before).run()
    for preset, plant in plants.items():
        assert result[f"{preset}.T_out"].to_numpy() == pytest.approx(plant["T_out"], abs=1e-3)


def test_a_small_lag_breaks_an_algebraic_loop(tmp_path, fmu):
    loss_script, loss = imported(tmp_path, fmu("billboard", "native"))
    thermal_script, thermal = imported(tmp_path, fmu("billboard", "native", model="thermal"))
    body = f"""
        {loss} plate({modifiers(WEATHER)}, T_wall=T_wall);
        Real T_wall(start=600, fixed=true);
        {thermal} plant({modifiers(WEATHER)}, Q_solar=1.3e6, T_in=543.15,
          m_flow=3 + 0.01*(T_sensed - 833));
        Real T_sensed(start=833, fixed=true);
        equation
        1*der(T_wall) = 5e4 - plate.Q_loss;
        0.1*der(T_sensed) = plant.T_out - T_sensed;"""
    simulation = Simulation(tmp_path, body, stop=600, before=loss_script + thermal_script)
    last, receiver = simulation.run().iloc[-1], load_receiver("billboard")
    assert receiver.losses(T_wall=last["T_wall"], **WEATHER).Q_loss == pytest.approx(5e4, 1e-4)
    balance = receiver.balance(Q_solar=1.3e6, T_in=543.15, T_out=last["plant.T_out"], **WEATHER)
    assert last["plant.m_flow"] == pytest.approx(balance.m_flow, rel=1e-3)


def test_the_manuals_recipe_starts_a_sensor_steady(tmp_path, monkeypatch):
    manual = (Path(__file__).parents[4] / "docs" / "hosts.md").read_text(encoding="utf-8")
    section = manual.partition("## OpenModelica")[2]
    command, script = re.findall(r"```\w*\n(.*?)```", section, re.DOTALL)[:2]
    monkeypatch.chdir(tmp_path)
    main(command.split()[1:])
    printed = run_script(tmp_path, script)
    receiver = load_receiver("billboard", width=2, correlation="siebers_kraabel")
    loss = receiver.losses(T_wall=800, T_amb=290, tilt=0.35, wind_speed=6).Q_loss
    assert float(printed) == pytest.approx(loss, rel=1e-5)  # six digits, and no warning


def test_sensors_start_steady_behind_fixed_parameters(tmp_path):
    changes = {"width": 2.0, "emissivity": 0.6}
    usual, inputs = load_receiver("billboard"), {"Q_solar": 1e6, "m_flow": 2.5, "T_in": 543.15}
    before, models = "", {}
    for model in ("loss", "thermal"):
        options = {"runtime": "native", "model": model, "fixed_parameters": True}
        path = build_fmu(usual, tmp_path / f"{model}.fmu", **options)
        script, models[model] = imported(tmp_path, str(path))
        before += script
    body = f"""
        {models["loss"]} plate({modifiers(WEATHER)}, T_wall=800);
        {models["thermal"]} plant({modifiers(changes | inputs | WEATHER)}, steady_start=true);
        Real Q_sensed, T_sensed;
        initial equation
        der(Q_sensed) = 0;
        der(T_sensed) = 0;
        equation
        20*der(Q_sensed) = plate.Q_loss - Q_sensed;
        20*der(T_sensed) = plant.T_out - T_sensed;"""
    simulation = Simulation(tmp_path, body, stop=60, before=before)
    assert "Warning" not in simulation.messages
    for more in ({}, {"convection_factor": 1.5}):
        result = simulation.run(
            {f"{n}.{k}": v for n in ("plate", "plant") for k, v in more.items()}
        )
        loss = usual.replace(**more).losses(T_wall=800, **WEATHER).Q_loss
        plant = at_rest(usual.replace(**changes, **more), **inputs, **WEATHER)
        assert result["Q_sensed"].to_numpy() == pytest.approx(loss, rel=1e-9)
        assert result["T_sensed"].to_numpy() == pytest.approx(plant["T_out"], abs=1e-3)


@pytest.mark.parametrize("start", [86400, -300])
def test_states_move_from_any_start_time(tmp_path, fmu, start):
    loss_script, loss = imported(tmp_path, fmu("billboard", "native"))
    thermal_script, thermal = imported(tmp_path, fmu("billboard", "native", model="thermal"))
    inputs = {"Q_solar": 1e6, "m_flow": 2.5, "T_in": 543.15} | WEATHER
    printed = run_script(
        tmp_path,
        f"""{loss_script}{thermal_script}
        loadString("model Late
          {loss} plate({modifiers(WEATHER)}, T_wall=800);
          {thermal} cold({modifiers(inputs)});
          {thermal} steady({modifiers(inputs)}, steady_start=true);
        end Late;");
        simulate(Late, startTime={start}, stopTime={start + 20}, outputFormat="csv");""",
    )
    assert "Error" not in printed
    last, receiver = pd.read_csv(tmp_path / "Late_res.csv").iloc[-1], load_receiver("billboard")
    assert last["time"] == start + 20
    expected = 20 * receiver.losses(T_wall=800, **WEATHER).Q_loss
    assert last["plate.E_loss"] == pytest.approx(expected, rel=1e-6)
    cold, steady = Plant(receiver, **inputs).step(20, 1e-6), at_rest(receiver, **inputs)
    assert last["cold.T_out"] == pytest.approx(cold["T_out"], abs=0.05)
    assert last["steady.T_out"] == pytest.approx(steady["T_out"], abs=1e-3)
    assert last["steady.E_useful"] == pytest.approx(20 * steady["Q_useful"], rel=1e-5)
