"""Lengths and loads as the working uses them."""
