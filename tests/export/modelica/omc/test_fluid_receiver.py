import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from receiver_fmu import load_receiver
from receiver_fmu.export.modelica import write_library
from receiver_fmu.export.modelica.media import LIQUIDS, medium
from receiver_fmu.export.modelica.syntax import class_name
from tests.export.modelica.omc.compiler import Simulation, needs_omc, needs_real_library
from tests.receivers.heat.plant import Plant

pytestmark = needs_omc
SAME = "redeclare package Medium = Medium"
OWN = "time|r.[A-Za-z_]*|r.(T_walls|Q_losses|wall).*|r.port_..(p|h_outflow)"


def in_a_line(receiver, modifiers, package=None, flow="1", sun="1", pressure=5e6, fluid=None):
    """Between a pump and a tank. `flow` and `sun` are shares of their design values."""
    s, m_flow = receiver.settings, receiver.balance().m_flow
    return f"""
        package Medium = {fluid or medium(s["fluid"])};
        inner Modelica.Fluid.System system;
        ReceiverLosses.{package or class_name(receiver.kind.name)}.FluidReceiver r({modifiers},
          T_amb={s["T_amb"]}, wind_speed={s["wind_speed"]}, Q_solar={s["Q_solar"]}*({sun}));
        Modelica.Fluid.Sources.MassFlowSource_T pump({SAME}, nPorts=1, T={s["T_in"]},
          use_m_flow_in=true, m_flow_in={m_flow}*({flow}));
        Modelica.Fluid.Sources.Boundary_pT tank({SAME}, nPorts=1, p={pressure}, T={s["T_in"]});
        equation
        connect(pump.ports[1], r.port_a);
        connect(r.port_b, tank.ports[1]);"""


def assert_meets_the_balance(last, receiver, tolerance):
    design = receiver.balance()
    for name in ("Q_loss", "Q_useful", "Q_reflected", "dp"):
        assert last[f"r.{name}"] == pytest.approx(getattr(design, name), rel=tolerance), name
    rise = receiver.settings["T_out"] - receiver.settings["T_in"]
    assert last["r.T_out"] == pytest.approx(receiver.settings["T_out"], abs=tolerance * rise)


@pytest.mark.parametrize("preset", ["dish_cavity", "billboard", "scheffler"])
def test_a_steady_start_meets_the_balance(tmp_path, preset):
    receiver = load_receiver(preset)
    body = in_a_line(receiver, "steady_start=true")
    result = Simulation(tmp_path, body, stop=100, variables=OWN).run()
    assert np.ptp(result["r.T_out"]) < 0.01
    assert_meets_the_balance(result.iloc[-1], receiver, 0.01)
    assert result["r.port_a.p"][0] == pytest.approx(5e6 + result["r.dp"][0], abs=1e-3)


def test_a_cloud_a_trip_a_drain_and_a_fill_agree_with_python(tmp_path, libraries):
    receiver = load_receiver("external_cylinder", steady_start=True, peak_flux_ratio=1.2)
    # From each time on: sun, flow, drained and trace heating.
    steps = {0: (1, 1, 0, 0), 20: (0.4, 1, 0, 0), 80: (0.4, 0, 0, 0), 100: (0, 0, 1, 0)}
    steps |= {4000: (0, 0, 1, 1e6), 6000: (0, 0.5, 0, 1e6), 6100: (0.5, 0.5, 0, 0)}
    sun, flow, drained, trace = (
        "".join(f"if time >= {t} then {steps[t][n]} else " for t in [*steps][:0:-1])
        + str(steps[0][n])
        for n in range(4)
    )
    modifiers = f"""steady_start=true, peak_flux_ratio=1.2, use_drained_in=true,
        use_Q_trace_in=true, drained_in={drained}, Q_trace_in={trace}"""
    body = in_a_line(receiver, modifiers, flow=flow, sun=sun)
    simulation = Simulation(tmp_path, body, 6200, 620, variables=OWN, **libraries)
    result = simulation.run().drop_duplicates("time").set_index("time")
    assert not simulation.warned

    plant, rated = Plant(receiver, m_flow=receiver.balance().m_flow), receiver.balance().m_flow
    for time in range(10, 6201, 10):
        shares = steps[max(t for t in steps if t < time)]
        inputs = dict(zip(("Q_solar", "m_flow", "drained", "Q_trace"), shares, strict=True))
        inputs["Q_solar"] *= receiver.settings["Q_solar"]
        plant.step(10, **inputs | {"m_flow": rated * shares[1]})
        if time not in steps:
            row = result.iloc[result.index.get_indexer([time], "nearest")[0]]
            for name in ("T_out", "T_wall", "T_crown_max", "T_film_max"):
                assert row[f"r.{name}"] == pytest.approx(plant[name], abs=0.5), (name, time)
            assert row["r.alarm"] == plant["alarm"], time
    assert set(result["r.alarm"]) == {0, 2}
    for name in ("E_useful", "E_loss", "E_stored", "dp"):
        assert row[f"r.{name}"] == pytest.approx(plant[name], rel=2e-3), name


