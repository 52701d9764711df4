"""`schedgui generate`: write a random no-wait line by the thesis's recipe."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.sheets.saving import save_workbook, would_lose_content

from core.nowait.generate import random_draft
from core.sheets.writing import WriteError, require_suffix, require_writable, write_csv
from core.tables.spec import JOBS
from core.text import tr
from schedgui.cli.status import Status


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
    draft = random_draft(arguments.jobs, arguments.machines, arguments.max_time, arguments.seed)
    if suffix == ".csv":
        table = draft.table(JOBS)
        write_csv(path, [[header.name for header in table.headers], *table.rows])
    elif would_lose_content(path):
        raise WriteError(path, tr("It holds other work, which would be lost. Choose another name."))
    else:
        save_workbook(path, draft)
    return Status.DONE
