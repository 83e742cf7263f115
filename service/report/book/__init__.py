"""A building's calculations: the book of all its cages, and any one member's full report."""
