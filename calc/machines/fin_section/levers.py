"""The keys that mend each check of a fin section."""

from calc.record.levers import Levers, lowering, raising

LEVERS: Levers = {"Tube: wall": [raising("geometry.tube_wall"), lowering("design_pressure")]}
