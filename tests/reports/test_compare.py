import base64
import re
from math import pi, radians

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from receiver_fmu import load_receiver
from receiver_fmu.cli import main
from receiver_fmu.receivers.fitted.record import Fit
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.receiver import Receiver
from receiver_fmu.receivers.schema.variables import LOSS_INPUTS
from receiver_fmu.reports.compare.comparison import Comparison
from receiver_fmu.reports.compare.plots import Plots
from receiver_fmu.reports.compare.recommendation import recommend

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
OPTIONS = "--set aperture_diameter=25cm --wall 550C --wind 4 --wind-direction 100 --azimuth 40"


def compare(folder, *arguments):
    assert main(["compare", *arguments, "-o", str(folder)]) == 0
    page = (folder / "compare.html").read_text(encoding="utf-8")
    return page, pd.read_csv(folder / "compare.csv")


@pytest.fixture(scope="module")
def dish(tmp_path_factory):
    return compare(tmp_path_factory.mktemp("compare"), "dish_cavity", *OPTIONS.split())


def test_csv_is_the_users_receiver(dish):
    _, table = dish
    receiver = load_receiver("dish_cavity", aperture_diameter=0.25)
    assert set(table["correlation"]) == set(receiver.correlations)
    assert set(table["curve"]) == {"point", "tilt_calm", "tilt", "wind_speed", "wind_direction"}
    assert table["T_wall"].to_numpy() == approx(823.15)
    for name, rows in table.groupby("correlation"):
        inputs = {column: rows[column].to_numpy() for column in LOSS_INPUTS}
        for output, values in vars(receiver.replace(correlation=name).losses(**inputs)).items():
            np.testing.assert_allclose(rows[output], values, rtol=1e-6, atol=1e-3)


def test_directions_start_head_on(dish):
    _, table = dish
    directions = table[table["curve"] == "wind_direction"]["wind_direction"]
    assert (directions.min(), directions.max()) == approx((radians(40), radians(400)))


def test_page_works_offline_and_labels_its_axes(dish):
    page, _ = dish
    assert all(
        link.startswith(("data:", "#")) for link in re.findall(r'(?:src|href)="(.*?)"', page)
    )
    assert not re.search(r"<script|<link|@import|url\(", page)
    plots = [base64.b64decode(svg).decode() for svg in re.findall(r'base64,(.*?)"', page)]
    assert len(plots) == 4 + 7
    assert all("Convective loss, kW" in plot for plot in plots)
    for plot, label in zip(plots[1:4], ("Tilt, °", "Wind speed, m/s", "head-on"), strict=True):
        assert label in plot


def test_page_gives_the_spread_and_the_advice(dish):
    page, table = dish
    losses = table[table["curve"] == "point"]["Q_conv"]
    assert f"factor of <strong>{losses.max() / losses.min():.1f}</strong>" in page
    assert "Use ventilated_cavity_2." in page


def test_one_correlation_has_no_spread_and_a_name_stays_text(tmp_path, capsys):
    source = tmp_path / "mine.toml"
    source.write_text('preset = "external_cylinder"\nname = "<b>$x_$ & y</b>"\n')
    page, _ = compare(tmp_path, str(source))
    assert "&lt;b&gt;$x_$ &amp; y" in page and "<b>" not in page
    assert "It is the only one" in page
    assert "to the lowest" not in page + capsys.readouterr().out


def test_cold_wall_is_shown_as_a_gain(tmp_path):
    page, table = compare(tmp_path, "scheffler", "--wall", "5C")
    assert (table["Q_conv"] < 0).all()
    assert "heat gained" in page and not re.search(r'class="number">-\d[^<]*</td>', page)


@pytest.mark.parametrize("option", ["--wall=20C", "--set=convection_factor=0"])
def test_nothing_to_compare(tmp_path, capsys, option):
    assert main(["compare", "dish_cavity", option, "-o", str(tmp_path / "out")]) == 1
    assert "nothing to compare" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_line_is_solid_only_in_range():
    axes = Plots(Comparison(load_receiver("billboard"))).against_wind("dong").axes[0]
    dashed, solid = axes.lines[:2]
    assert dashed.is_dashed() and not solid.is_dashed()
    assert dashed.get_xdata().max() == 20
    assert solid.get_xdata()[np.isfinite(solid.get_ydata())].max() == approx(15)  # Dong's limit


@pytest.mark.parametrize("preset", [name for name in KINDS if name != "panel_cavity"])
def test_each_preset_recommends_its_default(preset):
    advice = recommend(load_receiver(preset))
    assert advice.headline == f"Use {KINDS[preset].default_correlation}."


@pytest.mark.parametrize(
    ("preset", "settings", "expected"),
    [
        ("dish_cavity", {"tilt": radians(-40)}, "leibfried_ortjohann"),
        ("billboard", {"width": 8, "height": 10}, "bare_plate"),
        ("tower_cavity", {"cavity_diameter": 12, "cavity_length": 12}, "clausing"),
    ],
)
def test_default_gives_way_outside_its_range(preset, settings, expected):
    advice = recommend(load_receiver(preset, **settings))
    assert advice.headline == f"Use {expected}."
    assert any(reason.startswith("The default") for reason in advice.reasons)


@pytest.mark.parametrize("preset", KINDS)
def test_says_so_when_none_is_in_range(preset):
    advice = recommend(load_receiver(preset, wind_speed=35, tilt=-pi / 4))
    assert not advice.headline.startswith("Use")
    assert advice.best.correlation.models_wind and not advice.best.correlation.inconsistent
    assert any("extrapolation" in reason for reason in advice.reasons)


def test_a_fit_wins_only_inside_its_data():
    size, ranges = {"width": 1.67, "height": 1.56}, {"wind_speed": (0.0, 6.0)}
    fit = Fit("scale", "dong", 1.0, size, ranges, "rig.csv", points=30, uncertainty=0.1)
    receiver = Receiver("billboard", fit=fit)
    assert recommend(receiver.replace(wind_speed=3)).headline == "Use fitted."
    beyond = recommend(receiver.replace(wind_speed=10))
    assert beyond.headline == "Use dong."
    assert any(reason.startswith("Your own") for reason in beyond.reasons)
