"""The sentence at the top of the preview."""

from core.model.translation import tr
from core.sheets.description import describe
from core.sheets.findings import SheetFault
from core.sheets.reading import Imported
from core.tables.spec import JOBS


def summary(imported: Imported) -> str:
    jobs = imported.draft.table(JOBS)
    if not jobs.rows and not imported.can_open:
        if any(isinstance(each, SheetFault) and each.position for each in imported.faults):
            return tr("The table cannot be opened as it is. The reason is below.")
        return tr("No table was found. If there is one, choose its sheet, range and columns.")
    sentences = [describe(imported.draft)] if jobs.rows else []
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
