"""The job shop: each product has a route of its own, and orders say how much to make."""
