"""What is checked when a spec is loaded: names, cycles and dimensions. It starts in `whole_spec`."""
