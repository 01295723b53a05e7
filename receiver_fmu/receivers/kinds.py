"""Every kind of receiver, by the name of its preset."""

from .billboard import BILLBOARD
from .dish_cavity import DISH_CAVITY
from .external_cylinder import EXTERNAL_CYLINDER
from .scheffler import SCHEFFLER
from .tower_cavity import TOWER_CAVITY

KINDS = {
    kind.name: kind for kind in (DISH_CAVITY, TOWER_CAVITY, BILLBOARD, SCHEFFLER, EXTERNAL_CYLINDER)
}
