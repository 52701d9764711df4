"""What a machine's work does at a break, as the table Machines says it."""

from dataclasses import replace

from core.model.calendar import AtBreaks
from core.model.translation import phrase, tr
from core.tables.cells import fold
from core.tables.draft import Table
from core.tables.rules.columns import AT_BREAKS
from core.tables.rules.stages import Stages
from core.tables.spec import MACHINE
from schedgui.editor import edits

TITLES = {
    AtBreaks.MUST_FIT: phrase("must be finished before it"),
    AtBreaks.PAUSE: phrase("pauses, and resumes after it"),
    AtBreaks.RUN_ON: phrase("runs on unattended"),
}


def at_breaks(table: Table, stages: Stages, name: str) -> AtBreaks | None:
    """For the machines of this name, or for all. None if they differ."""
    words = {fold(text): each for each in AtBreaks for text in (each, tr(each))}
    chosen: dict[int, AtBreaks | None] = dict.fromkeys(stages.find(name), AtBreaks.MUST_FIT)
    for machine, text in zip(table.cells(MACHINE.name), table.cells(AT_BREAKS.name), strict=True):
        word = fold(text).replace("-", " ").replace("_", " ")
        for at in chosen.keys() & set(stages.named(machine.strip()) if word else ()):
            chosen[at] = words.get(word)
    found = set(chosen.values())
    return found.pop() if len(found) == 1 else None


def with_at_breaks(table: Table, stages: Stages, name: str, choice: AtBreaks) -> Table:
    """Twins share their row, so the choice holds for all of them."""
    table = edits.with_declared(table, MACHINE.name, AT_BREAKS.name)
    meant, rows = set(stages.find(name)), list(table.rows)
    listed = [tuple(stages.named(each.strip())) for each in table.cells(MACHINE.name)]
    texts = {AT_BREAKS.name: "" if choice is AtBreaks.MUST_FIT else str(choice)}
    for stage in (each for each in stages.stages if meant.intersection(each.machines)):
        if stage.machines in listed:
            at = listed.index(stage.machines)
            rows[at] = edits.filled_row(table, texts, rows[at])
            if [text.strip() for text in rows[at] if text.strip()] == [stage.name]:
                # A bare name says nothing, unless this table is what names the machines.
                rows[at] = () if stages.is_listed else rows[at]
        elif choice is not AtBreaks.MUST_FIT:
            rows.append(edits.filled_row(table, texts | {MACHINE.name: stage.name}))
    return replace(table, rows=tuple(filter(None, rows)))
