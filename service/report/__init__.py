"""Drawings and reports. They are made from encoded results, and calculate nothing."""
