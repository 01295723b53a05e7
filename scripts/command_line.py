"""Our command line, for the scripts that describe it or run it."""

import argparse
from contextlib import redirect_stdout
from importlib import import_module
from io import StringIO

from receiver_fmu import cli


def parser_of(command: str) -> argparse.ArgumentParser:
    """With the command's own arguments, and no `--help`."""
    parser = argparse.ArgumentParser(add_help=False)
    import_module(f"receiver_fmu.cli.{command}_command").add_arguments(parser)
    return parser


def printed(*arguments: str) -> str:
    """Run a command, which must succeed, and return its standard output."""
    with redirect_stdout(output := StringIO()):
        if cli.main(arguments):
            raise RuntimeError(f"{arguments} failed")
    return output.getvalue()
