"""One file for each command of `yoheki rules`."""
