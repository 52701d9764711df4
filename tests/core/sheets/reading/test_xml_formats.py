"""Excel 2003 XML and OpenDocument."""

import random

import pytest

from core.errors import InputError
from core.sheets.book import read_book
from core.sheets.formats.ods import MEDIA_TYPE
from core.sheets.grid import Area, Broken
from core.sheets.reading import read_draft
from tests.files import TABLE, assert_clean, times, with_cell, write_parts
from tests.markup import web_table, xml_cell, xml_rows, xml_workbook

ODS_STYLES = """
<n:date-style s:name="day"><n:day/><n:text>.</n:text><n:month/></n:date-style>
<n:date-style s:name="moment"><n:year/><n:text> </n:text><n:hours/></n:date-style>
<n:number-style s:name="hP0"><n:number/><n:text> h</n:text></n:number-style>
<n:number-style s:name="h"><n:text>-</n:text>
<s:map s:condition="value()&gt;0" s:apply-style-name="hP0"/></n:number-style>
<s:style s:name="Day" s:family="table-cell" s:data-style-name="day"/>
<s:style s:name="Moment" s:family="table-cell" s:data-style-name="moment"/>
<s:style s:name="Hours" s:family="table-cell" s:data-style-name="h"/>
<s:style s:name="Gone" s:family="table-cell" s:parent-style-name="Hours">
<s:text-properties s:text-line-through-style="solid"/></s:style>
"""


def excel_xml(folder, text, encoding="utf-8"):
    (folder / "a.xls").write_bytes(text.encode(encoding))
    return folder / "a.xls"


def ods_content(table):
    names = {"o": "office", "t": "table", "x": "text", "s": "style", "n": "datastyle", "c": "calc"}
    spaces = " ".join(f'xmlns:{short}="urn:{name}"' for short, name in names.items())
    return (
        f'<o:document {spaces} o:mimetype="{MEDIA_TYPE}">{ODS_STYLES}'
        f'<t:table t:name="Sheet1">{table}</t:table></o:document>'
    )


def ods(folder, table, **parts):
    parts |= {"mimetype": MEDIA_TYPE, "content.xml": ods_content(table)}
    return write_parts(folder / "a.ods", parts)


def ods_cell(attributes="", text=None):
    return (
        f"<t:table-cell {attributes}>{'' if text is None else f'<x:p>{text}</x:p>'}</t:table-cell>"
    )


def ods_row(*cells, attributes=""):
    return f"<t:table-row {attributes}>{''.join(cells)}</t:table-row>"


