"""A drawing in each document's own language."""
