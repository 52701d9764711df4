"""Working with a schedule of the no-wait line: dragging, pinning and replanning."""
