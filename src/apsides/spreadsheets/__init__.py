"""The tables that people bring and take away. This package knows nothing of exams."""
