"""One package for each family: its keys, rating, sizing, report and `design.calculate`."""
