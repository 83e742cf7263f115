"""The HTTP layer: reads bodies, builds typed input, and writes results and problems."""
