"""`schedgui generate`: write a random no-wait line by the thesis's recipe."""

import re
from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.errors import InputError
from core.model.translation import tr
from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook, would_lose_content
from core.sheets.writing import WriteError, require_suffix, require_writable, write_csv
from core.shops.catalog import DEFAULT_SHOP
from core.tables.draft import Draft
from core.tables.spec import JOBS
from schedgui.cli.status import Status

# Stays English, as it is read back.
_RECIPE = "schedgui generate --jobs {} --machines {} --max-time {} --seed {}"
_READ_RECIPE = re.compile(_RECIPE.format(*["([0-9]{1,20})"] * 4))


def add_options(parser: ArgumentParser) -> None:
    option = parser.add_argument
    option("--jobs", type=int, required=True, metavar="N", help=tr("the number of jobs"))
    option("--machines", type=int, required=True, metavar="M", help=tr("the number of machines"))
    option("--max-time", type=int, default=100, metavar="T", help=tr("times are from 1 to this"))
    option("--seed", type=int, default=0, metavar="S", help=tr("the same seed, the same line"))
    option("--out", type=Path, required=True, metavar="FILE", help=tr(".xlsx or .csv"))


def run(arguments: Namespace) -> int:
    path = arguments.out
    suffix = require_suffix(path, ".xlsx", ".csv")
    require_writable(path)
    recipe = (arguments.jobs, arguments.machines, arguments.max_time, arguments.seed)
    draft = _random_draft(*recipe)
    if suffix == ".csv":
        table = draft.table(JOBS)
        write_csv(path, [[header.name for header in table.headers], *table.rows])
    elif path.exists() and path.stat().st_size and not _is_generated(path):
        raise WriteError(path, tr("It holds other work, which would be lost. Choose another name."))
    else:
        save_workbook(path, draft, description=_RECIPE.format(*recipe))
    return Status.DONE


def _random_draft(*recipe: int) -> Draft:
    assert DEFAULT_SHOP.generate is not None
    return DEFAULT_SHOP.generate.load()(*recipe)


def _is_generated(path: Path) -> bool:
    """Whether the workbook holds just the line that its own recipe would give again."""
    try:
        imported = read_draft(path)
        recipe = _READ_RECIPE.fullmatch(imported.book.description)
        if recipe is None or imported.draft != _random_draft(*map(int, recipe.groups())):
            return False
    except InputError:
        return False
    return not would_lose_content(path)
