"""`python -m smoke.scenario WORK [BUILD]`: the life of an installation, step by step."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from zipfile import ZipFile

import nsis
from payload import FILES, ICON
from tools import HERE, ROOT

from smoke.mishaps import Mishaps
from smoke.usage import PROBE, Usage
from smoke.wine import PATIENCE_SECONDS, SmokeError, Wine, require, wait_until

_ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\schedgui"
_ENVIRONMENT = r"HKCU\Environment"
# Longer than the 1,024 characters of an NSIS string.
_USERS_PATH = ";".join(rf"%USERPROFILE%\tool {number}" for number in range(60))
_USERS_FILES = ("week 1.xlsx", "bin/tool.txt", f"{FILES}/Lib/site-packages/core/notes.txt")
_VERSION = r"HKLM\Software\Microsoft\Windows NT\CurrentVersion"
_BUILD_OF_1803, _BUILD_OF_1809 = "17134", "17763"
_UNINSTALLER = "Uninstall schedgui.exe"
_REFUSED, _UNFINISHED = 2, 3


class Scenario:
    def __init__(self, wine: Wine, work: Path, build: Path) -> None:
        self._wine, self._work, self._build = wine, work, build
        self._folder = wine.drive / "生產 排程"
        self._usage = Usage(wine, self._folder)

    def steps(self) -> list[Callable[[], None]]:
        usage, mishaps = self._usage, Mishaps(self._wine, self._folder)
        return [
            self.prepare_a_computer_in_use,
            self.refuse_an_old_windows,
            self.install,
            usage.starts_without_a_console,
            usage.first_solves_compile_nothing,
            usage.cp_sat_proves_in_a_child,
            usage.chinese_survives_a_western_code_page,
            usage.experiments_spawn_processes,
            usage.nothing_needed_is_pruned,
            usage.the_window_has_its_own_id_and_takes_turns,
            mishaps.solves_in_a_read_only_folder,
            mishaps.a_failed_start_is_shown_and_logged,
            mishaps.reads_a_file_that_excel_holds,
            mishaps.only_dead_locks_and_leftovers_go,
            self.refuse_while_running,
            self.upgrade,
            self.uninstall,
        ]

    def build(self) -> None:
        command = [sys.executable, HERE / "build.py", "--out", self._build]
        subprocess.run(command, check=True, timeout=PATIENCE_SECONDS)

    def prepare_a_computer_in_use(self) -> None:
        self._wine.boot()
        self._roaming = next(self._wine.drive.glob("users/*/AppData/Roaming"))
        own = [self._folder / name for name in _USERS_FILES]
        self._own = {*own, self._roaming / "schedgui" / "schedgui.ini"}
        for file in self._own:
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text("mine")
        self._own_tree = set(self._folder.rglob("*"))
        path = ("/v", "Path", "/t", "REG_EXPAND_SZ", "/d", _USERS_PATH)
        self._wine.run("reg", "add", _ENVIRONMENT, *path, "/f")
        self._environment = self._wine.registry(_ENVIRONMENT)

    def refuse_an_old_windows(self) -> None:
        """The rest of the test then runs on the oldest that we accept."""
        self._set_build(_BUILD_OF_1803)
        self._wine.run(self._setup, "/S", "/NOCOMPILE", *self._destination, status=_REFUSED)
        require(set(self._folder.rglob("*")) == self._own_tree, "The refused setup left files.")
        self._set_build(_BUILD_OF_1809)

    def install(self) -> None:
        try:
            self._wine.run(self._setup, "/S", *self._destination)
        except SmokeError:
            # A silent setup gives no cause. If compiling was at fault, this shows how.
            if self._usage.python.exists():
                self._wine.run(self._usage.python, "-m", "core.warmup")
            raise
        self._require_installed()

    def refuse_while_running(self) -> None:
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        running = self._work / "running"
        program = self._wine.start(self._usage.python, PROBE, "busy", running, **pipes)
        wait_until(lambda: running.exists() or program.poll() is not None, "Python did not start.")
        self._wine.run(self._setup, "/S", "/NOCOMPILE", status=_REFUSED)
        program.communicate(timeout=PATIENCE_SECONDS)
        self._require_files(self._shipped())

    def upgrade(self) -> None:
        """To a version that shares no file with ours, and back. Neither is told the folder."""
        other, setup = self._work / "other", self._work / "other.exe"
        (other / FILES).mkdir(parents=True)
        (other / FILES / "other.txt").touch()
        nsis.make_setup(other, self._folder / ICON, "0.0.1", setup)
        self._wine.run(setup, "/S", status=_UNFINISHED)  # as it has no Python
        self._require_files({self._folder / FILES / "other.txt"})
        self._wine.run(self._setup, "/S", "/NOCOMPILE")
        self._require_installed()

    def uninstall(self) -> None:
        # It returns at once, and goes on in a copy of itself. The entry is the last thing to go.
        self._wine.run(self._folder / _UNINSTALLER, "/S")
        wait_until(lambda: not self._wine.registry(_ENTRY), "The uninstaller did not finish.")
        left = set(self._folder.rglob("*")) - self._own_tree
        require(not left, f"The uninstaller left {sorted(left)[:10]}.")
        require(not list(self._wine.drive.rglob("*.kernel")), "The compiled solvers are left.")
        require(not self._shortcuts(), "The Start menu entry is still there.")
        require(self._wine.registry(_ENVIRONMENT) == self._environment, "The PATH has changed.")
        self._require_own_files()

    @property
    def _setup(self) -> Path:
        return next(self._build.glob("*-setup.exe"))

    @property
    def _destination(self) -> list[str]:
        """In several words, because Wine would put quotes round one that has a space."""
        return f"/D={self._wine.name(self._folder)}".split()

    def _set_build(self, build: str) -> None:
        for name in ("CurrentBuild", "CurrentBuildNumber"):
            self._wine.run("reg", "add", _VERSION, "/v", name, "/d", build, "/f")

    def _shipped(self) -> set[Path]:
        """The setup must install just what the portable zip holds."""
        with ZipFile(next(self._build.glob("*-portable.zip"))) as portable:
            names = [each.filename for each in portable.infolist() if not each.is_dir()]
        return {self._folder / name.partition("/")[2] for name in names}

    def _shortcuts(self) -> list[Path]:
        return list(self._roaming.rglob("schedgui.lnk"))

    def _require_installed(self) -> None:
        self._require_files(self._shipped())
        require(self._folder.name in self._wine.registry(_ENTRY), "Windows does not list schedgui.")
        links = [link.read_bytes() for link in self._shortcuts()]
        require(len(links) == 1 and b"pythonw.exe" in links[0], "The Start menu entry is wrong.")
        require("-m schedgui".encode("utf-16-le") in links[0], "The entry lacks its arguments.")
        notices = (self._folder / "schedgui licences.txt").read_text("utf-8-sig")
        require((ROOT / "LICENSE").read_text("utf-8") in notices, "Our licence is not shipped.")
        # Wine ignores so long a PATH, so its shell cannot do the look-up for us.
        commands = self._folder / FILES / "bin"
        path = json.loads(self._wine.run(self._usage.python, PROBE, "users_path"))
        require(path == f"{_USERS_PATH};{self._wine.name(commands)}", f"The PATH is {path}.")
        version = self._wine.run(commands / "schedgui.exe", "--version")
        require(version.startswith("schedgui "), f"The command on the PATH said {version!r}.")

    def _require_files(self, shipped: set[Path]) -> None:
        """Caches may lie beside the modules that they were made from."""
        folders = {file.parent for file in shipped if file.suffix == ".py"}
        caches = {folder / "__pycache__" for folder in folders}
        found = {f for f in self._folder.rglob("*") if f.is_file() and f.parent not in caches}
        wrong = (found - self._own) ^ {*shipped, self._folder / _UNINSTALLER}
        require(not wrong, f"These files are missing or should be gone: {sorted(wrong)[:10]}")
        self._require_own_files()

    def _require_own_files(self) -> None:
        for file in self._own:
            require(file.exists() and file.read_text() == "mine", f"{file} was not left alone.")


def main(work: Path, build: Path | None = None) -> None:
    scenario = Scenario(Wine(Path(os.environ["WINEPREFIX"])), work, build or work / "build")
    try:
        for step in ([] if build else [scenario.build]) + scenario.steps():
            began = time.monotonic()
            step()
            print(
                f"ok {time.monotonic() - began:4.0f} s  {step.__name__.replace('_', ' ')}",
                flush=True,
            )
    except (SmokeError, subprocess.SubprocessError) as error:
        sys.exit(f"The smoke test failed at {step.__name__}. {error}")
    print("The smoke test passed.")


if __name__ == "__main__":
    main(*(Path(word).resolve() for word in sys.argv[1:]))
