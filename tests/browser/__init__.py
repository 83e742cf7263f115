"""Tests in Chromium. `make test-browser` runs them; `make test` does not."""
