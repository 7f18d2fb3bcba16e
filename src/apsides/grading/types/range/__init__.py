"""The `range` type."""
