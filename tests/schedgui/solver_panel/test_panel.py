import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QSettings

from core.errors import NoScheduleError
from core.model.checker import check
from core.model.schedule import Schedule
from core.report.figures import summary
from core.search.search import Settings
from core.solve import solve
from schedgui.document import Run
from schedgui.solver_panel import runner, worker
from schedgui.solver_panel.form import SolverForm
from schedgui.solver_panel.settings import ADVANCED
from schedgui.window.views import View
from tests.lines import released_at
from tests.schedgui.plans import with_column, with_first_time


def test_solve_uses_the_settings_and_says_the_result(desk):
    desk.set_up(seed=5, tabu_size=3)
    run = desk.solve("exts1", iterations=7)
    expected = solve(run.plan, "exts1", Settings(iterations=7, seed=5, tabu_size=3))
    assert (run.result.iterations, run.schedule) == (7, expected.schedule)
    assert desk.panel.status.text() == summary(run.result)


def test_advanced_shows_what_the_method_reads(desk):
    desk.workspace.show_view(View.SOLVER)
    for name in desk.document.shop.method_names:
        desk.form.method.buttons[name].click()
        shown = {name for name, field in desk.form.advanced.fields.items() if field.isVisible()}
        assert shown == set(desk.form.offer.method.settings)
    assert {each.name for each in ADVANCED} | {"time_limit"} == set(vars(Settings()))


def test_each_method_keeps_its_own_time_limit(desk):
    assert desk.form.time_limit.chosen() == 10
    desk.form.time_limit.choose(3)
    desk.form.choose_method("its")
    assert desk.form.time_limit.chosen() is None
    desk.form.choose_method("auto")
    assert desk.form.settings_for(desk.form.offer.method).time_limit == 3
    assert SolverForm(desk.document).time_limit.chosen() == 3


@pytest.mark.parametrize("stored", ["soon", "nan", -1, 10**9, ["a", "b"]])
def test_a_damaged_time_limit_means_the_methods_own(document, stored):
    QSettings().setValue("solver/time_limit/auto", stored)
    assert SolverForm(document).time_limit.chosen() == 10


def test_a_method_gives_way_with_a_word_and_comes_back_after_undo(desk, qtbot):
    panel = desk.panel
    desk.form.choose_method("its")
    qtbot.keyClick(panel.goal, "F")
    assert desk.document.draft.objective == "total-completion"
    assert desk.form.method.buttons["auto"].isChecked()
    assert not desk.form.method.buttons["its"].isEnabled()
    assert panel.solve_button.isEnabled()
    assert panel.alerts.method.isVisible()
    for words in ("now Automatic", "(ITS)", "only the makespan"):
        assert words in panel.alerts.method.text()
    desk.document.undo_stack.undo()
    assert (panel.goal.currentData(), desk.form.offer.method.name) == ("makespan", "its")
    assert panel.alerts.method.isHidden()


def test_solving_settles_the_method_that_took_over(desk, qtbot):
    desk.form.choose_method("its")
    qtbot.keyClick(desk.panel.goal, "F")
    desk.form.advanced.fields["iterations"].choose(2)
    desk.panel.solve_button.click()
    desk.wait_for_rest()
    assert desk.document.run.title == "Automatic"
    assert desk.panel.alerts.method.isHidden()


def test_runs_are_named_for_what_sets_them_apart(desk, draft):
    desk.solve("exts1", iterations=1)
    desk.solve("exts1", iterations=1)
    desk.solve("exts1", iterations=2)
    desk.document.edit(with_first_time(draft, "9"), "edit")
    desk.solve("exts1", iterations=2)
    first, *others = (run.title for run in desk.document.runs)
    assert others == [f"{first} (2)", f"{first}: Iterations 2", f"{first}: J1 changed"]


def test_a_faulty_plan_says_why_it_cannot_be_solved(desk, draft):
    desk.document.edit(with_first_time(draft, "soon"), "edit")
    assert not desk.panel.solve_button.isEnabled()
    assert "soon" in desk.panel.status.text()
    assert "soon" in desk.panel.solve_button.toolTip()


def test_stop_keeps_the_best_so_far(desk):
    interval, bests = sys.getswitchinterval(), []
    desk.panel.progressed.connect(lambda plan, progress: bests.append(progress.best.value))
    desk.start_endless_search()
    desk.panel.stop_button.click()
    desk.wait_for_rest()
    assert desk.document.result.value <= min(bests)
    assert sys.getswitchinterval() == interval


def painted_iterations(desk):
    """A growing list of the iterations whose current schedule reached the screen."""
    latest, painted = [], []
    desk.panel.progressed.connect(lambda plan, progress: latest.append(progress))

    def note():
        if latest and desk.chart.shown.schedule is latest[-1].current.schedule:
            painted.append(latest[-1].iteration)

    desk.chart.painted.connect(note)
    return painted


def test_slow_draws_every_iteration(desk, monkeypatch):
    monkeypatch.setattr(runner, "SLOW_STEP_MS", 0)
    painted = painted_iterations(desk)
    desk.panel.pace.slow.trigger()
    desk.solve(iterations=12)
    assert list(dict.fromkeys(painted)) == list(range(13))


