"""The working of the rules of Eurocode 2, for reports."""
