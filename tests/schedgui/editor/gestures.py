"""Clicks on the editor's lists and calendar."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

LEFT = Qt.MouseButton.LeftButton


def item_named(listed, name):
    items = map(listed.item, range(listed.count()))
    return next(each for each in items if each.text().partition(":")[0] == name)


def rule_item(editor, name):
    return item_named(editor.rules, name)


def click_item(listed, name):
    item = item_named(listed, name)
    listed.scrollToItem(item)
    QTest.mouseClick(listed.viewport(), LEFT, pos=listed.visualItemRect(item).center())
    QApplication.processEvents()


def click_rule(editor, name):
    click_item(editor.rules, name)


def place_of_day(calendar, number):
    """A day of the month that is shown, from the 15th on: earlier ones may be there twice."""
    model = calendar.days.model()
    cells = [model.index(row, column) for row in range(2, 7) for column in range(7)]
    return calendar.days.visualRect(next(each for each in cells if each.data() == number)).center()
