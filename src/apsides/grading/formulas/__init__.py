"""Formulas in declared symbols: reading one, and holding it against a key."""
