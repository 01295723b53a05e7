"""Record this version in tests/releases: python -m scripts.release. It needs the `test` extra."""

import argparse
import sys

from receiver_fmu import __version__

from .recording import record_release
from .records import RECORDS


def main() -> None:
    argparse.ArgumentParser(prog="python -m scripts.release", description=__doc__).parse_args()
    try:
        record_release(RECORDS / __version__)
    except FileExistsError as error:
        sys.exit(f"error: {error}")
    print(f"wrote {RECORDS / __version__}")


if __name__ == "__main__":
    main()
