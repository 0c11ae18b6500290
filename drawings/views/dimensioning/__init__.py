"""Dimensions and leaders, placed clear of each other and of the part."""
