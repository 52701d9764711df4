"""Finds a list in a sheet, whatever its headings say: one header, and a row for each entry."""

from collections.abc import Sequence

from core.model.translation import tr
from core.sheets import words
from core.sheets.findings import Findings, listed
from core.sheets.grid import Area, Sheet
from core.sheets.layout.body import Body
from core.sheets.layout.frame import Frame
from core.sheets.layout.job_rows import looks_like_prose
from core.sheets.timing import timing_named
from core.sheets.words import Content
from core.tables.cells import SKIP_MARKS, fold

_HEADER_WITHIN = 30
_HEADINGS = (
    *(words.is_order_heading, words.is_product_heading, words.is_machine_heading),
    *(words.is_step_heading, words.is_time_heading, words.is_quantity),
)


def find_list(
    sheet: Sheet,
    area: Area | None = None,
    skip_hidden: bool = False,
    names: frozenset[str] = frozenset(),
) -> Body:
    """No column has a role yet. A row that begins with one of the `names` is an entry."""
    frame = Frame.of(sheet, area, skip_hidden)
    if not frame.cells:
        return Body(frame, 0, Findings())
    first, last = _header(frame)
    if first:
        frame = frame.only(range(first, len(frame.cells)))
    body = Body(frame, last - first + 1, Findings())
    body.known_names = names
    entries = [row for row in body.rows if _is_entry(body, row)]
    if entries != body.rows:
        body.keep(entries)
    return body


def _header(frame: Frame) -> tuple[int, int]:
    """Its first and last row."""
    top = frame.cells[:_HEADER_WITHIN]
    contents = [list(map(words.content_of, row)) for row in top]
    widths = [len(row) - row.count(Content.EMPTY) for row in contents]
    wide = [row for row, width in enumerate(widths) if 2 * width > max(widths)]
    worded = [row for row in wide if not {Content.NUMBER, Content.DATE} & set(contents[row])]
    # Entries may be all words too, but none stands between the first numbers and the header.
    first_data = next((row for row in wide[1:] if row not in worded), len(top))
    rows = [row for row in worded if row < first_data] or wide[:1]
    row = max(rows, key=lambda row: (_known_headings(top[row]), widths[row]))
    below = [text for line in top[row + 1 : row + 2] for text in line if text.strip(" -")]
    has_units = bool(below) and all(timing_named(text) for text in below)
    above = zip(top[row - 1], top[row], strict=True) if row and not frame.follows_gap(row) else ()
    has_upper = widths[row - 1] > 1 and any(upper and not own for upper, own in above)
    return row - has_upper, row + has_units


def _known_headings(row: Sequence[str]) -> int:
    return sum(any(test(text) for test in _HEADINGS) for text in row if text.strip())


def _is_entry(body: Body, row: int) -> bool:
    frame = body.frame
    cells, label = frame.cells[row], frame.first_text(row)
    is_ruling = fold(label) in SKIP_MARKS and all(fold(text) in SKIP_MARKS for text in cells)
    if is_ruling or cells in frame.cells[: body.header_size]:
        return False
    is_lone = len(cells) - cells.count("") == 1 < len(cells)
    is_footer = len(cells) > 2 and frame.follows_gap(row) and row + 1 == len(frame.cells)
    is_units = row == body.header_size and all(map(_is_unit, filter(None, cells)))
    is_other = (
        is_units or words.is_total(label) or (is_lone and (is_footer or looks_like_prose(label)))
    )
    if is_other and label.strip() not in body.known_names:
        text = tr("The row “{name}” was left out.", name=listed([label]))
        body.warn_cell(row, cells.index(label), text)
        return False
    return True


def _is_unit(text: str) -> bool:
    """Such as pcs or kg, or anything in brackets."""
    unit = text.strip(" ()[]")
    return f"({unit})" == text or f"[{unit}]" == text or words.has_other_unit(f"x ({unit})")
