"""Known laws come back from noisy data, and the statistics keep their promises."""

from collections import Counter
from math import pi, radians

import numpy as np
import pytest
from scipy import stats

from receiver_fmu import load_receiver
from receiver_fmu.correlations import uzair
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.fitting.data import read_points
from receiver_fmu.fitting.laws import fit_laws
from receiver_fmu.fitting.outliers import find_outliers
from receiver_fmu.fitting.problem import Problem
from receiver_fmu.fitting.scale import fit_scale
from tests.fitting.samples import (
    POWER,
    campaign,
    dip,
    film,
    forced_h,
    measured,
    natural_h,
    power_h,
)

BILLBOARD = load_receiver("billboard")
SCALE = {"calm_factor": 1.4, "wind_factor": 0.7}


def scaled_h(inputs):
    calm = BILLBOARD.losses(**inputs | {"wind_speed": 0}).h_conv
    return 1.4 * calm + 0.7 * (BILLBOARD.losses(**inputs).h_conv - calm)


def assert_recovered(result, truth):
    """Within four standard errors, which are small."""
    for name, expected in truth.items():
        value, low, high = result.coefficients[name]
        if name.endswith("exponent"):
            assert high - low < 0.5 * abs(expected), name
        else:
            value, low, high, expected = np.log([value, low, high, expected])
        assert abs(value - expected) < high - low, name


def test_scale_from_a_handful_of_points():
    inputs = campaign(5)
    result = fit_receiver(BILLBOARD, measured(inputs, scaled_h(inputs), 0.01))
    assert {n: each.value for n, each in result.coefficients.items()} == pytest.approx(SCALE, 0.04)
    assert result.errors["cross_validated"].rms < 0.2 * result.errors["unfitted"].rms


@pytest.mark.parametrize("calm_points", [True, False])
def test_power(calm_points):
    inputs = campaign(400)
    if not calm_points:
        inputs["wind_speed"] = np.random.default_rng(5).uniform(1, 15, 400)
    assert_recovered(
        fit_receiver(BILLBOARD, measured(inputs, power_h(inputs), 0.01), "power"), POWER
    )


def test_sectors_give_dongs_front_and_back_laws():
    inputs = campaign(200) | {"wind_direction": np.arange(200) % 7 * pi / 6}
    front, back = forced_h(inputs, 0.454, 0.555), forced_h(inputs, 0.0236, 0.794)
    forced = np.where(inputs["wind_direction"] < radians(75), front, back)
    h = (natural_h(inputs, 13.6, 0.114) ** 3.2 + forced**3.2) ** (1 / 3.2)
    result = fit_receiver(BILLBOARD, measured(inputs, h, 0.005), "power", sectors=[radians(75)])
    truth = {"forced_coefficient_1": 0.454, "forced_exponent_1": 0.555, "mixing_exponent": 3.2}
    assert_recovered(result, truth | {"forced_coefficient_2": 0.0236, "forced_exponent_2": 0.794})


def test_angular_gives_uzairs_equations_7_and_9():
    inputs = campaign(400, angles=True)
    air, cos_theta = film(inputs), np.sin(inputs["tilt"])
    grashof = air.grashof(inputs["T_wall"] - inputs["T_amb"], 0.37)
    calm = uzair.nusselt_natural(grashof, inputs["T_wall"] / inputs["T_amb"], cos_theta)
    reynolds, cos_phi = air.reynolds(inputs["wind_speed"], 5), abs(np.sin(inputs["wind_direction"]))
    windy = uzair.nusselt_forced("iii", reynolds, air.prandtl, cos_theta, cos_phi)
    h = np.where(inputs["wind_speed"] > 0, windy, calm) * air.conductivity / 0.37
    truth = {
        "natural_coefficient": 0.0027,
        "natural_exponent": 0.54,
        "natural_ratio_exponent": 0.47,
        "natural_tilt_exponent": -3.62,
        "forced_coefficient": 1.7,
        "forced_exponent": 0.174,
        "forced_angle_exponent": 1.77,
        "forced_tilt_exponent": 0.938,
    }
    assert_recovered(fit_receiver("dish_cavity", measured(inputs, h, 0.02), "angular"), truth)


