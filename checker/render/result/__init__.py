"""The result of `check`: its table, words and claimed figures."""
