"""Question sheets, keys, exam variants and notes."""
