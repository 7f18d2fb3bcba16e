"""What vectors and sets have in common: several values, which are all amounts or all formulas."""
