"""The drawings that the Modelica library and the manual share."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from receiver_fmu import load_receiver
from receiver_fmu.export import modelica
from receiver_fmu.export.modelica.syntax import class_name
from receiver_fmu.receivers.kinds import KINDS

IMAGES = Path(modelica.__file__).parent / "templates" / "images"
# Modelica editors draw with Qt, whose SVG Tiny has no markers, style sheets or filters.
PLAIN_ELEMENTS = {"svg", "title", "g", "rect", "circle", "path", "text"}


def images_in(text):
    return re.findall(r'<img src=\\"modelica://ReceiverLosses/(.*?)\\"', text)


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    pytest.importorskip("casadi")
    folder = tmp_path_factory.mktemp("drawings")
    modelica.write_library(folder, [load_receiver("scheffler", skirt_length=0.1)])
    return folder / "ReceiverLosses"


@pytest.mark.parametrize("kind", KINDS)
def test_a_drawing_names_every_geometry_setting(kind):
    texts = ElementTree.parse(IMAGES / f"{kind}.svg").iterfind(".//{*}text[@font-weight='bold']")
    labelled = {text.text.split(",")[0] for text in texts}
    assert labelled >= set(KINDS[kind].geometry_parameters)


@pytest.mark.parametrize("path", sorted(IMAGES.iterdir()), ids=lambda path: path.name)
def test_a_drawing_is_plain_svg(path):
    elements = list(ElementTree.fromstring(path.read_text(encoding="ascii")).iter())
    assert {each.tag.rpartition("}")[2] for each in elements} <= PLAIN_ELEMENTS
    assert not [each for each in elements if {"style", "class"} & each.attrib.keys()]


def test_each_receivers_page_shows_its_drawing(library):
    pages = {class_name(kind): kind for kind in KINDS} | {"Custom": "scheffler"}
    for page, kind in pages.items():
        assert images_in((library / f"{page}.mo").read_text()) == [f"Resources/Images/{kind}.svg"]


def test_the_pages_refer_to_exactly_the_images_that_exist(library):
    shown = {name for page in library.glob("*.mo") for name in images_in(page.read_text())}
    assert {library / name for name in shown} == set(library.glob("Resources/Images/*"))
