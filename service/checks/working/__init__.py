"""The working of each check, as the parts of a calculation that a report prints."""
