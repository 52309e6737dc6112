"""What `explain`, `compare`, `size` and `profiles` print."""
