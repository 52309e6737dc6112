"""What a user can ask for, apart from how it is asked or shown."""
