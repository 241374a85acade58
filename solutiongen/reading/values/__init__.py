"""Typed values: their tokens, grammar, units and names."""
