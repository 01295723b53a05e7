"""The weather and loss tables, and the blocks for the sun, the wind, the sky and the mirrors."""

import re
from math import radians

import numpy as np
import pandas as pd
import pytest
from pvlib.solarposition import get_solarposition

from receiver_fmu import Receiver, load_receiver
from receiver_fmu.cli import main
from receiver_fmu.export.modelica import write_library
from receiver_fmu.export.modelica.syntax import class_name
from receiver_fmu.operation import run_year
from receiver_fmu.operation.surroundings import shear_factor
from receiver_fmu.physics.radiation import clear_sky_emissivity
from receiver_fmu.receivers.kinds import KINDS
from tests.export.modelica.omc.compiler import Simulation, SimulationError, needs_omc

pytestmark = needs_omc
DAY, YEAR = 86400, 365 * 86400
SUN = ", ".join(f"{name}=w.{name}" for name in ("sun_elevation", "sun_azimuth", "wind_speed_10m"))


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("weather") / "weather.txt"
    assert main(["weather", "--receiver", "dish_cavity", "--modelica", str(path)]) == 0
    return path


def turn(a, b):
    return np.abs((np.asarray(a) - np.asarray(b) + np.pi) % (2 * np.pi) - np.pi)


def test_the_sun_the_wind_and_the_sky_agree_with_pvlib_and_python(tmp_path, libraries):
    body = """
        ReceiverLosses.Blocks.SunPosition sun(latitude=0, longitude=0, utc_offset=0);
        ReceiverLosses.Blocks.WindAtHeight wind(mounting_height=80, measuring_height=2,
          roughness_length=0.1, wind_measured=3);
        ReceiverLosses.Blocks.Sky sky(T_dew=220 + time/3e5);"""
    simulation = Simulation(tmp_path, body, YEAR, 5000, **libraries)
    for latitude, longitude, hours, start in (
        (32.1, -110.9, -7, "1990-01-01"),
        (-23.7, 133.9, 9.5, "2024-03-01"),
        (69.6, 18.9, 1, "2048-12-31"),
    ):
        start = pd.Timestamp(start)
        site = {"latitude": radians(latitude), "longitude": radians(longitude)}
        site |= {"utc_offset": 3600 * hours, "year": start.year, "first_day": start.day_of_year}
        result = simulation.run({f"sun.{name}": value for name, value in site.items()})
        times = start.tz_localize("UTC") + pd.to_timedelta(result["time"] - 3600 * hours, "s")
        expected = np.radians(
            get_solarposition(times, latitude, longitude).filter(regex="elev|azi")
        )
        up = expected["elevation"].to_numpy() > 0
        miss = turn(result["sun.sun_elevation"], expected["apparent_elevation"])
        across = turn(result["sun.sun_azimuth"], expected["azimuth"]) * np.cos(
            expected["elevation"]
        )
        assert np.hypot(miss, across)[up].max() < radians(0.02)
        assert (result["sun.sun_elevation"][expected["elevation"].to_numpy() < -0.02] < 0).all()
    assert result["wind.wind_speed"][0] == pytest.approx(3 * shear_factor(80, 2, 0.1))
    sky = clear_sky_emissivity(result["sky.T_dew"].to_numpy(), result["time"].to_numpy() / 3600)
    np.testing.assert_allclose(result["sky.sky_emissivity"], sky, 1e-9)

    for mistake, message in (("latitude=32", "in degrees"), ("utc_offset=-7", "in hours")):
        with pytest.raises(SimulationError, match=message):
            simulation.run(flags=[f"-override=sun.{mistake}"])


