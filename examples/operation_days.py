"""Build three FMUs and drive each through a sunny day: a tracking dish and two kinds of tower.

python examples/operation_days.py [-o FOLDER] [--weather FILE] [--date MM-DD]
"""

import argparse
import sys
from pathlib import Path

from receiver_fmu import cli
from receiver_fmu.export.python_fmu import runs_here

RECEIVERS = ("dish_cavity", "tower_cavity", "billboard")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("-o", "--output", type=Path, default=Path("results"), metavar="FOLDER")
    parser.add_argument("--weather", metavar="FILE", help="by default, a year that pvlib ships")
    parser.add_argument("--date", metavar="MM-DD", help="by default, the sunniest day")
    args = parser.parse_args()
    day = [f"--{name}={value}" for name in ("weather", "date") if (value := vars(args)[name])]
    runtime = "python" if runs_here() else "native"

    for receiver in RECEIVERS:
        folder = args.output / receiver
        fmu = folder / f"{receiver}.fmu"
        # The same as typing `receiver-fmu build ...` and `receiver-fmu day ...`.
        for command in (
            ["build", receiver, "-o", str(fmu), "--runtime", runtime],
            ["day", receiver, "--fmu", str(fmu), "-o", str(folder), *day],
        ):
            if status := cli.main(command):
                return status
        print()
    return 0


if __name__ == "__main__":
    sys.exit(main())
