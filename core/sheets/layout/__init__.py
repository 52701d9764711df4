"""Finds a table among the cells of a sheet, and what each of its rows and columns is."""
