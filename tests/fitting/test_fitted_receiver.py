"""A fitted receiver is as well behaved as any other, inside its data and far outside."""

import json
import pickle
import re

import numpy as np
import pytest

from receiver_fmu import InputError, Validity, load_receiver, save_receiver
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.receivers.receiver_file import from_document, to_document
from tests.fitting.samples import CASES, TABLE_4_2, campaign, fitted, measured, power_h
from tests.receivers.smoothness import check_smooth, random_points

every_case = pytest.mark.parametrize("case", CASES)
ANYWHERE = random_points(2000)


@every_case
def test_it_gives_the_fitted_values_in_range(case):
    result, inputs = fitted(case)
    losses = result.receiver.losses(**inputs)
    assert not losses.validity.any()
    if case != "power_windy":  # whose data lack the natural convection that the receiver has
        np.testing.assert_allclose(losses.h_conv, result.predictions["fitted"], atol=2e-6)
    assert result.receiver.correlation.name == "fitted"


@every_case
def test_it_is_smooth_positive_and_bounded(case):
    receiver = fitted(case)[0].receiver
    check_smooth(receiver)
    h, base = (
        receiver.replace(correlation=n).losses(**ANYWHERE).h_conv
        for n in ("fitted", receiver.fit.base)
    )
    # Beyond the tested tilts, the fit's own value gains at most four times the base's rise.
    tilt = np.clip(ANYWHERE["tilt"], *receiver.fit.ranges.get("tilt", (-np.pi, np.pi)))
    tested = receiver.losses(**ANYWHERE | {"tilt": tilt}).h_conv
    assert h.min() > 0 and tested.max() < 4 * base.max()
    assert (h < tested.max() + 4 * base).all()
    calm = receiver.losses(**ANYWHERE | {"wind_speed": 0.0})
    np.testing.assert_allclose(calm.Q_conv, calm.Q_conv_calm, rtol=1e-14)


@every_case
def test_it_survives_files_json_pickling_and_replace(case, tmp_path):
    receiver = fitted(case)[0].receiver
    save_receiver(receiver, tmp_path / "fitted.toml")
    for copy in (
        load_receiver(tmp_path / "fitted.toml"),
        from_document(json.loads(json.dumps(to_document(receiver), sort_keys=True))),
        pickle.loads(pickle.dumps(receiver)),
        receiver.replace(correlation=receiver.fit.base).replace(correlation="fitted"),
    ):
        assert copy.fit == receiver.fit
        assert (
            copy.losses(**ANYWHERE).Q_conv_high == receiver.losses(**ANYWHERE).Q_conv_high
        ).all()


@pytest.mark.parametrize(
    ("change", "bit"),
    [
        ({}, 0),
        ({"T_wall": 1100}, Validity.TEMPERATURE),
        ({"wind_speed": 4}, Validity.WIND),
        ({"wind_direction": 0.2}, Validity.WIND),
        ({"wind_direction": 2.0, "azimuth": 2.0}, 0),
        ({"tilt": 0.5}, Validity.TILT),
        ({"height": 1.6}, Validity.SHAPE),
    ],
)
def test_validity_is_the_range_of_the_data(change, bit):
    receiver = fit_receiver("billboard", TABLE_4_2).receiver
    assert receiver.replace(**{"wind_speed": 10} | change).losses().validity == bit


@pytest.mark.parametrize("form", ["scale", "power", "angular", "anfis"])
def test_untested_sizes_and_tilts_follow_the_base(form):
    base = load_receiver("dish_cavity", correlation="leibfried_ortjohann", tilt=0.5)
    inputs = campaign(20) | {"wind_speed": 0.0}
    receiver = fit_receiver(
        base, measured(inputs, 1.2 * base.losses(**inputs).h_conv), form
    ).receiver

    def gain(**change):
        return receiver.replace(**change).losses().h_conv / base.replace(**change).losses().h_conv

    assert gain(aperture_diameter=0.1) == pytest.approx(gain(), rel=1e-4)
    # `anfis` returns to the base itself; the laws carry on for 5° first.
    expected = {"scale": gain(), "anfis": 1.0}.get(form, gain(tilt=0.5 + np.radians(5)))
    assert gain(tilt=1.2) == pytest.approx(expected, rel=0.05)


def test_anfis_fades_into_its_base():
    receiver = fitted("anfis")[0].receiver
    far = {"wind_speed": [30, 5, 5], "T_wall": [800, 1500, 800], "tilt": [0.5, 0.5, -1.2]}
    expected = load_receiver("dish_cavity").losses(**far).h_conv
    np.testing.assert_allclose(receiver.losses(**far).h_conv, expected, rtol=1e-9)


