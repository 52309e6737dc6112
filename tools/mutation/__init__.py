"""The parts of mutate.py: what to change, how to change it in a compiled program, and which test notices."""
