"""The keys that mend each check of a tubesheet."""

from calc.record.levers import Levers, lowering, raising

LEVERS: Levers = {
    "Ligament between tube holes": [
        lowering("geometry.tube_hole"),
        raising("geometry.tube_pitch", "geometry.tube_count"),
    ]
}
