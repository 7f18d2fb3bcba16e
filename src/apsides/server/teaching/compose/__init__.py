"""The first step of an exam: choosing its problems and settings, and editing a problem."""
