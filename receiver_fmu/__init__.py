"""Heat loss of concentrating-solar receivers.

Start with `load_receiver`. Everything is in SI units: W, K, m, rad and Pa. Wherever a function
takes a `receiver`, it also takes a preset's name or the path of a receiver file, unless it says
otherwise. `__version__` is the package's version.

>>> from receiver_fmu import load_receiver
>>> dish = load_receiver("dish_cavity", aperture_diameter=0.18)
>>> dish.losses(T_wall=873.15, T_amb=293.15, tilt=0.5, wind_speed=[0, 5, 10]).Q_conv.round(-1)
array([990., 960., 910.])
"""

from . import pickle_names  # noqa: F401
from .errors import InputError, ReceiverWarning
from .receivers.heat.balance import Balance
from .receivers.heat.losses import Losses
from .receivers.receiver import Receiver
from .receivers.receiver_file import load_receiver, save_receiver
from .receivers.schema.variables import Alarm, Validity
from .version import __version__

__all__ = [
    "Alarm",
    "Balance",
    "InputError",
    "Losses",
    "Receiver",
    "ReceiverWarning",
    "Validity",
    "__version__",
    "load_receiver",
    "save_receiver",
]
