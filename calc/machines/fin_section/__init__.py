"""Two staggered rows of tubes through common plate fins: the unit from which a finned block is stacked."""
