"""Equilibrium: free bodies, reactions and determinate statics."""
