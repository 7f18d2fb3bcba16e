"""From a YAML file to a sound spec: the schema, reading, the checks on load, and the bank."""
