"""The live editor: a server on this computer alone, and the page that it serves."""
