"""File formats: a document as HTML, PDF or terminal text, and a table as CSV or JSON Lines."""
