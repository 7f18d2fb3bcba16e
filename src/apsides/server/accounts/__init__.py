"""Who may use the instructor's pages on a shared server."""
