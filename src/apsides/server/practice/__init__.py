"""Self-testing: a learner's attempts and progress, and the pages for them."""
