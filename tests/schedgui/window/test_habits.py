"""What must hold in every part of the window: names, keys, and room for the text."""

import re
from collections import Counter

import pytest
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAccessible, QKeySequence
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QGraphicsView,
    QGroupBox,
    QLabel,
    QLineEdit,
    QMenuBar,
    QRadioButton,
    QTabBar,
    QToolButton,
)

from tests.schedgui.tour import menus_of, shown_widgets, tour

# What 150% leaves of a 1920 × 1080 screen, and of a 1366 × 768 one.
ROOMS = {"large": QSize(1280, 680), "small": QSize(910, 450)}


@pytest.fixture(params=["English", "Chinese"])
def either_language(request):
    if request.param == "Chinese":
        request.getfixturevalue("chinese")


@pytest.mark.parametrize("room", ROOMS.values(), ids=ROOMS)
def test_every_stop_has_names_keys_and_room(either_language, room, planner, tmp_path):
    problems = set()

    def visit(name, top):
        for check in (unnamed, beyond_the_keyboard, shared_mnemonics, clipped):
            problems.update(f"{name}: {check.__name__}: {each}" for each in check(top))
        problems.update(f"{name}: {each}" for each in too_large(top, room))

    tour(planner, tmp_path, visit, room)
    assert not problems, "\n".join(sorted(problems))


def controls(top):
    kinds = QAbstractButton | QAbstractItemView | QAbstractSpinBox | QComboBox | QLineEdit
    wholes = QAbstractItemView | QAbstractSpinBox | QComboBox | QLineEdit | QTabBar
    return [
        each
        for each in shown_widgets(top)
        if (isinstance(each, kinds) or each.focusPolicy() & Qt.FocusPolicy.TabFocus)
        and not isinstance(each.parentWidget(), wholes)
        and not isinstance(each.focusProxy(), QGraphicsView)
        and not each.objectName().startswith("qt_")
    ]


def described(widget):
    return f"{type(widget).__name__} in {type(widget.parentWidget()).__name__}"


def unnamed(top):
    buddies = {each.buddy() for each in top.findChildren(QLabel)}
    for each in controls(top):
        # Outside Windows, Qt passes a list's current choice off as its name.
        spoken = QAccessible.queryAccessibleInterface(each).text(QAccessible.Text.Name)
        if not (
            each.accessibleName() or each in buddies or (spoken and type(each) is not QComboBox)
        ):
            yield described(each)


def beyond_the_keyboard(top):
    """Tab leads to it, or else its action has a shortcut or is in a menu."""
    in_menus = {each for menu in menus_of(top) for each in menu.actions()}
    for each in controls(top):
        action = each.defaultAction() if isinstance(each, QToolButton) else None
        has_key = action is not None and (action in in_menus or action.shortcuts())
        # Tab stops at the chosen one of several options, and arrows lead to the others.
        group = each.group() if isinstance(each, QRadioButton) else None
        stop = (group and group.checkedButton()) or each
        if not (stop.focusPolicy() & Qt.FocusPolicy.TabFocus or has_key):
            yield described(each)


def shared_mnemonics(top):
    texts = []
    for each in shown_widgets(top):
        if isinstance(each, QMenuBar):
            texts += [action.text() for action in each.actions()]
        elif isinstance(each, QGroupBox):
            texts.append(each.title())
        elif isinstance(each, QAbstractButton) or (isinstance(each, QLabel) and each.buddy()):
            texts.append(each.text())
    in_menus = ([a.text() for a in menu.actions() if a.isVisible()] for menu in menus_of(top))
    for group in (texts, *in_menus):
        keys = {text: QKeySequence.mnemonic(text).toString() for text in group if "&" in text}
        counts = Counter(filter(None, keys.values()))
        yield from (text for text, key in keys.items() if counts[key] > 1)


def too_large(top, room):
    least = top.minimumSizeHint().expandedTo(top.minimumSize())
    if least.boundedTo(room) != least:
        yield f"needs {least}"
    if top.size().boundedTo(room.expandedTo(top.screen().availableSize())) != top.size():
        yield f"opens at {top.size()}"


def clipped(top):
    for each in shown_widgets(top):
        if not isinstance(each, QLabel | QAbstractButton) or not re.search(r"\w", each.text()):
            continue
        if each.hasHeightForWidth():
            fits = each.heightForWidth(each.width()) <= each.height()
        else:
            fits = each.minimumSizeHint().width() <= each.width()
        if not (fits and each.parentWidget().rect().contains(each.geometry())):
            yield each.text()
