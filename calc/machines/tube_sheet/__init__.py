"""A drilled tube sheet on its own."""
