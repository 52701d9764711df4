import pytest

from core.sheets.saving import save_workbook
from tests.exports import edit, line_draft, thesis_result


def test_a_typed_table_is_right_and_its_matching_is_told(schedgui):
    status, out, err = schedgui("check jobs.csv typed.csv")
    assert status == 0
    assert "keeps every rule" in out
    assert "85 min" in out
    assert "Machine1 = M1" in err


@pytest.mark.parametrize("finish", [3, 2.4])
def test_an_edited_export_has_its_violations_listed(schedgui, finish):
    schedgui("solve jobs.csv --sequence J2,J5,J3,J6,J7,J1,J4 --out out.xlsx")
    assert schedgui("check jobs.csv out.xlsx")[::2] == (0, "")
    edit("out.xlsx", "Release times", C4=finish)
    status, out, _ = schedgui("check jobs.csv out.xlsx")
    assert status == 1
    assert f"J2 runs {finish} min on M1, but needs 2 min." in out
    assert "J5 and J2 overlap on M1" in out


def test_without_a_job_table_the_times_are_derived(schedgui):
    status, out, err = schedgui("check typed.csv")
    assert "Wrong durations and broken rules cannot be found" in err
    assert "Finish minus Start" in schedgui("solve typed.csv --sequence 1,2,3,4,5,6,7").err
    assert (status, "85 min" in out) == (0, True)


def test_a_saved_workbook_is_checked_against_itself(schedgui, folder):
    save_workbook(folder / "plan.xlsx", line_draft(), thesis_result())
    assert schedgui("check plan.xlsx").status == 0
    edit("plan.xlsx", "Jobs", B2=8)
    assert "J1 runs 7 min on M1, but needs 8 min." in schedgui("check plan.xlsx").out


def test_an_unreadable_cell_is_bad_input_and_names_its_file(schedgui, folder):
    (folder / "bad.csv").write_text((folder / "typed.csv").read_text().replace("54,61", "54,?"))
    status, out, err = schedgui("check jobs.csv bad.csv")
    assert (status, out) == (2, "")
    assert err.startswith("bad.csv, C3: ")
