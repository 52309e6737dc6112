"""One design's result, and how each number came about, in the order of a calculation sheet."""
