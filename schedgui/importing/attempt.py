"""One reading of a source with one set of choices. No widgets: it runs in the background."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from core.errors import InputError
from core.sheets.choices import Choices
from core.sheets.findings import Assumption
from core.sheets.grid import Book, Progress
from core.sheets.reading import Imported, Interpreter
from schedgui.importing.memory import Remembered, signature

# Gives the book, in an encoding if one has been chosen.
Source = Callable[[Progress, str | None], Book]


@dataclass(frozen=True)
class Attempt:
    """`signature` is the key under which its choices are remembered."""

    imported: Imported
    choices: Choices
    signature: str | None = None
    remembered: Remembered | None = None

    @property
    def needs_preview(self) -> bool:
        imported = self.imported
        accepted = self.remembered.accepted if self.remembered else frozenset()
        # The editor shows the faults of a saved plan or a blank template just as well.
        has_faults = imported.faults and not (imported.is_saved and imported.can_open)
        # The editor showed its own questions when the plan was saved, and will again.
        new = [
            warning
            for warning in imported.warnings
            if not (imported.is_unchanged and isinstance(warning, Assumption) and warning.question)
        ]
        # A range that fitted last week may cut this week's table short.
        has_range = self.choices.area or any(own.area for own in self.choices.sheets.values())
        return bool(has_faults or has_range or not accepted.issuperset(new))


def first_attempt(
    source: Source, interpret: Interpreter, memory: Mapping[str, Remembered], progress: Progress
) -> Attempt:
    book = source(progress, None)
    detected = interpret(book, Choices())
    key = signature(detected)
    attempt = Attempt(detected, Choices(), key, memory.get(key or ""))
    if attempt.remembered is None or detected.layout is None:
        return attempt
    fitted = attempt.remembered.fitted_to(book, detected.layout)
    attempt, choices = replace(attempt, remembered=fitted), fitted.choices
    if choices == attempt.choices:
        return attempt
    try:
        book = source(progress, choices.encoding) if choices.encoding else book
        return replace(attempt, imported=interpret(book, choices), choices=choices)
    except InputError:
        return replace(attempt, remembered=None)
