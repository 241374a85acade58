"""Virtual work on a determinate structure, which gives both movements and flexibilities."""
