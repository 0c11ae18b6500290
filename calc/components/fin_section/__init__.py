"""A section of finned steel tubes."""
