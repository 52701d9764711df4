import re
from string import Formatter

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import QLocale, QSize, Qt, QTranslator
from PySide6.QtGui import QKeySequence, QTextDocumentFragment
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDialogButtonBox,
    QHeaderView,
    QTabBar,
    QTableView,
)

from core.errors import InputError
from core.model.calendar import AtBreaks
from core.model.translation import tr
from core.sheets.book import read_book
from core.sheets.export import export
from core.sheets.grid import Sheet
from core.sheets.reading import read_draft, read_plan
from core.sheets.saving import save_workbook
from core.sheets.schedules import read_schedule
from core.sheets.sheet_names import Likeness, likeness
from core.sheets.templates import write_template
from core.sheets.words import names_column
from core.shops.catalog import DEFAULT_SHOP, SHOPS, build_plan
from core.solve import time_sequence
from core.tables.spec import JOBS
from installer.pruning import QT_LANGUAGES
from resources import EXAMPLES
from resources.translations.update import read_translations, source_texts
from schedgui import language, userdata
from tests.drafts import shop_draft
from tests.schedgui.tour import menus_of, shown_widgets, tour

CODES = sorted(language.LANGUAGES.keys() - {language.ENGLISH})
UPDATE = "run: python -m resources.translations.update"
TRANSLATIONS = {code: read_translations(language.catalogue_path(code, ".ts")) for code in CODES}
WORD = re.compile(r"[A-Za-z]{2,}")
TEXT_PROPERTIES = "text title windowTitle toolTip placeholderText accessibleName description suffix"


@pytest.fixture(params=CODES)
def code(request, qapp):
    """Each language but English, being spoken."""
    language.speak(request.param)
    yield request.param
    language.speak(language.ENGLISH)


@pytest.fixture(scope="module")
def texts():
    return source_texts()


def fields(text):
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def test_every_text_is_translated_and_none_is_obsolete(code, texts):
    assert [text for text in texts if not TRANSLATIONS[code].get(text)] == [], UPDATE
    assert [text for text in TRANSLATIONS[code] if text not in texts] == [], UPDATE


def test_translations_keep_their_values_and_mnemonics(code):
    for source, translation in TRANSLATIONS[code].items():
        assert fields(translation) == fields(source), source
        assert QKeySequence.mnemonic(translation) == QKeySequence.mnemonic(source), source
        assert translation != source or not WORD.search(re.sub(r"{.*?}", "", source)), source


@pytest.mark.parametrize(("code", "encoding"), [("zh_TW", "cp950"), ("zh_CN", "gb2312")])
def test_each_chinese_keeps_to_its_own_characters(code, encoding):
    used = set(re.findall(r"[\u4e00-\u9fff]", "".join(TRANSLATIONS[code].values())))
    assert {each for each in used if not each.encode(encoding, "ignore")} == set()


def test_the_compiled_file_is_current(code):
    compiled = QTranslator()
    assert compiled.load(str(language.catalogue_path(code, ".qm")))
    found = {text: compiled.translate(language.CONTEXT, text) for text in TRANSLATIONS[code]}
    assert found == TRANSLATIONS[code], UPDATE


@pytest.mark.parametrize(
    ("system", "expected"),
    [
        (["zh-TW"], "zh_TW"),
        (["zh-Hant-HK", "en-GB"], "zh_TW"),
        (["de-DE", "zh-TW"], "zh_TW"),
        (["en-US", "zh-TW"], "en"),
        (["zh-HK"], "zh_TW"),
        (["zh-Hans-CN"], "zh_CN"),
        (["zh_CN"], "zh_CN"),
        (["zh_SG", "en-SG"], "zh_CN"),
        (["zh-Hans"], "zh_CN"),
        (["zh-Hans-HK"], "zh_CN"),
        (["C"], "en"),
        ([], "en"),
    ],
)
def test_the_language_follows_the_system(system, expected):
    assert language.best_language(system) == expected


def test_qts_own_buttons_and_day_names_follow(code):
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save)
    assert {"zh_TW": "儲存", "zh_CN": "保存"}[code] in buttons.buttons()[0].text()
    assert QLocale().dayName(1) == "星期一"


def test_each_chinese_has_its_own_font(code, qapp):
    assert (
        qapp.font().families()[-1]
        == {"zh_TW": "Noto Sans CJK TC", "zh_CN": "Noto Sans CJK SC"}[code]
    )


def test_the_windows_setup_keeps_qts_texts_of_every_language():
    assert sorted(QT_LANGUAGES) == CODES


def test_an_import_error_is_in_chinese(code, tmp_path):
    (tmp_path / "jobs.csv").write_text("Job,M1,M2\nA,3,?\nB,1,2\nC,4,5\n")
    cause = {"zh_TW": "C2: 「?」不是數字", "zh_CN": "C2: “?”不是数字"}[code]
    with pytest.raises(InputError, match=re.escape(cause)):
        read_plan(tmp_path / "jobs.csv")


