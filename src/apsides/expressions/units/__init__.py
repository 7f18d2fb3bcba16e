"""Physical dimensions, and the units that measure them."""
