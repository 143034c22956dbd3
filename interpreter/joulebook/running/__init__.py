"""Puts cases through a plan and gathers results, warnings and errors."""
