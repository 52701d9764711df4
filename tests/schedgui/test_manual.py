import re

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtTest import QTest

from resources.translations.update import ROOT, source_texts
from schedgui.manual.page import anchor_of
from tests.schedgui.driving import press

DOCS = ROOT / "docs"
PAGES = sorted(DOCS.glob("*.md"))


def prose(page):
    return re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8"))


def links(page):
    """Each local link or picture, as a file and an anchor."""
    for target in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`.*?`", "", prose(page))):
        if QUrl(target).isRelative():
            name, _, anchor = target.partition("#")
            yield (page.parent / name).resolve() if name else page.resolve(), anchor


@pytest.mark.parametrize("page", [ROOT / "README.md", *PAGES], ids=lambda page: page.name)
def test_no_link_or_picture_is_broken(page):
    for path, anchor in links(page):
        assert path.exists(), path.name
        assert page not in PAGES or path.is_relative_to(DOCS.resolve()), "only docs/ is shipped"
        if anchor:
            assert anchor in map(anchor_of, re.findall(r"(?m)^#+ (.*)", prose(path)))


def test_the_index_lists_every_page_and_every_picture_is_used():
    listed = {path.name for path, _ in links(DOCS / "index.md")}
    assert {page.name for page in PAGES} - listed == {"index.md"}
    used = {path.name for page in PAGES for path, _ in links(page)}
    assert {picture.name for picture in DOCS.glob("images/*.png")} <= used


def test_the_quoted_messages_exist():
    messages = {re.sub(r"{.*?}", "…", text) for text in source_texts()}
    quoted = re.findall(r"(?m)^\| `(.*?)` \|", prose(DOCS / "messages.md"))
    assert quoted
    assert [text for text in quoted if text not in messages] == []


@pytest.fixture
def manual(planner):
    window = planner.start_window()
    press("F1")
    planner.activate(window.menus.manual)
    assert window.menus.manual.isVisible()
    return window.menus.manual


def test_the_keyboard_follows_a_link_and_comes_back(manual):
    press("Tab")
    press("Return")
    assert manual.page.toPlainText().startswith("A first schedule")
    picture = manual.page.document().resource(2, QUrl("images/window.png"))
    assert picture is not None
    assert manual.page.horizontalScrollBar().maximum() == 0
    press("Alt+Left")
    assert manual.page.toPlainText().startswith("The schedgui manual")


def test_a_link_to_a_heading_scrolls_there(manual):
    manual.page.anchorClicked.emit(QUrl("window.md#saving"))
    corner = manual.page.viewport().rect().topLeft()
    assert manual.page.cursorForPosition(corner).block().text() == "Saving"


def test_find_goes_round_the_page(manual):
    press("Ctrl+F")
    QTest.keyClicks(manual.search, "administrators")
    for _ in range(2):
        press("Return")
        assert manual.page.textCursor().selectedText() == "administrators"
    assert manual.isVisible()
