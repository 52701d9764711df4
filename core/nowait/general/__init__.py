"""Solving the no-wait line under any mix of rules, and for any objective."""
