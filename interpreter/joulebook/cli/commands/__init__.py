"""One module for each command, whose `command` is a function or a Typer group."""
