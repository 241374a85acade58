"""Pages for a browser, from the same steps, scenes and templates as the PDF."""
