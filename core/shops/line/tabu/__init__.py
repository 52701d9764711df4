"""The four tabu searches that the thesis compares."""
