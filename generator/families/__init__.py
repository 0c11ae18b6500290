"""The list of families, each with its template."""
