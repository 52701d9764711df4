"""Which folder may know of which. Imports within functions and `Lazy` targets count too."""

import ast
import re
from collections import defaultdict
from functools import cache
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from itertools import pairwise
from pathlib import Path

import pytest

from core.shops.catalog import SHOPS

ROOT = Path(__file__).parents[1]
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path
    for package in ("core", "schedgui")
    for path in sorted((ROOT / package).rglob("*.py"))
}
SHOP_FOLDERS = [
    name.removesuffix(".shop") for name in FILES if re.fullmatch(r"core\.shops\.\w+\.shop", name)
]
CATALOG = "core.shops.catalog"


def within(module, *packages):
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


@cache
def nodes(path):
    return list(ast.walk(ast.parse(path.read_text("utf-8"))))


def texts(path):
    """The strings of a file, without its docstrings."""
    docstrings = {node.value for node in nodes(path) if isinstance(node, ast.Expr)}
    constants = (node for node in nodes(path) if isinstance(node, ast.Constant))
    return [at.value for at in constants if isinstance(at.value, str) and at not in docstrings]


@cache
def imports(path):
    """Our modules by their names in FILES, and other modules as they are written."""
    package, names = ".".join(path.relative_to(ROOT).parent.parts), set()
    for node in nodes(path):
        if isinstance(node, ast.Import):
            names.update(each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), package)
            names.update(ours(f"{source}.{each.name}") or source for each in node.names)
    names.update(
        text.partition(":")[0] for text in texts(path) if re.fullmatch(r"core\.[\w.]+:\w+", text)
    )
    return {ours(name) or name for name in names}


def ours(name):
    return next((each for each in (name, f"{name}.__init__") if each in FILES), None)


def edges():
    return [(name, other) for name, path in FILES.items() for other in sorted(imports(path))]


def circles(pairs):
    """Circles of imports among the files and folders that share a parent folder."""
    graphs = defaultdict(lambda: defaultdict(dict))
    for pair in pairs:
        one, other = (name.split(".") for name in pair)
        depth = next(at for at, part in enumerate(one) if part != other[at])
        graphs[tuple(one[:depth])][one[depth]][other[depth]] = " imports ".join(pair)
    found = []
    for graph in graphs.values():
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            circle = error.args[1]
            found.append([graph[one][other] for other, one in pairwise(circle)])
    return found


def is_excused(name, other):
    """An experiment calls `solve` as any program does, and errors are translated as any text is."""
    if other == "core.solve":
        return within(name, *SHOP_FOLDERS) and name.endswith(".experiment")
    return (name, other) == ("core.errors", "core.model.translation")


def reached_from(path):
    found, waiting = set(), [path]
    while waiting:
        new = imports(waiting.pop()) - found
        found |= new
        waiting += [FILES[name] for name in new & FILES.keys()]
    return found


def test_a_circle_of_folders_is_seen_although_no_files_form_one():
    pairs = [("top.a.x", "top.b.x"), ("top.b.y", "top.c"), ("top.c", "top.a.y")]
    assert [sorted(each) for each in circles(pairs)] == [list(map(" imports ".join, pairs))]
    assert circles(pairs[1:]) == []


def test_imports_within_functions_and_lazy_targets_are_seen():
    assert "core.sheets.reading" in reached_from(FILES["core.__init__"])
    assert "core.shops.line.tabu.search" in imports(FILES["core.shops.line.shop"])


def test_no_folders_or_files_import_each_other():
    inner = [(one, other) for one, other in edges() if other in FILES and one != other]
    assert circles(pair for pair in inner if not is_excused(*pair)) == []


def test_only_the_doors_lie_loose_in_core():
    loose = {path.name for path in (ROOT / "core").glob("*.py")}
    assert loose == {"__init__.py", "errors.py", "solve.py", "warmup.py"}


def test_core_knows_neither_qt_nor_the_window():
    above = ("schedgui", "PySide6", "shiboken6", "pyqtgraph", "tests")
    assert [pair for pair in edges() if within(pair[0], "core") and within(pair[1], *above)] == []


@pytest.mark.parametrize("path", ["core/model/checker.py", "tests/judge.py"])
def test_the_judges_reach_no_solver(path):
    reached = reached_from(ROOT / path)
    assert "core.model.plan" in reached
    suspects = {name for name in reached if within(name, "core", "tests", "numba", "ortools")}
    assert {name for name in suspects if not within(name, "core.model", "core.errors")} == set()


def test_only_the_catalog_imports_a_shop():
    assert len(SHOP_FOLDERS) == len(SHOPS)
    strangers = [
        (name, other)
        for name, other in edges()
        for shop in SHOP_FOLDERS
        if within(other, shop) and not within(name, shop, CATALOG)
    ]
    assert strangers == []


@pytest.mark.parametrize("shop", SHOPS.values(), ids=list(SHOPS))
def test_no_code_outside_its_folder_spells_a_shops_name(shop):
    """A sentence for the user may mention it."""
    folder = shop.build.__module__.rpartition(".")[0]
    assert [
        name
        for name, path in FILES.items()
        if shop.name in texts(path) and not within(name, folder, CATALOG)
    ] == []
