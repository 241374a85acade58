"""Shear and bending along the members, and their diagrams."""
