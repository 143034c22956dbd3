"""Reads cases and the files that they name."""
