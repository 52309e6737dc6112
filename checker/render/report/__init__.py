"""The calculation report, as a document."""
