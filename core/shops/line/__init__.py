"""The no-wait line: a released job never waits, and may skip machines."""
