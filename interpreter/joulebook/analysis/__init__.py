"""Checks a ruleset and turns it into a plan."""
