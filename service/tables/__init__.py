"""Analysis exports in, result tables out."""
