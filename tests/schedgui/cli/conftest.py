from typing import NamedTuple

import pytest

from resources import EXAMPLES
from schedgui.cli import main
from tests.exports import TABLE_5_2


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The current folder, with the thesis's Table 5.1 as jobs.csv and Table 5.2 as typed.csv."""
    (tmp_path / "jobs.csv").write_bytes((EXAMPLES / "thesis_table_5_1.csv").read_bytes())
    (tmp_path / "typed.csv").write_text(TABLE_5_2)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def schedgui(folder, capsys):
    """Runs a command line, given as one text of words and then any words with spaces in them."""

    def run(words, *more):
        status = main([*words.split(), *map(str, more)])
        return Outcome(status, *capsys.readouterr())

    return run
