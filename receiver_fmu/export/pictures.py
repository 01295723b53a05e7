"""A picture of each kind of receiver, for the icons of FMUs and of Modelica classes."""

from typing import Literal, NamedTuple

Colour = tuple[int, int, int]
Point = tuple[float, float]
HALF_SIZE = 50  # a picture lies within this of the origin, with y upwards


class Shape(NamedTuple):
    """An ellipse has two opposite corners of its box as points. A line has no `fill`."""

    form: Literal["line", "polygon", "ellipse"]
    points: tuple[Point, ...]
    edge: Colour
    fill: Colour | None = None


_HOT, _COLD = ((191, 0, 0), (255, 128, 0)), ((95, 95, 95), (175, 175, 175))
_LIGHT = (255, 170, 0)


def _box(left: int, bottom: int, right: int, top: int, colours: tuple[Colour, Colour]) -> Shape:
    return Shape("polygon", ((left, bottom), (right, bottom), (right, top), (left, top)), *colours)


_TOWER = _box(-8, -45, 8, 0, _COLD)
_PLATE_ON_TOWER = (_TOWER, _box(-26, 0, 26, 44, _HOT))
# fmt: off
_PICTURES = {
    "dish_cavity": (
        Shape("line", tuple((42 - y * y / 88, y) for y in range(-42, 43, 6)), _COLD[0]),
        Shape("line", ((27, 36), (-10, 0), (27, -36)), _LIGHT),
        Shape("polygon", ((-8, 6), (-8, 16), (-36, 16), (-36, -16), (-8, -16), (-8, -6), (-12, -6),
                          (-12, -10), (-30, -10), (-30, 10), (-12, 10), (-12, 6)), *_HOT),
    ),
    "scheffler": (
        Shape("polygon", ((-8, 22), (22, 38), (22, -38), (-8, -22)), *_COLD),
        Shape("ellipse", ((-18, -22), (2, 22)), *_HOT),
    ),
    "tower_cavity": (
        _TOWER, _box(-24, 0, 24, 44, _COLD), Shape("ellipse", ((-14, 8), (14, 36)), *_HOT),
    ),
    "panel_cavity": (
        _TOWER, _box(-26, 0, 26, 44, _COLD),
        *(_box(left, 8, left + 9, 36, _HOT) for left in (-18, -9, 0, 9)),
    ),
    "external_cylinder": (
        _TOWER,
        Shape("polygon", ((-18, 40), *((x, x * x / 54 - 4) for x in range(-18, 19, 6)), (18, 40)),
              *_HOT),
        Shape("ellipse", ((-18, 34), (18, 46)), *_COLD),
    ),
}
# fmt: on


def picture(kind: str) -> tuple[Shape, ...]:
    """From the back to the front."""
    return _PICTURES.get(kind, _PLATE_ON_TOWER)
