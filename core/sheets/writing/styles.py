"""What a written cell holds, and how it looks."""

from datetime import datetime
from enum import IntEnum
from typing import NamedTuple

Value = str | int | float | datetime | None

_DIAGONAL_STRIPES = 8


class Line(IntEnum):
    """Numbered as XlsxWriter does. Where two cells' edges meet, the heavier line is drawn."""

    HAIR = 7
    THIN = 1
    THICK = 2


class Style(NamedTuple):
    """Colours are "#RRGGBB". `edges` names the sides with a line, out of "lrtb"."""

    bold: bool = False
    size: int = 11
    colour: str | None = None
    fill: str | None = None
    hatched: bool = False
    align: str | None = None
    indent: int = 0
    wrap: bool = False
    edges: str = "b"
    edge_colour: str = "#D0D0D0"
    line: Line = Line.THIN
    number_format: str | None = None

    def but(self, **changes: object) -> "Style":
        return self._replace(**changes)  # type: ignore[arg-type]


class Cell(NamedTuple):
    """A value with a style of its own, merged over `span` columns."""

    value: Value
    style: Style
    span: int = 1


PLAIN = Style()
# Excel leaves alone whatever is typed into such a cell, so 007 does not become 7.
TEXT = Style(number_format="@")
HEADING = Style(bold=True, fill="#E4E9F0", edge_colour="#8A94A3")
TITLE = Style(bold=True, size=13, edges="")


def format_properties(style: Style) -> dict[str, object]:
    """The style in XlsxWriter's terms."""
    properties: dict[str, object] = {
        "bold": style.bold,
        "font_size": style.size,
        "font_color": style.colour,
        "fg_color" if style.hatched else "bg_color": style.fill,
        "pattern": _DIAGONAL_STRIPES if style.hatched else None,
        "align": "left" if style.indent else style.align,
        "indent": style.indent,
        "valign": "vcenter",
        "text_wrap": style.wrap,
        "num_format": style.number_format,
    }
    if style.hatched:
        properties["bg_color"] = "#FFFFFF"
    for side in ("left", "right", "top", "bottom"):
        if side[0] in style.edges:
            properties[side] = style.line.value
            properties[f"{side}_color"] = style.edge_colour
    return {name: value for name, value in properties.items() if value}
