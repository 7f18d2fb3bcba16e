"""Marking on screen. Two files in a folder of results hold it all, so the pages and `grade` always agree.

marks.json   every answer with its mark, as `grade` last found it, before any decision made at the desk
desk.jsonl   each decision made at the desk, a line for each, with who made it. It is only ever added to.
"""
