"""A graph of rules to a numpy program, and a program to results."""
