import re
from string import Formatter

import pytest
from PySide6.QtCore import QLocale, QSize, Qt, QTranslator
from PySide6.QtGui import QKeySequence, QTextDocumentFragment
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QDialogButtonBox, QTabBar, QTableView

from core.errors import InputError
from core.sheets.book import read_book
from core.sheets.export import export
from core.sheets.reading import read_draft, read_plan
from core.sheets.saving import save_workbook
from core.sheets.schedules import read_schedule
from core.sheets.templates import write_template
from core.sheets.words import names_column
from core.shops.catalog import SHOPS, build_plan
from core.solve import time_sequence
from resources import EXAMPLES
from resources.translations.update import read_translations, source_texts
from schedgui import language, userdata
from tests.schedgui.tour import menus_of, shown_widgets, tour

CODE = "zh_TW"
UPDATE = "run: python -m resources.translations.update"
TRANSLATIONS = read_translations(language.catalogue_path(CODE, ".ts"))
WORD = re.compile(r"[A-Za-z]{2,}")
TEXT_PROPERTIES = "text title windowTitle toolTip placeholderText accessibleName description suffix"


def fields(text):
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def test_every_text_is_translated_and_none_is_obsolete():
    texts = source_texts()
    assert [text for text in texts if not TRANSLATIONS.get(text)] == [], UPDATE
    assert [text for text in TRANSLATIONS if text not in texts] == [], UPDATE


def test_translations_keep_their_values_and_mnemonics(qapp):
    for source, translation in TRANSLATIONS.items():
        assert fields(translation) == fields(source), source
        assert QKeySequence.mnemonic(translation) == QKeySequence.mnemonic(source), source
        assert translation != source or not WORD.search(re.sub(r"{.*?}", "", source)), source


def test_the_compiled_file_is_current():
    compiled = QTranslator()
    assert compiled.load(str(language.catalogue_path(CODE, ".qm")))
    found = {text: compiled.translate(language.CONTEXT, text) for text in TRANSLATIONS}
    assert found == TRANSLATIONS, UPDATE


@pytest.mark.parametrize(
    ("system", "expected"),
    [
        (["zh-TW"], CODE),
        (["zh-Hant-HK", "en-GB"], CODE),
        (["de-DE", "zh-TW"], CODE),
        (["en-US", "zh-TW"], "en"),
        (["zh-Hans-CN"], "en"),
        (["C"], "en"),
        ([], "en"),
    ],
)
def test_the_language_follows_the_system(system, expected):
    assert language.best_language(system) == expected


def test_qts_own_buttons_and_day_names_follow(chinese):
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert "取消" in buttons.buttons()[0].text()
    assert QLocale().dayName(1) == "星期一"


def test_an_import_error_is_in_chinese(chinese, tmp_path):
    (tmp_path / "jobs.csv").write_text("Job,M1,M2\nA,3,?\nB,1,2\nC,4,5\n")
    with pytest.raises(InputError, match=r"C2: 「\?」不是數字"):
        read_plan(tmp_path / "jobs.csv")


def test_no_english_is_left_in_the_window(chinese, planner, tmp_path):
    """Words that a translation keeps, such as Excel, and the planner's own words may stay."""
    kept = " ".join(re.sub(r"{.*?}", "", text) for text in TRANSLATIONS.values())
    kept += f" {tmp_path} {userdata.folder()} {userdata.NAME} English Qty Letter Legal Tabloid"
    drafts = [read_draft(EXAMPLES / shop.examples[-1].file).draft for shop in SHOPS.values()]
    for table in (table for draft in drafts for table in draft.tables):
        own = [header.name for header in table.headers if header.role.name != "DECLARED"]
        kept += f" {own} {table.rows}"
    allowed, english = set(WORD.findall(kept)), set()

    def visit(name, top):
        for text in texts_of(top):
            is_known = text in TRANSLATIONS and text != TRANSLATIONS[text] and name != "preview"
            if is_known or not allowed.issuperset(WORD.findall(text)):
                english.add((name, text))

    tour(planner, tmp_path, visit, QSize(1280, 680))
    assert not english, "\n".join(map(str, sorted(english)))


def texts_of(top):
    actions = [each for menu in menus_of(top) for each in menu.actions()]
    for each in (top, *shown_widgets(top), *actions):
        texts = [each.property(name) for name in TEXT_PROPERTIES.split()]
        if isinstance(each, QComboBox):
            texts += map(each.itemText, range(each.count()))
        elif isinstance(each, QTabBar):
            texts += map(each.tabText, range(each.count()))
        elif isinstance(each, QAbstractItemView) and (model := each.model()):
            columns = range(model.columnCount() if isinstance(each, QTableView) else 1)
            texts += [model.headerData(column, Qt.Orientation.Horizontal) for column in columns]
            texts += [model.index(0, column).data() for column in columns]
        for text in texts:
            if isinstance(text, str):
                is_markup = text.startswith("<")
                yield QTextDocumentFragment.fromHtml(text).toPlainText() if is_markup else text


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_files_do_not_depend_on_the_language(chinese, shop, tmp_path):
    draft = read_draft(EXAMPLES / shop.examples[-1].file).draft
    plan = build_plan(draft)
    result = time_sequence(plan, plan.jobs)
    for code in (CODE, language.ENGLISH):
        language.speak(code)
        (folder := tmp_path / code).mkdir()
        save_workbook(folder / "saved.xlsx", draft, result)
        write_template(shop, folder / "template.xlsx")
        for name in ("export.xlsx", "export.csv"):
            export(result, folder / name)

    made, usual = tmp_path / CODE, tmp_path / language.ENGLISH
    assert (made / "export.csv").read_bytes() == (usual / "export.csv").read_bytes()
    for code in (language.ENGLISH, CODE):
        language.speak(code)
        assert read_draft(made / "saved.xlsx").draft == draft
        for name in ("saved.xlsx", "export.xlsx"):
            assert read_schedule(read_book(made / name), plan) == result.schedule
        template, in_english = (read_draft(each / "template.xlsx") for each in (made, usual))
        assert (template.draft, template.warnings) == (in_english.draft, in_english.warnings)


def test_the_headings_that_the_window_shows_are_understood_in_a_sheet():
    """Planners type them into Excel, and copying a whole table includes them."""
    columns = {each for shop in SHOPS.values() for table in shop.tables for each in table.columns}
    unknown = [each.name for each in columns if not names_column(TRANSLATIONS[each.name], each)]
    assert unknown == []
