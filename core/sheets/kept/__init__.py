"""The schedules that are kept with a plan, each with the draft that it was made for."""
