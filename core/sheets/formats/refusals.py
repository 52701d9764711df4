"""Why a whole file cannot be read."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from core.errors import InputError
from core.model.translation import tr
from core.sheets.grid import MAX_CELLS

_DAMAGE = (
    *(BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(ExpatError, ParseError, ValueError, LookupError, OverflowError),
    AssertionError,  # from html.parser
)


@contextmanager
def damage_refused() -> Iterator[None]:
    """Turns the errors with which the parsers meet damage into one that a planner understands."""
    try:
        yield
    except InputError:
        raise
    except _DAMAGE as error:
        raise damaged() from error


def too_many_cells() -> InputError:
    """For a file that cannot be read sheet by sheet."""
    return InputError(
        tr("The file has more than the limit of {limit} cells.", limit=f"{MAX_CELLS:,}")
    )


def damaged() -> InputError:
    return InputError(
        tr("The file is damaged or incomplete. Open it in Excel and save it again as .xlsx.")
    )


def other_format() -> InputError:
    return InputError(
        tr(
            "The file is damaged, or is not an Excel workbook or CSV file. "
            "Open it in the program that made it, and save it as .xlsx or .csv."
        )
    )


def password_protected() -> InputError:
    return InputError(
        tr("The workbook is protected by a password. Save a copy without one, and open that.")
    )
