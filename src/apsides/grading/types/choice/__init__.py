"""The `choice` type."""
