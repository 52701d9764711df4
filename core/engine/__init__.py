"""Solves any plan: placing, annealing, the exact model and bounds."""
