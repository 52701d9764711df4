"""Names that are only mentioned and have no row of their own, such as those of families.

Their columns share a last word: "Family", "From family", "To family". Typing over one mention picks
another category, so renaming is a command of its own.
"""

from unicodedata import normalize

from core.shops.catalog import shop_named
from core.tables.draft import Draft, Header, Role
from core.tables.spec import Kind
from schedgui.editor import edits

Place = tuple[str, int]  # a table, and a position in it


def columns_like(draft: Draft, header: Header) -> list[Place]:
    """The columns that mention the same categories as this one, or none if it holds others."""
    noun = _last_word(header.name)
    alike = [
        (spec.name, column.name)
        for spec in shop_named(draft.shop).tables
        for column in spec.columns
        if column.kind is Kind.TEXT and _last_word(column.name) == noun
    ]
    if header.role is not Role.DECLARED or not {name.lower() for _, name in alike} > {noun}:
        return []
    places = ((table, draft.table(table).position(name)) for table, name in alike)
    return [(table, position) for table, position in places if position is not None]


def would_merge(draft: Draft, columns: list[Place], old: str, new: str) -> bool:
    return _folded(old) != _folded(new) and any(_rows(draft, each, new) for each in columns)


def rename(draft: Draft, columns: list[Place], old: str, new: str) -> Draft:
    for table, position in columns:
        texts = [((row, position), new) for row in _rows(draft, (table, position), old)]
        draft = draft.with_table(edits.set_cells(draft.table(table), texts))
    return draft


def _rows(draft: Draft, column: Place, name: str) -> list[int]:
    (table, position), wanted = column, _folded(name)
    return [
        at for at, row in enumerate(draft.table(table).rows) if _folded(row[position]) == wanted
    ]


def _last_word(heading: str) -> str:
    return heading.rpartition(" ")[2].lower()


def _folded(name: str) -> str:
    return normalize("NFKC", name).strip().casefold()
