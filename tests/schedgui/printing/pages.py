"""Results to print, and what their pages say."""

from xml.etree import ElementTree

from PySide6.QtCore import QBuffer, QSizeF
from PySide6.QtGui import QPainter
from PySide6.QtSvg import QSvgGenerator

from core.shops.catalog import build_plan
from core.solve import time_sequence
from schedgui.printing.booklet import Booklet, Contents, Subject

A4 = QSizeF(1030, 700)


def timed(draft, order=None):
    plan = build_plan(draft)
    return time_sequence(plan, order or plan.jobs)


def booklet_of(result, period=None, **choices):
    subject = Subject("Week 9", result)
    return Booklet(subject, Contents(period or subject.whole, **choices), A4)


def texts_in(svg):
    return [each.text for each in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def texts_on(booklet, index):
    """In the order in which they are painted, which in a list is column by column."""
    buffer, generator = QBuffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(96)
    with QPainter(generator) as painter:
        booklet.paint(painter, index)
    return texts_in(bytes(buffer.data().data()))


def below(heading, texts, count):
    first = texts.index(heading) + 1
    return texts[first : first + count]
