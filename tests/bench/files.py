"""Times importing, exporting and saving, and checks the public files of a folder.

python -m tests.bench.files [FOLDER]
"""

import argparse
import sys
from fractions import Fraction
from itertools import accumulate
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

from core.errors import InputError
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
from tests.lines import matrix, time_rows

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
}
FIRST_TIMES = {"es_decimals.csv": Fraction(104, 10_000), "bare_matrix.csv": 10}
REFUSED = {
    "en_long_unsorted.xlsx": "different orders",
    "zh_gbk_routing_units.csv": "Needed",
    "en_erp_export.xlsx": "Needed",
}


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


def is_right(path):
    imported = read_draft(path)
    try:
        plan = build_plan(imported.checked_draft())
    except InputError as error:
        return path.name in REFUSED and REFUSED[path.name] in str(error)
    if path.name in REFUSED:
        return False
    jobs, machines, words = READ[path.name]
    first = plan.clock.units(time_rows(plan)[0][0])
    return (
        (len(plan.jobs), len(plan.machines)) == (jobs, machines)
        and first == FIRST_TIMES.get(path.name, first)
        and (words in " ".join(imported.warnings) if words else not imported.warnings)
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", help="the folder of public sheets")
    parser.add_argument("--jobs", type=int, default=2000, help="the smaller of the two sizes")
    arguments = parser.parse_args()
    wrong = []
    if arguments.folder:
        wrong = [name for name in (*READ, *REFUSED) if not is_right(arguments.folder / name)]
        print(
            f"public files: {len(READ) + len(REFUSED) - len(wrong)} right, wrong: {wrong or 'none'}"
        )
    with TemporaryDirectory() as folder:
        small, large = (time_files(n * arguments.jobs, Path(folder)) for n in (1, 10))
    print(f"{'':14}{arguments.jobs:>8}{10 * arguments.jobs:>8}   ratio  target at 2,000 x 25")
    for name, time in small.items():
        target = f"< {TARGETS[name]} s, ratio about 10" if name in TARGETS else ""
        print(f"{name:14}{time:7.2f}s{large[name]:7.2f}s{large[name] / time:8.1f}  {target}")
    return bool(wrong)


if __name__ == "__main__":
    sys.exit(main())
