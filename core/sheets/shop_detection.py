"""Tells a workbook's shop from its sheets and columns, where no Plan names it."""

from core.errors import InputError
from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import NOTE, ROUTES, Choices
from core.sheets.findings import Findings
from core.sheets.grid import Book
from core.sheets.layout.plain_table import find_plain_table, has_required_columns
from core.shops.catalog import DEFAULT_SHOP, SHOPS
from core.shops.declaration import Shop
from core.tables.spec import JOBS

ROUTED_SHOP = next(
    shop for shop in SHOPS.values() if any(table.name == ROUTES for table in shop.tables)
)


def detect_shop(book: Book, findings: Findings) -> Shop:
    """The default shop, unless the workbook has every table and column that another requires."""
    # Routes are looked for later, and in more shapes.
    others = [shop for shop in SHOPS.values() if shop not in (DEFAULT_SHOP, ROUTED_SHOP)]
    fits = {shop.name: _fit(book, shop) for shop in others}
    best = max(fits, key=fits.__getitem__)
    if not fits[best]:
        return DEFAULT_SHOP
    findings.warn(
        tr(
            "No sheet Plan names the Shop. Going by the columns, it was read as “{shop}”.",
            shop=best,
        )
    )
    return SHOPS[best]


def _fit(book: Book, shop: Shop) -> int:
    """How many columns of its required tables are there, or 0 if the workbook is not of it."""
    specs = [spec for spec in shop.tables if spec.required]
    sheets = [sheet for spec in specs if (sheet := book.sheet(spec.name))]
    if len(sheets) < len(specs):
        return 0
    found = 0
    for spec, sheet in zip(specs, sheets, strict=True):
        try:
            layout = find_plain_table(sheet, spec, Choices())
        except InputError:
            return 0
        unknown = layout.body.having(NOTE) if spec.name == JOBS else []
        is_line = any(each.is_numeric or words.is_machine_heading(each.name) for each in unknown)
        if is_line or not has_required_columns(layout, spec):
            return 0
        found += len(layout.body.having(*(column.name for column in spec.columns)))
    return found
