"""Writes tables as the web pages and XML that other programs make."""

from html import escape

OFFICE = "urn:schemas-microsoft-com:office:spreadsheet"


def web_rows(rows):
    cells = ("".join(f"<td>{'' if each is None else each}</td>" for each in row) for row in rows)
    return "".join(f"<tr>{each}</tr>\n" for each in cells)


def web_table(rows):
    return f"<table>{web_rows(rows)}</table>"


def xml_cell(value, kind=None, attributes=""):
    if value is None:
        return f"<Cell {attributes}/>"
    kind = kind or ("String" if isinstance(value, str) else "Number")
    return f'<Cell {attributes}><Data ss:Type="{kind}">{escape(str(value))}</Data></Cell>'


def xml_rows(rows, hidden=()):
    marks = ['ss:Hidden="1"' * (at in hidden) for at in range(len(rows))]
    return "".join(
        f"<Row {mark}>{''.join(map(xml_cell, row))}</Row>\n"
        for mark, row in zip(marks, rows, strict=True)
    )


def xml_workbook(table, styles="", more=""):
    return (
        '<?xml version="1.0"?>\n<?mso-application progid="Excel.Sheet"?>\n'
        f'<Workbook xmlns="{OFFICE}" xmlns:ss="{OFFICE}"><Styles>{styles}</Styles>'
        f'<Worksheet ss:Name="Sheet1"><Table>{table}</Table></Worksheet>{more}</Workbook>'
    )


def clipboard_xml(rows, hidden=()):
    return xml_workbook(xml_rows(rows, hidden)).encode() + b"\r\n\0\xcd\xcd"
