"""Changing a schedule by hand: dragging, pinning, and replanning from now."""
