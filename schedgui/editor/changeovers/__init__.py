"""Changeovers, typed in a from-to grid. It edits the table of the draft."""
