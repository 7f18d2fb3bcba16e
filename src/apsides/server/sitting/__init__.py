"""Exams that students sit online, each by a private link, with no LMS."""
