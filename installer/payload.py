"""Puts together the folder that the setup installs and the portable zip holds."""

import io
import shutil
import struct
from pathlib import Path, PurePosixPath
from zipfile import ZipFile

import notices
import nsis
import pruning
import runtime
from tools import HERE, ROOT, Tools

# All else goes in here, under a name that no folder of the user's is likely to have.
FILES = PurePosixPath("schedgui-files")
ICON = FILES / "schedgui.ico"

_ICON_SIZES = (16, 20, 24, 32, 48, 64, 256)
# Windows may lack these, and ortools crashes with old ones. Those beside python.exe load first.
_VISUAL_CPP = ("msvcp140*.dll", "vcruntime140*.dll")
_COMMAND = "import sys\nfrom schedgui.__main__ import main\nsys.exit(main())\n"


def assemble(folder: Path, python: ZipFile, tools: Tools, version: str) -> None:
    files = folder / FILES
    libraries = files / runtime.SITE_PACKAGES
    for_windows = ("--platform=win_amd64", f"--python-version={runtime.VERSION}")
    runtime.unpack(python, files)
    tools.install(libraries, *for_windows, "--requirement", HERE / "pins.txt")
    for pattern in _VISUAL_CPP:
        for library in (libraries / "shiboken6").glob(pattern):
            shutil.copy(library, files)
    notices.write(folder / "schedgui licences.txt", files, libraries)
    pruning.prune(files, libraries)

    tools.pip("wheel", "--wheel-dir", tools.folder, ROOT)
    shutil.unpack_archive(next(tools.folder.glob("schedgui-*.whl")), libraries, "zip")
    shutil.copy(HERE / "user_path.py", files)

    (folder / ICON).write_bytes(_icon(ROOT / "resources" / "icons" / "schedgui.svg", tools))
    nsis.make_starter(folder / ICON, version, folder / "Start schedgui.exe")
    (files / "bin").mkdir()
    (files / "bin" / "schedgui.exe").write_bytes(_command(r"..\python.exe", tools))
    (folder / "schedgui.exe").write_bytes(_command(rf"{FILES}\python.exe", tools))


def _command(python: str, tools: Tools) -> bytes:
    """A console launcher of the kind that pip makes, but one that may be moved with its Python."""
    stub = Path(tools.library("distlib").__file__).with_name("t64.exe").read_bytes()
    script = io.BytesIO()
    with ZipFile(script, "w") as archive:
        archive.writestr("__main__.py", _COMMAND)
    return stub + f"#!<launcher_dir>\\{python}\n".encode() + script.getvalue()


def _icon(svg: Path, tools: Tools) -> bytes:
    """An .ico file: a header, a directory entry for each size, and then the PNG images."""
    render = tools.library("resvg_py").svg_to_bytes
    directory, images = struct.pack("<3H", 0, 1, len(_ICON_SIZES)), b""
    first_image = len(directory) + 16 * len(_ICON_SIZES)
    for size in _ICON_SIZES:
        image = render(svg.read_text("utf-8"), width=size, height=size, skip_system_fonts=True)
        side, offset = size % 256, first_image + len(images)
        directory += struct.pack("<4B2H2I", side, side, 0, 0, 1, 32, len(image), offset)
        images += image
    return directory + images
