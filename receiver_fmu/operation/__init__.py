"""Days, years, sweeps and optima on real weather; sizing; and exchange with SAM.

`Weather` and `read_weather` can be imported from here too. `STEADY` is the dictionary of settings
that switches off start-ups and the minimum and maximum flow, for `receiver.replace(**STEADY)`.
"""

from .day import run_day
from .design import Optimum, optimize
from .duty import STEADY
from .exchange import loss_equivalents, receiver_from_sam
from .sizing import size_receiver
from .sweep import run_sweep
from .totals import monthly_totals, year_totals
from .weather import Weather, read_weather
from .year import run_year

__all__ = [
    "STEADY",
    "Optimum",
    "Weather",
    "loss_equivalents",
    "monthly_totals",
    "optimize",
    "read_weather",
    "receiver_from_sam",
    "run_day",
    "run_sweep",
    "run_year",
    "size_receiver",
    "year_totals",
]
