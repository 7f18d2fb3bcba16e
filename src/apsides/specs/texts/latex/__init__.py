"""Pasted LaTeX and a course's macros, rewritten as the few commands that every typesetter of ours knows."""
