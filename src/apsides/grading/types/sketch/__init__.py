"""A sketch of a curve, marked by its shape."""
