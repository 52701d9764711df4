"""A draft as plain values, for JSON."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from core.model.clock import Clock
from core.sheets.migration import FORMAT_NUMBER, migrated
from core.shops.catalog import empty_draft, shop_named
from core.tables.draft import Draft, Header, Role, Table
from core.tables.settings import ANY_TIME, NEVER


def draft_fields(draft: Draft) -> dict[str, object]:
    return {
        "format": FORMAT_NUMBER,
        "shop": draft.shop,
        "objective": draft.objective,
        "unit": draft.unit,
        "start": draft.start and draft.start.isoformat(),
        "waiting": draft.waiting,
        "changeovers": draft.changeovers,
        "family": draft.family,
        "tables": {
            table.name: ([(each.name, each.role.value) for each in table.headers], table.rows)
            for table in draft.tables
        },
    }


def draft_from(fields: Mapping[str, Any]) -> Draft:
    """Raises ValueError, KeyError or TypeError if they are damaged, or from a newer release."""
    if fields["format"] not in range(1, FORMAT_NUMBER + 1):
        raise ValueError("unknown format")
    tables = tuple(
        _table(blank.name, *fields["tables"][blank.name])
        if blank.name in fields["tables"]
        else blank
        for blank in empty_draft(shop_named(fields["shop"])).tables
    )
    draft = Draft(
        fields["shop"],
        fields["objective"],
        tables,
        Clock(fields["unit"]).unit,
        fields["start"] and datetime.fromisoformat(fields["start"]),
        str(fields.get("waiting", NEVER)),
        str(fields.get("changeovers", ANY_TIME)),
        str(fields.get("family", "")),
    )
    return migrated(draft, fields["format"])


def _table(name: str, headers: list[tuple[str, str]], rows: list[list[str]]) -> Table:
    if any(len(row) != len(headers) for row in rows):
        raise ValueError("damaged table")
    return Table(
        name, tuple(Header(text, Role(role)) for text, role in headers), tuple(map(tuple, rows))
    )
