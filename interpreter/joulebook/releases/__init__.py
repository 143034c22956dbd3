"""Identifies and publishes ruleset versions."""
