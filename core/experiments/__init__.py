"""The papers' own comparisons, repeated."""
