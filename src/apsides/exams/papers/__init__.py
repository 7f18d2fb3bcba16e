"""From an exam file and a class to printed papers and their keys."""
