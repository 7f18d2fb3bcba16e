"""The pages for those who write and set problems."""
