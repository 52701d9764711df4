"""`auto` and `exact` for the makespan of a line without floor rules."""
