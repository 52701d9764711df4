import pytest

from core.errors import InputError
from core.shops.catalog import build_plan
from tests.drafts import MONDAY, draft_of

JOBS = "Job,M1,M2 | A,1,2"
PINNED = "Job,M1,M2,Pinned start,Pinned machines | A,1,2,"


@pytest.mark.parametrize(
    ("jobs", "rest", "place", "cause"),
    [
        (JOBS, {"machines": "M9,2"}, ("Machines", 0, 0), "no machine “M9”"),
        (JOBS, {"machines": "M1,2 | m1,3"}, ("Machines", 1, 0), "earlier row"),
        (JOBS, {"machines": "M1,200"}, ("Machines", 0, 1), "at most 200"),
        ("Job,M1,M1#2 | A,1,2", {"machines": "M1,2"}, ("Machines", 0, 1), "already a machine"),
        (JOBS, {"changeovers": "M1#1,a,b,1"}, ("Changeovers", 0, 0), "no machine"),
        (JOBS, {"changeovers": "M1,a,b,1 | m1,A,b,2"}, ("Changeovers", 1, 1), "same changeover"),
        (JOBS, {"changeovers": "M1,a,,1"}, ("Changeovers", 0, 2), "must be filled in"),
        (JOBS, {"downtime": ",, | M1,5,5"}, ("Downtime", 1, 2), "must end after"),
        (JOBS, {"shifts": ",Mon-Fry,06:00,14:00"}, ("Shifts", 0, 1), "names no days"),
        (JOBS, {"shifts": ",Mon,06:00,25:00"}, ("Shifts", 0, 3), "not a time of day"),
        (JOBS, {"shifts": ",Mon,06:00,14:00", "start": None}, ("Shifts", 0, 2), "have a Start"),
        (JOBS, {"replanning": "1 | 2"}, ("Replanning", 1, 0), "only one row"),
        (PINNED + "-1,", {}, ("Jobs", 0, 3), "before the plan's start"),
        (PINNED + ",M1#1", {"machines": "M1,2"}, ("Jobs", 0, 4), "Only a job with a Pinned start"),
        (PINNED + "0,M1#3", {"machines": "M1,2"}, ("Jobs", 0, 4), "no machine"),
        (PINNED + '0,"M1#1, M1#2"', {"machines": "M1,2"}, ("Jobs", 0, 4), "exactly one twin"),
    ],
)
def test_a_fault_is_marked_at_its_cell(jobs, rest, place, cause):
    with pytest.raises(InputError) as raised:
        build_plan(draft_of(jobs, **{"start": MONDAY, **rest}))
    (fault,) = raised.value.faults
    assert (fault.table, fault.row, fault.column) == place
    assert cause in fault.cause


def test_faults_of_all_tables_are_listed_together():
    with pytest.raises(InputError) as raised:
        build_plan(draft_of("Job,M1 | A,?", machines="M2,2", downtime="M3,1,2"))
    assert [fault.table for fault in raised.value.faults] == ["Jobs", "Machines", "Downtime"]
