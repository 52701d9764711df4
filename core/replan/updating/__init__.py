"""Takes the jobs of a new order list into a plan, which keeps its rules and its running work."""
