"""The formula language: grammar, syntax tree, units and built-in functions."""
