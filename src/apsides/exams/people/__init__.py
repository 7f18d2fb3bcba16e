"""Who is in the class, and which of them a row of a table is about."""
