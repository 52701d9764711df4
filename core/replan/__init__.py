"""Working with a schedule: dragging, pinning, replanning, and what has changed."""
