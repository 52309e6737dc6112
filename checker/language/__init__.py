"""YAML to a validated graph of rules."""
