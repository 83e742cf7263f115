"""Closed-form column formulas. docs/handbook.md says where they depart from the printed ones."""
