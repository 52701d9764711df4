"""The preview's choices, given on the command line."""

from argparse import ArgumentParser
from datetime import datetime

import pytest

from core.errors import InputError
from schedgui.cli import main
from schedgui.cli.reading import add_reading_options, load_draft
from tests.files import TABLE, with_column, write_csv, write_xlsx


def load(path, *options):
    parser = ArgumentParser()
    add_reading_options(parser)
    return load_draft(parser.parse_args([str(path), *options]))


def test_assumptions_go_to_standard_error_until_they_are_answered(tmp_path, capsys):
    path = write_csv(tmp_path / "a.csv", with_column("Qty", [10, 20, 5, 5]))
    assumed = load(path)
    printed = capsys.readouterr()
    assert (printed.out, "E1: “Qty”" in printed.err) == ("", True)
    assert load(path, "--role", "Qty=note") == assumed
    assert capsys.readouterr().err == ""


def test_every_choice_has_an_option(tmp_path, capsys):
    rows = [[None, "Gear", "Pin", "Old"], ["Cut", "1,250", 2, 9], ["Due", "01/02/2027", 3, 7]]

    def edit(sheet):
        sheet.column_dimensions["C"].hidden = True

    draft = load(
        write_xlsx(tmp_path / "a.xlsx", edit=edit, New=rows, Other=TABLE),
        *("--sheet", "new", "--range", "A1:C3", "--layout", "columns", "--header", "yes"),
        *("--unit", "hours", "--plan-start", "2027-01-01", "--hidden", "skip"),
        *("--decimal", "comma", "--dates", "month-first", "--objective", "tardiness"),
    )
    assert draft.table("Jobs").rows == (("Gear", "1.25", "2027-01-02"),)
    assert (draft.unit, draft.start, draft.objective) == (
        "hours",
        datetime(2027, 1, 1),
        "tardiness",
    )
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    ("option", "value", "cause"),
    [
        ("--range", "top", "not a range"),
        ("--range", "X50:Z60", "not a table"),
        ("--role", "Qty", "Qty=note"),
        ("--plan-start", "soon", "not a date"),
        ("--encoding", "morse", "morse"),
        ("--objective", "beauty", "Choose from"),
    ],
)
def test_a_wrong_option_says_why(tmp_path, option, value, cause):
    with pytest.raises(InputError, match=cause):
        load(write_csv(tmp_path / "a.csv", TABLE), option, value)


def test_solve_says_what_was_read(tmp_path, capsys):
    path = tmp_path / "a.csv"
    path.write_text("Job,M1 (min),M10 (min),M2 (min)\nA,2:30,1,1\n")
    options = ["--sequence", "A", "--clock", "mm:ss", "--machine-order", "numbers"]
    assert main(["solve", str(path), *options]) == 0
    out, err = capsys.readouterr()
    assert "1 job, 3 machines, minutes, jobs never wait." in out.splitlines()
    assert ("4.5 min" in out, err) == (True, "")
