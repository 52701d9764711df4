"""The command line of the first release. Scripts rely on it: add to these lists, never cut them."""

import json
import re
import subprocess
import sys
from importlib import import_module

import pytest
from openpyxl import Workbook, load_workbook

from resources import EXAMPLES

READING = """--objective --sheet --range --layout --header --role --unit --plan-start --hidden
    --decimal --dates --encoding"""
OPTIONS = {
    "solve": f"""{READING} --method --time-limit --iterations --epoch --seed --threads --start
        --sequence --out --json""",
    "check": READING,
    "generate": "--jobs --machines --max-time --seed --out",
    "template": "--shop --out",
    "experiment": "--out --runs --only --seed --threads",
    "selftest": "--screenshot",
}
EXPERIMENTS = "thesis two-machines two-stage graded orders-makespan orders-lateness"
# An example of each shop, its methods and its objectives.
SHOPS = {
    "no-wait line": (
        "thesis_table_5_1.csv",
        "auto exact its exts1 exts2 ts2 branch-and-bound",
        "makespan total-completion tardiness max-lateness",
    ),
    "two-stage line": ("print_shop.xlsx", "auto exact alg-a alg-b alg-c spt lpt", "makespan"),
    "graded machines": ("wafer_test.xlsx", "auto exact levels assignment", "total-completion"),
    "customer orders": (
        "furniture_orders.xlsx",
        "auto exact h1 h2 h3 h4 h5 h6 sites-h1 sites-h2 sites-h3 "
        "weighted-h1 weighted-h2 weighted-h3 m-imo",
        "makespan max-lateness total-completion",
    ),
}
KEYS = {
    "shop": str,
    "method": str,
    "objective": str,
    "value": int,
    "lower_bound": int,
    "optimal": bool,
    "seconds": float,
    "operations": list,
}
TABLE = "Job,M1,M2\nA,1,2\nB,3,4\n"
TIMES = {"A": {"M1": 1, "M2": 2}, "B": {"M1": 3, "M2": 4}}


def words_of(text):
    return set(re.findall(r"[\w-]+", text))


def solved(schedgui, options, *more):
    status, out, err = schedgui(f"solve --json {options}", *more)
    assert status == 0, err
    return json.loads(out)


def times_in(answer):
    times = {}
    for each in answer["operations"]:
        times.setdefault(each["job"], {})[each["machine"]] = each["end"] - each["start"]
    return times


@pytest.mark.parametrize("command", OPTIONS)
def test_each_command_has_its_options(schedgui, command):
    status, out, _ = schedgui(command, "--help")
    assert status == 0
    assert set(OPTIONS[command].split()) <= words_of(out.partition("\n\n")[0])


def test_the_module_runs_and_tells_its_version():
    run = subprocess.run([sys.executable, "-m", "schedgui", "--version"], capture_output=True)
    assert run.returncode == 0
    assert re.search(rb"\d+\.\d+", run.stdout)


def test_the_experiments_keep_their_names(schedgui):
    assert set(EXPERIMENTS.split()) <= words_of(schedgui("experiment --help").out)


@pytest.mark.parametrize("shop", SHOPS)
def test_each_shop_keeps_its_template_methods_and_objectives(schedgui, folder, shop):
    assert schedgui("template --out blank.xlsx --shop", shop).status == 0
    assert ("Shop", shop) in [
        row[:2] for row in load_workbook(folder / "blank.xlsx")["Plan"].values
    ]
    assert schedgui("template --out blank.xlsx --shop", shop).status == 2
    example, methods, objectives = SHOPS[shop]
    for option, names in (("--method", methods), ("--objective", objectives)):
        status, _, offered = schedgui(f"solve {option} unknown", EXAMPLES / example)
        assert status == 2
        assert set(names.split()) <= words_of(offered)


def test_the_json_keeps_its_keys_and_their_meaning(schedgui, folder):
    (folder / "a.csv").write_text("Job,M1,M2\nÄ,2,3\n", "utf-8")
    status, out, _ = schedgui("solve a.csv --sequence Ä --json --plan-start", "2026-12-21 06:00")
    answer = json.loads(out)
    assert (status, out.isascii()) == (0, True)
    assert {key: type(answer[key]) for key in KEYS} == KEYS
    assert [answer[key] for key in KEYS][:6] == ["no-wait line", "sequence", "makespan", 5, 5, True]
    rows = [[at[key] for key in ("job", "machine", "start", "end")] for at in answer["operations"]]
    assert rows == [["Ä", "M1", 0, 2], ["Ä", "M2", 2, 5]]


