"""One module for each kind of file. They all give sheets of cells."""
