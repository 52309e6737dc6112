"""What `audit` writes: the result file, the workbook and the summary."""
