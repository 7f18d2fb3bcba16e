"""The rules of the grammar, a module for each kind. `reading.parser` states the grammar as a whole."""
