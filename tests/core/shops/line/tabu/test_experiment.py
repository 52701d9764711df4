import openpyxl
import pytest

from core.shops.line.tabu.experiment import experiment, trial
from schedgui.cli import main


def test_the_design_has_120_cells_of_30_runs():
    thesis = experiment()
    assert (len({tuple(cell.parameters.values()) for cell in thesis.cells}), thesis.runs) == (
        120,
        30,
    )


def test_the_workbook_has_our_means_beside_the_printed_ones(tmp_path, capsys):
    out = tmp_path / "thesis.xlsx"
    only = ["--only", "jobs=20", "--only", "machines=5", "--only", "max_time=20"]
    assert main(["experiment", "--runs", "2", "--threads", "2", "--out", str(out), *only]) == 0
    assert "4/4" in capsys.readouterr().err

    headings, *rows = openpyxl.load_workbook(out)["Results"].values
    row = dict(zip(headings, rows[1], strict=True))
    mean = sum(trial(seed, 20, 5, 20, 100)["ITS"] for seed in (0, 1)) / 2
    assert (len(rows), row["epoch"], row["ITS"], row["ITS printed"]) == (2, 100, mean, 238.9)
    assert row["ITS difference"] == pytest.approx(mean / 238.9 - 1)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--only", "jobs=21"], "Choose from 20, 30, 50, 100, 200."),
        (["--only", "colour=red"], "Choose from jobs, machines, max_time, epoch."),
        (["--runs", "0"], "at least 1"),
    ],
)
def test_bad_options_are_refused(tmp_path, capsys, options, message):
    assert main(["experiment", "--out", str(tmp_path / "out.xlsx"), *options]) == 2
    assert message in capsys.readouterr().err