def test_a_steep_law_slows_down_beyond_the_data():
    wind = np.linspace(3, 6, 8)
    receiver = fit_receiver(
        "billboard", {"wind_speed": wind, "h_conv": wind**1.9}, "power"
    ).receiver
    at_20, at_40 = receiver.losses(wind_speed=[20, 40]).h_conv
    assert at_40 / at_20 == pytest.approx(2**0.8, rel=0.02)


def test_scaling_up_a_dip_leaves_some_loss():
    document = to_document(fitted("scale")[0].receiver)
    document["fit"]["coefficients"] = {"calm_factor": 0.5, "wind_factor": 20}
    receiver = from_document(document)
    assert receiver.losses(**ANYWHERE).h_conv.min() > 0


@pytest.mark.parametrize("form", ["scale", "power", "anfis"])
def test_convection_factor_counts_once_and_refitting_starts_afresh(form):
    inputs = campaign(32)
    data = measured(inputs, power_h(inputs))
    first = fit_receiver(load_receiver("billboard", convection_factor=2), data, form)
    again = fit_receiver(first.receiver, data, form)
    unfitted = load_receiver("billboard").losses(**inputs).h_conv
    for result in (first, again):
        assert result.receiver.settings["convection_factor"] == 1
        np.testing.assert_allclose(result.predictions["unfitted"], 2 * unfitted)
        np.testing.assert_allclose(result.receiver.losses(**inputs).h_conv, data["h_conv"], 0.1)
    assert again.fit == first.fit
    assert any("earlier fit is replaced" in note for note in again.notes)


def test_wild_data_give_no_negative_lower_edge():
    result = fit_receiver("billboard", {"h_conv": [0.1, 5, 300, 2]})
    assert result.receiver.losses().Q_conv_low == 0
    assert any("±100%" in note for note in result.notes)


def places(node, path=()):
    yield path
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield from places(node[key], (*path, key))


@pytest.mark.parametrize("case", ["scale", "power", "anfis"])
def test_a_damaged_table_is_refused_or_harmless(case):
    text = json.dumps(to_document(fitted(case)[0].receiver))
    points, refused = random_points(20), 0
    for *parents, last in (("fit", *path) for path in places(json.loads(text)["fit"])):
        if str(last).startswith("rule_") and last != "rule_1":
            continue
        for value in (None, "x", True, float("nan"), -1, 0, 1, 1e3, 10**400, [], [[1]], {"x": 1}):
            parent = document = json.loads(text)
            for key in parents:
                parent = parent[key]
            parent[last] = value
            if value is None:
                del parent[last]
            try:
                losses = from_document(document).losses(**points)
            except InputError as error:
                assert "\n" not in str(error) and len(str(error)) < 400
                refused += 1
            else:
                assert np.isfinite(losses.Q_conv).all() and (losses.h_conv >= 0).all()
    assert refused > 200


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[fit]\nformat_version = 2", "[fit]\nformat_version = 3", "newer receiver-fmu"),
        ('preset = "tower_cavity"', 'preset = "billboard"', "fit.base"),
        ("calm_factor", "calm_facter", "did you mean 'calm_factor'"),
        ("calm_factor", "emissivity = 0.5\ncalm_factor", r"settings go above \[fit\]"),
    ],
)
def test_edited_files_get_a_clear_message(tmp_path, old, new, message):
    path = tmp_path / "fitted.toml"
    save_receiver(fitted("scale")[0].receiver, path)
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        load_receiver(path)


def test_a_panel_cavitys_laws_are_on_its_own_length_and_old_ones_keep_theirs(tmp_path):
    cavity = load_receiver("panel_cavity")
    data = {"T_wall": [600, 700, 800, 900], "h_conv": [5.0, 5.4, 5.7, 5.9]}
    fitted = fit_receiver(cavity, data, "power").receiver
    diameter = (4 / np.pi * cavity.geometry.aperture_area) ** 0.5
    assert fitted.fit.lengths.natural == pytest.approx(diameter)

    # Format 1 had no lengths, and took this receiver's height. Nu = C Ra^n gives h ~ L^(3n - 1).
    save_receiver(fitted, path := tmp_path / "fit.toml")
    text = path.read_text().replace("format_version = 2", "format_version = 1")
    path.write_text(re.sub(r"\[fit.lengths\][^[]*", "", text))
    power = 3 * fitted.fit.coefficients["natural_exponent"] - 1
    expected = fitted.losses().h_conv * (cavity.settings["height"] / diameter) ** power
    assert load_receiver(path).losses().h_conv == pytest.approx(expected, rel=1e-3)