@pytest.mark.parametrize(
    ("form", "count", "trials", "law", "truth"),
    [("scale", 6, 200, scaled_h, SCALE), ("power", 40, 120, power_h, POWER)],
)
def test_intervals_cover_and_outliers_are_rare_as_claimed(form, count, trials, law, truth):
    covered, false_alarms = Counter(), 0
    for seed in range(trials):  # without cross-validation, which plays no part in either
        inputs = campaign(count, seed)
        points = read_points(BILLBOARD, measured(inputs, law(inputs), 0.03, seed))
        problem = Problem(BILLBOARD, points, form)
        solution = fit_scale(problem) if form == "scale" else fit_laws(problem, False, (), False)
        covered.update(n for n, (low, high) in solution.intervals.items() if low < truth[n] < high)
        false_alarms += bool(find_outliers(problem, solution))
    fewest, most = stats.binom.interval(0.995, trials, 0.95)
    assert all(fewest <= covered[name] <= most for name in truth), covered
    assert false_alarms <= trials - fewest


def test_the_band_holds_about_95_percent_of_new_points():
    old, new = campaign(300, 1), campaign(4000, 2)
    receiver = fit_receiver(BILLBOARD, measured(old, scaled_h(old), 0.08, 1)).receiver
    losses, h = receiver.losses(**new), measured(new, scaled_h(new), 0.08, 2)["h_conv"]
    flow = h / losses.h_conv * losses.Q_conv
    assert 0.92 < np.mean((losses.Q_conv_low < flow) & (flow < losses.Q_conv_high)) < 0.98


def test_cross_validation_does_not_see_the_point_that_it_predicts():
    inputs = {"wind_speed": np.zeros(4)}
    h = np.array([5.0, 5.0, 5.0, 10.0])
    predictions = fit_receiver(BILLBOARD, measured(inputs, h)).predictions["cross_validated"]
    np.testing.assert_allclose(predictions, [250 ** (1 / 3)] * 3 + [5], rtol=1e-4)


@pytest.mark.parametrize(
    ("count", "wrong"), [(12, [5]), (40, [3, 17, 18]), (900, range(0, 900, 30))]
)
def test_planted_outliers_are_named(count, wrong):
    inputs = campaign(count)
    data = measured(inputs, scaled_h(inputs), 0.015)
    data["h_conv"][wrong] *= 1.4
    outliers = fit_receiver(BILLBOARD, data).outliers
    assert [each.point for each in outliers] == list(wrong)
    assert [each.deviation for each in outliers] == pytest.approx([0.4] * len(wrong), abs=0.08)


def test_anfis_beats_power_on_a_dip_and_is_repeatable():
    inputs = campaign(90)
    data = measured(inputs, power_h(inputs) * dip(inputs), 0.02)
    anfis, power = (fit_receiver(BILLBOARD, data, form) for form in ("anfis", "power"))
    assert anfis.errors["cross_validated"].rms < 0.5 * power.errors["cross_validated"].rms
    assert fit_receiver(BILLBOARD, data, "anfis").summary() == anfis.summary()


def test_anfis_warns_of_a_coarse_grid():
    inputs = campaign(20) | {"wind_speed": np.tile([0.0, 4, 8, 12], 5)}
    result = fit_receiver(BILLBOARD, measured(inputs, power_h(inputs) * dip(inputs)), "anfis")
    assert any("wind_speed takes only 4 values" in note for note in result.notes)


def test_every_measure_of_loss_gives_the_same_h():
    inputs = campaign(8)
    losses = BILLBOARD.replace(convection_factor=1.5).losses(**inputs)
    area, difference = 1.56 * 1.67, inputs["T_wall"] - inputs["T_amb"]
    radiation = 0.87 * 5.670374e-8 * area * (inputs["T_wall"] ** 4 - inputs["T_amb"] ** 4)
    first, *others = (
        fit_receiver(BILLBOARD, inputs | columns).points.h
        for columns in (
            {"h_conv": losses.h_conv},
            {"Q_conv": losses.h_conv * area * difference},
            {"Q_loss": losses.Q_conv + radiation + area * difference},
            {"Q_loss": losses.Q_conv + radiation + 77, "Q_cond": 77},
        )
    )
    np.testing.assert_allclose(others, [first] * 3, rtol=1e-5)
