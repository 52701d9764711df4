"""Reads orders and routes in the shapes in which plants keep them."""
