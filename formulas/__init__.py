"""Mechanics and structures that no authority owns, as YAML."""
