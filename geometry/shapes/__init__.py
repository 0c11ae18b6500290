"""Curves, outlines, holes, placements and notes: what parts are described with."""
