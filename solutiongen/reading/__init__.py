"""Problem files, set files and class lists, read into the model with every fault placed on its line."""
