"""A compressed-air dryer: an air-to-air precooler and a water-cooled condenser, solved together."""
