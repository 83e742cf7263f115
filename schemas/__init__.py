"""The wire format: marshmallow schemas that read requests into N, mm and MPa."""
