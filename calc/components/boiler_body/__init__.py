"""The welded, stayed body of a boiler."""
