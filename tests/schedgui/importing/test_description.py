"""The line that says what was read, and the schedules of files that are easily misread."""

import json

import pytest
from PySide6.QtWidgets import QApplication

from schedgui.cli import main
from tests.files import TABLE, as_text
from tests.schedgui.driving import press


def test_the_window_says_what_was_read(planner):
    window = planner.start_window()
    QApplication.clipboard().setText(as_text(TABLE, "\t"))
    press("Ctrl+V")
    planner.wait(lambda: window.document.plan)
    assert window.notices.remark.isVisible()
    assert window.notices.remark.text.text() == (
        "Opened as “No-wait line”: 4 jobs, 3 machines, minutes, jobs never wait."
    )


@pytest.mark.parametrize(
    ("table", "value", "unit"),
    [
        (
            "Order,Operation,Work Ctr,Duration|A,10,Saw,30|A,20,Mill,20|B,10,Mill,40|B,20,Paint,10",
            100,
            "minutes",
        ),
        ("Job,Machine,Time|A,Cut,30|A,Weld,20|B,cut,15|B,Weld,10", 60, "minutes"),
        ("Job,Machine,Hours|A,Cut,1.5|A,Weld,0.5|B,Cut,2|B,Weld,1", 4.5, "hours"),
        ("Job,Cut (mm:ss),Weld (mm:ss)|A,02:30,01:15|B,04:00,00:45", 7.25, "minutes"),
        ("Job,Cure (days),Pack (min)|A,2,30|B,1,45", 4365, "minutes"),
        ("Job,Cut (s/pc),Bend (s/pc)|A,60,120|B,30,240", 420, "seconds"),
        (
            "Auftrag;Vorgang;Arbeitsplatz;Dauer (min)"
            "|A;10;Säge;30|A;20;Fräse;20|B;10;Säge;15|B;20;Fräse;40",
            90,
            "minutes",
        ),
    ],
)
def test_the_total_time_is_what_the_planner_meant(tmp_path, capsys, table, value, unit):
    path = tmp_path / "a.csv"
    path.write_text(table.replace("|", "\n"), encoding="cp1252")
    assert main(["solve", str(path), "--sequence", "A,B", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["value"] == value
    assert main(["solve", str(path), "--sequence", "A,B"]) == 0
    assert capsys.readouterr().out.endswith(f", {unit}, jobs never wait.\n")
