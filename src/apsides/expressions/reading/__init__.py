"""From typed text to a tree. One grammar serves authors and students."""
