"""The reference runs in the layout of the layered standard FMI-LS-REF."""

from collections.abc import Sequence

from .reference_runs import ReferenceRuns, Row

FOLDER = "extra/org.fmi-standard.fmi-ls-ref"
# The schema fixes the name and the description. A tool may take a `result` for that of the default
# experiment with no input file, as in the Reference FMUs, so the step's files are a `testcase`.
_MANIFEST = """\
<?xml version="1.0" encoding="UTF-8"?>
<fmiReferences
    xmlns:fmi-ls="http://fmi-standard.org/fmi-ls-manifest"
    fmi-ls:fmi-ls-name="org.fmi-standard.fmi-ls-ref"
    fmi-ls:fmi-ls-version="1.0.0-alpha.1"
    fmi-ls:fmi-ls-description="Layered Standard providing information on related files \
included in an FMU.">
  <Related type="text/csv" source="constant_out.csv" role="result"
      description="The default experiment with every input at its start value. {tolerance}"/>
  <Related type="text/csv" source="step_in.csv" role="testcase"
      description="Inputs with one step, for the default experiment."/>
  <Related type="text/csv" source="step_out.csv" role="testcase"
      description="The default experiment with the inputs of step_in.csv. {tolerance}"/>
</fmiReferences>
"""


def reference_files(runs: ReferenceRuns) -> dict[str, bytes]:
    tolerance = f"Tolerance: {100 * runs.tolerance:g}% of the largest magnitude in each column."
    texts = {
        "fmi-ls-manifest.xml": _MANIFEST.format(tolerance=tolerance),
        "constant_out.csv": _csv(runs.constant_results),
        "step_in.csv": _csv(runs.step_inputs),
        "step_out.csv": _csv(runs.step_results),
    }
    return {f"{FOLDER}/{name}": text.encode() for name, text in texts.items()}


def _csv(rows: Sequence[Row]) -> str:
    """Whole numbers have no point, since a column may be an Integer."""
    numbers = ([repr(float(value)).removesuffix(".0") for value in row.values()] for row in rows)
    return "".join(",".join(line) + "\n" for line in (list(rows[0]), *numbers))
