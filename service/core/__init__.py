"""Mechanics in numpy, in N and mm. Knows no clause, unit name or HTTP."""
