"""From response files to what each student handed in."""
