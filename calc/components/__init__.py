"""Hardware that more than one machine is built from."""
