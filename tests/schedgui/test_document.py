from dataclasses import replace

from core.solve import time_sequence
from schedgui.document import Run


def timed_run(document):
    result = time_sequence(document.plan, document.plan.jobs)
    return Run("timed", document.draft, document.plan, result.schedule, result)


def test_an_edit_makes_the_result_unfit_until_it_is_undone(document):
    document.add_run(timed_run(document))
    document.edit(replace(document.draft, unit="hours"), "unit")
    assert document.result is None
    assert document.run_to_save is document.run
    document.undo_stack.undo()
    assert document.result is document.run.result


def test_a_new_result_is_unsaved_work_even_while_an_older_one_is_shown(document, tmp_path):
    assert not document.modified
    document.add_run(timed_run(document))
    assert document.modified
    document.mark_saved(tmp_path / "plan.xlsx", 1)
    assert not document.modified
    document.add_run(timed_run(document))
    document.show_run(document.runs[0])
    assert document.modified


def test_a_result_that_arrives_during_a_save_stays_unsaved(document, tmp_path):
    document.add_run(timed_run(document))
    document.mark_saved(tmp_path / "plan.xlsx", run_count=0)
    assert document.modified


def test_a_broken_schedule_in_front_does_not_keep_a_good_one_from_being_saved(document):
    good = timed_run(document)
    document.add_run(good)
    document.add_run(replace(good, result=None))
    assert (document.result, document.run_to_save) == (None, good)


def test_an_edit_and_its_run_are_one_undo_step(document, draft):
    first, second = timed_run(document), timed_run(document)
    document.add_run(first)
    document.edit(replace(draft, unit="hours"), "drag", second)
    document.undo_stack.undo()
    assert (document.draft, document.run) == (draft, first)
    document.undo_stack.redo()
    assert (document.draft.unit, document.run) == ("hours", second)
    assert document.runs == (first, second)
