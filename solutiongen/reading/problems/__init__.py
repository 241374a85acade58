"""Problem files into the model."""
