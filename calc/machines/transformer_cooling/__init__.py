"""Cooling of an oil-filled transformer: from its losses to a radiator bank or a cooler."""
