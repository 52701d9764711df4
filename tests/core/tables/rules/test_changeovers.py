import random
from itertools import permutations

import pytest

from core.errors import InputError
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.drafts import draft_of


def expected(rows, machine, before, after):
    """Straight from the manual: most names first, then the narrowest Machine, then the longest."""
    fitting = [
        ((first != "*") + (second != "*"), bool(where), time)
        for (where, first, second), time in rows.items()
        if where in ("", machine) and first in ("*", before) and second in ("*", after)
        if before != after or "*" not in (first, second)
    ]
    return max(fitting)[-1] if fitting else 0


@pytest.mark.parametrize("seed", range(40))
def test_every_pair_gets_the_row_that_fits_it_best(seed):
    dice = random.Random(seed)
    count = dice.choice([4, 45])
    families = [dice.choice(["", "", "a", "b", f"f{dice.randrange(30)}"]) for _ in range(count)]
    names = ["*", "*", "a", "b", "J0", "J1"]
    rows = {
        (dice.choice(["", "M1", "M2"]), dice.choice(names), dice.choice(names)): dice.randrange(9)
        for _ in range(dice.randint(1, 7))
    }
    jobs = " | ".join(f"J{job},1,1,{family}" for job, family in enumerate(families))
    table = " | ".join(",".join((*key, str(time))) for key, time in rows.items())
    plan = build_plan(draft_of(f"Job,M1,M2,Family | {jobs}", changeovers=table))
    known_as = [family or job for family, job in zip(families, plan.jobs, strict=True)]
    for before, after in permutations(range(count), 2):
        for machine, name in enumerate(plan.machines):
            right = expected(rows, name, known_as[before], known_as[after])
            assert plan.changeover(machine, before, after) == right


def test_thousands_of_jobs_under_a_star_need_few_pairs():
    jobs = " | ".join(f"J{job},1" for job in range(5000))
    plan = build_plan(draft_of(f"Job,M1 | {jobs}", changeovers=",*,*,2 | ,J7,*,9"))
    assert len(plan.changeovers) == 3
    assert [plan.changeover(0, *pair) for pair in ((1, 2), (7, 2), (2, 7))] == [2, 9, 2]


def test_a_schedule_keeps_the_changeovers_of_merged_families():
    jobs = " | ".join(f"J{job},1" for job in range(30))
    plan = build_plan(draft_of(f"Job,M1 | {jobs}", changeovers=",*,*,2 | ,J7,*,9"))
    assert time_sequence(plan, list(plan.jobs)).value == 30 + 28 * 2 + 9


def test_too_many_pairs_are_refused_with_the_way_out():
    jobs = " | ".join(f"J{job},1,F{job // 2}" for job in range(3000))
    with pytest.raises(InputError, match="Merge similar families"):
        build_plan(draft_of(f"Job,M1,Family | {jobs}", changeovers=",*,*,2"))
