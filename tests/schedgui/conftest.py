import pytest

from core.shops.line.generate import random_draft
from core.tables.draft import Table
from core.tables.spec import JOBS
from schedgui import language, userdata
from schedgui.document import Document
from tests.lines import TABLE_5_1
from tests.schedgui.driving import Planner


@pytest.fixture(autouse=True)
def user_folder(tmp_path_factory):
    """Each test has settings, recovery files and a log of its own."""
    folder = tmp_path_factory.mktemp("user")
    userdata.set_up(folder)
    return folder


@pytest.fixture(autouse=True)
def no_compiling_child(monkeypatch):
    monkeypatch.setattr("core.warmup.pending", lambda targets: [])


@pytest.fixture
def chinese(qapp):
    language.speak("zh_TW")
    yield
    language.speak(language.ENGLISH)


@pytest.fixture
def draft():
    """The thesis's Table 5.1: J1 to J7 on M1 to M5."""
    blank = random_draft(7, 5, 9, seed=0)
    rows = tuple(
        (f"J{number}", *(str(time or "-") for time in times))
        for number, times in enumerate(TABLE_5_1, 1)
    )
    return blank.with_table(Table(JOBS, blank.table(JOBS).headers, rows))


@pytest.fixture
def document(qapp, draft):
    document = Document()
    document.replace(draft)
    return document


@pytest.fixture
def planner(qtbot):
    """Answers the dialogs that a test expects, and fails the test on any other."""
    planner = Planner(qtbot)
    yield planner
    planner.leave()
