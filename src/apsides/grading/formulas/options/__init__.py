"""The options by which a formula need not equal its key: `up_to`, `series` and `arbitrary`."""
