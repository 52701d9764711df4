"""Offers the work that a crash left behind."""

from contextlib import suppress

from PySide6.QtWidgets import QWidget

from core.errors import InputError
from core.model.translation import tr
from schedgui.dialogs import messages
from schedgui.document import Document
from schedgui.files.opener import Opener
from schedgui.files.recovery import Recorder, abandoned_copies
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
    opener.begin(snapshot.draft, snapshot.path, snapshot.stamp, snapshot.name, snapshot.added)
    document.mark_unsaved()
    # The plan is worth having even if its schedules are damaged.
    with suppress(InputError):
        document.set_issues(snapshot.kept.restored_issues())
    with suppress(InputError):
        if snapshot.kept.shown is not None:
            document.add_run(snapshot.kept.shown.restored(tr("Recovered schedule")))
