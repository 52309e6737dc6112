"""Design files to columns."""
