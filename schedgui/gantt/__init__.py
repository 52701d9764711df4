"""The Gantt chart: a `Scene` of bars, a plain painting routine, and the live view around them."""