def test_salt_that_stands_through_the_night_raises_the_alarm(tmp_path, libraries):
    receiver, on = load_receiver("tower_cavity"), "min(max(3001 - time, 0), 1)"
    body = in_a_line(receiver, "n=10", flow=on, sun=on, pressure=2e5)
    body = (
        "Real T_sensed = Medium.temperature(Medium.setState_phX(1e5, r.port_b.h_outflow));" + body
    )
    simulation = Simulation(tmp_path, body, 50000, 100, variables=f"{OWN}|T_sensed", **libraries)
    result = simulation.run()
    assert (result["r.alarm"].iloc[5], result["r.alarm"].iloc[-1]) == (0, 1)
    assert result["T_sensed"].iloc[-1] == pytest.approx(receiver.settings["T_amb"], abs=15)
    assert simulation.state_events < 10


def test_a_reversed_flow_is_the_mirror_image_of_a_forward_one(tmp_path, libraries):
    receiver = load_receiver("billboard")
    flow = "if time < 200 then 1 elseif time < 400 then 0 else -1"
    flux = "if time < 300 then {3, 2, 1} else {1, 2, 3}"
    sun = "if time < 190 or time > 400 then 1 else 0"
    body = in_a_line(receiver, f"n=3, use_flux_in=true, flux_in={flux}", flow=flow, sun=sun)
    result = Simulation(tmp_path, body, 600, 600, variables=OWN, **libraries).run()
    forward, reverse = result.iloc[180], result.iloc[-1]
    profile = dict(zip((f"flux_{n}" for n in range(1, 7)), (3, 3, 2, 2, 1, 1), strict=True))
    plant = Plant(receiver.replace(steady_start=True, **profile), m_flow=receiver.balance().m_flow)
    for name in ("T_out", "Q_useful", "Q_loss", "T_crown_max"):
        assert forward[f"r.{name}"] == pytest.approx(plant[name], rel=1e-5), name
        assert reverse[f"r.{name}"] == pytest.approx(plant[name], rel=1e-5), name
    assert reverse["r.dp"] == pytest.approx(-plant["dp"], rel=1e-5)
    assert reverse["r.port_a.h_outflow"] == pytest.approx(forward["r.port_b.h_outflow"], rel=1e-5)


def test_the_released_parameters_and_variables_keep_their_meaning(tmp_path):
    """Between two pressures, so that the drop sets the flow."""
    body = f"""
        package Medium = {medium("sodium")};
        inner Modelica.Fluid.System system;
        ReceiverLosses.Billboard.FluidReceiver r(n=7, flux_fractions={{0.8,0.2,0,0,0,0,0}},
          dp_nominal=2e5, m_flow_nominal=6, p_start=2e5, T_amb=290, wind_speed=3, Q_solar=1e6);
        Modelica.Fluid.Sources.Boundary_pT high({SAME}, nPorts=1, p=2.5e5, T=543.15);
        Modelica.Fluid.Sources.Boundary_pT low({SAME}, nPorts=1, p=2e5, T=543.15);
        Real m_flow = r.port_a.m_flow;
        equation
        connect(high.ports[1], r.port_a);
        connect(r.port_b, low.ports[1]);"""
    simulation = Simulation(tmp_path, body, 200, variables=f"{OWN}|m_flow")
    last = simulation.run().iloc[-1]
    assert last["m_flow"] == pytest.approx(3, rel=1e-3)
    assert last["r.wall[2].T"] > last["r.wall[7].T"] == last["r.T_walls[7]"] > 750
    losses = [last[f"r.Q_losses[{n}]"] for n in range(1, 8)]
    assert sum(losses) == pytest.approx(last["r.Q_loss"], rel=1e-3)
    assert simulation.run({"high.p": 2e5, "r.absorptance": 0}).iloc[-1]["m_flow"] == pytest.approx(
        0
    )


@needs_real_library
def test_a_gas_receiver_takes_a_medium_of_the_standard_library(tmp_path):
    receiver = load_receiver("tower_cavity", fluid="air", p_fluid=5e6, parallel_tubes=100)
    package = write_library(tmp_path, [receiver])[0].removeprefix("ReceiverLosses.")
    body = in_a_line(receiver, "steady_start=true", package)
    result = Simulation(tmp_path, body, stop=100, variables=OWN, library=tmp_path).run()
    assert_meets_the_balance(result.iloc[-1], receiver, 0.05)  # that gas is an ideal one


@needs_real_library
def test_boiling_and_frost_are_flagged_in_real_water(tmp_path, libraries):
    receiver, water = load_receiver("scheffler", T_amb=260.0), "Modelica.Media.Water.StandardWater"
    flow = "if time < 3000 then 1 elseif time < 6000 then 0.3 else 0"
    body = in_a_line(
        receiver, f"{SAME}, cells=6", None, flow, "if time < 6000 then 1 else 0", 5e5, water
    )
    simulation = Simulation(tmp_path, body, 600000, 6000, variables=OWN, **libraries)
    result = simulation.run()
    liquid, boiling, frozen = (result.iloc[row] for row in (29, 59, -1))
    assert [row["r.alarm"] for row in (liquid, boiling, frozen)] == [0, 4, 1]
    assert "The fluid boils" in simulation.log
    assert boiling["r.T_out"] == pytest.approx(PropsSI("T", "P", 5e5, "Q", 0, "Water"), abs=1)
    spent = sum(boiling[f"r.{name}"] for name in ("Q_useful", "Q_loss", "Q_reflected"))
    assert spent == pytest.approx(receiver.settings["Q_solar"], rel=1e-3)


