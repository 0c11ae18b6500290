"""A coil of small tubes in continuous fins."""
