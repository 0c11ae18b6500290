"""A drilled tubesheet on its own."""
