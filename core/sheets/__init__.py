"""Spreadsheets in and out: file, grid of cells, layout, draft; and back to workbooks."""
