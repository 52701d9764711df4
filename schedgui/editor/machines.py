"""The machines and crews that a draft names, even while it has faults."""

from core.model.limits import MAX_MACHINES
from core.tables.draft import Draft, Role
from core.tables.rules.columns import COPIES, CREW, CREW_TABLE, MACHINE_TABLE
from core.tables.rules.stages import NameIndex, Stages, folded
from core.tables.spec import JOBS, MACHINE
from schedgui.editor.names import spec_of


def stages_of(draft: Draft) -> Stages:
    jobs, listed = draft.table(JOBS), draft.table(MACHINE_TABLE.name)
    names = [jobs.headers[at].name.strip() for at in jobs.positions(Role.MACHINE)]
    for table in draft.tables:
        if spec_of(draft, table.name).required:
            names += _distinct(table.cells(MACHINE.name))
    names = list(dict.fromkeys(filter(None, names)))
    index, copies = NameIndex(names), [1] * len(names)
    for name, count in zip(listed.cells(MACHINE.name), listed.cells(COPIES.name), strict=True):
        at, count = index.find(name.strip()), count.strip()
        if at is not None and count.isdecimal() and len(count) < 9:
            copies[at] = int(count) if 0 < int(count) <= MAX_MACHINES else 1
    crews = (table.cells(CREW.name) for table in draft.tables if table.name == CREW_TABLE.name)
    is_listed = not spec_of(draft, MACHINE_TABLE.name).required
    return Stages(names, copies if is_listed else (), _distinct(next(crews, [])))


def machine_choices(stages: Stages) -> list[str]:
    """Each machine's name, and after it those of its twins."""
    return [
        name
        for stage in stages.stages
        for name in dict.fromkeys((stage.name, *(stages.machines[at] for at in stage.machines)))
    ]


def _distinct(texts: list[str]) -> list[str]:
    first: dict[str, str] = {}
    for text in dict.fromkeys(texts):
        first.setdefault(folded(text), text.strip())
    return list(filter(None, first.values()))
