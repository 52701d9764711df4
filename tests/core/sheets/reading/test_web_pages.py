"""Web pages that pass for workbooks."""

import quopri
from pathlib import Path

import pytest

from core.errors import InputError
from core.sheets.book import read_book
from core.sheets.formats import web_tables
from core.sheets.reading import read_draft
from schedgui.cli import main
from tests.files import CLEAN, HEADER, JOBS, TABLE, assert_clean, faults, times, warned, with_cell
from tests.markup import web_rows, web_table

PLAIN = web_table(TABLE)
FRAMES = """<html><head><!--[if gte mso 9]><xml><x:ExcelWorkbook><x:ExcelWorksheets>
<x:ExcelWorksheet><x:Name>Jobs</x:Name><x:WorksheetSource HRef="a_files/sheet001.htm"/>
</x:ExcelWorksheet><x:ExcelWorksheet><x:Name>R&amp;D</x:Name>
<x:WorksheetSource HRef="a_files/sheet002.htm"/></x:ExcelWorksheet></x:ExcelWorksheets>
</x:ExcelWorkbook></xml><![endif]--><script>document.write("<table><tr><td>x")</script></head>
<frameset><frame src="a_files/sheet001.htm"><noframes><body>No frames</body></noframes></frameset>
"""


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "a.xls").write_bytes(text.encode(encoding))
        return tmp_path / "a.xls"

    return save


def single_file(**parts):
    text = 'MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n boundary="--=_Next"\r\n\r\n'
    for name, content in parts.items():
        text += (
            f"----=_Next\r\nContent-Location: file:///C:/1/a_files/{name}.htm\r\n"
            "Content-Transfer-Encoding: quoted-printable\r\n"
            'Content-Type: text/html; charset="big5"\r\n\r\n'
            f"{quopri.encodestring(content.encode('big5')).decode()}\r\n"
        )
    return text + "----=_Next--\r\n"


def test_the_export_of_an_erp_system(capsys):
    path = Path(__file__).with_name("html_table.xls")
    assert main(["solve", str(path), "--sequence", "A,B", "--json"]) == 0
    assert '"value": 90,' in capsys.readouterr().out


@pytest.mark.parametrize(
    "page",
    [
        PLAIN,
        "\ufeff\r\n" + PLAIN.replace("td>", "TD>").replace("tr>", "TR>"),
        PLAIN.replace("</td>", "").replace("</tr>", ""),
        "<html><body>" + PLAIN.replace("</table>", "") + "</body></html>",
        PLAIN.replace("<td></td>", "<td>&nbsp;</td>").replace("J1", "<b>&#74;</b><i>1</i>"),
        PLAIN.replace("<td></td>", "<td/>").replace(">7<", ">\n <p>7</p><br> <"),
        PLAIN.replace(">7<", '><input value="7"><input type=hidden value=1><'),
        PLAIN.replace(">7<", "><select><option>6<option selected>7</select><"),
        PLAIN.replace(">7<", "><table><tr><td>7</td></tr></table><"),
        PLAIN.replace(">7<", ">7<script>9</script><!-- <td>9 --><"),
        f"<?xml version='1.0'?><!DOCTYPE html><html><title>Week 9</title><body>{PLAIN}",
        f"Job list<br>\n{PLAIN}<p>Printed by the planning office</p>",
        f"<table><tr><td>Job list<tr><td>Menu<td><table><tr><td>{PLAIN}</table></table>",
        f"{web_table([['Plant:', 'North'], ['List:', 'Jobs']])}{PLAIN}",
        web_table([HEADER]) + web_table(JOBS),
        "<table>" + "".join(f"<tr><td>{web_table([row])}" for row in TABLE) + "</table>",
        f"<table><thead>{web_rows([HEADER])}<tfoot>{web_rows(JOBS[3:])}"
        f"<tbody>{web_rows(JOBS[:3])}</table>",
        "<table><tr><th rowspan=2>Job<th colspan='3'>Machines<tr><th>M1<th>M2<th>M3"
        f"{web_rows(JOBS)}</table>",
    ],
    ids=lambda page: "",
)
def test_a_page_reads_like_the_clean_table(saved, page):
    assert_clean(read_draft(saved(page)))


def test_a_title_gives_the_unit(saved):
    assert read_draft(saved(f"<h1>All times in hours</h1>{PLAIN}")).draft.unit == "hours"


def test_the_pages_of_a_report_are_one_list(saved):
    pages = [f"<h2>List</h2>{web_table([HEADER, *JOBS[at : at + 2]])}Page" for at in (0, 2)]
    imported = read_draft(saved("".join(pages)))
    assert times(imported) == CLEAN
    assert warned(imported, "read as one")


def test_repeated_headings_that_are_numbers_are_no_job(saved):
    pages = [web_table([["Job", 10, 20, 30], *JOBS[at : at + 2]]) for at in (0, 2)]
    rows = read_book(saved("".join(pages))).sheets[0].rows
    assert [row[0] for row in rows] == ["Job", *CLEAN]


