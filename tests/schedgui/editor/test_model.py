import pytest
from PySide6.QtCore import Qt

from core.shops.line.tables import JOB_TABLE
from schedgui.editor import edits
from schedgui.editor.model import FAULT, TableModel
from tests.schedgui.editor.test_names import orders, with_tables

ACROSS, TIP = Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole


@pytest.fixture
def model(document):
    return TableModel(document, JOB_TABLE)


def test_it_keeps_qts_contract_while_it_grows_and_shrinks(model, document, qtmodeltester):
    qtmodeltester.check(model)
    model.setData(model.index(7, 0), "J8")
    assert (model.rowCount(), model.index(7, 0).data()) == (9, "J8")
    model.commit(edits.remove_columns(edits.remove_rows(model.table, [0, 1]), [1]), "shrink")
    assert (model.rowCount(), model.columnCount()) == (7, 5)
    document.undo_stack.setIndex(0)
    assert (model.rowCount(), model.columnCount()) == (8, 6)


def test_a_bad_cell_keeps_its_text_and_gives_its_reason_without_markup(model, document):
    cell = model.index(2, 1)
    model.setData(cell, "<b>soon")
    assert cell.data() == "<b>soon"
    assert "<b>soon" in cell.data(FAULT)
    assert "&lt;b&gt;soon" in cell.data(TIP)
    assert model.index(2, 2).data(FAULT) is None
    document.undo_stack.undo()
    assert cell.data(FAULT) is None


def test_a_bad_heading_is_marked(model):
    model.commit(edits.set_header(model.table, 2, model.table.headers[1]), "repeat")
    assert "already" in model.headerData(2, ACROSS, TIP)
    assert not model.headerData(2, ACROSS, Qt.ItemDataRole.DecorationRole).isNull()


def test_typing_the_same_text_is_no_undo_step(model, document):
    model.setData(model.index(0, 0), "J1")
    model.setData(model.index(7, 0), "")
    assert document.undo_stack.count() == 0


def test_rows_and_the_plans_jobs_find_each_other_when_orders_share_a_job_name(document):
    jobs = [("Order", "Job", "Time"), ("A", "lid", "1"), ("B", "lid", "1"), ("B", "box", "1")]
    document.replace(with_tables(orders(), Jobs=jobs))
    model = TableModel(document, document.shop.tables[0])
    assert tuple(map(model.job_at, range(3))) == document.plan.jobs
    assert list(map(model.row_of, document.plan.jobs)) == [0, 1, 2]
