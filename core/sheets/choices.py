"""What a planner can tell the reader about a file. Whatever is left as None is detected."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from core.model.translation import phrase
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
# The table of a shop whose products have their own routes, and the roles that only it knows.
ROUTES = "Routes"
# A second list that gives the steps of the routes their waits.
WAITS = phrase("Waits")
PRODUCT = "Product"
SETUP = phrase("Setup")
PER_PIECE = "Time per piece"
RATE = "Rate"
MIN_WAIT, MAX_WAIT, MAX_STAY = "Min wait", "Max wait", "Max stay"
NEEDS = "Needs"
LOAD_SIZE = "Load size"
AFTER = "After"
BEYOND_A_LINE = (SETUP, PER_PIECE, RATE, MIN_WAIT, MAX_WAIT, MAX_STAY, NEEDS, LOAD_SIZE, AFTER)
# Words such as High and Low, which become weights.
PRIORITY = phrase("Priority")
# Like TIMES, these head a column for one machine.
PIECE_TIMES = "piece-times"
RATES = "rates"


class Orientation(StrEnum):
    ROWS = "rows"  # a row for each job
    COLUMNS = "columns"  # a column for each job
    LONG = "long"  # a row for each operation: job, machine, time


@dataclass(frozen=True)
class SheetChoices:
    """For one sheet among several. It `holds` the table of that name, or is to be IGNOREd."""

    holds: str | None = None
    area: Area | None = None
    roles: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Choices:
    """`roles` names a column by its heading or its letter; $C is always the letter.

    Where jobs are in columns, a row's number takes the place of the letter. `area` and `roles` are
    about the table of jobs, and `sheets` about any sheet, by its name or that of its table.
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
    sheets: Mapping[str, SheetChoices] = field(default_factory=dict)
    skip_unrouted: bool = False  # whether orders without a route are left out

    @property
    def shape_the_table(self) -> bool:
        """Whether they overrule what the sheet looks like."""
        return bool(self.area or self.orientation or self.roles or self.sheets)

    def of_sheet(self, name: str, table: str = "") -> SheetChoices:
        own = self.sheets.get(name) or SheetChoices()
        by_table = self.sheets.get(table) or SheetChoices()
        return SheetChoices(own.holds, own.area or by_table.area, {**by_table.roles, **own.roles})


@dataclass(frozen=True)
class Recorded:
    """What a saved workbook says of a table: its headings' roles, and names such as Total."""

    roles: Sequence[tuple[str, str]] = ()
    names: Collection[str] = ()
