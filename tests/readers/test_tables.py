import numpy as np
import pytest

from receiver_fmu.errors import InputError
from receiver_fmu.readers.reading import Findings
from receiver_fmu.readers.tables import parse_table as parse
from receiver_fmu.readers.tables import read_table


def parse_table(text, name, **options):
    return parse(text, Findings(name, options))


SAME_TABLE = [
    "T_wall [C],wind_speed\n600.5,3\n1200,4.25\n",
    "Test rig 2\n\nt_wall (°C);Wind Speed\n600,5;3\n;\n1.200,0;4,25\n;\n",
    "# a comment, with commas\nT_WALL\twind_speed\ndegC\tm/s\n600.5\t3\n# another\n1200\t4.25",
    '"T_wall","wind_speed"\n"[K]","[km/h]"\n"873.65","10.8"\n"1,473.15","15.3"\n',
    'T_wall [C],wind_speed\n"600,5",3\n1200,"4,25"\n',
    "T_wall [C]   wind_speed [m/s]\n  600.5   3\n  1.2e3   4.25\n",
    "# T_wall [C], wind_speed\n600.5, 3\n1200, 4.25\n",
    'sep=|\nnote|T_wall [C]|wind_speed|\n"two\nlines"|600.5|3|\nok|1200|4.25|\nEnd of export\n',
    "T_wall [C],wind_speed\n600.5,3\nT_wall [C],wind_speed\n1200,4.25\n",
    "run,T_wall （℃）,wind_speed\nfirst,600.5,3\nsecond,1200,4.25\n",
]


@pytest.mark.parametrize("text", SAME_TABLE)
def test_spellings_of_one_table(text):
    table = parse_table(text, "data.csv")
    assert table.numbers("T_wall", "K") == pytest.approx([873.65, 1473.15])
    assert table.numbers("wind_speed", "m/s") == pytest.approx([3, 4.25])


def test_file_with_two_encodings(tmp_path):
    (tmp_path / "t.csv").write_bytes("q [W/m²],site\n".encode() + "1,Almería\n".encode("cp1252"))
    table = read_table(tmp_path / "t.csv")
    assert (table.numbers("q", "W/m2").tolist(), table.text("site")) == ([1], ["Almería"])


def test_lines_names_and_notes():
    table = parse_table("Title\n\na [m],b\n1,2\n\n# note\n3,4\n", "data.csv")
    assert (table.names, table.lines.tolist()) == (["a", "b"], [4, 7])
    assert (table.notes, "A" in table, "c" in table) == (["Title", "# note"], True, False)


@pytest.mark.parametrize(
    "text", ["Q [kW]\n1,5\n2\n0,25\n", "Q [kW]\n1.5\n2\n.25", "1500\n2000\n250"]
)
def test_one_column(text):
    assert parse_table(text, "power.csv").numbers(0, "W").tolist() == [1500, 2000, 250]


def test_numbers_as_names():
    table = parse_table("elevation,0,90,180\n10,0.3,0.4,0.5\n60,0.6,0.7,0.8\n", "field.csv")
    assert (table.names[1:], table.numbers("90").tolist()) == (["0", "90", "180"], [0.4, 0.7])


def test_names_that_are_also_units():
    table = parse_table("Rig 2\nh,m,k\n1,2,3\n", "data.csv")
    assert (table.names, table.unit_row) == (["h", "m", "k"], ["", "", ""])


def test_date_and_time_in_a_table_with_spaces():
    table = parse_table("time dni\n2024-01-01 10:00 5\n2024-01-01 11:00 6\n", "data.txt")
    assert table.numbers("dni").tolist() == [5, 6]


@pytest.mark.parametrize(
    ("cell", "point", "comma"), [("1,234", 1234, 1.234), ("1.234", 1.234, 1234)]
)
def test_thousands_or_decimals(cell, point, comma):
    text = f"a;b\n{cell};1\n"
    with pytest.raises(InputError, match=f"line 2: a is '{cell}'.*decimal="):
        parse_table(text, "data.csv").numbers("a")
    assert parse_table(text, "data.csv", decimal=".").numbers("a")[0] == point
    assert parse_table(text + "2;0,5\n", "data.csv").numbers("a")[0] == comma


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a,b\n1,2\n\nx,4\n", "data.csv, line 4: a is 'x', not a number"),
        ("a,b\nx,2\n3,4\n5,6\n", "line 2: a is 'x'"),
        ("a,b\n1,2\n3,4\nx,\n", "line 4: a is 'x'"),
        ("a\n1\n2\nx\n", "line 4: a is 'x'"),
        ("a,b\n1,2\n,4\n", "line 3: a is empty"),
        ("a,b\n1,2\ninf,4\n", "line 3: a is 'inf'"),
        ("a,b\n1,2\n3,4\n5,6,7\n7,8\n9,9\n", "line 4: 3 cells"),
        ("a,b\n1,5,2,5\n3,5,4,5\n", "line 2: 4 cells"),
        ("a [kg],b\n1,2\n", "column a: unit 'kg'"),
        ("a,a\n1,2\n", "2 columns named 'a'"),
        ("aa,b\n1,2\n", "did you mean 'aa'"),
        ('a,b\n1,2\n3,"4\n5,6\n', "quotation mark"),
    ],
)
def test_errors_name_line_and_value(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_table(text, "data.csv").numbers("a", "m")


def test_missing_values_on_request():
    table = parse_table("a,b\n1,2\n3,n/a\n5\n7,8\n", "data.csv")
    np.testing.assert_array_equal(table.numbers("b", allow_missing=True), [2, np.nan, np.nan, 8])


@pytest.mark.parametrize(
    ("text", "lines", "warning"),
    [
        ("run,a,b\n#1,1,2\n#2,3,4\n3,5,6\n", [2, 3, 4], "took the # in line(s) 2, 3"),
        ("Test no.;a;b\n#1;1;2\n#2;3;4\n", [2, 3], "for a label"),
        ("case,a,b\nA1,1,2\n#A2,3,4\n# a remark\nA3,5,6\n", [2, 3, 5], "for a label"),
        ("c,a,b\n1,1,2\n#2,3,4\n3,5,6\n", [2, 4], "left out line(s) 3"),
        ("run,a,b\n1,1,2\n# 2,3,4\n3,5,6\n", [2, 4], "left out line(s) 3"),
    ],
)
def test_no_row_that_starts_with_a_hash_goes_unmentioned(text, lines, warning):
    table = parse_table(text, "data.csv")
    assert table.lines.tolist() == lines
    assert warning in table.findings.warnings[0]


def test_a_declared_code_is_no_number():
    with pytest.raises(InputError, match="line 4: a is '-99', the file's code for no value"):
        parse_table("# no data: -99\na,b\n1,2\n-99,4\n", "data.csv").numbers("a")


def test_two_columns_with_spaces_in_their_cells():
    table = parse_table("time,a\n20 Jun 2023 00:30,1\n20 Jun 2023 01:30,2\n", "data.csv")
    assert table.numbers("a").tolist() == [1, 2]
