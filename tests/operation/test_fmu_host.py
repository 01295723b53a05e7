import zipfile
from xml.etree.ElementTree import SubElement, fromstring, tostring

import pytest

from receiver_fmu import load_receiver
from receiver_fmu.operation.fmu_host import loss_fmu


def with_an_enumeration(xml):
    """modelDescription.xml as the first release wrote it."""
    root = fromstring(xml)
    types = fromstring('<TypeDefinitions><SimpleType name="Correlation"/></TypeDefinitions>')
    items = SubElement(types[0], "Enumeration")
    for number, name in enumerate(("dong", "siebers_kraabel"), 1):
        SubElement(items, "Item", name=name, value=str(number))
    root.insert(list(root).index(root.find("LogCategories")), types)
    variable = root.find(".//ScalarVariable[@name='correlation']")
    variable.set("description", "Convection correlation")
    variable[0].tag, variable[0].attrib = (
        "Enumeration",
        {"declaredType": "Correlation", "start": "1"},
    )
    return tostring(root)


def test_an_fmu_whose_correlation_is_an_enumeration_takes_the_users_choice(fmu, tmp_path):
    path = tmp_path / "older.fmu"
    with zipfile.ZipFile(fmu("billboard")) as new, zipfile.ZipFile(path, "w") as older:
        for name in new.namelist():
            data = new.read(name)
            older.writestr(
                name, with_an_enumeration(data) if name == "modelDescription.xml" else data
            )
    receiver = load_receiver("billboard", correlation="siebers_kraabel")
    with loss_fmu(receiver, path) as model:
        loss = model.at(0.0, {"wind_speed": 6.0})["Q_loss"]
    assert loss == pytest.approx(receiver.losses(wind_speed=6).Q_loss)
