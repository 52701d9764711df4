"""What would help, on plans that are built with a known bottleneck. It must be named first.

python -m tests.bench.what_if [--jobs 100] [--seconds 20] [--seed 0] [--only WORD]
"""

import argparse
import random
from time import perf_counter

from core.answers.what_if import DEFAULT_SECONDS, what_would_help
from core.search.search import Settings
from tests.drafts import MONDAY, shop_draft

TARGET_SECONDS = 30
SHIFTS = "Machine,Days,From,To | ,Mon-Fri,06:00,12:00 | ,Mon-Fri,12:30,22:00"


def table(headings, rows):
    return " | ".join([headings, *(",".join(map(str, row)) for row in rows)])


def line_jobs(draw, jobs, slow):
    """Five machines, of which the `slow` one takes about twice as long."""
    for job in range(jobs):
        times = [draw.randint(35, 60) if at == slow else draw.randint(10, 30) for at in range(5)]
        yield f"J{job}", *times, draw.randint(300, 45 * jobs), draw.choice("abcdefghijklmnop")


def slow_machine_on_a_line(draw, jobs, **rules):
    slow = draw.randrange(5)
    rows = table("Job,M0,M1,M2,M3,M4,Due,Family", line_jobs(draw, jobs, slow))
    return shop_draft("no-wait line", jobs=rows, start=MONDAY, **rules), f"One more M{slow}"


def slow_machine_in_shifts(draw, jobs):
    return slow_machine_on_a_line(draw, jobs, shifts=SHIFTS, objective="tardiness", waiting="any")


def long_changeovers_everywhere(draw, jobs):
    """Each job is its own family, and one more of any one machine leaves the others as slow."""
    rows = [(*row[:-1], row[0]) for row in line_jobs(draw, jobs, None)]
    draft = shop_draft(
        "no-wait line",
        jobs=table("Job,M0,M1,M2,M3,M4,Due,Family", rows),
        changeovers="From family,To family,Time | *,*,45",
    )
    return draft, "Changeovers half as long"


def job_shop(draw, jobs, needs, slow):
    routes = [
        (f"P{product}", step, f"M{at}", draw.randint(10, 25) * (1 + 1.36 * (at == slow)), needs())
        for product in range(12)
        for step, at in enumerate(draw.sample(range(6), 6), 1)
    ]
    orders = [(f"J{job}", f"P{draw.randrange(12)}") for job in range(jobs)]
    return shop_draft(
        "job shop",
        routes=table(
            "Product,Step,Machine,Time,Needs", [(*it[:3], round(it[3], 1), it[4]) for it in routes]
        ),
        jobs=table("Job,Product", orders),
        crews="Crew,Count | Fitter,2",
        waiting="any",
    )


def slow_machine_in_a_job_shop(draw, jobs):
    slow = draw.randrange(6)
    return job_shop(draw, jobs, lambda: "Fitter" * (draw.random() < 0.2), slow), f"One more M{slow}"


def too_few_fitters(draw, jobs):
    return job_shop(draw, jobs, lambda: "Fitter" * (draw.random() < 0.7), None), "One more Fitter"


def slow_second_stage(draw, jobs):
    rows = [(f"J{job}", draw.randint(10, 40), draw.randint(20, 60)) for job in range(jobs)]
    draft = shop_draft(
        "two-stage line",
        jobs=table("Job,Stage 1,Stage 2", rows),
        machines="Machine,Stage,Speed | Saw,1,1 | Laser,1,1.18 | Press,2,1.18",
    )
    return draft, "One more Press"


def one_machine_for_the_finest_work(draw, jobs):
    grades = ["Fine"] * 3 + ['"Fine, Medium"', ""]
    rows = [(f"J{job}", draw.randint(10, 60), draw.choice(grades)) for job in range(jobs)]
    draft = shop_draft(
        "graded machines",
        jobs=table("Job,Time,Allowed machines", rows),
        machines="Machine | Fine | Medium | Coarse",
    )
    return draft, "One more Fine"


def one_small_site(draw, jobs):
    sites = ("North", "South")
    rows = [
        (f"J{job}", f"O{job // 4}", draw.randint(10, 60), sites[job % 2]) for job in range(jobs)
    ]
    draft = shop_draft(
        "customer orders",
        jobs=table("Job,Order,Time,Site", rows),
        machines="Machine,Site | N1,North | N2,North | N3,North | S1,South",
    )
    return draft, "One more S1"


PLANS = (
    slow_machine_on_a_line,
    slow_machine_in_shifts,
    long_changeovers_everywhere,
    slow_machine_in_a_job_shop,
    too_few_fitters,
    slow_second_stage,
    one_machine_for_the_finest_work,
    one_small_site,
)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=100)
    parser.add_argument("--seconds", type=float, default=DEFAULT_SECONDS)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", default="", help="only the plans with this in their names")
    options = parser.parse_args()
    print(f"{'plan':33}{'seconds':>8}  {'named first':26}{'gain':>6}{'next':>6}")
    outcomes = []
    for build in (each for each in PLANS if options.only in each.__name__):
        draft, expected = build(random.Random(options.seed), options.jobs)
        began = perf_counter()
        ranking = what_would_help(draft, None, Settings(time_limit=options.seconds))
        seconds, first = perf_counter() - began, ranking.trials[0]
        gains = "".join(f"{float(it.gain / ranking.value):6.0%}" for it in ranking.trials[:2])
        is_right = first.change.title == expected and first.is_clear
        outcomes.append((is_right, seconds))
        remark = "" if is_right else f"  expected: {expected}"
        name = build.__name__.replace("_", " ")
        print(f"{name:33}{seconds:8.1f}  {first.change.title:26}{gains}{remark}", flush=True)
    print(f"named first: {sum(right for right, _ in outcomes)} of {len(outcomes)} (target all)")
    print(f"longest: {max(seconds for _, seconds in outcomes):.1f} s (target {TARGET_SECONDS} s)")


if __name__ == "__main__":
    main()
