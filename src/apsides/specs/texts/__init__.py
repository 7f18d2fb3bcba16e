"""An author's Markdown and maths, before and after its values are filled in."""
