"""From a tree to LaTeX or plain text."""
