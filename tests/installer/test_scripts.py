import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from schedgui.app import startup
from tests.installer.test_contents import INSTALLER, ROOT

PACKAGES = INSTALLER / "debian-packages.sh"
QT_LIBRARIES = re.search(r"qt_libraries=\((.*?)\)", PACKAGES.read_text(), re.DOTALL)[1].split()
ALL_PRESENT = [f"installed {name} " for name in (*QT_LIBRARIES, "fonts-dejavu-core")]

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="The scripts are for Linux.")


def run(*words, **environment):
    return subprocess.run(
        words, env=os.environ | environment, capture_output=True, text=True, timeout=120
    )


@pytest.fixture
def install(tmp_path):
    """Runs debian-packages.sh among stand-ins, and gives the commands that it called."""
    log = tmp_path / "log"

    def install(listing, *, user=0, has_venv=True):
        log.write_text("")
        programs = {
            "dpkg-query": "echo '{}'".format("\n".join(listing)),
            "id": f"echo {user}",
            "python3": f"exit {int(not has_venv)}",
            "apt-get": f"echo apt-get \"$@\" >> '{log}'",
            "sudo": f"echo sudo \"$@\" >> '{log}'",
        }
        for name, body in programs.items():
            (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
            (tmp_path / name).chmod(0o755)
        assert run("bash", PACKAGES, PATH=f"{tmp_path}:{os.environ['PATH']}").returncode == 0
        return log.read_text().splitlines()

    return install


def test_the_script_and_the_windows_advice_name_the_same_libraries():
    assert sorted(startup._DEBIAN_PACKAGES.split()) == sorted(QT_LIBRARIES)


def test_nothing_is_done_when_all_is_present_even_under_a_new_name(install):
    assert install(ALL_PRESENT, user=1000) == []
    assert install([f"installed newer other, {QT_LIBRARIES[0]} (= 2) ", *ALL_PRESENT[1:]]) == []


@pytest.mark.parametrize(("user", "program"), [(0, "apt-get"), (1000, "sudo")])
def test_only_what_is_missing_is_installed(install, user, program):
    listing = [f"config-files {QT_LIBRARIES[0]} ", *ALL_PRESENT[1:]]
    last = install(listing, user=user, has_venv=False)[-1]
    assert last.startswith(program)
    assert last.endswith(f"--no-install-recommends {QT_LIBRARIES[0]} python3-venv")


@pytest.mark.parametrize(
    ("edited", "is_due"),
    [
        ("installer/pins.txt", True),
        ("pyproject.toml", True),
        ("core/search/kernel.py", True),
        ("schedgui/failed_start.py", True),
        ("core/model/translation.py", False),
    ],
)
def test_the_smoke_test_is_due_until_it_passes_with_these_inputs(tmp_path, edited, is_due):
    shutil.copytree(INSTALLER, tmp_path / "installer")
    for name in (
        "pyproject.toml",
        "core/search/kernel.py",
        "core/model/translation.py",
        "schedgui/failed_start.py",
    ):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / name)

    def changed(*words):
        script = tmp_path / "installer" / "changed.sh"
        return run("bash", script, *words, XDG_CACHE_HOME=str(tmp_path / "cache"))

    assert changed().returncode == 0
    marker = Path(changed("--marker").stdout.strip())
    marker.parent.mkdir(parents=True)
    marker.touch()
    assert changed().returncode == 1
    (tmp_path / edited).write_text("edited")
    assert (changed().returncode == 0) is is_due


@pytest.mark.parametrize(
    ("more", "complaint"), [((), "go together"), (("--sha256", "00"), "The SHA-256 of")]
)
def test_an_unchecked_runtime_is_refused(tmp_path, more, complaint):
    (tmp_path / "python.zip").write_text("something else")
    options = ("--runtime", tmp_path / "python.zip", "--out", tmp_path / "out", *more)
    outcome = run(sys.executable, "-B", INSTALLER / "build.py", *options)
    assert outcome.returncode != 0
    assert complaint in outcome.stderr
    assert not (tmp_path / "out").exists()
