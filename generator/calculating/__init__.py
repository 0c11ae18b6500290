"""A design calculated by its family, with what every family gets alike: size checks and remedies."""
