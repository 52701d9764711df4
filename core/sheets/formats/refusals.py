"""Why a whole file cannot be read."""

from core.errors import InputError
from core.text import tr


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
