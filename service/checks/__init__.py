"""One use case a file: typed input in, typed result out."""
