"""A single-phase liquid in finned tubes, cooled by air that fans blow across them."""
