"""Every row of the validation page that a model is required to meet."""

import pytest

from scripts.validation.page import sections

REQUIRED = [
    pytest.param(check, id=f"{section.title}: {check.case}")
    for section in sections()
    for check in section.checks
    if check.required
]


@pytest.mark.parametrize("check", REQUIRED)
def test_agrees_with_the_source(check):
    assert check.met, (
        f"{check.ours} for {check.reported}: {check.difference}, not {check.criterion}"
    )
