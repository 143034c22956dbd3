"""The HTTP API. It needs the `serve` extra."""
