"""A format that cannot be read is named, and the rarer kinds of workbook are read."""

import struct

import pytest

from core.errors import InputError
from core.sheets.book import read_book
from core.sheets.reading import read_draft
from tests import files
from tests.files import TABLE, assert_clean, write_parts

CONTAINER = b"\xd0\xcf\x11\xe0"


@pytest.mark.parametrize(
    ("content", "named"),
    [
        (b"%PDF-1.7\n%\xe2\xe3\0", "PDF.*Ask for"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF", "picture"),
        (b"{\\rtf1\\ansi", "Rich Text"),
        (b"Rar!\x1a\x07\0", "compressed.*Unpack"),
        (b"\0\x01\0\0Standard ACE DB\0", "database"),
        (b"ID;PWXL;N;E\r\nP;PGeneral\r\nC;Y1;X1;K5\r\nE", "SYLK"),
        (b'[{"job": "A", "M1": 5}]', "JSON"),
        (b'<?xml version="1.0"?><Data><Table><Job>A</Job></Table></Data>', "XML.*Export"),
        (b"<Jobs>\n<Job>A</Job></Jobs>", "XML"),
        (CONTAINER + "WordDocument".encode("utf-16-le"), "Word.*Copy"),
        (struct.pack("<6H", 0x809, 8, 0x500, 0x10, 0, 0), "early Excel.*save it"),
        (b"From: a\nMIME-Version: 1.0\nContent-Disposition: attachment\n\nx", "e-mail"),
        ({"xl/workbook.bin": "", "xl/drawings/drawing1.xml": ""}, r"\.xlsb.*save it as \.xlsx"),
        ({"word/document.xml": ""}, "Word"),
        ({"ppt/presentation.xml": ""}, "PowerPoint"),
        ({"Index/Document.iwa": ""}, "Numbers.*Export To"),
        ({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": ""}, "OpenDoc"),
        ({"week.xlsx": ""}, "compressed"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_format_is_named(tmp_path, content, named):
    path = tmp_path / "a.xls"
    write_parts(path, content) if isinstance(content, dict) else path.write_bytes(content)
    with pytest.raises(InputError, match=named):
        read_book(path)


@pytest.mark.parametrize("heading", ["ID;Press", "BM;Cut", "<Job>;Cut", "Date: today;Cut"])
def test_a_csv_file_is_not_taken_for_another_format(tmp_path, heading):
    (tmp_path / "a.csv").write_text(f"{heading}\nB;1\nC;2\n")
    assert read_book(tmp_path / "a.csv").sheets[0].rows[1:] == [["B", "1"], ["C", "2"]]


def test_strict_open_xml(tmp_path):
    path = files.write_xlsx(tmp_path / "a.xlsx", TABLE)
    usual = r"schemas\.openxmlformats\.org/(\w+)/2006"
    for part in ("_rels/.rels", "xl/_rels/workbook.xml.rels", "xl/workbook.xml", files.FIRST_SHEET):
        files.rewrite_part(path, usual, r"purl.oclc.org/ooxml/\1", part)
    assert_clean(read_draft(path))


def test_bare_records_as_simple_exports_write_them(tmp_path):
    content = struct.pack("<6H", 0x809, 8, 0, 0x10, 0, 0)
    for row, cells in enumerate(TABLE):
        for column, value in enumerate(cells):
            if isinstance(value, str):
                content += struct.pack("<6H", 0x204, 8 + len(value), row, column, 0, len(value))
                content += value.encode()
            elif value:
                content += struct.pack("<5Hd", 0x203, 14, row, column, 0, value)
    (tmp_path / "a.xls").write_bytes(content + struct.pack("<2H", 0x0A, 0))
    assert_clean(read_draft(tmp_path / "a.xls"))
