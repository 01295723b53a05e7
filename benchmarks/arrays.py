"""The NumPy API on a year of minutes, against the same points through FMPy.

python -m benchmarks.arrays
"""

import timeit
import tracemalloc
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import fmpy
import numpy as np

from receiver_fmu import Receiver, load_receiver
from receiver_fmu.export import build_fmu
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.schema.variables import VARIABLES
from tests.receivers.smoothness import random_points

POINTS = 525_600
FMPY_POINTS = 5_000  # a step's cost does not depend on how many there are


def array_seconds(receiver: Receiver, points: dict[str, np.ndarray]) -> float:
    return min(timeit.repeat(partial(receiver.losses, **points), number=1, repeat=3))


def fmpy_seconds_per_point(receiver: Receiver, points: dict[str, np.ndarray]) -> float:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        unpacked = fmpy.extract(str(build_fmu(receiver, Path(folder) / "receiver.fmu")), folder)
        fmu = fmpy.instantiate_fmu(unpacked, fmpy.read_model_description(unpacked))
        fmu.setupExperiment(startTime=0.0)
        fmu.enterInitializationMode()
        fmu.exitInitializationMode()
        references = [VARIABLES[name].reference for name in points]
        rows = np.column_stack(list(points.values()))[:FMPY_POINTS].tolist()
        start = timeit.default_timer()
        for minute, row in enumerate(rows):
            fmu.setReal(references, row)
            fmu.doStep(60.0 * minute, 60.0)
            fmu.getReal([VARIABLES["Q_loss"].reference])
        elapsed = timeit.default_timer() - start
        fmu.freeInstance()
    return elapsed / len(rows)


def peak_megabytes(receiver: Receiver, points: dict[str, np.ndarray]) -> float:
    """With the inputs' own memory."""
    tracemalloc.start()
    receiver.losses(**{name: values.copy() for name, values in points.items()})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main() -> None:
    points, tenfold = random_points(POINTS), random_points(10 * POINTS)
    print(f"{'':18}µs/point (≤ 1)  FMPy/array (≥ 20)  MB (< 500)  10× points")
    for preset in KINDS:
        receiver = load_receiver(preset)
        seconds = array_seconds(receiver, points)
        ratio = fmpy_seconds_per_point(receiver, points) * POINTS / seconds
        growth = array_seconds(receiver, tenfold) / seconds
        print(
            f"{preset:18}{seconds / POINTS * 1e6:14.2f}{ratio:19.0f}"
            f"{peak_megabytes(receiver, points):12.0f}{growth:11.1f}×"
        )


if __name__ == "__main__":
    main()
