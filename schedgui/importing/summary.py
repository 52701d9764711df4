"""The sentence at the top of the preview."""

from core.sheets.reading import Imported
from core.tables.draft import Role
from core.tables.spec import JOBS
from core.text import tr


def summary(imported: Imported) -> str:
    jobs = imported.draft.table(JOBS)
    if not jobs.rows and not imported.can_open:
        return tr("No table was found. If there is one, choose its sheet, range and columns.")
    sentences = [tr("Jobs: {count:,}.", count=len(jobs.rows))]
    if machines := jobs.positions(Role.MACHINE):
        sentences.append(tr("Machines: {count}.", count=len(machines)))
    if imported.faults:
        sentences.append(tr("Faults: {count:,}.", count=len(imported.faults)))
        sentences.append(
            tr("Click one below and type its correction. Your file itself is not changed.")
        )
    elif imported.warnings:
        sentences.append(tr("Check what was assumed below, and correct it on the right."))
    else:
        sentences.append(tr("Everything is clear."))
    return " ".join(sentences)
