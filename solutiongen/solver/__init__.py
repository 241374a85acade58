"""Choosing a method, finding its digits and cycles, checking it against `exact`, and the answers."""
