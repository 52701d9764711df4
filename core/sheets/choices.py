"""What a planner can tell the reader about a file. Whatever is left as None is detected."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from core.sheets.grid import Area

# A column's role is one of these, or the name of a column that the shop declares.
TIMES = "times"
NOTE = "note"
IGNORE = "ignore"
# Each job's quantity, where its times are for one piece.
QUANTITY = "Qty"
# The roles of a long table.
MACHINE = "Machine"
TIME = "Time"
STEP = "Step"


class Orientation(StrEnum):
    ROWS = "rows"  # a row for each job
    COLUMNS = "columns"  # a column for each job
    LONG = "long"  # a row for each operation: job, machine, time


@dataclass(frozen=True)
class Choices:
    """`roles` names a column by its heading or its letter; $C is always the letter.

    Where jobs are in columns, a row's number takes the place of the letter.
    """

    sheet: str | None = None
    area: Area | None = None
    orientation: Orientation | None = None
    has_header: bool | None = None
    roles: Mapping[str, str] = field(default_factory=dict)
    unit: str | None = None
    start: datetime | None = None
    skip_hidden: bool | None = None
    decimal_mark: str | None = None
    day_first: bool | None = None
    encoding: str | None = None
    minutes_first: bool | None = None  # whether 2:30 is minutes and seconds
    sort_machines: bool | None = None  # by the numbers in their names

    @property
    def shape_the_table(self) -> bool:
        """Whether they overrule what the sheet looks like."""
        return bool(self.area or self.orientation or self.roles)


@dataclass(frozen=True)
class Recorded:
    """What a saved workbook says of a table: its headings' roles, and names such as Total."""

    roles: Sequence[tuple[str, str]] = ()
    names: Collection[str] = ()
