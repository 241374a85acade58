"""Sharing out and giving marks."""
