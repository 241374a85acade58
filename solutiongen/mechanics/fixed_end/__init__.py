"""Fixed-end moments."""
