"""What must work in an installed schedgui."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import accumulate, pairwise, permutations
from pathlib import Path

from payload import FILES
from runtime import SITE_PACKAGES

from smoke.wine import Wine, require, wait_until

PROBE = Path(__file__).with_name("probe.py")

# Work is limited by iterations, so that a slow machine gets the same answers.
_BRIEFLY = ("--iterations", "20", "--json")
_TIMES = ((4, 9, 2), (7, 1, 6), (3, 5, 8), (6, 2, 2), (1, 7, 5))


@contextmanager
def hidden(path: Path) -> Iterator[None]:
    """As if a virus scanner had taken the file or folder away."""
    aside = path.rename(path.with_name("aside"))
    try:
        yield
    finally:
        aside.rename(path)


class Usage:
    def __init__(self, wine: Wine, folder: Path) -> None:
        self._wine, self._folder = wine, folder
        self._command = folder / "schedgui.exe"
        self.python = folder / FILES / "python.exe"

    def first_solves_compile_nothing(self) -> None:
        """Each kernel that is compiled gets a file, so a new file would show any."""
        before = self._kernels()
        require(before, "The setup compiled no kernel.")
        inside = [file for file in before if file.is_relative_to(self._folder)]
        require(not inside, "Kernels are kept in the program's folder.")
        self._probe("compiled")
        self._wine.run(self._command, "selftest")
        for example in json.loads(self._probe("examples")):
            answer = json.loads(self._wine.run(self._command, "solve", example, *_BRIEFLY))
            require(answer["operations"], f"{example} got an empty schedule.")
        late = sorted(file.name for file in self._kernels() - before)
        require(not late, f"No warm_up() reaches these kernels, so Solve compiled them: {late}")

    def cp_sat_proves_in_a_child(self) -> None:
        """Without the child's module there must be no proof, or the plan would show nothing."""
        with hidden(self._folder / FILES / SITE_PACKAGES / "core/search/cpsat_worker.py"):
            answer = self._prove(self.python, seconds=5)
        require(not answer["optimal"], "The plan is proven without CP-SAT. Choose a harder one.")
        for python in (self.python, self.python.with_name("pythonw.exe")):
            answer = self._prove(python, seconds=900)
            found = answer["value"], answer["optimal"]
            require(found == (_least_total_completion(), True), f"{python.name} gave {answer}.")

    def chinese_survives_a_western_code_page(self) -> None:
        plan, export = self._folder / "本週 plan.csv", self._folder / "本週 排程.xlsx"
        plan.write_text("Job,M1,M2\n電鍍,2,3\nCafé,4,1\n", encoding="utf-8")
        shown = self._wine.run(self._command, "solve", plan, "--iterations", "20", "--out", export)
        require("Café" in shown and r"\u96fb\u934d" in shown, f"The names are garbled:\n{shown}")
        self._wine.run(self._command, "check", plan, export)
        plan.unlink()
        export.unlink()
        self._wine.run(self._command, "solve", plan, status=2)

    def experiments_spawn_processes(self) -> None:
        workbook = self._folder / "experiment.xlsx"
        briefly = ("--runs", "1", "--threads", "2")
        self._wine.run(self._command, "experiment", "two-stage", *briefly, "--out", workbook)
        require(workbook.exists(), "The experiment wrote no workbook.")
        workbook.unlink()

    def starts_without_a_console(self) -> None:
        """The starter runs pythonw.exe, as the Start menu does, and does not wait for it."""
        template = self._folder / "空白 template.xlsx"
        self._wine.run(self._folder / "Start schedgui.exe", "template", "--out", template)
        wait_until(template.exists, "Start schedgui.exe did nothing.")
        template.unlink()

    def nothing_needed_is_pruned(self) -> None:
        self._probe("complete")

    def the_window_has_its_own_id_and_takes_turns(self) -> None:
        self._probe("prepared")

    def _prove(self, python: Path, seconds: int) -> dict[str, object]:
        plan, answer = self._wine.drive / "proof.csv", self._wine.drive / "proof.json"
        rows = (f"J{job},{','.join(map(str, times))}" for job, times in enumerate(_TIMES))
        plan.write_text("\n".join(["Job,M1,M2,M3", *rows]))
        answer.unlink(missing_ok=True)
        exactly = ("--method", "exact", "--objective", "total-completion")
        words = (python, PROBE, "solve", answer, plan, *exactly, "--time-limit", str(seconds))
        if python == self.python:
            self._wine.run(*words)
        else:
            self._wine.run(self.python, PROBE, "without_streams", *words)
        return json.loads(answer.read_text())

    def _probe(self, *words: str | Path) -> str:
        return self._wine.run(self.python, PROBE, *words)

    def _kernels(self) -> set[Path]:
        return set(self._wine.drive.rglob("*.kernel"))


def _least_total_completion() -> int:
    """By trying every order, as no job can overtake on a no-wait line without skips."""

    def gap(first: tuple[int, ...], second: tuple[int, ...]) -> int:
        return max(sum(first[: step + 1]) - sum(second[:step]) for step in range(len(first)))

    releases = (accumulate(gap(*pair) for pair in pairwise(jobs)) for jobs in permutations(_TIMES))
    return min(map(sum, releases)) + sum(map(sum, _TIMES))
