"""The sentence at the top of the preview."""

from core.model.translation import tr
from core.sheets.choices import ROUTES
from core.sheets.description import describe, has_jobs
from core.sheets.findings import SheetFault
from core.sheets.reading import Imported


def summary(imported: Imported) -> str:
    has_rows = has_jobs(imported.draft)
    if not has_rows and not imported.can_open:
        if ROUTES in imported.holdings.values():
            return tr("The routes cannot be read yet. Say on the right what each column holds.")
        if any(isinstance(each, SheetFault) and each.position for each in imported.faults):
            return tr("The table cannot be opened as it is. The reason is below.")
        return tr("No table was found. If there is one, choose its sheet, range and columns.")
    sentences = [describe(imported.draft)] if has_rows else []
    if imported.unrouted and len(imported.faults) == 1:
        sentences.append(tr("Some orders have no route. Correct them, or leave them out below."))
    elif imported.faults:
        sentences.append(tr("Faults: {count:,}.", count=len(imported.faults)))
        sentences.append(
            tr("Click one below and type its correction. Your file itself is not changed.")
        )
    elif imported.warnings:
        sentences.append(tr("Check what was assumed below, and correct it on the right."))
    else:
        sentences.append(tr("Everything is clear."))
    return " ".join(sentences)
