"""Build every receiver's FMUs into fmus/: Python ones, and native ones for all platforms."""

import argparse
import sys
from itertools import product
from pathlib import Path

from tqdm import tqdm

from receiver_fmu import InputError, load_receiver
from receiver_fmu.export import build_fmu
from receiver_fmu.export.fmu import (
    NATIVE_HINT,
    RUNTIMES,
    SLOW_FIRST_BUILD,
    default_file_name,
    has_native_extra,
)
from receiver_fmu.export.model import MODELS
from receiver_fmu.receivers.kinds import KINDS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("fmus"),
        metavar="DIR",
        help="folder for the FMUs (default: fmus)",
    )
    parser.add_argument(
        "--runtime", choices=RUNTIMES, help="build only this runtime (default: both)"
    )
    parser.add_argument(
        "--fmi",
        type=int,
        choices=(2, 3),
        default=2,
        help="FMI version of the native FMUs (default: 2)",
    )
    parser.add_argument(
        "--platform", default="all", help="platforms of the native FMUs (default: all)"
    )
    args = parser.parse_args()

    available = RUNTIMES if has_native_extra() else ("python",)
    runtimes = (args.runtime,) if args.runtime else available
    if "native" in runtimes:
        print(SLOW_FIRST_BUILD)
    for runtime, model, preset in tqdm(list(product(runtimes, MODELS, KINDS)), unit="FMU"):
        fmi, platform = (args.fmi, args.platform) if runtime == "native" else (2, "host")
        path = args.output / default_file_name(preset, model, runtime, fmi)
        receiver = load_receiver(preset)
        build_fmu(receiver, path, runtime=runtime, fmi=fmi, model=model, platform=platform)
        tqdm.write(f"wrote {path}")
    if not has_native_extra():
        print(f"Only the Python FMUs were built: {NATIVE_HINT}")


if __name__ == "__main__":
    try:
        main()
    except (InputError, OSError) as error:
        sys.exit(f"build_fmu.py: error: {error}")
