"""One file for each command: what it works out, apart from how it is asked or shown."""
