"""ReadWorking, checked line by line against the laws of a problem. docs/derivations.md explains the method."""
