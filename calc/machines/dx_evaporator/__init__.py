"""A dry-expansion evaporator: refrigerant boils in the tubes and water flows round them."""
