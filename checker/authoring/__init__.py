"""What the rule author's commands share: definitions, editions and rule tests."""
