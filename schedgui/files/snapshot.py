"""A document's unsaved state as JSON, which is far quicker to write than a workbook."""

import json
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from core.model.clock import Clock
from core.model.schedule import Schedule
from core.sheets.migration import FORMAT_NUMBER, migrated
from core.shops.catalog import empty_draft, shop_named
from core.tables.draft import Draft, Header, Role, Table
from core.tables.settings import ANY_TIME, NEVER
from schedgui.files.source import Stamp


@dataclass(frozen=True)
class Snapshot:
    draft: Draft
    name: str
    path: Path | None = None
    stamp: Stamp | None = None
    schedule: Schedule | None = None

    def encode(self) -> bytes:
        draft, schedule = self.draft, self.schedule
        fields = {
            "format": FORMAT_NUMBER,
            "name": self.name,
            "path": self.path and str(self.path),
            "stamp": self.stamp,
            "shop": draft.shop,
            "objective": draft.objective,
            "unit": draft.unit,
            "start": draft.start and draft.start.isoformat(),
            "waiting": draft.waiting,
            "changeovers": draft.changeovers,
            "tables": {
                table.name: ([(each.name, each.role.value) for each in table.headers], table.rows)
                for table in draft.tables
            },
            "schedule": schedule and _columns(schedule),
        }
        return json.dumps(fields, separators=(",", ":")).encode()

    @classmethod
    def decode(cls, data: bytes) -> "Snapshot":
        """Raises ValueError if the data is damaged, or from a newer release."""
        try:
            fields = json.loads(data)
            if fields["format"] not in range(1, FORMAT_NUMBER + 1):
                raise ValueError("unknown format")
            start = fields["start"] and datetime.fromisoformat(fields["start"])
            tables = tuple(
                _table(blank.name, *fields["tables"][blank.name])
                if blank.name in fields["tables"]
                else blank
                for blank in empty_draft(shop_named(fields["shop"])).tables
            )
            unit = Clock(fields["unit"]).unit
            rules = str(fields.get("waiting", NEVER)), str(fields.get("changeovers", ANY_TIME))
            draft = Draft(fields["shop"], fields["objective"], tables, unit, start, *rules)
            return cls(
                migrated(draft, fields["format"]),
                str(fields["name"]),
                fields["path"] and Path(fields["path"]),
                fields["stamp"] and tuple(fields["stamp"]),
                fields["schedule"] and Schedule(*fields["schedule"]),
            )
        except (KeyError, TypeError) as error:
            raise ValueError("damaged snapshot") from error


def _columns(schedule: Schedule) -> list[list[int]]:
    columns = (schedule.job, schedule.machine, schedule.start, schedule.end)
    return [column.tolist() for column in (*columns, schedule.step, schedule.leaves)]


def _table(name: str, headers: list[tuple[str, str]], rows: list[list[str]]) -> Table:
    if any(len(row) != len(headers) for row in rows):
        raise ValueError("damaged table")
    return Table(
        name, tuple(Header(text, Role(role)) for text, role in headers), tuple(map(tuple, rows))
    )
