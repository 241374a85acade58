"""The problem as frozen, exact data: structure, loads, style, and how the joints can move."""
