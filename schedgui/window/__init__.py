"""The main window, which only puts the other parts together."""
