"""Reading, writing and documenting design files."""
