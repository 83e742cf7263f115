"""The working of the handbook's formulas, for reports."""
