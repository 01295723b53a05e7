"""What a modeller sees: icons, the guide, and the printed equations."""

import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from receiver_fmu import __version__
from receiver_fmu.export.modelica import icons
from receiver_fmu.version import EARLIER_VERSIONS
from tests.export.modelica.simulation import MODELS

LIBRARY = MODELS / "ReceiverLosses"
FILES = {path.stem: path.read_text() for path in LIBRARY.glob("*.mo")}


def overlap(first, second):
    (low, high), (other_low, other_high) = first, second
    return all(low[n] < other_high[n] and other_low[n] < high[n] for n in (0, 1))


@pytest.mark.parametrize("icon", icons.PINS)
def test_no_label_overprints_another_or_leaves_its_icon(icon):
    boxes = {name: pin.label_box for name, pin in icons.PINS[icon].items() if pin.label}
    if icon == "receiver":
        boxes["picture"] = (-30, -35), (30, 35)
    assert not [(a, b) for a, b in combinations(boxes, 2) if overlap(boxes[a], boxes[b])]
    assert all(abs(x) <= 100 for box in boxes.values() for corner in box for x in corner)


def test_thermal_shows_a_dozen_connectors():
    classes = re.findall(
        r"model Partial(?:Receiver|Tube|Thermal) .*?end Partial", FILES["BaseClasses"], re.DOTALL
    )
    declarations = re.findall(r"Interfaces\.\w+put .*?\)\);", "".join(classes), re.DOTALL)
    hidden = ("visible=false", " if use_", "given_")
    assert len([each for each in declarations if not any(word in each for word in hidden)]) == 12


def test_every_link_and_drawing_is_there():
    text = "".join(FILES.values())
    for path in set(re.findall(r'href=\\"modelica://ReceiverLosses\.([\w.]+)', text)):
        file, *inner = path.split(".")
        assert all(f"end {name};" in FILES[file] for name in inner), path
    drawings = set(re.findall(r"modelica://ReceiverLosses/(Resources/[\w/.]+)", text))
    assert {LIBRARY / name for name in drawings} == set(LIBRARY.glob("Resources/Images/*"))
    assert all(ElementTree.parse(LIBRARY / name).find("{*}title").text for name in drawings)


def test_the_equations_have_the_names_of_their_formulas():
    dong = re.search(r"function dong .*?end dong;", FILES["Internal"], re.DOTALL)[0]
    assert "nusselt_natural := 13.6*rayleigh^0.114;" in dong  # as Dong et al. print it
    assigned = re.findall(r"(\w+) :=", FILES["Internal"])
    assert not [name for name in assigned if re.fullmatch(r"x\d+", name)]
    assert sum("_part" in name for name in assigned) < 0.02 * len(assigned)


def test_every_version_that_the_manual_upgrades_from_is_declared():
    manual = (MODELS.parent / "docs" / "upgrading.md").read_text(encoding="utf-8")
    declared = re.findall(r'noneFromVersion="(.*?)"', FILES["package"])
    assert sorted(re.findall(r"## From version (\S+)", manual)) == declared == [*EARLIER_VERSIONS]
    assert f'version="{__version__}"' in FILES["package"]
