"""Scheduling without a window: plans, solvers, the checker and spreadsheets."""
