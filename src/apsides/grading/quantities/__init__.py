"""Numbers with units: reading one, and holding it against a key."""
