import json
import signal

import pytest

from core.search.search import Search
from core.shops.catalog import SHOPS
from resources import EXAMPLES
from tests.exports import THESIS_ORDER, values

ORDER = ",".join(THESIS_ORDER)


def test_json_is_all_that_is_printed(schedgui):
    status, out, _ = schedgui(f"solve jobs.csv --sequence {ORDER} --json --out out.xlsx")
    answer = json.loads(out)
    assert status == 0
    assert list(answer) == [
        *("shop", "method", "objective", "value", "lower_bound", "optimal", "seconds"),
        "operations",
    ]
    assert list(answer.values())[:4] == ["no-wait line", "sequence", "makespan", 85]
    assert answer["lower_bound"] <= 85
    assert answer["optimal"] is (answer["lower_bound"] == 85)
    assert len(answer["operations"]) == 27
    assert {"job": "J2", "machine": "M1", "start": 0, "end": 2, "step": 1} in answer["operations"]
    assert values("out.xlsx", "Release times")[2][:3] == ["J1", 54, 61]


def test_decimals_are_in_the_plans_unit(schedgui, folder):
    (folder / "fine.csv").write_text("Job,M1,M2\nA,0.1,0.2\n")
    answer = json.loads(schedgui("solve fine.csv --sequence A --json").out)
    assert (answer["value"], answer["operations"][1]["start"]) == (0.3, 0.1)


def test_the_summary_is_for_people(schedgui):
    lines = schedgui(f"solve jobs.csv --sequence {ORDER} --out out.csv").out.splitlines()
    assert lines[0].startswith("Total time: 85 min.")
    assert lines[3:5] == [
        "No.  Job  Release (min)  First machine  Finish (min)",
        "  1  J2               0  M1                       21",
    ]
    assert lines[-1] == "Written to out.csv"


def test_a_sequence_can_quote_its_names(schedgui, folder):
    (folder / "odd.csv").write_text('Job,M1,M2\n"a, b",1,2\nc d,3,4\n')
    answer = json.loads(schedgui("solve odd.csv --json --sequence", 'c d, "a, b"').out)
    assert answer["value"] == 9


def test_a_run_repeats_exactly(schedgui):
    schedgui("generate --jobs 40 --machines 5 --out line.csv")
    command = "solve line.csv --method its --iterations 30 --threads 1 --seed"
    first, again, other = (schedgui(command, seed, "--json").out for seed in (3, 3, 4))
    assert json.loads(first)["operations"] == json.loads(again)["operations"]
    assert json.loads(first)["operations"] != json.loads(other)["operations"]


@pytest.mark.parametrize(
    ("shop", "file"), [(name, each.file) for name, shop in SHOPS.items() for each in shop.examples]
)
def test_each_example_is_solved_exported_and_found_right(schedgui, shop, file):
    example = EXAMPLES / file
    status, out, _ = schedgui("solve --time-limit 0 --json --out out.xlsx", example)
    assert (status, json.loads(out)["shop"]) == (0, shop)
    assert schedgui("check", example, "out.xlsx").status == 0


def test_start_continues_from_a_schedule(schedgui):
    command = "solve jobs.csv --method its --iterations 0 --json"
    assert json.loads(schedgui(command).out)["value"] == 104
    assert json.loads(schedgui(f"{command} --start typed.csv").out)["value"] == 85


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [("2,0,2,", "2,1,3,", "only guides"), ("7,41,54,-,-,-,-,54,57,57,64", "", "lacks the job J7")],
)
def test_a_faulty_start_is_told_of(schedgui, folder, old, new, warning):
    (folder / "start.csv").write_text((folder / "typed.csv").read_text().replace(old, new))
    status, _, err = schedgui("solve jobs.csv --method its --iterations 1 --start start.csv")
    assert (status, warning in err) == (0, True)


@pytest.mark.parametrize(("presses", "status"), [(1, 0), (2, 130)])
def test_ctrl_c_keeps_the_best_so_far(schedgui, folder, monkeypatch, presses, status):
    step, handler = Search.step, signal.getsignal(signal.SIGINT)

    def step_and_press(search, *arguments):
        for _ in range(presses if search.iteration == 5 else 0):
            signal.raise_signal(signal.SIGINT)
        assert search.iteration < 1000
        return step(search, *arguments)

    monkeypatch.setattr(Search, "step", step_and_press)
    outcome = schedgui("solve jobs.csv --method its --epoch 100000 --out out.csv")
    assert outcome.status == status
    assert ("best schedule so far" in outcome.err) is (folder / "out.csv").exists() is (status == 0)
    assert signal.getsignal(signal.SIGINT) is handler


def test_no_schedule_is_status_1(schedgui, folder):
    (folder / "pins.csv").write_text("Job,M1,M2,Pinned start\nA,5,1,0\nB,5,1,2\n")
    status, out, err = schedgui("solve pins.csv --json")
    assert (status, out) == (1, "")
    assert "A" in err
    assert "B" in err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("nowhere.csv", "does not exist"),
        ("jobs.csv --method magic", "Choose from auto"),
        ("jobs.csv --objective magic", "Choose from makespan"),
        ("jobs.csv --objective tardiness", "needs due dates"),
        ("jobs.csv --time-limit nan", "time limit"),
        ("jobs.csv --time-limit soon", "--time-limit"),
        ("jobs.csv --threads 0", "threads"),
        ("jobs.csv --seed -1", "seed"),
        ("jobs.csv --time 1", "--time"),
        ("jobs.csv --sequence J1,J1,J9", "twice"),
        ("jobs.csv --sequence ,", "leaves out"),
        ("jobs.csv --sequence J1 --method its", "no search"),
        ("jobs.csv --start jobs.csv", "jobs.csv: No schedule was found"),
    ],
)
def test_bad_input_is_status_2_with_its_cause(schedgui, words, cause):
    status, out, err = schedgui(f"solve {words}")
    assert (status, out) == (2, "")
    assert cause in err


@pytest.mark.parametrize(
    ("out", "cause"),
    [
        ("out.pdf", "must end in"),
        ("nowhere/out.xlsx", "folder does not exist"),
        ("./jobs.csv", "an input"),
        ("typed.csv", "an input"),
        ("plan.xlsx", "other work"),
    ],
)
def test_a_bad_out_is_refused_before_the_search(schedgui, folder, monkeypatch, out, cause):
    schedgui("generate --jobs 2 --machines 2 --out plan.xlsx")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    monkeypatch.setattr("schedgui.cli.solve.solve", lambda *_, **__: pytest.fail("searched"))
    status, _, err = schedgui(f"solve jobs.csv --start typed.csv --out {out}")
    assert (status, cause in err) == (2, True)
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_defect_of_ours_is_not_blamed_on_the_input(schedgui, monkeypatch):
    monkeypatch.setattr("schedgui.cli.solve.solve", lambda *_, **__: 1 / 0)
    status, _, err = schedgui("solve jobs.csv")
    assert (status, "ZeroDivisionError" in err, "Traceback" in err) == (3, True, False)


def test_due_dates_without_a_start_name_the_option(schedgui, folder):
    (folder / "due.csv").write_text("Job,M1,M2,Due\nA,60,30,2027-01-01 01:00\n")
    words = "solve due.csv --sequence A --json --objective Tardiness"
    status, _, err = schedgui(words)
    assert (status, "--plan-start" in err) == (2, True)
    assert json.loads(schedgui(words, "--plan-start", "2027-01-01").out)["value"] == 30
