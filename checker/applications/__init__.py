"""An application: its sections' results, the reviewer's decisions on them, and what a resubmission changed."""
