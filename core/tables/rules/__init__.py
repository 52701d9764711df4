"""The shop floor's rules: shifts, downtime, changeovers, twin machines, ready times and pins."""
