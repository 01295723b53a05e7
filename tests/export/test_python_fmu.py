"""The ways round the faults of pythonfmu's binary. A crash must not take pytest with it."""

import os
import subprocess
import sys
import zipfile

import pytest

from receiver_fmu import load_receiver


def run_script(script, *arguments, **environment):
    # The debug allocator overwrites what is freed, so that a second release crashes for certain.
    environment = os.environ | {"PYTHONMALLOC": "debug"} | environment
    command = [sys.executable, "-c", script, *arguments]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=200)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


@pytest.mark.skipif(sys.platform == "win32", reason="needs a timer signal")
def test_ctrl_c_inside_a_step_stays_ctrl_c_and_the_fmu_can_be_freed(fmu):
    script = """
import gc, signal, sys
from receiver_fmu.export.hosting import co_simulation

signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(signal.SIGVTALRM, lambda *_: signal.raise_signal(signal.SIGINT))
for _ in range(3):
    try:
        with co_simulation(sys.argv[1]) as block:
            block.setupExperiment(tolerance=1e-8)
            block.enterInitializationMode()
            block.exitInitializationMode()
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.01)
            block.doStep(0, 1e4)  # thousands of substeps
    except KeyboardInterrupt:
        print("interrupted")
    gc.collect()
"""
    assert run_script(script, fmu("billboard", model="thermal")) == ["interrupted"] * 3


def test_different_fmus_run_together_from_any_temporary_folder(fmu, tmp_path):
    script = """
import sys
from receiver_fmu.export.hosting import co_simulation

with co_simulation(sys.argv[1]) as first, co_simulation(sys.argv[2]) as second:
    for block in (first, second):
        block.reset()
        print(*block.getReal([20]))
assert "resources" not in sys.path
"""
    folder, presets = tmp_path / "R&D Müller", ("billboard", "scheffler")
    folder.mkdir()
    printed = run_script(script, *map(fmu, presets), TMPDIR=str(folder))
    expected = [load_receiver(preset).losses().Q_loss for preset in presets]
    assert list(map(float, printed)) == pytest.approx(expected)


def test_it_brings_no_pythonfmu_package_to_clash_with_another_fmus(fmu):
    """That it imports none either is shown in test_importers.py."""
    with zipfile.ZipFile(fmu("billboard")) as archive:
        assert not [name for name in archive.namelist() if name.startswith("resources/pythonfmu")]
