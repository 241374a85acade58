"""Steps and scenes into LaTeX, PDF or JSON."""
