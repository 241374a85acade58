"""Printable course notes: theory, worked examples, exercises and the formula sheet."""
