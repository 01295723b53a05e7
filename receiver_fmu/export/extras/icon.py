"""An FMU's icon."""

from functools import cache
from io import BytesIO

from PIL import Image, ImageDraw

from ..pictures import HALF_SIZE, picture

_PIXELS = 256
_OVERSAMPLING = 4  # Pillow does not smooth edges, so it draws larger
_PLACEMENT = b"""\
<?xml version="1.0" encoding="UTF-8"?>
<fmiTerminalsAndIcons fmiVersion="3.0">
  <GraphicalRepresentation>
    <Icon x1="-100" y1="-100" x2="100" y2="100"/>
  </GraphicalRepresentation>
</fmiTerminalsAndIcons>
"""


def icon_files(kind: str, fmi: int) -> dict[str, bytes]:
    if fmi == 2:
        return {"model.png": _png(kind)}
    return {
        "terminalsAndIcons/icon.png": _png(kind),
        "terminalsAndIcons/terminalsAndIcons.xml": _PLACEMENT,
    }


@cache
def _png(kind: str) -> bytes:
    size = _PIXELS * _OVERSAMPLING
    scale = size / (2 * HALF_SIZE)
    width = round(1.5 * scale)
    image = Image.new("RGBA", (size, size))
    draw = ImageDraw.Draw(image)
    for shape in picture(kind):
        points = [((HALF_SIZE + x) * scale, (HALF_SIZE - y) * scale) for x, y in shape.points]
        if shape.form == "ellipse":
            (left, right), (top, bottom) = map(sorted, zip(*points, strict=True))
            box = left - width / 2, top - width / 2, right + width / 2, bottom + width / 2
            draw.ellipse(box, shape.fill, shape.edge, width)
            continue
        if shape.form == "polygon":
            draw.polygon(points, shape.fill)
            points += points[:2]  # so that the first corner is joined too
        draw.line(points, shape.edge, width, joint="curve")
    file = BytesIO()
    image.reduce(_OVERSAMPLING).save(file, "PNG")
    return file.getvalue()
