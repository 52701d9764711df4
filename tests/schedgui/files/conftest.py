import pytest

from tests.schedgui.driving import CSV


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "week.csv"
    path.write_text(CSV)
    return path


@pytest.fixture
def window(planner, source):
    return planner.start_window(source)


@pytest.fixture
def view(window):
    return window.workspace.editor.tabs.front_view()


@pytest.fixture
def saved(planner, window, tmp_path):
    """The window's plan, saved as a workbook."""
    path = tmp_path / "plan.xlsx"
    planner.will_choose_file(path)
    window.files.save.trigger()
    planner.activate(window)
    return path
