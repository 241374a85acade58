"""Mathematics in TeX's spelling, read into a tree of our own."""
