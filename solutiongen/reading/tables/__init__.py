"""Rows of text from a CSV file or a workbook."""
