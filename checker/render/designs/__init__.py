"""Design files: the starter of `new`, and the file that the page saves."""
