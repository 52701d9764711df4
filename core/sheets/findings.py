"""What the reader has to say about a file: its assumptions, and the faults that stop it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from core.errors import Fault
from core.sheets.grid import Position, Sheet
from core.tables.questions import Question

_LISTED = 6


@dataclass(frozen=True)
class SheetFault(Fault):
    """A fault that can be shown in the file."""

    sheet: str = ""
    position: Position | None = None

    @classmethod
    def at(cls, sheet: Sheet, position: Position | None, cause: str) -> "SheetFault":
        place = sheet.name if position is None else sheet.place(*position)
        return cls(cause, place, sheet=sheet.name, position=position)


class Assumption(str):
    """The text of a warning that can be shown in the file.

    It has a `question` if it comes from the draft, so that the editor will show it too.
    """

    sheet: str
    position: Position | None
    question: Question | None = None


@dataclass
class Findings:
    warnings: list[str] = field(default_factory=list)
    faults: list[SheetFault] = field(default_factory=list)

    def warn(self, text: str) -> None:
        self.warnings.append(text)

    def warn_at(
        self, sheet: Sheet, position: Position | None, text: str, question: Question | None = None
    ) -> None:
        assumption = Assumption(SheetFault.at(sheet, position, text))
        assumption.sheet, assumption.position = sheet.name, position
        assumption.question = question
        self.warn(assumption)

    def stop(self, sheet: Sheet, position: Position | None, cause: str) -> None:
        self.faults.append(SheetFault.at(sheet, position, cause))

    def extend(self, other: "Findings") -> None:
        self.warnings += other.warnings
        self.faults += other.faults


def listed(names: Sequence[object]) -> str:
    """The first few, for a message."""
    shown = [" ".join(str(name).split())[:40] for name in names[:_LISTED]]
    return ", ".join(shown + ["…"] * (len(names) > _LISTED))
