import re

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtTest import QTest

from core.shops.catalog import SHOPS
from resources.translations.update import ROOT, source_texts
from schedgui.manual.page import anchor_of
from tests.schedgui.driving import press

DOCS = ROOT / "docs"
GUIDE = DOCS / "guide"
PAGES = sorted(DOCS.rglob("*.md"))
GUIDE_PAGES = sorted(GUIDE.glob("*.md"))


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def prose(page):
    return re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8"))


def links(page):
    """Each local link or picture, as a file and an anchor."""
    for target in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`.*?`", "", prose(page))):
        if QUrl(target).isRelative():
            name, _, anchor = target.partition("#")
            yield (page.parent / name).resolve() if name else page.resolve(), anchor


@pytest.mark.parametrize("page", [ROOT / "README.md", *PAGES], ids=name_of)
def test_no_link_or_picture_is_broken(page):
    for path, anchor in links(page):
        assert path.exists(), path.name
        assert page not in PAGES or path.is_relative_to(DOCS.resolve()), "only docs/ is shipped"
        if anchor:
            assert anchor in map(anchor_of, re.findall(r"(?m)^#+ (.*)", prose(path)))


@pytest.mark.parametrize("part", [DOCS, GUIDE], ids=name_of)
def test_the_index_of_each_part_lists_its_pages(part):
    listed = {path for path, _ in links(part / "index.md")}
    assert {page.name for page in part.glob("*.md") if page.resolve() not in listed} == {"index.md"}


def test_every_picture_is_used():
    used = {path.name for page in [ROOT / "README.md", *PAGES] for path, _ in links(page)}
    pictures = {each.name for each in DOCS.glob("images/*") if each.suffix in (".png", ".gif")}
    assert pictures
    assert pictures - used == set()


def test_bold_names_in_the_planners_part_are_texts_of_the_window():
    texts = {re.sub(r"&|,? {.*", "", text).rstrip(" …:") for text in source_texts()}
    texts |= {column.name for shop in SHOPS.values() for it in shop.tables for column in it.columns}
    bold = [name for page in GUIDE_PAGES for name in re.findall(r"\*\*([^*]+)\*\*", prose(page))]
    assert bold
    assert {" ".join(name.split()) for name in bold} - texts == set()


@pytest.mark.parametrize("page", GUIDE_PAGES, ids=name_of)
def test_the_planners_part_has_none_of_the_researchers_words(page):
    jargon = r"(?i)\b(objective|aim|makespan|operation|twin|tabu|heuristic|CP-SAT|iteration)s?\b"
    assert re.findall(jargon, prose(page)) == []


def test_the_quoted_messages_exist():
    messages = {re.sub(r"{.*?}", "…", text) for text in source_texts()}
    quoted = re.findall(r"(?m)^\| `(.*?)` \|", prose(GUIDE / "messages.md"))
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
    picture = manual.page.document().resource(2, QUrl("../images/window.png"))
    assert manual.page.viewport().width() / 2 < picture.width() < manual.page.viewport().width()
    assert manual.page.horizontalScrollBar().maximum() == 0
    press("Alt+Left")
    assert manual.page.toPlainText().startswith("The schedgui manual")


def test_a_link_to_a_heading_scrolls_there(manual):
    manual.page.anchorClicked.emit(QUrl("../window.md#watching"))
    corner = manual.page.viewport().rect().topLeft()
    assert manual.page.cursorForPosition(corner).block().text() == "Watching"


def test_find_goes_round_the_page(manual):
    press("Ctrl+F")
    QTest.keyClicks(manual.search, "Administrators")
    for _ in range(2):
        press("Return")
        assert manual.page.textCursor().selectedText() == "Administrators"
    assert manual.isVisible()
