"""Materials, standard sizes and bought items, from the tables in `data/`."""
