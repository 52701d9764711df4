"""What a new plan holds before anything is typed."""

from core.shops.catalog import empty_draft
from core.shops.declaration import Shop
from core.tables.draft import Draft, Role
from schedgui.editor import edits

_FIRST_MACHINES = 3


def starter_draft(shop: Shop) -> Draft:
    """A table with machine columns gets a few, to show where the times go."""
    draft = empty_draft(shop)
    for spec in shop.tables:
        for _ in range(_FIRST_MACHINES if spec.machine_columns else 0):
            table = draft.table(spec.name)
            machine = edits.new_header(table, Role.MACHINE)
            draft = draft.with_table(
                edits.insert_column(table, edits.after_machines(table), machine)
            )
    return draft
