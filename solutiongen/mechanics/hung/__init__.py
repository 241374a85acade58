"""Determinate parts that hang on hinges, taken off by statics before the rest is analysed."""
