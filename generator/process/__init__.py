"""The start, exit status and workers of our own processes."""
