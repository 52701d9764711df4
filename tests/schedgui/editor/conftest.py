import pytest

from schedgui.editor.panel import Editor


@pytest.fixture
def editor(planner, qtbot, document):
    editor = Editor(document)
    qtbot.addWidget(editor)
    planner.show(editor)
    editor.focus_table()
    return editor
