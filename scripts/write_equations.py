"""The text of docs/equations.md, with the constants that the code has."""

from pathlib import Path

from receiver_fmu.receivers.kinds.dish_wake import DISH_EQUATION
from receiver_fmu.receivers.kinds.ventilated_cavity_2 import ventilated_cavity_2

from .write_reference import NOTICE

PAGE = Path(__file__).parents[1] / "docs" / "equations.md"
IMAGES = "../models/ReceiverLosses/Resources/Images"


def page() -> str:
    parts = [
        "# Equations of the cavities' default",
        NOTICE,
        "[Correlations](correlations.md#ventilated_cavity_2) describes `ventilated_cavity_2` in\n"
        "words. Its constants are fitted to [our CFD](cfd.md), except the 8e8 and the 10, which\n"
        "are assumed.",
        "## The cavity",
        f"![The cavity's dimensions and zones]({IMAGES}/tower_cavity.svg)",
        f"```text\n{ventilated_cavity_2.__doc__}\n```",
        "## The wind at a dish's focus",
        f"![The dish's dimensions and its wake]({IMAGES}/dish_cavity.svg)",
        f"```text\n{DISH_EQUATION}\n```",
    ]
    return "\n\n".join(parts) + "\n"
