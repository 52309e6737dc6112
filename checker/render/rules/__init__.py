"""What the commands of `yoheki rules` print and write."""
