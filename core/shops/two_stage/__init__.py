"""The two-stage line, whose machines differ in speed."""