def test_pause_holds_and_step_goes_on_by_one(desk, qtbot):
    painted = painted_iterations(desk)
    desk.panel.pace.pause.trigger()
    desk.start_endless_search()
    for iteration in (1, 2, 3):
        desk.panel.pace.step.trigger()
        desk.wait(lambda wanted=iteration: wanted in painted)
    qtbot.wait(100)
    assert max(painted) == 3
    assert "Paused at iteration 3" in desk.panel.live.effort.text()
    desk.panel.stop_action.trigger()
    desk.wait_for_rest()
    assert desk.document.result.iterations == 3
    assert desk.panel.pace.full.isChecked()


def test_an_edit_stops_the_search_and_its_result_is_out_of_date(desk, draft):
    desk.start_endless_search()
    desk.document.edit(with_first_time(draft, "9"), "edit")
    desk.wait_for_rest()
    assert (len(desk.document.runs), desk.document.result) == (1, None)
    desk.document.undo_stack.undo()
    assert desk.document.result is not None


def test_another_document_gets_nothing_from_the_old_search(desk, draft):
    desk.start_endless_search()
    desk.document.replace(draft)
    desk.wait_for_rest()
    assert desk.document.runs == ()
    assert desk.chart.shown is None


def test_shutdown_ends_even_a_paused_search(desk):
    desk.panel.pace.pause.trigger()
    desk.start_endless_search()
    thread = desk.panel.runner.worker
    desk.panel.shutdown()
    assert thread.isFinished()
    assert not desk.panel.is_running


def test_a_search_continues_from_a_wrong_schedule(desk, monkeypatch, draft):
    plan, starts = desk.document.plan, []
    wrong = released_at(plan, [6, 5, 4, 3, 2, 1, 0])
    assert not desk.form.carry_on.isEnabled()
    desk.document.add_run(Run("Imported", draft, plan, wrong, None, tuple(check(plan, wrong))))

    def spy(*arguments, **options):
        starts.append(options["start"])
        return solve(*arguments, **options)

    monkeypatch.setattr(worker, "solve", spy)
    desk.form.carry_on.click()
    assert desk.solve().result is not None
    assert starts == [wrong]


def test_a_schedule_that_lacks_a_job_cannot_be_continued(desk):
    run = desk.show_order()
    partial = Schedule.of(each for each in run.schedule if each.job)
    violations = tuple(check(run.plan, partial))
    desk.document.add_run(replace(run, schedule=partial, result=None, violations=violations))
    assert not desk.form.carry_on.isEnabled()


def test_no_schedule_is_explained_until_the_plan_changes(desk, draft):
    desk.document.edit(with_column(draft, "Pinned start", [0, 0, "", "", "", "", ""]), "pin")
    with pytest.raises(NoScheduleError) as refusal:
        solve(desk.document.plan, "auto", Settings(iterations=1))
    assert desk.solve("auto") is None
    assert desk.panel.alerts.error.text() == str(refusal.value)
    desk.document.undo_stack.undo()
    assert desk.panel.alerts.error.isHidden()


def test_a_defect_reaches_the_error_handler_and_the_panel_recovers(desk, qtbot, monkeypatch):
    monkeypatch.setattr(worker, "solve", lambda *arguments, **options: 1 / 0)
    with qtbot.captureExceptions() as caught:
        desk.solve()
    assert [kind for kind, _, _ in caught] == [ZeroDivisionError]
    assert desk.panel.solve_action.isEnabled()


def test_a_schedule_is_shown_and_kept_while_the_compiler_is_at_work(desk, monkeypatch, qtbot):
    monkeypatch.setattr("core.warmup.Compiler.remaining", (desk.form.offer.method.run,))
    desk.panel.solve_button.click()
    assert "Preparing the solvers" in desk.panel.alerts.notice.text()
    qtbot.waitUntil(lambda: "so far" in desk.panel.live.best.text(), timeout=60_000)
    desk.panel.stop_button.click()
    desk.wait_for_rest()
    (run,) = desk.document.runs
    assert run.result.value >= run.result.lower_bound


def test_a_papers_method_can_be_stopped_while_it_waits_for_the_compiler(desk, monkeypatch):
    desk.set_up("its")
    needed = (desk.form.offer.method.run,)
    monkeypatch.setattr("core.warmup.Compiler.remaining", needed)
    desk.panel.solve_button.click()
    assert "Preparing the solvers" in desk.panel.alerts.notice.text()
    assert "Getting the search ready" in desk.panel.live.best.text()
    desk.panel.stop_button.click()
    desk.wait_for_rest()
    assert desk.document.runs == ()


def test_a_better_earlier_run_is_pointed_out(desk):
    best = desk.show_order()
    assert "did better" not in desk.panel.status.text()
    desk.show_order(best.plan.jobs)
    assert f"Run 1 did better: {best.result.value} min." in desk.panel.status.text()


def test_a_new_schedule_is_not_paled_by_an_old_selection(desk):
    desk.document.select_job("J2")
    desk.solve("exts1", iterations=1)
    assert desk.document.selected_job is None
