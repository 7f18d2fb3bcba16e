"""A module for each kind of figure. Its `draw` turns a `Figure` into a `Drawing`."""
