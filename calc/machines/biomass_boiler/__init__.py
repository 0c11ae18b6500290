"""The wood-chip or pellet boiler: combustion, heat transfer, balance, insulation and fuel handling."""
