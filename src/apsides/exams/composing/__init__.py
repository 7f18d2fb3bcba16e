"""Putting an exam together without typing its file: edits, samples, searches and copies of problems."""
