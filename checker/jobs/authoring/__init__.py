"""The rule author's jobs."""