def test_the_mirrors_the_tracker_and_the_sky_give_the_rows_of_a_year(tmp_path, table, libraries):
    receivers = {class_name(preset): load_receiver(preset) for preset in KINDS}
    own = [
        Receiver("billboard", {"field_azimuth": 1.0, "stow_wind_speed": 6}, name="East"),
        Receiver(
            "tower_cavity",
            {"optical_efficiency": 0.6, "availability": 0.9, "least_sun_elevation": 0.2},
            name="Given",
        ),
    ]
    names = write_library(tmp_path, own, msl=int(libraries["msl"][0]))
    receivers |= {name.partition(".")[2]: each for name, each in zip(names, own, strict=True)}
    body = f"""
        ReceiverLosses.WeatherTable w(fileName="{table}");
        ReceiverLosses.Blocks.DishTracker tracker({SUN}, stow_wind_speed=6);
        ReceiverLosses.Billboard.Mirrors south(dni=w.dni, sun_elevation=w.sun_elevation,
          sun_azimuth=w.sun_azimuth + 3, turn=3, wind_speed_10m=0);"""
    for n, name in enumerate(receivers):
        body += f"ReceiverLosses.{name}.Mirrors m{n}({SUN}, dni=w.dni, use_focus_in=true, "
        body += "focus_in=0.25);\n"
    wanted = "time|w.sky.*|tracker.*|south.Q.*|m.\\\\.Q.*"
    options = {"variables": wanted, "library": tmp_path, "msl": libraries["msl"]}
    result = Simulation(tmp_path, body, YEAR, 2 * 8760, **options).run()
    result = result.set_index(result["time"].round()).groupby(level=0).last()

    for n, receiver in enumerate(receivers.values()):
        year = run_year(receiver, steady=True)
        rows = result.loc[year["time"]]
        offered = (year["Q_available"] * ~year["stowed"]).to_numpy()
        # The two tables have five or six digits.
        np.testing.assert_allclose(rows[f"m{n}.Q_full_focus"], offered, 1e-4)
        np.testing.assert_allclose(4 * rows[f"m{n}.Q_solar"], offered, 1e-4)
        on = year["operating"].to_numpy()
        assert on.any()
        spilled = 4 * rows[f"m{n}.Q_spilled"][on]  # a small difference, with fewer digits left
        np.testing.assert_allclose(spilled, year["Q_spilled"][on], 1e-4, 1e-5 * offered.max())
        np.testing.assert_allclose(rows["w.sky_emissivity"][on], year["sky_emissivity"][on], 1e-5)
    billboard = run_year("billboard")["Q_available"]
    np.testing.assert_allclose(rows["south.Q_solar"], billboard, 1e-4)

    dish = run_year(load_receiver("dish_cavity", stow_wind_speed=6))
    assert dish["stowed"].sum() > 100
    assert turn(rows["tracker.tilt"], dish["tilt"]).max() < 1e-4
    assert turn(rows["tracker.azimuth"], dish["azimuth"]).max() < 1e-4


def test_the_weather_repeats_or_warns_of_its_end(tmp_path, table, libraries):
    simulations = {}
    for repeat in ("true", "false"):
        (folder := tmp_path / repeat).mkdir()
        body = f'ReceiverLosses.WeatherTable w(fileName="{tmp_path}/w.txt", repeat={repeat});'
        simulations[repeat] = Simulation(folder, body, 2 * YEAR, 4 * 8760, **libraries)
    repeating, ending = simulations.values()
    lines = table.read_text().splitlines()
    (tmp_path / "w.txt").write_text(table.read_text())

    result = repeating.run()
    result = result.set_index(result["time"].round()).groupby(level=0).last()
    first, second = (result.loc[np.arange(1800, YEAR, 3600) + start] for start in (0, YEAR))
    for name in ("w.dni", "w.T_amb", "w.sun_elevation"):
        np.testing.assert_allclose(second[name], first[name], atol=1e-3)
    assert not repeating.warned

    ending.run(flags=[f"-stopTime={YEAR}", "-stepSize=1800"])
    assert not ending.warned
    ending.run()
    assert "To begin again, set repeat=true" in ending.log

    # As format 1 was written: no sky, and no closing row.
    head = re.sub(r"\(8761,10\)", "(8760,9)", "\n".join(lines[:9])).replace("format 2", "format 1")
    rows = (line.rpartition(" ")[0] for line in lines[9:-1])
    (tmp_path / "w.txt").write_text("\n".join([head, *rows]) + "\n")
    old = ending.run(flags=[f"-stopTime={YEAR}", "-stepSize=1800"])
    assert not ending.warned
    assert (old["w.sky_emissivity"] == 1).all()
    assert old["w.dni"].max() == first["w.dni"].max()
    with pytest.raises(SimulationError, match="must span whole days"):
        repeating.run()


def test_a_loss_table_gives_the_balance(tmp_path, libraries):
    file = tmp_path / "loss.txt"
    assert main(["table", "tower_cavity", "-o", str(file)]) == 0
    block = "CombiTable2Ds" if libraries["msl"] == "4.0.0" else "CombiTable2D"
    body = "".join(
        f'Modelica.Blocks.Tables.{block} {name}(tableOnFile=true, fileName="{file}", '
        f'tableName="{name}_2_4_3", u1=0.7, u2=time);\n'
        for name in ("Q_loss", "efficiency")
    )
    result = Simulation(tmp_path, body, 20, 40, **libraries).run()
    point = {"T_amb": 293.15, "wind_direction": radians(90), "tilt": radians(30)}
    expected = load_receiver("tower_cavity").balance(
        Q_solar=7e5, wind_speed=result["time"], **point
    )
    np.testing.assert_allclose(result["Q_loss.y"], expected.Q_loss, 0.02)
    np.testing.assert_allclose(result["efficiency.y"], expected.Q_useful / 7e5, 0.005)
