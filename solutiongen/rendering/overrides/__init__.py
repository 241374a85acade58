"""A `--templates` folder laid over the built-in templates, macro by macro."""
