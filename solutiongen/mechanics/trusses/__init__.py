"""Bar forces and reactions of a determinate truss: a route through its free bodies, then the lines."""
