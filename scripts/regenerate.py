"""Rewrite every generated file: python -m scripts.regenerate. It needs the `test` extra."""

from pathlib import Path

from receiver_fmu.export.modelica import write_library
from receiver_fmu.files import write_text

from . import write_api, write_commands, write_equations, write_reference
from .validation import page as validation
from .validation import parity_plot

MODELS = Path(__file__).parents[1] / "models"
PAGES = (write_api, write_commands, write_equations, write_reference, validation)


def main() -> None:
    for writer in PAGES:
        write_text(writer.PAGE, writer.page())
        print(f"wrote {writer.PAGE}")
    parity_plot.draw()
    print(f"wrote {parity_plot.IMAGE}")
    write_library(MODELS)
    print(f"wrote {MODELS / 'ReceiverLosses'}")


if __name__ == "__main__":
    main()
