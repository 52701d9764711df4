"""What every method works with: its stop rules and budget, annealing, CP-SAT and kernels."""
