"""Working hours, breaks and holidays, set in a week view. It edits the tables of the draft."""
