"""The tables and columns that a shop declares."""

from dataclasses import dataclass
from enum import Enum, auto

from core.model.translation import phrase


class Kind(Enum):
    TEXT = auto()
    DURATION = auto()  # 0 or more, in the plan's unit
    MOMENT = auto()  # a time since the plan's start or, if it has one, a date and time
    NUMBER = auto()  # above 0
    COUNT = auto()  # a whole number from 1


@dataclass(frozen=True)
class Column:
    """A required column must be there and filled in every row. `aliases` are other headings.

    With `ends_day`, a date without a time means the end of that day. A limit that
    `may_be_any` also takes the word any. A text with `choices` is one of those words.
    An empty cell counts as 1 if `is_one_if_empty`. `since` is the first Format that has the column.
    """

    name: str
    kind: Kind
    help: str
    required: bool = False
    aliases: tuple[str, ...] = ()
    ends_day: bool = False
    may_be_any: bool = False
    is_one_if_empty: bool = False
    choices: tuple[str, ...] = ()
    since: int = 1


@dataclass(frozen=True)
class TableSpec:
    """No two rows may agree in all the `key` columns.

    With `machine_columns`, the table also has one column of times for each machine.
    `aliases` are other names for its sheet, and `since` is the first Format that has it.
    """

    name: str
    help: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    required: bool = False
    machine_columns: bool = False
    aliases: tuple[str, ...] = ()
    since: int = 1

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)


def names(text: str) -> tuple[str, ...]:
    """Aliases, from a list with commas."""
    return tuple(text.split(", "))


# Every shop has a table of this name, with the column JOB.
JOBS = phrase("Jobs")

JOB = Column(
    phrase("Job"),
    Kind.TEXT,
    phrase("The job's name."),
    required=True,
    aliases=("jobs", "job id", "job name", "job no", "工件", "工作", "作業", "作业"),
)
MACHINE = Column(
    phrase("Machine"),
    Kind.TEXT,
    phrase("The machine's name."),
    required=True,
    aliases=("machines", "machine id", "機台", "机台", "機器", "机器", "設備", "设备"),
)
DUE = Column(
    phrase("Due"),
    Kind.MOMENT,
    phrase("When it should be complete. A date alone means the end of that day. It may be empty."),
    aliases=("due date", "deadline", "交期"),
    ends_day=True,
)
WEIGHT = Column(
    phrase("Weight"),
    Kind.NUMBER,
    phrase("How much its finish time or delay counts. Empty means 1."),
    is_one_if_empty=True,
    aliases=("權重", "权重"),
)
