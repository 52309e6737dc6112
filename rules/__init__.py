"""What each authority requires, as YAML."""
