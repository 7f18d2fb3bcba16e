"""A spec and a seed become a variant, and a variant marks responses."""
