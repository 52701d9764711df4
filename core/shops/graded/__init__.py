"""Parallel machines of which each job may use only some."""
