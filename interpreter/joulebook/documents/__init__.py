"""Text and YAML files, read with the position of every value."""
