"""Illustrations into scenes of paths and labels. No LaTeX."""
