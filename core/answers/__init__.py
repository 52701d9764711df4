"""A planner's questions: why an order is late, when one can be promised, and what would help."""
