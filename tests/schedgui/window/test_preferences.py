import pytest
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QApplication

from core.model.translation import tr
from core.shops.catalog import DEFAULT_SHOP
from resources import FOLDER
from schedgui import app, language, theme
from schedgui.icons import icon
from schedgui.window.main import MainWindow
from schedgui.window.preferences import apply_preferences
from schedgui.window.views import View
from tests.schedgui.driving import CSV, button, type_cell
from tests.schedgui.tour import show_listed_order

Role = QPalette.ColorRole


@pytest.fixture(autouse=True)
def as_before(qapp):
    yield
    theme.wear("system")
    language.speak(language.ENGLISH)


def choose(menu, text):
    next(each for each in menu.actions() if each.text().replace("&", "") == text).trigger()
    QApplication.processEvents()


def contrast(*colours):
    """As the Web Content Accessibility Guidelines define it."""

    def luminance(colour):
        linear = [((part + 0.055) / 1.055) ** 2.4 for part in colour.getRgbF()[:3]]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05

    return max(map(luminance, colours)) / min(map(luminance, colours))


def dark_share(widget):
    image = widget.grab().toImage().scaled(40, 40)
    return sum(image.pixelColor(x, y).lightness() < 90 for x in range(40) for y in range(40)) / 1600


def test_the_theme_reaches_every_panel_at_once_and_is_remembered(planner):
    window = planner.start_window()
    window.files.opener.open_example(DEFAULT_SHOP.examples[0])
    show_listed_order(window.document)
    usual, workspace = QApplication.palette().base().color(), window.workspace
    panels = (workspace.editor, workspace.chart.chart, workspace.results, workspace.solver)

    def dark_shares():
        for view, panel in zip(View, panels, strict=True):
            workspace.show_view(view)
            QApplication.processEvents()
            yield dark_share(panel)

    choose(window.menus.preferences.themes, "Dark")
    assert min(dark_shares()) > 0.5
    choose(window.menus.preferences.themes, "As the system")
    assert QApplication.palette().base().color() == usual
    choose(window.menus.preferences.themes, "Light")
    assert max(dark_shares()) < 0.5

    theme.wear(theme.DARK)
    apply_preferences()
    assert dark_share(window) < 0.5


@pytest.mark.parametrize("name", theme.THEMES)
def test_text_and_icons_stand_out_from_their_background(name):
    theme.wear(name)
    colour = QApplication.palette().color
    for ink in (Role.Text, Role.PlaceholderText, Role.Link):
        assert contrast(colour(ink), colour(Role.Base)) >= 4.5
    assert contrast(colour(Role.HighlightedText), colour(Role.Highlight)) >= 4.5
    for path in (FOLDER / "icons").glob("*.svg"):
        image = icon(path.stem).pixmap(32).toImage()
        pixels = [image.pixelColor(x, y) for x in range(32) for y in range(image.height())]
        solid = [each for each in pixels if each.alpha() > 200]
        assert max(contrast(each, colour(Role.Window)) for each in solid) >= 2, path.name


def test_damaged_preferences_mean_the_systems(planner, monkeypatch):
    monkeypatch.setattr(language, "best_language", lambda wanted: "zh_TW")
    QSettings().setValue("window/language", ["a", "b"])
    QSettings().setValue("window/theme", 7)
    apply_preferences()
    assert language.spoken() == "zh_TW"
    assert planner.start_window().menus.preferences.themes.actions()[0].isChecked()


def test_a_new_language_waits_if_the_planner_keeps_unsaved_work(planner):
    window = planner.start_window()
    window.files.opener.open_example(DEFAULT_SHOP.examples[0])
    type_cell(window.workspace.editor.tabs.front_view(), 0, 1, "9")
    planner.will_press("立即重新開啟(R)").will_press("Cancel")
    choose(window.menus.preferences.languages, "繁體中文")
    assert "AI 模型" in planner.read[0]
    assert (window.isVisible(), window.must_reopen, tr("Job")) == (True, False, "Job")
    apply_preferences()
    assert tr("Job") == "工件"


def test_the_window_reopens_in_the_new_language_with_its_file(planner, tmp_path):
    path, menus = tmp_path / "jobs.csv", []
    path.write_text(CSV)
    QSettings().setValue("window/language", language.ENGLISH)

    def act():
        shown = [each for each in QApplication.topLevelWidgets() if each.isVisible()]
        if len(shown) == 1 and isinstance(window := shown[0], MainWindow) and window.document.path:
            menus.append(window.menus.file.title())
            if len(menus) == 1:
                planner.will(lambda dialog: button(dialog, "立即重新開啟(R)").click())
                choose(window.menus.preferences.languages, "繁體中文")
            else:
                window.close()

    timer = QTimer(interval=20, timeout=act)
    timer.start()
    assert app.run(path) == 0
    timer.stop()
    assert menus == ["&File", "檔案(&F)"]
