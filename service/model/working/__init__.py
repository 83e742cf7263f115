"""The working of a rule: its own arithmetic, done once more on figures that remember it."""