def test_other_lists_are_other_sheets(saved):
    other = web_table([HEADER, ["K1", 1, 2, 3], ["K2", 4, 5, 6]])
    stock = web_table([["Part", "Stock"], ["Bolt", 5]])
    path = saved(
        f"<h2>Week 1</h2>{PLAIN}{other.replace('>', '><caption>Week 2</caption>', 1)}{stock}"
    )
    assert [sheet.name for sheet in read_book(path).sheets] == ["Week 1", "Week 2", "Table 3"]
    assert warned(read_draft(path), "Week 2")


@pytest.mark.parametrize(
    ("declared", "encoding", "name"),
    [
        ("big5", "cp950", "碁"),
        ("gb2312", "gbk", "喆"),
        ("iso-8859-1", "cp1252", "€–é"),
        ("windows-1253", "cp1253", "Άξονας"),
        ("gb2312", "utf-8", "齿轮"),
        ("utf-8", "gbk", "工件齿轮"),
        ("unicode", "utf-16", "齿轮"),
    ],
)
def test_encodings(saved, declared, encoding, name):
    head = f'<meta http-equiv=Content-Type content="text/html; charset={declared}">'
    assert name in times(read_draft(saved(head + web_table(with_cell(1, 0, name)), encoding)))


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ('<td x:num="7.125">7.1', "7.125"),
        ("<td x:num>7", "7"),
        ('<td x:num="7">####', "7"),
        ('<td x:num="0.0625">1:30', "1:30"),
        ('<td x:num="46378">22.12.26', "22.12.26"),
        ('<td x:num="46378" class=day>22-Dec', "2026-12-22"),
        ('<td x:num="46378" style=\'mso-number-format:"m\\/d\\ h\\:mm"\'>', "2026-12-22 00:00"),
        ('<td x:num="1.25" class=hours>1.3 h', "1.25 h"),
        ('<td sdval="7.125" sdnum="1033;0;0.0">7.1', "7.125"),
        ('<td x:str="\'007">007', "007"),
        ("<td>a<br>b &amp; c", "a\nb & c"),
    ],
)
def test_full_values(saved, cell, text):
    styles = (
        '<style><!-- .day {mso-number-format:"Medium Date";}\n'
        'td.hours {color:red; mso-number-format:"0\\.0\\0022 h\\0022\\;\\@";} --></style>'
    )
    assert read_book(saved(f"{styles}<table><tr>{cell}</table>")).sheets[0].rows == [[text]]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("<td>#N/A", "error"),
        ('<td x:err="#REF!">', "error"),
        ('<td x:fmla="=A1">', "formula"),
        ("<td>=SUM(A1:A2)", "formula"),
        ('<td><img alt="see drawing">', "not a number"),
    ],
)
def test_a_cell_without_a_value_is_not_a_skip(saved, cell, cause):
    assert cause in faults(read_draft(saved(PLAIN.replace("<td>7", cell))))["B2"]


def test_spans_among_times(saved):
    merged = PLAIN.replace("<td>7</td><td></td>", "<td colspan=2>7</td>")
    assert "merged" in faults(read_draft(saved(merged)))["B2"]
    assert_clean(read_draft(saved(merged.replace("=2", "=2 style='mso-ignore:colspan'"))))


def test_hidden_and_struck_rows(saved):
    page = PLAIN.replace("<tr><td>J2", "<tr style='display: none'><td>J2")
    page = page.replace("J3", "<s>J3</s>").replace("<table>", "<table><col span=2><col hidden>")
    (sheet,) = read_book(saved(page)).sheets
    assert (sheet.hidden_rows, sheet.hidden_columns, sheet.struck_cells) == ({2}, {2}, {(3, 0)})


def test_a_page_that_is_cut_off(saved):
    assert warned(read_draft(saved(PLAIN[:-30])), "ends in the middle")
    assert warned(read_draft(saved(single_file(a=PLAIN)[:-60])), "ends in the middle")


def test_a_single_file_page(saved):
    jobs = web_table(with_cell(1, 0, "齒輪"))
    assert "齒輪" in times(read_draft(saved(single_file(a=jobs))))
    parts = {"a": FRAMES, "tabstrip": web_table([["Jobs"]]), "sheet001": jobs, "sheet002": PLAIN}
    sheets = read_book(saved(single_file(**parts))).sheets
    assert [(each.name, each.text(1, 0)) for each in sheets] == [("Jobs", "齒輪"), ("R&D", "J1")]


@pytest.mark.parametrize(
    ("page", "cause"),
    [
        (FRAMES, "folder beside it"),
        ("<!DOCTYPE html><p>Please log in", "without a table"),
        (single_file(a=FRAMES, sheet001=PLAIN), "damaged"),
    ],
    ids=["frames", "no table", "a sheet is missing"],
)
def test_a_page_without_its_tables(saved, page, cause):
    with pytest.raises(InputError, match=cause):
        read_book(saved(page))


def test_the_limit_on_cells(saved, monkeypatch):
    monkeypatch.setattr(web_tables, "MAX_CELLS", 10)
    with pytest.raises(InputError, match="limit"):
        read_book(saved(PLAIN))


def test_markup_in_a_csv_cell_is_text(saved):
    assert "<table><td>" in times(read_draft(saved('Job,M1,M2\nA,1,2\n"<table><td>",3,4\n')))
