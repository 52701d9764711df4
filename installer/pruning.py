"""Removes from the runtime and the libraries what schedgui never loads."""

import shutil
from pathlib import Path

# pyqtgraph imports the two OpenGL modules, though nothing draws with them.
QT_MODULES = ("Core", "Gui", "Widgets", "Svg", "PrintSupport", "OpenGL", "OpenGLWidgets")
QT_LANGUAGES = ("zh_TW", "zh_CN")

_KEPT_OF_PYSIDE = (
    "*.py",
    "support/**/*.py",
    "pyside6.abi3.dll",
    *(f"Qt{module}.pyd" for module in QT_MODULES),
    *(f"Qt6{module}.dll" for module in QT_MODULES),
    "plugins/platforms/qwindows.dll",
    "plugins/platforms/qoffscreen.dll",
    "plugins/iconengines/qsvgicon.dll",
    "plugins/imageformats/qsvg.dll",
    *(f"translations/{part}_{code}.qm" for part in ("qt", "qtbase") for code in QT_LANGUAGES),
)
_UNUSED_OF_LIBRARIES = (
    "bin",
    "*.whl",
    "*.dist-info/direct_url.json",
    "numba/cuda",
    "numba/tests",
    "numpy/**/tests",
    "numpy/_core/include",
    "ortools/constraint_solver",
    "ortools/math_opt",
    "pandas/tests",
    "pyqtgraph/examples",
    "shiboken6/*140*.dll",
    *(f"**/*.{suffix}" for suffix in ("pyi", "lib", "h", "c", "cpp", "pxd", "pyx")),
)
# Python does without _wmi, which aborts under Wine. So what ships is what was tested.
_UNUSED_OF_RUNTIME = ("_wmi.pyd", "_sqlite3.pyd", "sqlite3.dll", "winsound.pyd")


def prune(runtime: Path, libraries: Path) -> None:
    _keep_only(libraries / "PySide6", _KEPT_OF_PYSIDE)
    _remove(libraries, _UNUSED_OF_LIBRARIES)
    _remove(runtime, _UNUSED_OF_RUNTIME)


def _keep_only(folder: Path, patterns: tuple[str, ...]) -> None:
    kept: set[Path] = set()
    for pattern in patterns:
        if not (files := list(folder.glob(pattern))):
            raise FileNotFoundError(f"{folder.name} no longer has {pattern}.")
        kept.update(files, *(file.parents for file in files))
    for path in sorted(set(folder.rglob("*")) - kept, reverse=True):
        _delete(path)


def _remove(folder: Path, patterns: tuple[str, ...]) -> None:
    for pattern in patterns:
        for path in sorted(folder.glob(pattern), reverse=True):
            _delete(path)


def _delete(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path)
    else:
        path.unlink()
