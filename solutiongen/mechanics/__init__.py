"""The pieces of working that methods share."""
