"""Where a pasted block of cells goes, and how the table grows to take it."""

from collections.abc import Sequence

from core.model.translation import tr
from core.sheets.words import names_column
from core.tables.draft import Header, Role, Table
from core.tables.spec import TableSpec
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


def declared_header(spec: TableSpec, text: str) -> Header | None:
    """The shop's own column that a heading stands for."""
    for column in spec.columns:
        if names_column(text, column) or text.strip() == tr(column.name):
            return Header(column.name)
    return None


def _fill(table: Table, top: int, columns: Sequence[int], block: Block) -> Table:
    return edits.set_cells(
        table,
        (
            ((row, column), text)
            for row, texts in enumerate(block, top)
            for column, text in zip(columns, texts, strict=False)
        ),
    )
