"""Where a pasted block of cells goes, and how the table grows to take it."""

from collections.abc import Sequence

from core.sheets.words import is_total, names_column
from core.tables.draft import Header, Role, Table
from core.tables.spec import TableSpec
from core.text import tr
from schedgui.editor import edits

Block = Sequence[Sequence[str]]


def paste_at(table: Table, spec: TableSpec, corner: edits.Cell, block: Block) -> Table:
    """Columns beyond the last become machines, or notes in a table without machine columns."""
    top, left = corner
    filled = (at for row in block for at, text in enumerate(row, 1) if text.strip())
    role = Role.MACHINE if spec.machine_columns else Role.NOTE
    for at in range(len(table.headers), left + max(filled, default=0)):
        table = edits.insert_column(table, at, edits.new_header(table, role))
    return _fill(table, top, range(left, len(table.headers)), block)


def has_headings(table: Table, spec: TableSpec, block: Block) -> bool:
    """Whether the block's first row names columns, as it does when a whole table was copied."""
    first = [text.strip() for text in block[0] if text.strip()]
    numbers = sum(text[0].isdigit() for text in first)
    named = sum(_header_for(table, spec, text) is not None for text in first)
    return len(block) > 1 and named > 0 and (named > 1 or numbers == 0)


def without_totals(block: Block) -> Block:
    """A block with headings, less its Total row and column, which are neither job nor machine."""
    kept = [at for at, heading in enumerate(block[0]) if not is_total(heading)]
    rows = [block[0], *(row for row in block[1:] if not is_total(row[0]))]
    return [[row[at] for at in kept] for row in rows]


def unknown_headings(table: Table, spec: TableSpec, block: Block) -> list[str]:
    return [text.strip() for text in block[0] if not _header_for(table, spec, text)]


def paste_by_headings(
    table: Table, spec: TableSpec, top: int, block: Block, role_of_new: Role
) -> Table:
    """Each of the block's columns goes under its own heading, which is added if need be."""
    headers: list[Header] = []
    was_empty = not edits.has_content(table)
    for text in block[0]:
        header = _header_for(table, spec, text) or Header(text.strip(), role_of_new)
        if not header.name or header in headers:
            header = edits.new_header(table, role_of_new)
        if header not in table.headers:
            is_machine = header.role is Role.MACHINE
            at = edits.after_machines(table) if is_machine else len(table.headers)
            table = edits.insert_column(table, at, header)
        headers.append(header)
    if was_empty and any(header.role is Role.MACHINE for header in headers):
        table = _with_machines_of(table, headers)
    return _fill(table, top, [table.headers.index(header) for header in headers], block[1:])


def declared_header(spec: TableSpec, text: str) -> Header | None:
    """The shop's own column that a heading stands for."""
    for column in spec.columns:
        if names_column(text, column) or text.strip() == tr(column.name):
            return Header(column.name)
    return None


def _header_for(table: Table, spec: TableSpec, text: str) -> Header | None:
    wanted = text.strip().casefold()
    same = (header for header in table.headers if header.name.strip().casefold() == wanted)
    return next(same, None) or declared_header(spec, text)


def _with_machines_of(table: Table, headers: Sequence[Header]) -> Table:
    """An empty table's own machines only show where times go, and make way for the real line."""
    table = edits.remove_columns(table, table.positions(Role.MACHINE))
    for header in headers:
        if header.role is Role.MACHINE:
            table = edits.insert_column(table, edits.after_machines(table), header)
    return table


def _fill(table: Table, top: int, columns: Sequence[int], block: Block) -> Table:
    return edits.set_cells(
        table,
        (
            ((row, column), text)
            for row, texts in enumerate(block, top)
            for column, text in zip(columns, texts, strict=False)
        ),
    )
