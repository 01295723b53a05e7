"""Where each class has its connectors, and the annotations that draw them, pictures and wires."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..pictures import picture

LABEL_HEIGHT = 14
_LETTER_WIDTH = 8
_ROW = 22  # a connector is 20 high
_PICTURE_SCALE = 0.7
_COLOURS = {"signal": (0, 0, 127), "heat": (191, 0, 0), "fluid": (0, 127, 255)}
Point = tuple[float, float]


class Pin(NamedTuple):
    """A connector on an icon's edge. A signal's lies just outside it."""

    x: float
    y: float
    label: str = ""

    @property
    def is_on_a_side(self) -> bool:
        return abs(self.x) > abs(self.y)

    @property
    def label_box(self) -> tuple[Point, Point]:
        width, half = _LETTER_WIDTH * len(self.label), LABEL_HEIGHT / 2
        if self.is_on_a_side:
            left, y = -97.0 if self.x < 0 else 97 - width, self.y
        else:
            left, y = self.x - width / 2, 90 if self.y > 0 else -90
        return (left, y - half), (left + width, y + half)


def _side(x: int, row: int = _ROW, /, **labels: str) -> dict[str, Pin]:
    """From the top. An empty label stands for the name."""
    top = row * (len(labels) - 1) / 2
    return {n: Pin(x, top - row * i, label or n) for i, (n, label) in enumerate(labels.items())}


_SUN = {"sun_elevation": "elevation", "sun_azimuth": "azimuth", "wind_speed_10m": "wind 10m"}
_TWO_PORTS = {"port_a": Pin(-100, 0), "port_b": Pin(100, 0)}
# fmt: off
PINS = {
    "receiver": {
        **_side(-110, T_amb="", wind_speed="wind", tilt_in="tilt", azimuth_in="azimuth",
                wind_direction_in="wind dir", p_amb_in="p_amb", sky_emissivity_in="sky"),
        **_side(110, T_out="", Q_useful="", Q_loss="", T_wall="", T_crown_max="T_crown", alarm="",
                validity=""),
        "Q_solar": Pin(-64, 110, "Q_solar"), "m_flow": Pin(0, 110, "m_flow"),
        "T_in": Pin(64, 110, "T_in"), "drained_in": Pin(-64, -110, "drained"),
        "Q_trace_in": Pin(36, -110, "Q_trace"), "flux_in": Pin(82, -110, "flux"),
        "port": Pin(0, -100), "port_a": Pin(0, -100), "port_b": Pin(0, 100),
    },
    "weather": _side(110, dni="", **_SUN, T_amb="", wind_speed="wind", wind_direction="wind dir",
                     p_amb="", sky_emissivity="sky"),
    "mirrors": {
        **_side(-110, 48, dni="", **_SUN), "focus_in": Pin(0, -110, "focus"),
        **_side(110, 72, Q_solar="", Q_spilled="spilled", Q_full_focus="at full focus"),
    },
    "sun": _side(110, 100, sun_elevation="elevation", sun_azimuth="azimuth"),
    "tracker": {
        **_side(-110, 60, **_SUN), **_side(110, 60, tilt="", azimuth="", tracking=""),
        "dni": Pin(-64, -110, "dni"), "Q_absorbed": Pin(50, -110, "Q_absorbed"),
    },
    "wind": {"wind_measured": Pin(-110, -60, "measured"), "wind_speed": Pin(110, 60, "wind")},
    "sky": _side(-110, T_dew="") | _side(110, sky_emissivity="sky"),
    # Parts of the examples
    "day": _side(110, 30, Q_solar="", T_amb="", wind_speed="wind", elevation="",
                 away_from_sun="azimuth+180", wind_direction="wind dir"),
    "flow_controller": _side(-110, 120, Q_solar="", T_out="") | _side(110, m_flow=""),
    "plant_controller": _side(-110, 66, Q_full_focus="sun", T_wall="", T_out="")
                        | _side(110, 66, focus="", drained="", m_flow=""),
    "pump": {**_TWO_PORTS, "m_flow": Pin(0, 110), "m_flow_set": Pin(-50, 82)},
    "diverter": {**_TWO_PORTS, "port_back": Pin(0, -100)},
    "tank": {"inlet": Pin(0, 100), "outlet": Pin(0, -100)},
    "load": {"port": Pin(0, 100)},
    # Those of the Standard Library
    "two_ports": _TWO_PORTS,
    "source": {"y": Pin(110, 0), "port": Pin(100, 0), "ports": Pin(100, 0), "Q_flow": Pin(-100, 0)},
    "store": {"port": Pin(0, -100), "ports": Pin(0, -100), "heatPort": Pin(-100, 0)},
}
# fmt: on


def literal(values: Iterable[object]) -> str:
    """
    >>> literal([(1.0, 2.5), (3, 4)])
    '{{1,2.5},{3,4}}'
    """
    parts = (literal(x) if isinstance(x, Iterable) else f"{x:.5g}" for x in values)
    return "{" + ",".join(parts) + "}"


def placement(x: float, y: float, half: float = 10, turn: int = 0, visible: bool = True) -> str:
    shown = "" if visible else "visible=false, "
    where = f"origin={literal((x, y))}, extent={literal(((-half, -half), (half, half)))}"
    return f"annotation (Placement({shown}transformation({where}, rotation={turn})))"


def pin_placement(icon: str, name: str, is_output: bool = False) -> str:
    """An output without a pin is hidden. It has a place all the same, for wires drawn to it."""
    if name not in PINS[icon] and is_output:
        return placement(110, -88, visible=False)
    pin = PINS[icon][name]
    if pin.is_on_a_side or not pin.label:
        return placement(pin.x, pin.y)
    return placement(pin.x, pin.y, turn=90 if (pin.y > 0) == is_output else 270)


def labels(icon: str, names: Iterable[str] | None = None) -> list[str]:
    """Of these connectors, or of all. That of an optional input shows only with it."""
    texts = []
    for name in (name for name in names or PINS[icon] if name in PINS[icon]):
        pin, is_optional = PINS[icon][name], name.endswith("_in") and name != "T_in"
        side = "Center" if not pin.is_on_a_side else "Left" if pin.x < 0 else "Right"
        texts.append(
            f"Text({f'visible=use_{name}, ' * is_optional}extent={literal(pin.label_box)}, "
            f'horizontalAlignment=TextAlignment.{side}, textString="{pin.label}")'
        )
    return texts


def drawing(kind: str, scale: float = _PICTURE_SCALE) -> list[str]:
    """The picture of a kind of receiver."""
    items = []
    for form, corners, edge, fill in picture(kind):
        points = literal((scale * x, scale * y) for x, y in corners)
        if fill is None:
            items.append(f"Line(points={points}, color={literal(edge)}, thickness=0.5)")
        else:
            outline = "Ellipse(extent" if form == "ellipse" else "Polygon(points"
            colours = f"lineColor={literal(edge)}, fillColor={literal(fill)}"
            items.append(f"{outline}={points}, {colours}, fillPattern=FillPattern.Solid)")
    return items


class Diagram:
    """Places components, and draws wires between their pins."""

    def __init__(self) -> None:
        self._parts: dict[str, tuple[str, complex, complex]] = {}

    def place(
        self, name: str, icon: str, x: float, y: float, half: float = 10, turn: int = 0
    ) -> str:
        self._parts[name] = icon, complex(x, y), half / 100 * 1j ** (turn // 90)
        return placement(x, y, half, turn)

    def wire(self, source: str, target: str, via: Sequence[float] = (), of: str = "signal") -> str:
        """It leaves `source` outwards, and turns at each coordinate of `via`."""
        (start, is_level), (end, ends_level) = self._pin(source), self._pin(target)
        if not via and is_level == ends_level:
            via = [(start[0] + end[0]) / 2 if is_level else (start[1] + end[1]) / 2]
        points = [start]
        for coordinate in via:
            points.append((coordinate, points[-1][1]) if is_level else (points[-1][0], coordinate))
            is_level = not is_level
        points += [(end[0], points[-1][1]) if is_level else (points[-1][0], end[1]), end]
        line = f"Line(points={literal(points)}, color={literal(_COLOURS[of])})"
        return f"connect({source}, {target}) annotation ({line});"

    def _pin(self, path: str) -> tuple[Point, bool]:
        """Where it is, and whether a wire leaves it level."""
        name, connector = path.partition("[")[0].split(".")
        icon, centre, scale = self._parts[name]
        offset = complex(*PINS[icon][connector][:2]) * scale
        return ((centre + offset).real, (centre + offset).imag), abs(offset.real) > abs(offset.imag)
