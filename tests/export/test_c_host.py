"""FMUs in a host that is written in C: here, under Wine and under qemu."""

import os
import struct
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import numpy as np
import pytest

from receiver_fmu import load_receiver
from receiver_fmu.export.compiler import fmi_headers
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.schema.variables import LOSS_INPUTS
from tests.export.c_host import C_FOLDER, allocations, compile_host, run, tool, unpack
from tests.receivers.smoothness import random_points

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the C hosts are run on Linux")


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hosts")

    def compiled(name, fmi, platform=None):
        path = folder / f"{name}_{fmi}_{platform}.exe"
        if not path.exists():
            compile_host(C_FOLDER / f"{name}.c", path, fmi, platform=platform)
        return str(path)

    return compiled


def check_values(preset, command, environment=None):
    points, lines, expected = random_points(30), [], []
    for correlation in KINDS[preset].correlations:
        expected += list(
            load_receiver(preset, correlation=correlation.name).losses(**points).Q_loss
        )
        rows = np.column_stack([points[name] for name in LOSS_INPUTS]).tolist()
        lines += [" ".join(map(repr, [correlation.number, *row])) for row in rows]
    printed = run(command, "\n".join(lines), environment).stdout.split()
    np.testing.assert_allclose(np.array(printed, float), expected, rtol=1e-9)


@pytest.mark.parametrize("fmi", [2, 3])
@pytest.mark.parametrize("preset", KINDS)
def test_values_without_python(fmu, host, tmp_path, preset, fmi):
    check_values(preset, [host("values", fmi), *unpack(fmu(preset, "native", fmi), tmp_path)])


def test_a_python_fmu_lets_a_c_host_exit(fmu, host, tmp_path):
    libpython = Path(*sysconfig.get_config_vars("LIBDIR", "INSTSONAME"))
    if ".so" not in libpython.suffixes or not libpython.exists():
        pytest.skip("this Python has no shared library")
    environment = {"LD_PRELOAD": str(libpython), "PYTHONPATH": os.pathsep.join(sys.path)}
    command = [host("values", 2), *unpack(fmu("billboard"), tmp_path)]
    check_values("billboard", [*command, (tmp_path / "resources").as_uri()], environment)


@pytest.mark.parametrize(
    ("preset", "fmi", "model"),
    [(preset, 2, model) for preset in KINDS for model in ("loss", "thermal")]
    + [(preset, 3, "loss") for preset in KINDS]
    + [("billboard", 3, "thermal")],
)
def test_a_careless_host_is_clean_under_valgrind(fmu, host, tmp_path, preset, fmi, model):
    command = [host("careless", fmi), *unpack(fmu(preset, "native", fmi, model), tmp_path), "10"]
    checked = [tool("valgrind"), "--error-exitcode=9", "--leak-check=full", *command]
    assert run(checked).stdout == "done\n"


@pytest.mark.parametrize("model", ["loss", "thermal"])
def test_steps_allocate_nothing_and_threads_share_nothing(fmu, host, tmp_path, model):
    command = [host("careless", 2), *unpack(fmu("billboard", "native", 2, model), tmp_path)]
    valgrind = tool("valgrind")
    assert allocations(valgrind, [*command, "2"]) == allocations(valgrind, [*command, "60"])
    run([valgrind, "--tool=helgrind", "--error-exitcode=9", *command, "10"])


@pytest.mark.parametrize("fmi", [2, 3])
def test_sources_are_clean_under_the_sanitizers(fmu, host, tmp_path, fmi):
    """Valgrind does not see overruns of arrays on the stack or in tables."""
    _, guid = unpack(fmu("billboard", "native", fmi, "thermal"), tmp_path)
    flags = ["-std=c99", "-Wall", "-Werror", "-Wno-unused", "-fsanitize=address,undefined"]
    compiler = [tool("gcc"), *flags, "-fno-sanitize-recover=all", f"-I{fmi_headers()}"]
    library, program = tmp_path / "model.so", tmp_path / "careless"
    source = tmp_path / "sources" / "model.c"
    subprocess.run([*compiler, "-shared", "-fPIC", source, "-lm", "-o", library], check=True)
    source = C_FOLDER / "careless.c"
    subprocess.run(
        [*compiler, "-std=c11", "-w", f"-DFMI={fmi}", source, "-pthread", "-ldl", "-o", program],
        check=True,
    )
    assert run([program, library, guid, "10"]).stdout == "done\n"


@pytest.fixture(scope="module")
def wine(tmp_path_factory):
    program = tool("wine64", "/usr/lib/wine/wine64", "wine")
    home = tmp_path_factory.mktemp("wine")
    return program, {
        "HOME": str(home),
        "PATH": "/usr/bin:/bin",
        "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": "mscoree,mshtml=",  # or Wine offers to download them
    }


@pytest.mark.parametrize(("preset", "fmi"), [("dish_cavity", 2), ("billboard", 3)])
def test_windows_library_under_wine(fmu, host, wine, tmp_path, preset, fmi):
    library = unpack(fmu(preset, "native", fmi, platform="all"), tmp_path, "x86_64-windows")
    check_values(preset, [wine[0], host("values", fmi, "x86_64-windows"), *library], wine[1])


@pytest.mark.parametrize(("preset", "fmi"), [("dish_cavity", 2), ("billboard", 3)])
def test_arm_library_under_qemu(fmu, host, tmp_path, preset, fmi):
    root = "/usr/aarch64-linux-gnu"
    qemu = [tool("qemu-aarch64"), "-L", root]
    tool(f"{root}/lib/ld-linux-aarch64.so.1")
    library = unpack(fmu(preset, "native", fmi, platform="all"), tmp_path, "aarch64-linux")
    check_values(preset, [*qemu, host("values", fmi, "aarch64-linux"), *library])


def test_all_platforms_have_the_standards_folders(fmu):
    def libraries(path):
        with zipfile.ZipFile(path) as archive:
            names = [name for name in archive.namelist() if name.startswith("binaries/")]
            return {Path(name).parent.name: archive.read(name) for name in names}

    assert set(libraries(fmu("billboard", "native", 3, platform="all"))) == {
        *("x86_64-windows", "x86_64-linux", "aarch64-linux", "x86_64-darwin", "aarch64-darwin")
    }
    older = libraries(fmu("dish_cavity", "native", 2, platform="all"))
    assert set(older) == {"win64", "linux64", "darwin64", "aarch64-linux", "aarch64-darwin"}

    universal = older["darwin64"]
    assert struct.unpack_from(">II", universal) == (0xCAFEBABE, 2)
    for index, processor in enumerate((0x01000007, 0x0100000C)):  # x86-64 and ARM64
        listed, _, offset, size, _ = struct.unpack_from(">5I", universal, 8 + 20 * index)
        assert struct.unpack_from("<II", universal, offset) == (0xFEEDFACF, processor)
        assert listed == processor
    assert universal[offset : offset + size] == older["aarch64-darwin"]
