"""Symbols that are vectors: their products, their sizes and their components."""
