"""Brings the translation files up to date: `python -m resources.translations.update`.

It lists the texts that still lack a translation. Fill them in with Qt Linguist or a text editor,
and run it again.
"""

import ast
import subprocess
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

import PySide6

from schedgui.language import CONTEXT, ENGLISH, LANGUAGES, catalogue_path

ROOT = Path(__file__).parents[2]

_PACKAGES = ("core", "schedgui")
_MARKERS = ("tr", "phrase")
# These speak only on the command line, which stays English.
_COMMAND_LINE = {"cli", "experiments", "experiment.py", "rehearsal.py", "startup.py"}


def marked_arguments() -> Iterator[tuple[Path, ast.expr]]:
    """The first argument of every `tr` and `phrase` that the window can reach."""
    for package in _PACKAGES:
        for path in sorted(each.relative_to(ROOT) for each in (ROOT / package).rglob("*.py")):
            if _COMMAND_LINE.isdisjoint(path.parts):
                for node in ast.walk(ast.parse((ROOT / path).read_bytes())):
                    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in _MARKERS:
                        yield path, node.args[0]


def source_texts() -> dict[str, Path]:
    """Each text, with the first file that has it."""
    texts: dict[str, Path] = {}
    for path, argument in sorted(marked_arguments(), key=lambda each: (each[0], each[1].lineno)):
        if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
            texts.setdefault(argument.value, path)
    return texts


def read_translations(path: Path) -> dict[str, str]:
    """An unfinished translation is empty."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write_translations(code: str, texts: Mapping[str, Path], known: Mapping[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en_GB")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, path in texts.items():
        message = ElementTree.SubElement(context, "message")
        # No line numbers, which would change with every edit.
        ElementTree.SubElement(message, "location", filename=f"../../{path.as_posix()}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, "unicode", short_empty_elements=False)
    catalogue_path(code, ".ts").write_bytes(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode()
    )


def compile_translations(code: str) -> None:
    lrelease = Path(PySide6.__file__).parent / "lrelease"
    source, compiled = catalogue_path(code, ".ts"), catalogue_path(code, ".qm")
    subprocess.run([lrelease, "-silent", source, "-qm", compiled], check=True)


def main() -> int:
    texts, is_complete = source_texts(), True
    for code in sorted(LANGUAGES.keys() - {ENGLISH}):
        known = read_translations(catalogue_path(code, ".ts"))
        write_translations(code, texts, known)
        compile_translations(code)
        for text, path in texts.items():
            if not known.get(text):
                is_complete = False
                print(f"{code}: {path}: {text!a}")
    return 0 if is_complete else 1


if __name__ == "__main__":
    sys.exit(main())
