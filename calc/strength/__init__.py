"""Every strength formula, by design code."""
