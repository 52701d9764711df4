"""Times importing, exporting and saving, and checks the public files of a folder.

python -m tests.bench.files [FOLDER]
"""

import argparse
import random
import sys
import tracemalloc
from fractions import Fraction
from itertools import accumulate
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

from core.model.checker import check
from core.model.schedule import Schedule
from core.sheets.book import read_book
from core.sheets.export import export
from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook
from core.sheets.schedules import import_schedule
from core.shops.catalog import build_plan
from core.shops.line.generate import random_draft
from core.solve import assess
from core.tables.spec import JOBS
from tests.files import write_csv, write_xlsx
from tests.lines import matrix

MACHINES = 25
TARGETS = {"import .xlsx": 2, "import .csv": 2, "export .xlsx": 5}

# Jobs, machines, and words that a warning must hold.
READ = {
    "en_jobs_rows.xlsx": (20, 5, None),
    "en_empty_corner.csv": (28, 8, None),
    "en_numeric_job_ids.csv": (9, 6, None),
    "en_no_job_column.csv": (5, 3, "named J1"),
    "bare_matrix.csv": (5, 4, "no header"),
    "pl_semicolon.csv": (50, 10, None),
    "pl_no_header_with_ids.csv": (50, 10, "job numbers"),
    "es_decimals.csv": (15, 4, None),
    "en_long.csv": (6, 4, None),
    "en_long_unsorted.xlsx": (4, 3, None),
    "zh_gbk_routing_units.csv": (4, 5, "Max stay"),
    "en_erp_export.xlsx": (4, 2, "one piece"),
}
FIRST_TIMES = {"es_decimals.csv": Fraction(104, 10_000), "bare_matrix.csv": 10}
PRODUCTS, STEPS = 200, 6


def seconds(action, *arguments):
    began = perf_counter()
    action(*arguments)
    return perf_counter() - began


def one_after_another(plan):
    """No job overtakes another, which is far quicker to time than an order that fills gaps."""
    operations, free = [], [0] * MACHINES
    for job, times in enumerate(matrix(plan).tolist()):
        steps = [
            (at, end - time, end)
            for at, (time, end) in enumerate(zip(times, accumulate(times), strict=True))
            if time
        ]
        release = max(free[machine] - start for machine, start, _ in steps)
        for machine, start, end in steps:
            operations.append((job, machine, release + start, release + end))
            free[machine] = release + end
    return Schedule.of(operations)


def read_back(path, draft, result):
    assert import_schedule(read_book(path), draft).schedule == result.schedule


def open_saved(path, result):
    imported = read_draft(path)
    assert import_schedule(imported.book, imported.draft).schedule == result.schedule


def time_files(jobs, folder):
    draft = random_draft(jobs, MACHINES, 100, seed=1)
    plan, table = build_plan(draft), draft.table(JOBS)
    result = assess(plan, one_after_another(plan), "sequence")
    rows = [[header.name for header in table.headers]]
    rows += [[int(text) if text.isdigit() else text for text in row] for row in table.rows]
    return {
        "import .xlsx": seconds(read_draft, write_xlsx(folder / "in.xlsx", rows)),
        "import .csv": seconds(read_draft, write_csv(folder / "in.csv", rows)),
        "export .xlsx": seconds(export, result, folder / f"out{jobs}.xlsx"),
        "export .csv": seconds(export, result, folder / "out.csv"),
        "read back .csv": seconds(read_back, folder / "out.csv", draft, result),
        "save": seconds(save_workbook, folder / "plan.xlsx", draft, result),
        "open saved": seconds(open_saved, folder / "plan.xlsx", result),
    }