@pytest.mark.parametrize(
    ("options", "text", "times"),
    [
        ("--range A1:C3", TABLE + "C,5,6\n", TIMES),
        ("--layout rows", TABLE, TIMES),
        ("--layout columns", ",A,B\nM1,1,3\nM2,2,4\n", TIMES),
        ("--layout long", "Job,Machine,Time\nA,M1,1\nA,M2,2\nB,M1,3\nB,M2,4\n", TIMES),
        ("--header yes", "Job,7,8\nA,1,2\n", {"A": {"7": 1, "8": 2}}),
        ("--header no", "A,1,2\nB,3,4\n", TIMES),
        ("--role Qty=times", "Job,M1,Qty\nA,1,2\n", {"A": {"M1": 1, "Qty": 2}}),
        ("--role M2=note", TABLE, {"A": {"M1": 1}, "B": {"M1": 3}}),
        ("--role B=ignore", TABLE, {"A": {"M2": 2}, "B": {"M2": 4}}),
        ("--role M2=Due", TABLE, {"A": {"M1": 1}, "B": {"M1": 3}}),
        ("--unit seconds", "Job,M1\nA,2 h\nB,1\n", {"A": {"M1": 7200}, "B": {"M1": 1}}),
        ("--unit minutes", "Job,M1\nA,2 h\nB,1\n", {"A": {"M1": 120}, "B": {"M1": 1}}),
        ("--unit hours", "Job,M1\nA,2 h\nB,1\n", {"A": {"M1": 2}, "B": {"M1": 1}}),
        ("--decimal point", "Job;M1\nA;1,250\n", {"A": {"M1": 1250}}),
        ("--decimal comma", "Job\tM1\nA\t1,250\n", {"A": {"M1": 1.25}}),
    ],
)
def test_the_reading_options_keep_their_meaning(schedgui, folder, options, text, times):
    (folder / "a.csv").write_text(text)
    assert times_in(solved(schedgui, f"a.csv {options}")) == times


@pytest.mark.parametrize(("encoding", "job"), [("big5", "中"), ("cp1252", "¤¤")])
def test_the_encoding_can_be_given(schedgui, folder, encoding, job):
    (folder / "a.csv").write_bytes(b"Job,M1\n\xa4\xa4,1\n")
    assert list(times_in(solved(schedgui, f"a.csv --encoding {encoding}"))) == [job]


@pytest.mark.parametrize(("order", "days"), [("day-first", 31), ("month-first", 1)])
def test_dates_count_from_the_plans_start(schedgui, folder, order, days):
    (folder / "a.csv").write_text("Job,M1,Ready\nA,5,01/02/2026 06:00\n")
    answer = solved(schedgui, f"a.csv --dates {order} --plan-start", "2026-01-01 06:00")
    assert answer["value"] == days * 1440 + 5


@pytest.mark.parametrize(("hidden", "jobs"), [("read", ["A", "B"]), ("skip", ["A"])])
def test_a_sheet_and_its_hidden_rows_can_be_chosen(schedgui, folder, hidden, jobs):
    book = Workbook()
    for name, names in (("One", "XYZ"), ("Two", "AB")):
        sheet = book.create_sheet(name)
        for row in [("Job", "M1", "M2"), *((job, 1, 2) for job in names)]:
            sheet.append(row)
    book["Two"].row_dimensions[3].hidden = True
    book.save(folder / "a.xlsx")
    assert list(times_in(solved(schedgui, f"a.xlsx --sheet Two --hidden {hidden}"))) == jobs


def test_generate_gives_the_same_line_for_the_same_seed(schedgui, folder):
    assert schedgui("generate --jobs 3 --machines 3 --max-time 9 --seed 4 --out a.csv").status == 0
    assert (folder / "a.csv").read_text("utf-8-sig").split() == [
        "Job,M1,M2,M3",
        "J1,7,9,8",
        "J2,5,-,9",
        "J3,9,1,5",
    ]


@pytest.mark.parametrize(
    ("command", "status"),
    [
        ("solve jobs.csv --method its --epoch 2 --iterations 5 --seed 1 --threads 1", 0),
        ("solve jobs.csv --start typed.csv --time-limit 0 --out out.csv", 0),
        ("check jobs.csv typed.csv", 0),
        ("check typed.csv", 0),
        ("check a.csv overlap.csv", 1),
        ("solve clash.csv", 1),
        ("solve absent.csv", 2),
        ("solve jobs.csv --unknown", 2),
        ("solve jobs.csv --out jobs.csv", 2),
        ("solve jobs.csv --out absent/out.csv", 2),
        ("check a.csv typed.csv", 2),
    ],
)
def test_the_exit_statuses(schedgui, folder, command, status):
    (folder / "a.csv").write_text("Job,M1\nA,2\nB,2\n")
    (folder / "overlap.csv").write_text("Job,Machine,Start,Finish\nA,M1,0,2\nB,M1,1,3\n")
    (folder / "clash.csv").write_text("Job,M1,Pinned start\nA,2,1\nB,2,2\n")
    outcome = schedgui(command)
    assert outcome.status == status
    assert status < 2 or (outcome.err and not outcome.out)


@pytest.mark.parametrize(("error", "status"), [(ZeroDivisionError, 3), (KeyboardInterrupt, 130)])
def test_the_exit_statuses_of_a_defect_and_an_interruption(schedgui, monkeypatch, error, status):
    def run(arguments):
        raise error

    monkeypatch.setattr(import_module("schedgui.cli.solve"), "run", run)
    assert schedgui("solve jobs.csv").status == status
