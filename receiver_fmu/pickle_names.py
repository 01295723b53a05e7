"""The module names under which stored pickles of receivers and results look for their classes."""

import sys

from .receivers.fitted import record
from .receivers.heat import balance, losses
from .receivers.schema import variables

_MODULES = {"fitted_record": record, "balance": balance, "losses": losses, "variables": variables}
sys.modules.update({f"{__package__}.receivers.{name}": each for name, each in _MODULES.items()})
