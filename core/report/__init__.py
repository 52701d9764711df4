"""What there is to say about a schedule. The window, exports and commands only render it."""
