"""Shows that an installation works, by taking the real window from the example to an export."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from schedgui.app.startup import make_application


def run(screenshot: str | Path | None = None) -> int:
    """0 if all is well. The user's settings and recovery files are neither read nor changed."""
    make_application(offscreen_if_needed=True)

    from schedgui import userdata
    from schedgui.app.rehearsal import RehearsalError, rehearse

    with TemporaryDirectory(ignore_cleanup_errors=True) as folder, userdata.moved_to(Path(folder)):
        try:
            print(rehearse(Path(folder), None if screenshot is None else Path(screenshot)))
        except RehearsalError as failure:
            print(failure, file=sys.stderr)
            return 1
    return 0
