"""A year of SAM's molten-salt tower, against ours from its exported inputs. Needs `nrel-pysam`.

python -m scripts.sam_year WEATHER_FILE

It prints that site's column of the table in docs/exchange.md.
"""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd
from PySAM import TcsmoltenSalt

from .command_line import printed

NEVER_FULL = {"tshours": 2000}
# SAM's default cavity, on a tower and with a rating that suit its aperture of 10 by 10 m.
CAVITY = {"receiver_type": 1, "field_model_type": 1, "P_ref": 20, "h_tower": 130}


def sam_case(weather: Path, **inputs: Any) -> Any:
    model = TcsmoltenSalt.default("MSPTSingleOwner")
    model.SolarResource.solar_resource_file = str(weather)
    for name, value in (NEVER_FULL | inputs).items():
        model.value(name, value)
    return model


def tower_figures(weather: Path) -> dict[str, float]:
    """Ours over SAM's, less 1."""
    with TemporaryDirectory() as folder:
        model = sam_case(weather)
        ours = _commands(model.export(), weather, Path(folder))
        model.execute(0)
        sam = model.Outputs.export()
        field, series = _sam_files(sam, Path(folder))
        year, table = ours("year"), ours("table", "--set=convection_factor=1")
        figures = {
            "tower: useful heat": _excess(year, sam),
            "tower: heat loss": year["loss_kwh"] / _kwh(sam, "q_thermal_loss") - 1,
            "tower, given SAM's `eta_map_out`: useful heat": _excess(ours("year", field), sam),
            "tower, given SAM's `q_dot_rec_inc`: useful heat": _excess(ours("year", series), sam),
        }
    # With the field's tables from the first run, which saves two thirds of the time.
    maps = {"eta_map": sam["eta_map_out"], "eta_map_aod_format": 0}
    maps["flux_maps"] = [row[2:] for row in sam["flux_maps_for_import"]]
    again = sam_case(weather, field_model_type=3, hl_ffact=table["sam"]["hl_ffact"], **maps)
    again.execute(0)
    label = "tower with `convection_factor = 1`, and SAM given our `hl_ffact`: heat loss"
    return figures | {label: table["loss_kwh"] / _kwh(again.Outputs.export(), "q_thermal_loss") - 1}


def cavity_figures(weather: Path) -> dict[str, float]:
    with TemporaryDirectory() as folder:
        model = sam_case(weather, **CAVITY)
        unsized = _commands(model.export(), weather, Path(folder))("year")
        model.execute(0)
        sam = model.Outputs.export()
        # As SAM's layout button leaves a case.
        laid_out = CAVITY | {"field_model_type": 2, "helio_positions": sam["helio_positions_calc"]}
        ours = _commands(sam_case(weather, **laid_out).export(), weather, Path(folder))
        (field, series), year = _sam_files(sam, Path(folder)), ours("year")
        return {
            "cavity: useful heat": _excess(year, sam),
            "cavity: heat loss": year["loss_kwh"] / _kwh(sam, "q_thermal_loss") - 1,
            "cavity, exported before SAM laid its field out: useful heat": _excess(unsized, sam),
            "cavity, given SAM's `eta_map_out`: useful heat": _excess(ours("year", field), sam),
            "cavity, given SAM's `q_dot_rec_inc`: useful heat": _excess(ours("year", series), sam),
        }


def _commands(case: dict[str, Any], weather: Path, folder: Path) -> Callable[..., Any]:
    """After `new --from-sam`: runs a command on that receiver, and gives its JSON."""
    (folder / "case.json").write_text(json.dumps(case))
    receiver = str(folder / "case.toml")
    printed("new", f"--from-sam={folder / 'case.json'}", "-o", receiver, "--force")
    site = f"--weather={weather}", "--json"
    return lambda command, *options: json.loads(printed(command, receiver, *site, *options))


def _sam_files(sam: dict[str, Any], folder: Path) -> tuple[str, str]:
    """The options that give a run SAM's field table, and its series."""
    field, series = folder / "eta_map.csv", folder / "series.csv"
    pd.DataFrame(sam["eta_map_out"]).to_csv(field, header=False, index=False)
    pd.DataFrame({"q_dot_rec_inc (MWt)": sam["q_dot_rec_inc"]}).to_csv(series, index=False)
    return f"--field-efficiency={field}", f"--incident-power={series}"


def _kwh(sam: dict[str, Any], name: str) -> float:
    return 1e3 * sum(sam[name])


def _excess(year: dict[str, float], sam: dict[str, Any]) -> float:
    return year["useful_kwh"] / _kwh(sam, "Q_thermal") - 1


if __name__ == "__main__":
    for figures_of in (tower_figures, cavity_figures):
        for label, figure in figures_of(Path(sys.argv[1])).items():
            print(f"| {label} | {figure:+z.1%} |")
