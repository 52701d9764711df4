"""Fits jobs into the room that others leave, exactly and without any compiling."""