def test_no_english_is_left_in_the_window(chinese, planner, tmp_path):
    """Words that a translation keeps, such as Excel, and the planner's own words may stay."""
    translations = TRANSLATIONS[language.spoken()]
    kept = " ".join(re.sub(r"{.*?}", "", text) for text in translations.values())
    kept += f" {tmp_path} {userdata.folder()} {userdata.NAME} English Qty Letter Legal Tabloid"
    # Keys and the methods' short names are the same in every language.
    kept += f" Ctrl {[shop.method_names for shop in SHOPS.values()]}"
    drafts = [read_draft(EXAMPLES / shop.examples[-1].file).draft for shop in SHOPS.values()]
    typed = set()
    for table in (table for draft in drafts for table in draft.tables):
        own = [header.name for header in table.headers if header.role.name != "DECLARED"]
        typed.update(own, *table.rows)
    kept += f" {typed}"
    allowed, english = set(WORD.findall(kept)), set()

    def visit(name, top):
        for text in texts_of(top):
            is_known = text in translations and text != translations[text] and name != "preview"
            if (is_known and text not in typed) or not allowed.issuperset(WORD.findall(text)):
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
        elif isinstance(each, QHeaderView):
            continue
        elif isinstance(each, QAbstractItemView) and (model := each.model()):
            columns = range(model.columnCount() if isinstance(each, QTableView) else 1)
            texts += [model.headerData(column, Qt.Orientation.Horizontal) for column in columns]
            texts += [model.index(0, column).data() for column in columns]
        for text in texts:
            if isinstance(text, str):
                is_markup = text.startswith("<")
                yield QTextDocumentFragment.fromHtml(text).toPlainText() if is_markup else text


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_files_do_not_depend_on_the_language(code, shop, tmp_path):
    draft = read_draft(EXAMPLES / shop.examples[-1].file).draft
    plan = build_plan(draft)
    result = time_sequence(plan, plan.jobs)
    for spoken in (code, language.ENGLISH):
        language.speak(spoken)
        (folder := tmp_path / spoken).mkdir()
        save_workbook(folder / "saved.xlsx", draft, result)
        write_template(shop, folder / "template.xlsx")
        for name in ("export.xlsx", "export.csv"):
            export(result, folder / name)

    made, usual = tmp_path / code, tmp_path / language.ENGLISH
    assert (made / "export.csv").read_bytes() == (usual / "export.csv").read_bytes()
    for spoken in (language.ENGLISH, code):
        language.speak(spoken)
        assert read_draft(made / "saved.xlsx").draft == draft
        for name in ("saved.xlsx", "export.xlsx"):
            assert read_schedule(read_book(made / name), plan) == result.schedule
        template, in_english = (read_draft(each / "template.xlsx") for each in (made, usual))
        assert (template.draft, template.warnings) == (in_english.draft, in_english.warnings)


def test_the_headings_that_the_window_shows_are_understood_in_a_sheet(code):
    """Planners type them into Excel, and copying a whole table includes them."""
    columns = {each for shop in SHOPS.values() for table in shop.tables for each in table.columns}
    assert [each.name for each in columns if not names_column(tr(each.name), each)] == []


def test_a_sheet_may_be_named_as_the_window_names_its_table(code):
    """The sheet of the jobs is found by what it holds, whatever its name."""
    tables = {table for shop in SHOPS.values() for table in shop.tables if table.name != JOBS}
    unknown = [
        table.name
        for table in tables
        if likeness(Sheet(tr(table.name), []), table) < Likeness.ALIAS
    ]
    assert unknown == []


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_a_workbook_typed_in_the_windows_words_gives_the_same_tables(code, shop, tmp_path):
    draft = read_draft(EXAMPLES / shop.examples[-1].file).draft
    save_workbook(tmp_path / "plan.xlsx", draft, None)
    workbook = load_workbook(tmp_path / "plan.xlsx")
    for table in shop.tables:
        if table.name in workbook:
            sheet, declared = workbook[table.name], {column.name for column in table.columns}
            sheet.title = tr(table.name)
            for cell in sheet[1]:
                cell.value = tr(cell.value) if cell.value in declared else cell.value
    workbook.save(tmp_path / "typed.xlsx")
    language.speak(language.ENGLISH)
    assert filled_columns(read_draft(tmp_path / "typed.xlsx").draft) == filled_columns(draft)


def filled_columns(draft):
    return {
        (table.name, header): cells
        for table in draft.tables
        for header, *cells in zip(table.headers, *table.rows, strict=True)
        if any(cells)
    }


def test_a_choice_typed_in_one_language_is_read_in_another(code):
    typed = [tr(choice) for choice in AtBreaks]
    language.speak(language.ENGLISH)
    rows = (f"M{at},{word}" for at, word in enumerate(typed))
    machines = " | ".join(["Machine,At breaks", *rows])
    draft = shop_draft(DEFAULT_SHOP.name, jobs="Job,M0,M1,M2 | A,1,2,3", machines=machines)
    assert build_plan(draft).at_breaks == tuple(AtBreaks)
