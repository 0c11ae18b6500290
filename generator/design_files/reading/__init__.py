"""From the bytes of a design file to a checked design, or to a list of all its mistakes."""
