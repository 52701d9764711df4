"""`schedgui template`: write a blank workbook to fill in."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.model.translation import tr
from core.sheets.templates import write_template
from core.sheets.writing import WriteError, require_writable
from core.shops.catalog import DEFAULT_SHOP, SHOPS, shop_named
from schedgui.cli.status import Status


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--shop",
        default=DEFAULT_SHOP.name,
        metavar="NAME",
        help=tr("one of these, the first by default: {names}", names=", ".join(SHOPS)),
    )
    parser.add_argument("--out", type=Path, required=True, metavar="FILE", help=tr("a new .xlsx"))


def run(arguments: Namespace) -> int:
    shop, path = shop_named(arguments.shop), arguments.out
    require_writable(path)
    # It may well be last week's template, filled in.
    if path.exists() and path.stat().st_size:
        raise WriteError(path, tr("It already exists. Choose another name."))
    write_template(shop, path)
    return Status.DONE
