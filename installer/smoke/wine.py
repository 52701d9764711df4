"""A new Windows 10 in a folder, as far as Wine can make one."""

import os
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from subprocess import DEVNULL, PIPE

# Only a hang should reach this, however slow the machine is.
PATIENCE_SECONDS = 1500
# What Windows programs write to a file or a pipe, given the locale of smoke.sh.
_CODE_PAGE = "cp1252"
_NO_STREAMS = dict.fromkeys(("stdin", "stdout", "stderr"), DEVNULL)


class SmokeError(Exception):
    pass


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise SmokeError(complaint)


def wait_until(condition: Callable[[], object], complaint: str) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        require(time.monotonic() < deadline, complaint)
        time.sleep(0.2)


class Wine:
    def __init__(self, folder: Path) -> None:
        self.drive = folder / "drive_c"
        passed_on = ("DISPLAY", "XAUTHORITY", "PATH", "HOME", "LC_ALL")
        self._environment = {name: os.environ[name] for name in passed_on if name in os.environ} | {
            "WINEPREFIX": str(folder),
            "WINEDEBUG": "-all",
            # No offers of Mono and Gecko, no debugger to wait in, and no entry in Linux's own menu.
            "WINEDLLOVERRIDES": "mscoree,mshtml=;winedbg.exe,winemenubuilder.exe=d",
            # Qt's own Windows platform aborts under Wine 8.
            "WINEQT_QPA_PLATFORM": "offscreen",
        }

    def boot(self) -> None:
        self.drive.parent.mkdir()
        # The server stays until smoke.sh ends it, which spares each command the start of Windows.
        server = ["wineserver", "--persistent"]
        subprocess.run(server, env=self._environment, timeout=PATIENCE_SECONDS, **_NO_STREAMS)
        # The first program starts the services, which would hold a pipe open for good.
        first = self.start("winecfg", "-v", "win10", **_NO_STREAMS)
        require(first.wait(PATIENCE_SECONDS) == 0, "Wine did not start.")
        # Wine links Documents and the like to the real ones.
        for link in self.drive.glob("users/*/*"):
            if link.is_symlink():
                link.unlink()
                link.mkdir()

    def name(self, path: Path) -> str:
        """What Windows calls a file."""
        inside = path.is_relative_to(self.drive)
        return (f"C:/{path.relative_to(self.drive)}" if inside else f"Z:{path}").replace("/", "\\")

    @contextmanager
    def setting(self, name: str, value: Path) -> Iterator[None]:
        """An environment variable for the programs that start meanwhile."""
        self._environment[name] = self.name(value)
        try:
            yield
        finally:
            del self._environment[name]

    def start(self, *words: str | Path, **streams: object) -> subprocess.Popen[bytes]:
        command = ["wine", *(self.name(each) if isinstance(each, Path) else each for each in words)]
        return subprocess.Popen(command, env=self._environment, cwd=self.drive.parent, **streams)

    def run(self, *words: str | Path, status: int | None = 0) -> str:
        """The standard output of a program, which must end with `status` unless that is None."""
        # Pipes, because Python does not start under Wine 8 if its output is a Linux file.
        process = self.start(*words, stdin=DEVNULL, stdout=PIPE, stderr=PIPE)
        outputs = process.communicate(timeout=PATIENCE_SECONDS)
        answer, remarks = (each.decode(_CODE_PAGE, "replace") for each in outputs)
        ending = process.returncode
        command = " ".join(map(str, words))
        require(
            status in (ending, None), f"{command} gave {ending}, not {status}.\n{answer}{remarks}"
        )
        return answer

    def registry(self, key: str) -> str:
        """The key's values in the form of a .reg file; empty if there is no such key."""
        export = self.drive.parent / "export.reg"
        export.unlink(missing_ok=True)
        self.run("reg", "export", key, export, status=None)
        return export.read_text("utf-16") if export.exists() else ""
