"""The local page. It keeps nothing: the browser holds the design and sends it with each question."""
