"""The working of the rules of ACI 318, for reports."""
