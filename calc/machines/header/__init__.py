"""A pipe header with rows of tube holes, end plates, a flanged nozzle, a vent and a drain."""
