"""What a new plan holds before anything is typed."""

from core.shops.catalog import new_draft
from core.shops.declaration import Shop
from core.tables.draft import Draft, Header, Role, Table
from schedgui.editor import edits

_FIRST_MACHINES = 3
_MOST_COLUMNS = 7
_USUAL_COLUMNS = ("Product", "Qty", "Due", "Time", "Time per piece")


def starter_draft(shop: Shop) -> Draft:
    """A table with machine columns gets a few, to show where the times go.

    A wide table begins with its usual columns. Add offers the others.
    """
    draft = new_draft(shop)
    for spec in shop.tables:
        if len(spec.columns) > _MOST_COLUMNS and not spec.machine_columns:
            usual = [each for each in spec.columns if each.required or each.name in _USUAL_COLUMNS]
            draft = draft.with_table(Table(spec.name, tuple(Header(each.name) for each in usual)))
        for _ in range(_FIRST_MACHINES if spec.machine_columns else 0):
            table = draft.table(spec.name)
            machine = edits.new_header(table, Role.MACHINE)
            draft = draft.with_table(
                edits.insert_column(table, edits.after_machines(table), machine)
            )
    return draft
