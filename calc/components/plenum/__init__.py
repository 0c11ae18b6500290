"""A sheet-metal plenum with its fans."""
