"""From bytes to a tree of YAML nodes, each on its line."""
