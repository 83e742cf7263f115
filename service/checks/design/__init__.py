"""Choosing a column's bars, ties and size."""
