"""What the values of statements mean."""

import re
from itertools import product
from math import pi

from ..cells import METRES, to_number
from .clauses import Statement
from .grammar import BRACKETS, LENGTH, NUMBER, POSITION, SIDE, SIXTIETHS, TOWARDS

_POINTS = {"n": 0, "e": 90, "s": 180, "w": 270}
_POINT = rf"\b({SIDE}|[nsew])(?:wards?)?\b"
_SAME = r"\W*(?:(?:is|at|due|true|the|to|towards?)\W+)*"
_DEGREES = r"(?<![\w.])([-+]?\d+)(?: ?deg\w*)?"


def halves(position: Statement) -> list[Statement]:
    """A statement of both coordinates as one of each."""
    match = re.fullmatch(f"(?i){POSITION}", position.value)
    parts = zip(("latitude", "longitude"), match.groups() if match else (), strict=False)
    return [position._replace(fact=fact, head="", value=value) for fact, value in parts]


def degrees(doubts: list[str], statement: Statement) -> float:
    """North or east. `doubts` gains what may be read otherwise."""
    value, text = statement.value.lower(), statement.text.strip(' ,;"')
    numbers = [float(n.replace(",", ".")) for n in re.findall(NUMBER, re.sub(BRACKETS, "", value))]
    angle = sum(number / 60**power for power, number in enumerate(numbers))
    is_negative = re.match(r"\D*[-−–]", value) is not None
    own = re.sub(rf"({BRACKETS}|{SIDE})|{NUMBER}|{SIXTIETHS}|[,;−–+]", r"\1 ", value).strip()
    if max(numbers[1:], default=0) >= 60:
        doubts.append(f"{text!r} has more than 60 minutes or seconds")
    elif own == "o":
        doubts.append(f"the O of {text!r} may be east or west")
    # The number's own letter comes before its label's.
    sides = own if re.search(_POINT, own) else statement.head
    names = ("south", "north") if statement.fact == "latitude" else ("west", "east")
    if not _counts_backwards(sides, *names):
        return -angle if is_negative else angle
    if is_negative and re.search(r"pos|\+", sides):
        return angle
    if is_negative and sides is not own:
        doubts.append(f"{text!r} has both a minus sign and a side")
    return -angle


def _counts_backwards(text: str, backwards: str, forwards: str) -> bool:
    """Whether a positive number is south or west, as for "deg W" or "west positive"."""
    for part in re.split(r"[,;/]", text):
        if re.search(rf"(?:\b|deg)(?:{backwards}\w*|{backwards[0]})\b", part):
            if re.search(r"neg|minus|-|<", part):
                return False
            is_alone = not re.search(rf"\b(?:{forwards}|{forwards[0]})\b", text)
            return is_alone or bool(re.search(r"pos|\+|>", part))
    return False


def metres(doubts: list[str], statement: Statement, decimal: str | None) -> float:
    [(text, unit)] = re.findall(LENGTH, statement.value.lower())[:1]
    unit = unit or "".join(re.findall(r"\b(?:km|cm|ft|feet)\b", statement.head)[:1])
    marks = re.findall("[.,]", text)
    # The file's own decimal mark decides 2,300, unless the number has both marks.
    mark = marks[-1] if len(marks) > 1 or (unit == "km" and marks) else decimal or "."
    length = round((to_number(text, mark) or 0.0) * METRES.get(unit, 1.0), 6)
    if statement.fact == "elevation" and re.fullmatch(r"[1-9][.,]\d\d\d", text) and length < 10:
        doubts.append(f"{text!r} may mean thousands")
    return length


def bearing(statement: Statement) -> tuple[int | None, int] | None:
    """Where an angle is zero, in degrees east of north, and 1 if it turns clockwise, else -1.

    The origin is None if only the sense is stated. The whole is None if it is not clear.
    """
    text = re.sub(r"\b(?:from|of|origin|zero)\b", " 0 ", statement.value.lower())
    text = text.replace("positive", "90").replace("negative", "-90") if "wise" not in text else text
    pairs = re.findall(rf"{_DEGREES}{_SAME}{_POINT}|{_POINT}{_SAME}{_DEGREES}", text)
    anchors = [(int(a or d), _POINTS[(b or c)[0]]) for a, b, c, d in pairs]
    senses = (
        [-1]
        if re.search("counter|anti|ccw", text)
        else [1]
        if re.search("wise|cw", text)
        else [1, -1]
    )
    if not anchors:
        return (None, senses[0]) if len(senses) == 1 and not re.search(_POINT, text) else None
    fits = [
        (origin, sense)
        for sense, origin in product(senses, _POINTS.values())
        if all((origin + sense * angle - point) % 360 == 0 for angle, point in anchors)
    ]
    # From north or south, azimuth runs clockwise unless it is said not to.
    is_usual = len(fits) == 2 and fits[0][0] == fits[1][0] in (0, 180)
    return fits[0] if len(fits) == 1 or is_usual else None


def wind_turn(statement: Statement) -> float | None:
    """What to add to the wind's directions: half a turn if they say where it blows to."""
    if re.fullmatch(f"(?i){TOWARDS}", statement.value):
        return pi
    return 0.0 if bearing(statement) in ((0, 1), (None, 1)) else None
