"""What the rule author's commands print and write."""
