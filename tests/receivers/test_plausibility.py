from pathlib import Path

import pytest

from receiver_fmu import load_receiver
from receiver_fmu.receivers.kinds import KINDS

SAMPLES = sorted((Path(__file__).parents[2] / "models").glob("*.toml"))


@pytest.mark.parametrize("source", [*KINDS, *SAMPLES], ids=lambda source: Path(source).name)
def test_presets_and_samples_are_plausible(source):
    assert load_receiver(source).warnings() == []


@pytest.mark.parametrize(
    ("preset", "settings", "message"),
    [
        ("external_cylinder", {"T_out": "900 C"}, "900 °C is outside the usable range of solar_sa"),
        ("tower_cavity", {"T_in": "200 C"}, "T_in = 200 °C is outside"),
        ("dish_cavity", {"T_in": "900 C", "T_out": "900 C", "fluid": "sodium"}, "900 °C"),
        ("external_cylinder", {"Q_solar": "150 MW"}, "flux on the wall reaches 1,419 kW/m²"),
        ("dish_cavity", {"aperture_diameter": 0.02}, "flux in the aperture reaches 47,746 kW/m²"),
        ("billboard", {"Q_solar": "20 kW"}, "too weak to reach T_out"),
        ("external_cylinder", {"parallel_tubes": 8}, "raise parallel_tubes"),
        ("dish_cavity", {"parallel_tubes": 50}, "lower parallel_tubes"),
        ("dish_cavity", {"fluid": "air", "p_fluid": "1 bar"}, "or p_fluid"),
        ("billboard", {"fluid": "air", "parallel_tubes": 200}, "K above the fluid"),
        ("billboard", {"width": 5, "fluid_volume": 0.1}, "parallel_tubes, wall_heat_capacity: "),
    ],
)
def test_an_implausible_design_is_named(preset, settings, message):
    assert message in "\n".join(load_receiver(preset, **settings).warnings())


def test_the_velocity_is_the_flow_over_density_and_section():
    """At 565 °C the salt has 1731 kg/m³, and eight tubes of 18.6 mm have 21.7 cm²."""
    receiver = load_receiver("external_cylinder", parallel_tubes=8)
    velocity = receiver.balance().m_flow / (1731 * 21.74e-4)
    assert f"peaks at {velocity:.3g} m/s" in receiver.warnings()[0]


def test_arrays_are_judged_by_their_extremes():
    receiver = load_receiver("external_cylinder")
    assert receiver.warnings(Q_solar=[0, 1e6, 48e6]) == receiver.warnings(Q_solar=[]) == []
    of_the_fluid, of_the_film = receiver.warnings(T_out=[800, 900])
    assert "627 °C" in of_the_fluid
    assert f"{receiver.balance(T_out=900).T_film_max - 273.15:.0f} °C" in of_the_film


def test_a_heater_head_is_not_judged_by_the_presets_fluid():
    assert load_receiver("dish_cavity", T_in="720 C", T_out="720 C").warnings() == []
