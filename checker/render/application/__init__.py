"""An application as text, as a report, as a letter of corrections and as a check list."""