def plant_sheets(orders):
    """An order list with its routing, and the same as one flat export."""
    rng = random.Random(1)
    routes = {
        f"P-{product}": [
            [10 * step, f"M{rng.randrange(MACHINES)}", rng.randint(0, 30), rng.randint(1, 40) / 10]
            for step in range(1, STEPS + 1)
        ]
        for product in range(PRODUCTS)
    }
    listed = [
        [f"S{at}", f"P-{rng.randrange(PRODUCTS)}", rng.randint(1, 99)] for at in range(orders)
    ]
    ordered, routed = ["Order", "Part no", "Qty"], ["Op", "Work centre", "Setup", "Run per piece"]
    routing = [[product, *step] for product, route in routes.items() for step in route]
    flat = [[*order, *step] for order in listed for step in routes[order[1]]]
    return [ordered, *listed], [["Part no", *routed], *routing], [[*ordered, *routed], *flat]


def job_after_job(plan):
    operations, now = [], 0
    for job in range(len(plan.jobs)):
        for ((machine, time),) in (step.items() for step in plan.steps(job)):
            operations.append((job, machine, now, now := now + time))
    return Schedule.of(operations)


def read_plan(path):
    return build_plan(read_draft(path).checked_draft())


def peak_megabytes(action, *arguments):
    """In a run of its own, as tracing slows it down."""
    tracemalloc.start()
    action(*arguments)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def measure_plant(orders, folder):
    """The seconds and the peak memory of each action."""
    listed, routing, flat = plant_sheets(orders)
    workbook = write_xlsx(folder / "plant.xlsx", Orders=listed, Routing=routing)
    plan = read_plan(workbook)
    result = assess(plan, job_after_job(plan), "sequence")
    actions = {
        "read two sheets": (read_plan, workbook),
        "read flat .csv": (read_plan, write_csv(folder / "flat.csv", flat)),
        "check": (check, plan, result.schedule),
        "export .xlsx": (export, result, folder / f"plant{orders}.xlsx"),
        "export .csv": (export, result, folder / "plant.csv"),
    }
    return {name: (seconds(*call), peak_megabytes(*call)) for name, call in actions.items()}


def report_plant(orders, folder):
    small, large = (measure_plant(n * orders, folder) for n in (1, 10))
    print(f"{'plant, orders':16}" + f"{orders:>9}{10 * orders:>9}   ratio" * 2)
    for name in small:
        pairs = zip(small[name], large[name], ("s ", "MB"), strict=True)
        cells = (f"{few:7.2f}{unit}{many:7.2f}{unit}{many / few:8.1f}" for few, many, unit in pairs)
        print(f"{name:16}{''.join(cells)}")


def is_right(path):
    imported = read_draft(path)
    if imported.faults:
        return False
    plan = build_plan(imported.draft)
    jobs, machines, words = READ[path.name]
    first = plan.clock.units(min(plan.steps(0)[0].values()))
    return (
        (len(plan.jobs), len(plan.machines)) == (jobs, machines)
        and first == FIRST_TIMES.get(path.name, first)
        and (words in " ".join(imported.warnings) if words else not imported.warnings)
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", help="the folder of public sheets")
    parser.add_argument("--jobs", type=int, default=2000, help="the smaller of the two sizes")
    parser.add_argument("--orders", type=int, default=1000, help="the smaller of the two plants")
    arguments = parser.parse_args()
    wrong = []
    if arguments.folder:
        wrong = [name for name in READ if not is_right(arguments.folder / name)]
        print(f"public files: {len(READ) - len(wrong)} right, wrong: {wrong or 'none'}")
    with TemporaryDirectory() as folder:
        small, large = (time_files(n * arguments.jobs, Path(folder)) for n in (1, 10))
        report_plant(arguments.orders, Path(folder))
    print(f"{'':14}{arguments.jobs:>8}{10 * arguments.jobs:>8}   ratio  target at 2,000 x 25")
    for name, time in small.items():
        target = f"< {TARGETS[name]} s, ratio about 10" if name in TARGETS else ""
        print(f"{name:14}{time:7.2f}s{large[name]:7.2f}s{large[name] / time:8.1f}  {target}")
    return bool(wrong)


if __name__ == "__main__":
    sys.exit(main())
