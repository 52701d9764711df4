"""What the Windows build lists must keep up with the rest of the project."""

import re
import runpy
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from schedgui.app import windows

ROOT = Path(__file__).parents[2]
INSTALLER = ROOT / "installer"
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
NEEDS = {canonicalize_name(each.name): each for each in map(Requirement, PROJECT["dependencies"])}
PIN = re.compile(r"(?P<name>[\w-]+)==(?P<version>[\d.]+)(?:  # via (?P<via>[\w-]+))?")


@pytest.fixture
def pins():
    lines = (INSTALLER / "pins.txt").read_text().splitlines()
    found = [PIN.fullmatch(line) for line in lines if line and not line.startswith("#")]
    assert all(found), "Each line must pin one exact version."
    return {canonicalize_name(pin["name"]): pin for pin in found}


def test_the_direct_pins_are_the_dependencies(pins):
    assert {name for name, pin in pins.items() if not pin["via"]} == set(NEEDS)


def test_each_pin_is_a_version_that_the_project_allows(pins):
    refused = [name for name, need in NEEDS.items() if pins[name]["version"] not in need.specifier]
    assert refused == []


def test_each_indirect_pin_serves_another(pins):
    assert {canonicalize_name(pin["via"]) for pin in pins.values() if pin["via"]} <= set(pins)


def test_no_qt_module_that_we_import_is_pruned():
    sources = "".join(file.read_text("utf-8") for file in (ROOT / "schedgui").rglob("*.py"))
    imported = set(re.findall(r"PySide6(?:\.| import )Qt(\w+)", sources))
    assert "Widgets" in imported
    assert imported <= set(runpy.run_path(str(INSTALLER / "pruning.py"))["QT_MODULES"])


def test_the_setup_and_the_window_agree_on_the_taskbar_id_and_the_oldest_windows():
    defined = dict(re.findall(r"!define (\w+) (.*)", (INSTALLER / "setup.nsi").read_text("utf-8")))
    assert defined["APP_ID"] == f'"{windows.APP_ID}"'
    assert int(defined["OLDEST_BUILD"]) == windows.OLDEST_BUILD


def test_the_readme_makes_no_editable_install():
    """Python 3.11 reads such an install's path in the local code page, and may then not start."""
    commands = re.findall(r"pip install ([^&]*)", (ROOT / "README.md").read_text("utf-8"))
    assert commands
    assert [each for each in commands if re.search(r"(^| )(-\w*e|--editable)", each)] == []


@pytest.mark.parametrize("path", ["", r"C:\a", r"%HOME%\a;;C:\b;", r"C:\ours\bin2"])
def test_the_users_path_comes_back_as_it_was(path):
    script, ours = runpy.run_path(str(INSTALLER / "user_path.py")), r"C:\ours\bin"
    added = script["with_last"](path, ours)
    assert added.startswith(path)
    assert added.split(";")[-1] == ours
    assert script["with_last"](added, ours) == added
    assert script["without"](added, ours.upper()) == path
