"""A year in SAM and ours, through the commands. The manual's table has the expected figures."""

import os
from pathlib import Path

import pytest

from receiver_fmu.readers.weather.reader import DEFAULT_WEATHER

pytest.importorskip("PySAM.TcsmoltenSalt")
from scripts.sam_year import cavity_figures, tower_figures

MANUAL = Path(__file__).parents[3] / "docs" / "exchange.md"
SITES = {"Greensboro": DEFAULT_WEATHER}
if FOLDER := os.environ.get("RECEIVER_FMU_WEATHER_DIR"):
    SITES["Daggett"] = Path(FOLDER, "sam_psm3_daggett_tmy.csv")
    SITES["Tucson"] = Path(FOLDER, "sam_tmy2_tucson.csv")


def printed(kind, site):
    lines = MANUAL.read_text(encoding="utf-8").replace("−", "-").splitlines()
    rows = [line.strip("| ").split(" | ") for line in lines if line.startswith("| ")]
    column = next(row for row in rows if site in row).index(site)
    return {row[0]: float(row[column][:-1]) / 100 for row in rows if row[0].startswith(kind)}


@pytest.mark.parametrize("site", SITES)
def test_the_default_tower(site):
    figures = tower_figures(SITES[site])
    assert figures == pytest.approx(printed("tower", site), abs=0.001)
    del figures["tower: heat loss"]
    assert max(map(abs, figures.values())) < 0.03


@pytest.mark.parametrize("site", SITES)
def test_a_cavity(site):
    figures = cavity_figures(SITES[site])
    assert figures == pytest.approx(printed("cavity", site), abs=0.001)
    # The manual has the misses: SAM's panels lose more, and a field that we size may be too large.
    held = [
        figure for label, figure in figures.items() if "loss" not in label and "before" not in label
    ]
    assert len(held) == 3
    assert max(map(abs, held)) < 0.03
