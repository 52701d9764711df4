"""Offers the work that a crash left behind."""

from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from schedgui.dialogs import messages
from schedgui.document import Document
from schedgui.files.opener import Opener
from schedgui.files.recovery import Recorder, abandoned_copies
from schedgui.files.schedules import SAVED, judged_run
from schedgui.files.snapshot import Snapshot


def offer_recovery(window: QWidget, document: Document, opener: Opener, recorder: Recorder) -> bool:
    """True if a plan was recovered. Any others are offered again at the next start."""
    for copy, snapshot in abandoned_copies():
        wanted = messages.ask(
            window,
            tr("Recover your unsaved work on “{name}”?", name=snapshot.name),
            tr(
                "schedgui ended before it was saved. A copy was kept at {time}.",
                time=copy.written_at().isoformat(" ", "minutes"),
            ),
            {tr("&Recover"): True, tr("&Discard"): False},
            cancel=tr("Ask next time"),
        )
        if wanted:
            _restore(snapshot, document, opener)
            recorder.adopt(copy)
            return True
        if wanted is None:
            copy.release()
        else:
            copy.delete()
    return False


def _restore(snapshot: Snapshot, document: Document, opener: Opener) -> None:
    opener.begin(snapshot.draft, snapshot.path, snapshot.stamp, snapshot.name)
    document.mark_unsaved()
    if snapshot.schedule is not None and document.plan is not None:
        title = tr("Recovered schedule")
        document.add_run(judged_run(title, SAVED, document.draft, document.plan, snapshot.schedule))
