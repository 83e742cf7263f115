"""The working of the rules of CSA A23.3, for reports."""
