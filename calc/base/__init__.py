"""What every calculation rests on: errors, units, rounding, the solvers and the one sizing search."""
