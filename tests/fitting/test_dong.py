"""Dong's (2021) correlations, from his own tables."""

import runpy
import sys

import numpy as np
import pandas as pd
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.fitting import fit_receiver
from tests.fitting import samples
from tests.fitting.samples import TABLE_3_1, TABLE_4_2, forced_h, natural_h


def read(path):
    table = pd.read_csv(path, comment="#").rename(columns=lambda name: name.split()[0])
    return table, {name: table[name].to_numpy(float) for name in ("T_wall", "T_amb", "wind_speed")}


def worst_percent(h, table, rows=slice(None)):
    """To the manual's one decimal."""
    return round(100 * (h / table.h_conv - 1)[rows].abs().max(), 1)


def test_the_example_h_is_his_nusselt_number():
    table, inputs = read(TABLE_4_2)
    nusselt = table.h_conv * samples.HEAD_ON_LENGTH / samples.film(inputs).conductivity
    np.testing.assert_allclose(nusselt, table.Nu, rtol=1e-4)


def test_table_3_1_gives_equation_11():
    result, (table, inputs) = fit_receiver("billboard", TABLE_3_1, "power"), read(TABLE_3_1)
    assert 0.10 <= result.coefficients["natural_exponent"].value <= 0.114
    h = result.receiver.losses(**inputs).h_conv
    np.testing.assert_allclose(h, natural_h(inputs, 13.6, 0.114), rtol=0.02)
    assert worst_percent(h, table) <= 1.1


def test_table_4_2_gives_equation_14_and_two_outliers_that_stay_in():
    result, (table, inputs) = fit_receiver("billboard", TABLE_4_2, "power"), read(TABLE_4_2)
    assert result.coefficients["forced_exponent"].value == pytest.approx(0.54, abs=0.005)
    h = result.receiver.losses(**inputs).h_conv
    np.testing.assert_allclose(h, forced_h(inputs, 0.479, 0.54), rtol=0.02)
    assert worst_percent(h, table) <= 12.5
    first, second = result.outliers
    assert "Nu = 581" in first.values and "Nu = 534" in second.values
    assert len(result.points) == 18


def test_the_temperature_ratio_cuts_the_worst_error_from_12_to_4_percent():
    table, inputs = read(TABLE_4_2)
    sixteen = ~table.Nu.isin([581, 534])
    lines = table.index[~sixteen] + 4
    result = fit_receiver("billboard", TABLE_4_2, "power", temperature_ratio=True, exclude=lines)
    assert worst_percent(result.receiver.losses(**inputs).h_conv, table, sixteen) <= 3.5
    assert round(worst_percent(forced_h(inputs, 0.479, 0.54), table, sixteen)) == 12
    assert not result.outliers


def test_both_tables_with_gravity_off_give_his_mixed_form():
    (calm, _), (windy, inputs) = read(TABLE_3_1), read(TABLE_4_2)
    both = pd.concat([calm, windy.drop(columns="Nu")])
    result = fit_receiver("billboard", both, "power", forced_only=True)
    mixed = natural_h(inputs, 13.6, 0.114) ** 3.2 + forced_h(inputs, 0.479, 0.54) ** 3.2
    np.testing.assert_allclose(result.receiver.losses(**inputs).h_conv, mixed ** (1 / 3.2), 0.02)


def test_the_example(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["fit_dong.py", "-o", str(tmp_path)])
    runpy.run_path(str(samples.EXAMPLES / "fit_dong.py"), run_name="__main__")
    assert "Nu = 581" in capsys.readouterr().out
    assert load_receiver(tmp_path / "jemalong.toml").fit.points == 16
