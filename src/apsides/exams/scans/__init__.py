"""Scanned pages: finding whose each one is, straightening it, and cutting out the answers."""
