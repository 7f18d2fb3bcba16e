"""An author's own images: how a text names one, and which files are accepted."""
