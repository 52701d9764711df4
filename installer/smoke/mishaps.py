"""What an installed schedgui must cope with. Each step first makes sure that the mishap is real."""

import json
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from subprocess import DEVNULL

from payload import FILES
from runtime import SITE_PACKAGES

from smoke.usage import PROBE, hidden
from smoke.wine import PATIENCE_SECONDS, Wine, require

# A and then B take 8.
_PLAN = "Job,M1,M2\nA,2,3\nB,4,2\n"
_BOX_SECONDS = "120"


class Mishaps:
    def __init__(self, wine: Wine, folder: Path) -> None:
        self._wine, self._folder = wine, folder
        self._libraries = folder / FILES / SITE_PACKAGES
        self._plan = wine.drive / "本週.csv"

    def solves_in_a_read_only_folder(self) -> None:
        """As under Program Files; and then with nowhere at all to keep a kernel."""
        self._plan.write_text(_PLAN)
        caches = self._libraries / "core" / "engine" / "__pycache__"
        kernels = self._folder / "schedgui" / "kernels"
        kernels.mkdir(parents=True)
        with _read_only(self._folder):
            self._probe("unwritable", caches, kernels)
            self._solve()
            with self._wine.setting("NUMBA_CACHE_DIR", self._folder):
                self._solve("--sequence", "A,B")
        kernels.rmdir()
        kernels.parent.rmdir()

    def a_failed_start_is_shown_and_logged(self) -> None:
        log = next(self._wine.drive.glob("users/*/AppData/Roaming")) / "schedgui" / "schedgui.log"
        for lost, named in (
            ("PySide6/Qt6Widgets.dll", "QtWidgets"),
            ("PySide6/plugins/platforms", "platform plugin"),
            ("core/model/translation.py", "core.model.translation"),
            ("schedgui/window/main.py", "schedgui.window.main"),
        ):
            log.unlink(missing_ok=True)
            with hidden(self._libraries / lost):
                streams = dict.fromkeys(("stdin", "stdout", "stderr"), DEVNULL)
                starter = self._wine.start(self._folder / "Start schedgui.exe", **streams)
                shown = json.loads(self._probe("close_box", _BOX_SECONDS))
                starter.wait(PATIENCE_SECONDS)
            require(named in shown and self._wine.name(log) in shown, f"The box said: {shown}")
            require(log.exists() and named in log.read_text("utf-8"), f"{named} is not logged.")

    def reads_a_file_that_excel_holds(self) -> None:
        self._plan.write_text(_PLAN)
        self._probe("held_by_excel", self._plan)

    def only_dead_locks_and_leftovers_go(self) -> None:
        (folder := self._wine.drive / "leftovers").mkdir()
        self._probe("leftovers", folder)

    def _solve(self, *options: str) -> None:
        command = self._folder / "schedgui.exe"
        answer = json.loads(self._wine.run(command, "solve", self._plan, *options, "--json"))
        require(answer["value"] == 8, f"The solve gave {answer}.")

    def _probe(self, *words: str | Path) -> str:
        return self._wine.run(self._folder / FILES / "python.exe", PROBE, *words)


@contextmanager
def _read_only(folder: Path) -> Iterator[None]:
    modes = {path: path.stat().st_mode for path in (folder, *folder.rglob("*"))}
    for path, mode in modes.items():
        path.chmod(mode & ~(stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH))
    try:
        yield
    finally:
        for path, mode in modes.items():
            path.chmod(mode)
