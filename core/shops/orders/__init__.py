"""Customer orders on parallel machines, at one site or several."""
