"""The impact of a revision, for a terminal or a browser."""
