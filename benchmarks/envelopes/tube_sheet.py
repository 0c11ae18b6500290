"""Tubesheets with a tube limit from 150 to 1500 mm, in every pattern and number of passes."""

from random import Random
from typing import Any


def draw(random: Random) -> dict[str, Any]:
    tube, limit = random.choice((12, 16, 19.05, 22, 25.4, 38)), round(150 * 10 ** random.random())
    geometry: dict[str, Any] = {
        "tube_diameter": f"{tube / 25.4:g} in" if tube in (19.05, 25.4) else f"{tube} mm",
        "tube_layout": random.choice(("triangular", "rotated-triangular", "square", "rotated-square")),
        "tube_passes": random.choice([passes for passes in (1, 2, 4, 6, 8) if passes <= 0.45 * limit / tube]),
        "lanes": random.choice(("quadrant", "ribbon")) if limit > 20 * tube else "quadrant",
    }
    geometry |= random.choice(
        (
            {"tube_limit": f"{limit} mm"},
            {"diameter": f"{limit + 60} mm", "thickness": "30 mm"},
            {"tube_count": max(round(0.4 * (limit / tube) ** 2), 8)},
            {"bolts": {"count": 4 * (limit // 120 + 1), "circle": f"{limit + 100} mm", "hole": "22 mm"}},
        )
    )
    return {"geometry": geometry}
