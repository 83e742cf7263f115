"""colcheck: reinforced-concrete column checks. These modules are internal."""

__version__ = "0.4.0"