ODS_TABLE = "".join(
    ods_row(*(ods_cell(f'o:value="{each}"' * isinstance(each, int), each) for each in row))
    for row in TABLE
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_excel_xml(tmp_path, encoding):
    assert_clean(read_draft(excel_xml(tmp_path, "\n " + xml_workbook(xml_rows(TABLE)), encoding)))


def test_excel_xml_in_a_chinese_encoding(tmp_path):
    text = xml_workbook(xml_rows(with_cell(1, 0, "碁"))).replace("?>", ' encoding="Big5"?>', 1)
    assert "碁" in times(read_draft(excel_xml(tmp_path, text, "cp950")))


def test_excel_xml_places_its_cells(tmp_path):
    title = xml_cell("Title", attributes='ss:MergeAcross="1" ss:MergeDown="1" ss:StyleID="gone"')
    fourth = xml_cell(3, attributes='ss:Index="4"')
    note = "<Cell><Comment><Data>note</Data></Comment></Cell>"
    table = (
        '<Column ss:Index="2" ss:Hidden="1" ss:Span="1"/>'
        f'<Row>{title}{xml_cell(1)}</Row><Row ss:Hidden="1" ss:Span="1"/><Row>{xml_cell(2)}</Row>'
        f'<Row ss:Index="6">{note}{fourth}</Row>'
    )
    hidden = (
        f'<Worksheet ss:Name="Old"><Table>{xml_rows([[4]])}</Table>'
        "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>"
    )
    styles = '<Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style>'
    first, second = read_book(excel_xml(tmp_path, xml_workbook(table, styles, hidden))).sheets
    assert first.rows == [["Title", "", "1"], [], [], ["2"], [], ["", "", "", "3"]]
    assert (first.merged, first.struck_cells) == ([Area(0, 0, 1, 1)], {(0, 0)})
    assert (first.hidden_rows, first.hidden_columns, first.hidden) == ({1, 2}, {1, 2}, False)
    assert (second.name, second.rows, second.hidden) == ("Old", [["4"]], True)


@pytest.mark.parametrize(
    ("kind", "value", "number_format", "text"),
    [
        ("DateTime", "2026-12-22T00:00:00.000", "Short Date", "2026-12-22"),
        ("DateTime", "2026-12-22T00:00:00.000", "General Date", "2026-12-22 00:00"),
        ("DateTime", "2026-12-22T06:00:00", "", "2026-12-22 06:00"),
        ("DateTime", "1899-12-31T01:30:00.000", "Short Time", "01:30"),
        ("DateTime", "1900-01-02T01:00:00.000", "[h]:mm", "49:00"),
        ("DateTime", "soon", "Short Date", "soon"),
        ("Number", "0.0625", "h:mm", "01:30"),
        ("Number", "1.1000000000000001", "Standard", "1.1"),
        ("Number", "2", "Fixed", "2"),
        ("Number", "1,5", "", "1,5"),
        ("Boolean", "0", "", "FALSE"),
    ],
)
def test_excel_xml_values(tmp_path, kind, value, number_format, text):
    styles = (
        f'<Style ss:ID="a"><NumberFormat ss:Format="{number_format}"/></Style>'
        '<Style ss:ID="b" ss:Parent="a"/>'
    )
    table = f'<Column ss:StyleID="b"/><Row>{xml_cell(value, kind)}</Row>'
    assert read_book(excel_xml(tmp_path, xml_workbook(table, styles))).sheets[0].rows == [[text]]


def test_errors_and_formulas_without_results_are_never_blank(tmp_path):
    cells = xml_cell("#N/A", "Error") + xml_cell(None, attributes='ss:Formula="=RC[1]"')
    old = excel_xml(tmp_path, xml_workbook(f"<Row>{cells}</Row>"))
    row = ods_row(
        ods_cell('o:value-type="string" o:string-value="" c:value-type="error"', "#N/A"),
        ods_cell('t:formula="of:=1/0" o:value-type="float" o:value="0"', "#DIV/0!"),
        ods_cell('t:formula="of:=[.A1]"'),
    )
    found = [read_book(path).sheets[0].rows[0] for path in (old, ods(tmp_path, row))]
    assert [list(map(type, each)) for each in found] == [[Broken] * 2, [Broken] * 3]


def test_opendocument_packed_or_flat(tmp_path):
    padding = ods_row(
        ods_cell('t:number-columns-repeated="16384"'),
        attributes='t:number-rows-repeated="1048570" t:visibility="collapse"',
    )
    imported = read_draft(ods(tmp_path, ODS_TABLE + padding))
    assert_clean(imported)
    assert imported.book.sheets[0].hidden_rows == set()
    assert_clean(read_draft(excel_xml(tmp_path, ods_content(ODS_TABLE))))


def test_opendocument_values(tmp_path):
    row = ods_row(
        ods_cell('t:style-name="Day" o:date-value="2026-12-22"', "22.12"),
        ods_cell('t:style-name="Moment" o:date-value="2026-12-22"', "2026 0"),
        ods_cell('o:time-value="PT25H30M00S"', "01:30"),
        ods_cell('t:style-name="Gone" o:value="1.25"', "1 h"),
        ods_cell("", 'a<x:s x:c="2"/><x:span>b</x:span>'),
        "<t:table-cell><o:annotation><x:p>note</x:p></o:annotation></t:table-cell>",
        ods_cell('o:value-type="percentage" o:value="0.5"', "50%"),
    )
    (sheet,) = read_book(ods(tmp_path, row)).sheets
    assert sheet.rows == [["2026-12-22", "2026-12-22 00:00", "25:30", "1.25 h", "a  b", "", "50%"]]
    assert sheet.struck_cells == {(0, 3)}


def test_opendocument_repeats_and_merges(tmp_path):
    repeated = ods_cell('o:value="5" t:number-columns-repeated="2"')
    table = ods_row(repeated, attributes='t:number-rows-repeated="2" t:visibility="filter"')
    merged = ods_cell('t:number-columns-spanned="2"', "a")
    table += ods_row(merged, "<t:covered-table-cell/>", ods_cell("", "b"))
    (sheet,) = read_book(ods(tmp_path, table)).sheets
    assert sheet.rows == [["5", "5"], ["5", "5"], ["a", "", "b"]]
    assert (sheet.hidden_rows, sheet.merged) == ({0, 1}, [Area(2, 0, 2, 1)])


def test_repeats_beyond_the_limit_are_not_written_out(tmp_path):
    cell = ods_cell('o:value="5" t:number-columns-repeated="16000"')
    path = ods(tmp_path, ods_row(cell, attributes='t:number-rows-repeated="1000000"'))
    assert read_book(path).sheets[0].too_large


def test_opendocument_with_a_password(tmp_path):
    with pytest.raises(InputError, match="password"):
        read_book(ods(tmp_path, "", **{"META-INF/manifest.xml": "<manifest:encryption-data/>"}))


@pytest.mark.parametrize(
    "text",
    [
        xml_workbook(xml_rows(TABLE))[:-60],
        xml_workbook(xml_rows(TABLE)).replace("<Work", '<!DOCTYPE a [<!ENTITY b "c">]><Work', 1),
    ],
    ids=["cut off", "entities"],
)
def test_damaged_xml(tmp_path, text):
    with pytest.raises(InputError, match="damaged"):
        read_book(excel_xml(tmp_path, text))


@pytest.mark.parametrize(
    "text",
    [xml_workbook(xml_rows(TABLE)), ods_content(ODS_TABLE), web_table(TABLE)],
    ids=["excel", "opendocument", "web page"],
)
def test_random_damage_gives_only_clear_errors(tmp_path, text):
    chance, opened = random.Random(4), 0
    scraps = ["", "<", ">", '"', "<![x", "</table>", "<table>", ' colspan="-1"', ' ss:Index="0"']
    for _ in range(200):
        at = chance.randrange(len(text))
        damaged = text[:at] + chance.choice(scraps) + text[at + chance.choice([0, 1, 30]) :]
        try:
            opened += bool(read_book(excel_xml(tmp_path, damaged)).sheets)
        except InputError:
            continue
    assert opened
