"""A sheet-metal chamber between a row of axial fans and the face of a coil."""
