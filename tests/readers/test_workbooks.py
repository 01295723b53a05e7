"""Excel workbooks, wherever a table is read."""

import zipfile
from datetime import time, timedelta

import pytest
from openpyxl import Workbook

from receiver_fmu import InputError
from receiver_fmu.fitting import fit_receiver
from receiver_fmu.readers import read_field_table, read_flux_table, read_power_series, read_weather
from receiver_fmu.readers.tables import read_table
from tests.readers.weather.samples import HALF_HOUR, assert_same, sky

DAY = sky(rows=24)
SITE = [["Latitude", 37.1], ["Longitude", -2.35], ["Time zone", 1], []]


def save(folder, per_cent=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cell in sheet[per_cent] if per_cent else ():
            cell.number_format = "0%"
    book.save(folder / "book.xlsx")
    return folder / "book.xlsx"


def test_weather_and_power(tmp_path):
    rows = ([stamp, *values, values[0]] for stamp, *values in DAY.itertuples())
    path = save(tmp_path, Cover=[["Our mast"]], Data=[*SITE, ["time", *DAY, "power [kW]"], *rows])
    weather = read_weather(path)
    assert_same(weather, DAY)
    assert read_power_series(path, weather).power.tolist() == (1e3 * DAY["dni"]).tolist()


def test_dates_beside_times_that_run_to_24(tmp_path):
    def clock(stamp):
        return time((stamp + HALF_HOUR).hour) if stamp.hour < 23 else timedelta(days=1)

    rows = ([stamp.date(), clock(stamp), *values] for stamp, *values in DAY.itertuples())
    assert_same(read_weather(save(tmp_path, Data=[*SITE, ["Date", "Time", *DAY], *rows])), DAY)


@pytest.mark.parametrize("heading", ["efficiency", "efficiency [%]"])
def test_cells_shown_as_per_cent(tmp_path, heading):
    path = save(tmp_path, "B", Field=[["elevation", heading], [10, 0.3], [60, 0.6]])
    assert read_field_table(path).efficiency.tolist() == pytest.approx([0.3, 0.6])


def test_a_number_needs_no_decimal_mark(tmp_path):
    table = read_table(save(tmp_path, Data=[["a", "b"], [1.234, "2,5"]]), decimal=",")
    assert (table.numbers("a")[0], table.numbers("b")[0]) == (1.234, 2.5)


def test_the_sheet_is_named_or_chosen_aloud(tmp_path):
    def points(count):
        return [["T_wall", "wind_speed", "h_conv"], *([600, v, 6 + v] for v in range(count))]

    path = save(tmp_path, Few=points(4), Many=points(6))
    result = fit_receiver("billboard", path)
    assert result.points.ids.tolist() == [2, 3, 4, 5, 6, 7]
    assert "sheet 'Many', not 'Few'" in " ".join(result.notes)
    assert len(read_table(f"{path}#few")) == 4
    with pytest.raises(InputError, match="no sheet 'Other', only Few, Many"):
        read_table(f"{path}#Other")


def test_what_is_no_sound_workbook(tmp_path):
    path = save(tmp_path, Data=[["a"], [1]])
    for content in (path.read_bytes()[:900], b"\xd0\xcf\x11\xe0" + bytes(600)):
        path.write_bytes(content)
        with pytest.raises(InputError, match=r"save it as \.xlsx or CSV"):
            read_table(path)
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/sharedStrings.xml", "w") as part,
    ):
        for _ in range(201):
            part.write(bytes(1_000_000))
    with pytest.raises(InputError, match="unpacks to more than the limit of 200 MB"):
        read_table(path)


def test_the_size_limit_is_for_the_sheet_that_is_read(tmp_path):
    path = save(tmp_path, Log=[[n, n] for n in range(500)], Flux=[["flux"], [3], [2]])
    assert len(read_table(f"{path}#Flux", max_bytes=1000)) == 2
    with pytest.raises(InputError, match="a sheet of more than the limit"):
        read_table(f"{path}#Log", max_bytes=1000)


def test_formulas_with_no_stored_value_are_named(tmp_path):
    with pytest.raises(InputError, match="formulas in A4, A5 have no stored value"):
        read_flux_table(save(tmp_path, Flux=[["flux"], [3], [2], ["=A3"], ["=A2"]]))


@pytest.mark.parametrize(
    "rows",
    [
        [["panel", "flux"], [1, 820], [2, 640, "shaded"], [3, 460]],
        [["flux"], [820], [640, None, "shaded", 3], [460]],
        [["panel", "flux", None, "by day"], [1, 820], [2, 640], [3, 460, None, 7]],
    ],
)
def test_a_note_beside_the_table(tmp_path, rows):
    table = read_flux_table(save(tmp_path, Flux=rows))
    assert table.flux.tolist() == [820, 640, 460]
    assert table.reading.warnings