@needs_real_library
def test_solartherms_salt_runs_and_outlasts_a_pump_trip(tmp_path):
    write_library(tmp_path, msl=3)
    receiver = load_receiver("external_cylinder", T_in=575.0)
    salt = "SolarTherm.Media.MoltenSalt.MoltenSalt_ph"
    flow, sun = "if time < 300 then 1 else 0", "if time < 400 then 1 else 0"
    body = in_a_line(receiver, SAME, None, flow, sun, 1e5, salt)
    options = {"library": tmp_path, "msl": "3.2.3", "more": ["SolarTherm"], "variables": OWN}
    result = Simulation(tmp_path, body, 30000, 3000, **options).run()
    assert_meets_the_balance(result.iloc[29], receiver, 0.02)
    assert [result["r.alarm"].iloc[row] for row in (29, 39, -1)] == [0, 2, 1]


@needs_real_library
def test_the_tubes_heat_transfer_serves_a_pipe_of_ones_own(tmp_path):
    receiver = load_receiver("billboard")
    s, area = receiver.settings, receiver.geometry.hot_area
    tubes = ", ".join(f"{n}={s[n]}" for n in ("bore_diameter", "parallel_tubes", "U_tube"))
    body = f"""
        package Medium = {medium("sodium")};
        inner Modelica.Fluid.System system(
          energyDynamics=Modelica.Fluid.Types.Dynamics.FixedInitial);
        Modelica.Fluid.Pipes.DynamicPipe pipe({SAME}, nNodes=1, length=1, diameter=0.1, T_start=600,
          use_HeatTransfer=true, modelStructure=Modelica.Fluid.Types.ModelStructure.a_v_b,
          redeclare model HeatTransfer = ReceiverLosses.BaseClasses.TubeHeatTransfer(
            hot_area={area}, {tubes}, m_flows=pipe.m_flows));
        Modelica.Thermal.HeatTransfer.Sources.FixedTemperature wall(T=610);
        Modelica.Fluid.Sources.MassFlowSource_T pump({SAME}, nPorts=1, T=600, m_flow=3);
        Modelica.Fluid.Sources.Boundary_pT tank({SAME}, nPorts=1, T=600);
        equation
        connect(pump.ports[1], pipe.port_a);
        connect(pipe.port_b, tank.ports[1]);
        connect(wall.port, pipe.heatPorts[1]);"""
    last = Simulation(tmp_path, body, 100).run().iloc[-1]
    T = last["pipe.mediums[1].T"]
    film = receiver.fluid.film_coefficient(T, 3 / s["parallel_tubes"], s["bore_diameter"])
    conductance = np.pi / 2 * area / (1 / s["U_tube"] + 1 / film)
    assert -last["wall.port.Q_flow"] == pytest.approx(conductance * (610 - T), rel=1e-3)


def test_the_media_have_the_properties_of_python_at_any_temperature(tmp_path, libraries):
    functions = {
        "density": "density",
        "heat_capacity": "specificHeatCapacityCp",
        "conductivity": "thermalConductivity",
        "viscosity": "dynamicViscosity",
        "enthalpy": "specificEnthalpy",
        "entropy": "specificEntropy",
    }
    body = "Real T = 200 + 1800*time;"
    for name in LIQUIDS:
        own = medium(name)
        for ours, theirs in functions.items():
            body += f"Real {name}_{ours} = {own}.{theirs}({own}.setState_pTX(1e5, T));"
        for state, given in (("ph", "enthalpy"), ("ps", "entropy")):
            state_there = f"{own}.setState_{state}X(1e5, {name}_{given})"
            body += f"Real {name}_{state} = {own}.temperature({state_there});"
    result = Simulation(tmp_path, body, rows=900, **libraries).run().drop_duplicates("time")
    T = result["T"].to_numpy()
    for name, fluid in LIQUIDS.items():
        result[f"{name}_enthalpy"] += fluid.enthalpy(fluid.fitted_range[0])
        for ours in [*functions][:-1]:
            np.testing.assert_allclose(result[f"{name}_{ours}"], getattr(fluid, ours)(T), 1e-9)
        np.testing.assert_allclose(result[[f"{name}_ph", f"{name}_ps"]].T, [T, T], 1e-9)
        heat = (T[1:] + T[:-1]) / 2 * np.diff(result[f"{name}_entropy"])  # T ds = dh
        np.testing.assert_allclose(heat, np.diff(result[f"{name}_enthalpy"]), 1e-4)
