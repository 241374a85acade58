"""Steps and scenes into LaTeX, and running TeX."""
