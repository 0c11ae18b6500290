"""Projected and dimensioned views."""
