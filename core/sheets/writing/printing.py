"""Chooses a worksheet's orientation and scale from its width."""

from collections.abc import Sequence
from typing import Any

_A4 = 9
_MARGIN_INCHES = 0.4
# The room on A4 between those margins, in pixels.
_PORTRAIT, _LANDSCAPE = 715, 1040
_SMALLEST_PORTRAIT_SCALE = 0.8
_SMALLEST_SCALE = 0.6
# A table that is cut into groups of columns loses little by another page.
_SMALLEST_SCALE_OF_GROUPS = 0.8
_SCALE_OVER_SEVERAL_PAGES = 0.8
# Widths count digits of 7 pixels. Where another font stands in, a digit may take 9, and a page that
# overflows is cut wherever it is full.
_SAFE_SHARE = 0.75


def prepare_pages(
    worksheet: Any, widths: Sequence[int], titles: range, label_columns: int, together: int
) -> None:
    """One page wide if that can be read; otherwise several, each with the label columns."""
    worksheet.set_paper(_A4)
    worksheet.set_margins(_MARGIN_INCHES, _MARGIN_INCHES, 0.7, 0.7)
    worksheet.set_header("&L&A&R&F")
    worksheet.set_footer("&C&P / &N")
    if titles:
        worksheet.repeat_rows(titles[0], titles[-1])
    if sum(widths) * _SMALLEST_PORTRAIT_SCALE > _PORTRAIT:
        worksheet.set_landscape()
    smallest = _SMALLEST_SCALE_OF_GROUPS if together > 1 else _SMALLEST_SCALE
    if sum(widths) * smallest <= _LANDSCAPE:
        worksheet.fit_to_pages(1, 0)
        return
    worksheet.set_print_scale(round(100 * _SCALE_OVER_SEVERAL_PAGES))
    if label_columns:
        worksheet.repeat_columns(0, label_columns - 1)
    worksheet.set_v_pagebreaks(_column_breaks(widths, label_columns, together))


def _column_breaks(widths: Sequence[int], label_columns: int, together: int) -> list[int]:
    room = _SAFE_SHARE * _LANDSCAPE / _SCALE_OVER_SEVERAL_PAGES - sum(widths[:label_columns])
    breaks, used = [], 0
    for first in range(label_columns, len(widths), together):
        width = sum(widths[first : first + together])
        if used and used + width > room:
            breaks.append(first)
            used = 0
        used += width
    return breaks
