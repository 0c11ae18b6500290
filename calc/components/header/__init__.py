"""A drilled pipe header with its nozzle."""
