"""Heat loss of concentrating-solar receivers.

>>> dish = load_receiver("dish_cavity", aperture_diameter=0.18)
>>> dish.losses(T_wall=873.15, T_amb=293.15, tilt=0.5, wind_speed=[0, 5, 10]).Q_conv.shape
(3,)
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
