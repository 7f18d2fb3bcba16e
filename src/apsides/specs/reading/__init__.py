"""Parsing the formulas and texts of a spec whose shape is sound. It starts in `whole_spec`."""
