"""What the cells of a web page hold, with the values and formats that spreadsheets leave in it."""

import re
from collections.abc import Iterator
from functools import lru_cache

from core.sheets.formats import stored
from core.sheets.formats.web_tables import Attributes, Cell, Line, Table
from core.sheets.grid import Broken
from core.sheets.words import Content, content_of

_COMMENT = re.compile(r"/\*.*?\*/|<!--|-->", re.DOTALL)
_DECLARATION = re.compile(r"""([\w-]++)\s*:\s*((?:"(?:\\.|[^"\\])*+"|'[^']*+'|\\.|[^;])*+)""")
_CLASS = re.compile(r"\w*\.([\w-]+)")
_DIGITS = re.compile(r"[-\d.,' ]*|#+")
_ESCAPE = re.compile(r"\\([0-9A-Fa-f]{4}|.)")


class Styles:
    """The rules of a style sheet that go by class alone, which are all that spreadsheets write."""

    def __init__(self, style_sheet: str) -> None:
        self._by_class: dict[str, Attributes] = {}
        for rule in _COMMENT.sub("", style_sheet).split("}"):
            selectors, _, body = rule.partition("{")
            if "{" in body:
                continue  # for printing only, or the like
            for selector in selectors.split(","):
                if name := _CLASS.fullmatch(selector.strip()):
                    self._by_class.setdefault(name[1], {}).update(_declarations(body))

    def of(self, attributes: Attributes) -> Attributes:
        """The properties of an element with these attributes."""
        found: Attributes = {}
        for name in attributes.get("class", "").split():
            found |= self._by_class.get(name, {})
        return found | _declarations(attributes.get("style", ""))

    def hide(self, attributes: Attributes) -> bool:
        """Whether such an element is not displayed."""
        return "hidden" in attributes or "none" in self.of(attributes).get("display", "").lower()

    def strike(self, attributes: Attributes) -> bool:
        """Whether its text is struck through."""
        style = self.of(attributes)
        return "line-through" in style.get("text-decoration", "") or (
            style.get("text-line-through", "none") != "none"
        )


def shown_text(cell: Cell) -> str:
    """All that a cell displays, with any tables inside it."""
    return "\n".join(_lines(cell))


def cell_text(cell: Cell, styles: Styles) -> str:
    """The full value where the page has it, and otherwise what the cell displays."""
    attributes, shown = cell.attributes, shown_text(cell)
    if "x:err" in attributes:
        return Broken(attributes["x:err"] or shown or "#VALUE!")
    if value := attributes.get("x:num") or attributes.get("sdval"):
        return _full_value(value, shown, _number_format(attributes, styles))
    if stored.is_error(shown) or (shown.startswith("=") and len(shown) > 1 and shown[1] != "="):
        return Broken(shown)
    if not shown and attributes.get("x:fmla") and "x:str" not in attributes:
        return Broken(attributes["x:fmla"])
    if "x:num" in attributes:
        return _full_value(shown, shown, _number_format(attributes, styles))
    return shown or attributes.get("x:str", "").removeprefix("'")


def _lines(cell: Cell) -> Iterator[str]:
    for each in cell.content:
        if isinstance(each, Line):
            yield each.text
        else:
            yield from _table_lines(each)


def _table_lines(table: Table) -> Iterator[str]:
    return (line for row in table.rows for cell in row.cells for line in _lines(cell))


def _number_format(attributes: Attributes, styles: Styles) -> str:
    # LibreOffice writes two languages before the format, whose codes are English only in English.
    if (parts := attributes.get("sdnum", "").split(";", 2))[2:]:
        return parts[2] if parts[0] in ("1033", "2057") else ""
    written = styles.of(attributes).get("mso-number-format", "").strip("\"'")
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)) if code[1][1:] else code[1], written)


def _full_value(value: str, shown: str, number_format: str) -> str:
    """Without its format, a value that shows as a date, a time or with a unit would mislead."""
    is_bare = _DIGITS.fullmatch(shown) and content_of(shown) not in (Content.DATE, Content.WORD)
    if number_format or is_bare:
        return stored.written_number(value, stored.renderer(number_format))
    return shown


@lru_cache(maxsize=4096)
def _declarations(style: str) -> Attributes:
    return {name.lower(): value.strip() for name, value in _DECLARATION.findall(style)}
