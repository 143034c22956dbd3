"""Finding, reading and validating rulesets."""
