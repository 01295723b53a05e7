"""The text of docs/reference.md, from the table of variables and the kinds."""

from collections.abc import Iterable
from math import isfinite
from pathlib import Path

from receiver_fmu import load_receiver
from receiver_fmu.export.model import MODELS, Model
from receiver_fmu.receivers.kinds import KINDS
from receiver_fmu.receivers.schema.formatting import describe_with_auto
from receiver_fmu.receivers.schema.variables import VARIABLES, Variable

PAGE = Path(__file__).parents[1] / "docs" / "reference.md"
NOTICE = "<!-- Written by python -m scripts.regenerate. -->"
RECEIVERS = [load_receiver(name) for name in KINDS]

STATES = [
    ("`T_wall_1` to `T_wall_6`", "101 to 106", "Wall in the last cell of each segment"),
    ("`T_fluid_1` to `T_fluid_6`", "151 to 156", "Fluid in those cells"),
    ("`T_wall_cell_N`, `T_fluid_cell_N`", "10000 + N, 20000 + N", "The same in any other cell N"),
    ("`T_crown_cell_N`", "30000 + N", "Crown in each cell"),
    ("`emptied`", VARIABLES["emptied"].reference, VARIABLES["emptied"].description),
]


def table(header: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    names = list(header)
    return "\n".join(
        "| " + " | ".join(map(str, row)) + " |" for row in (names, ["---"] * len(names), *rows)
    )


def bounds(variable: Variable) -> str:
    if variable.type != "Real":
        return ", ".join(
            f"{n} `{name}`" for n, name in enumerate(VARIABLES[variable.name].choices, 1)
        )
    span = f"{variable.minimum:.4g} to {variable.maximum:.4g}" if isfinite(variable.minimum) else ""
    return span + (f", at most `{variable.at_most}`" if variable.at_most else "")


def variables(group: str) -> str:
    found: dict[str, tuple[Variable, set[str]]] = {}
    for model in (Model(receiver, name) for receiver in RECEIVERS for name in MODELS):
        for variable in getattr(model, group):
            found.setdefault(variable.name, (variable, set()))[1].add(model.name)
    rows = [
        [
            f"`{v.name}`",
            v.reference,
            v.unit,
            "both" if len(models) > 1 else min(models),
            v.description,
            bounds(v),
        ]
        for v, models in sorted(found.values(), key=lambda entry: entry[0].reference)
    ]
    header = ["name", "reference", "unit", "model", "meaning", "possible values"]
    width = len(header) - (group == "outputs")
    return table(header[:width], (row[:width] for row in rows))


def presets() -> str:
    rows = [
        [f"`{name}`"]
        + [
            describe_with_auto(variable, r.settings[name]) if name in r.settings else ""
            for r in RECEIVERS
        ]
        for name, variable in VARIABLES.items()
        if any(name in receiver.settings for receiver in RECEIVERS)
    ]
    return table(["setting", *(f"`{name}`" for name in KINDS)], rows)


def correlations(preset: str) -> str:
    rows = [
        [
            c.number,
            f"`{c.name}`" + ", superseded" * c.superseded,
            c.source,
            "; ".join(map(str, c.limits)),
            c.band_text,
        ]
        for c in load_receiver(preset).correlations.values()
    ]
    kind = KINDS[preset]
    lead = f"The default is `{kind.default_correlation}`. `fitted` is number {kind.fitted_number}."
    return f"### `{preset}`\n\n{lead}\n\n" + table(
        ["number", "name", "source", "range", "uncertainty"], rows
    )


def page() -> str:
    others = [[f"`{v.name}`", v.unit, v.description] for v in VARIABLES.values() if not v.reference]
    parts = [
        "# Variables, presets and ranges",
        NOTICE,
        "Names, FMI value references and correlation numbers are the same in Python, the FMUs and\n"
        "Modelica, and never change.",
        "## Inputs",
        variables("inputs"),
        "## Outputs",
        variables("outputs"),
        "## States",
        "The loss model has only `E_loss`. The thermal model has `E_useful` too, and these:",
        table(["name", "reference", "meaning"], STATES),
        "A state's derivative, `der(name)`, has the state's reference plus 200, or plus 1000 for\n"
        "those from 10001 on.",
        "## Parameters",
        "A receiver has only the geometry parameters that its preset lists below.",
        variables("parameters"),
        "## Settings that are not variables of an FMU",
        table(["name", "unit", "meaning"], others),
        "## Presets",
        "Most values are assumed: each preset's file in `receiver_fmu/receivers/presets` says\n"
        "which are not. `Q_solar`, `T_in` and `T_out` are the design point. The thermal model's\n"
        "`m_flow` starts at the flow that gives it. For `auto`, see\n"
        "[automatic settings](settings.md#automatic-settings).",
        presets(),
        "## Correlation numbers and ranges",
        "[Correlations](correlations.md) describes each. `fitted` is refused on a receiver that\n"
        "has no [fit](fit.md).",
        *map(correlations, KINDS),
    ]
    return "\n\n".join(parts) + "\n"
