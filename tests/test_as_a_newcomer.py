"""The scripts in the README, and the package installed outside its checkout."""

import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import fmpy
import pytest

from receiver_fmu.receivers.kinds import KINDS

ROOT = Path(__file__).parents[1]


def python(*arguments, **options):
    result = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installed_elsewhere(tmp_path, source):
    """The dependencies are this environment's; only our own package is installed afresh."""
    pip = ("-m", "pip", "-q")
    if source == "wheel":
        python(*pip, "wheel", "--no-deps", "--no-build-isolation", "-w", tmp_path, ROOT)
        [requirement] = tmp_path.glob("*.whl")
    elif shutil.which("git") and (ROOT / ".git").exists():
        requirement = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("needs git and a clone")
    site = tmp_path / "site"
    python(*pip, "install", "--no-deps", "--no-build-isolation", "--target", site, requirement)

    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert str(site) in python("-c", "import receiver_fmu; print(receiver_fmu.__file__)", **there)
    for line in (
        "build billboard -o python.fmu",
        "build billboard -o native.fmu --runtime native",
        "day billboard --date 06-21 -o day",
    ):
        python("-m", "receiver_fmu", *line.split(), **there)
    assert (tmp_path / "day" / "day.png").stat().st_size > 10_000
    for name in ("python.fmu", "native.fmu"):
        assert fmpy.simulate_fmu(str(tmp_path / name))["E_loss"][-1] > 0


def test_build_script_without_the_native_extra(tmp_path):
    script = "import runpy, sys; sys.modules['ziglang'] = None; "
    script += f"runpy.run_path({str(ROOT / 'build_fmu.py')!r}, run_name='__main__')"
    assert '".[native]"' in python("-c", script, cwd=tmp_path)
    expected = {f"{preset}{model}.fmu" for preset in KINDS for model in ("", "_thermal")}
    assert {path.name for path in (tmp_path / "fmus").iterdir()} == expected


def test_the_example_controller_holds_the_outlet_and_beats_feed_forward_alone(fmu, tmp_path):
    printed = python(ROOT / "examples" / "controller_test.py", cwd=tmp_path)
    assert "settling time" in printed
    assert (tmp_path / "results" / "controller" / "controller.png").exists()

    example = runpy.run_path(str(ROOT / "examples" / "controller_test.py"))
    path, controller = fmu("billboard", "native", model="thermal"), example["Controller"]
    closed, open_loop = (example["simulate"](path, controller(gain=gain)) for gain in (0.02, 0))
    assert closed["T_out"].iloc[-1] == pytest.approx(example["SET_POINT"], abs=0.05)
    errors = [example["scores"](run)["integrated error (K s)"] for run in (closed, open_loop)]
    assert (errors[0] < errors[1]).all()

    starved = controller(max_flow=2.5)  # saturated in full sun, so a plain integral would wind up
    example["simulate"](path, starved)
    assert abs(starved.integral) < 1


def test_commands_and_examples_run_from_and_into_an_awkward_folder(tmp_path):
    folder = tmp_path / "Müller & O'Brien #1 (50%20) 太陽"
    folder.mkdir()
    there = {"cwd": folder, "env": os.environ | dict.fromkeys(("TMPDIR", "TEMP"), str(folder))}
    python(ROOT / "examples" / "controller_test.py", "-o", folder / "controller", **there)
    script = """
import sys
from receiver_fmu.cli import main
folder = sys.argv[1]
sys.exit(
    main(["build", "billboard", "--runtime", "native", "-o", f"{folder}/native.fmu"])
    or main(["day", "billboard", "--fmu", f"{folder}/native.fmu", "-o", f"{folder}/native"])
    or main(["day", "billboard", "-o", "python"])
)
"""
    python("-c", script, folder, **there)
    assert {path.name for path in folder.iterdir()} == {
        *("controller", "native.fmu", "native", "python")
    }
    assert (folder / "python" / "day.png").exists()
