"""Symbols that vary: their derivatives, their values at a point, and their time averages."""
