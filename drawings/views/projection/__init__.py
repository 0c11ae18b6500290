"""Placed parts seen from one direction, with hidden lines removed."""
