"""A shell-and-tube exchanger for two single-phase fluids, or for humid air that condenses."""
