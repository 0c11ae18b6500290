"""Pressure parts to EN 13445-3.

`shells`, `ends` and `openings` hold the bare formulas; `parts` chooses stock thicknesses and records the checks.
"""
