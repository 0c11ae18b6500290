"""Raises the duty of seeded random designs in small steps, and counts the steps that give less surface.

    python -m benchmarks.more_duty [FAMILY ...] --designs 20 --steps 16 --ratio 1.04

The designs are those of benchmarks.envelope. Exits 1 if there is any such step.
"""

import argparse
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from itertools import pairwise
from typing import Any

from benchmarks.envelope import design_text
from calc.base.errors import DesignError
from calc.inputs.flows import Flow
from calc.machines.shell_and_tube.balance import solve_balance
from calc.record import Calculation
from generator import calculate
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from generator.process.startup import tune_process

Way = Callable[[Any, float], Any]  # from a design to that with a share of its duty


def _scaled(keys: Any, name: str, share: float) -> Any:
    if (value := getattr(keys, name)) is None:
        return keys
    return keys.with_values(
        **{name: replace(value, value=share * value.value) if isinstance(value, Flow) else share * value}
    )


def _duty(design: Any, share: float) -> Any:
    return _scaled(design, "duty", share)


def _chiller_duty(design: Any, share: float) -> Any:
    recovery = design.heat_recovery and _duty(design.heat_recovery, share)
    return _duty(design, share).with_values(heat_recovery=recovery)


def _output(design: Any, share: float) -> Any:
    return _scaled(design, "output", share)


def _losses(design: Any, share: float) -> Any:
    windings = tuple(_scaled(winding, "loss", share) for winding in design.windings)
    return _scaled(design, "core_loss", share).with_values(windings=windings, pumps=())


def _both_flows(design: Any, share: float) -> Any:
    return design.with_values(**{side: _scaled(getattr(design, side), "flow", share) for side in _SIDES})


def _leading(design: Any) -> tuple[str, Any]:
    """The side that is given in full."""
    return next((name, side) for name in _SIDES if (side := getattr(design, name)).flow and side.outlet)


def _other_holding(design: Any, key: str) -> Any:
    """With the other side's flow or outlet as the design's own duty has it, and the second left to the balance."""
    (name,), balance = set(_SIDES) - {_leading(design)[0]}, solve_balance(design)
    stream = getattr(balance, name.removesuffix("_side"))
    held = Flow(stream.flow) if key == "flow" else getattr(balance.target, name.replace("side", "outlet")).temperature
    return design.with_values(**{name: getattr(design, name).with_values(**{"flow": None, "outlet": None, key: held})})


def _outlet(design: Any, share: float, held: str = "flow") -> Any:
    name, side = _leading(design)
    moved = side.with_values(outlet=side.inlet + share * (side.outlet - side.inlet))
    return _other_holding(design, held).with_values(**{name: moved})


def _one_flow(design: Any, share: float) -> Any:
    name, side = _leading(design)
    return _other_holding(design, "flow").with_values(**{name: _scaled(side, "flow", share)})


@lru_cache(maxsize=1)
def _own(design: Any) -> Calculation[Any, Any]:
    return calculate(design)


def _air_flow(design: Any, share: float) -> Any:
    return design.with_values(air=_scaled(design.air, "flow", share))


def _dew_point_and_water_flow(design: Any, share: float) -> Any:
    water = design.water.inlet
    return design.with_values(air=design.air.with_values(dew_point=water + (design.air.dew_point - water) / share))


def _at_own_water_flow(design: Any) -> Any:
    flow = Flow(_own(design).machine.cooler.rating.tube.flow)
    return design.with_values(water=design.water.with_values(flow=flow, outlet=None))


def _dew_point(design: Any, share: float) -> Any:
    return _dew_point_and_water_flow(_at_own_water_flow(design), share)


def _air_flow_alone(design: Any, share: float) -> Any:
    return _air_flow(_at_own_water_flow(design), share)


_SIDES = ("shell_side", "tube_side")
WAYS: dict[str, dict[str, Way]] = {
    "finned-cooler": {"duty": _duty},
    "shell-and-tube": {
        "flows": _both_flows,
        "one flow": _one_flow,
        "outlet": _outlet,
        "outlet and other flow": partial(_outlet, held="outlet"),
    },
    "air-dryer": {
        "flows": _air_flow,
        "one flow": _air_flow_alone,
        "dew point": _dew_point,
        "dew point and water flow": _dew_point_and_water_flow,
    },
    "water-chiller": {"duty": _chiller_duty},
    "dx-evaporator": {"duty": _duty},
    "air-condenser": {"duty": _duty},
    "plate-condenser": {"duty": _duty},
    "biomass-boiler": {"output": _output},
    "transformer-cooling": {"losses": _losses},
}


def surfaces(calculation: Calculation[Any, Any]) -> dict[str, float]:
    """The chiller's are those that its exchangers report on their own."""
    machine = calculation.machine
    match calculation.design.family:
        case "water-chiller":
            recovery = {"recovery": machine.recovery.pack.area} if machine.recovery else {}
            evaporator, coil = machine.evaporator.exchanger.hardware, machine.condenser.coil
            return {"evaporator": evaporator.area, "condenser": coil.outside_area, **recovery}
        case "biomass-boiler":
            return {"tubes": machine.body.dimensions.tube_area}
    return {key: float(value) for key, value in calculation.summary.items() if key.endswith("area_m2")}


def sweep(design: Any, way: Way, shares: Sequence[float]) -> Iterator[tuple[float, dict[str, float]]]:
    """Leaves out the shares that are refused, or that leave the range of a key."""
    for share in shares:
        with suppress(DesignError):
            yield share, surfaces(calculate(loads(design_yaml(way(design, share)))))


def falls(points: Sequence[tuple[float, dict[str, float]]]) -> list[str]:
    return [
        f"{name} falls from {area:.4g} to {after[name]:.4g} m² between {low:.4f} and {high:.4f} of the duty"
        for (low, before), (high, after) in pairwise(points)
        for name, area in before.items()
        if after[name] < area * (1 - 1e-6)
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("families", nargs="*", default=list(WAYS))
    parser.add_argument("--way", help="only this way of raising the duty")
    parser.add_argument("--designs", type=int, default=20)
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--steps", type=int, default=16, help="up to the design's own duty")
    parser.add_argument("--ratio", type=float, default=1.04, help="of one step")
    arguments = parser.parse_args()
    tune_process()
    shares, sound = [arguments.ratio**step for step in range(-arguments.steps, 1)], True
    for family in arguments.families:
        for name, way in WAYS[family].items():
            if arguments.way not in (None, name):
                continue
            steps, found = 0, []
            for seed in range(arguments.seed, arguments.seed + arguments.designs):
                points = list(sweep(loads(design_text(family, seed)), way, shares))
                steps += max(len(points) - 1, 0)
                found += [f"  seed {seed}: {fall}" for fall in falls(points)]
            print("\n".join([f"{family}, {name}: {steps} steps, {len(found)} with less surface", *found]), flush=True)
            sound &= not found
    return 0 if sound else 1


if __name__ == "__main__":
    sys.exit(main())
