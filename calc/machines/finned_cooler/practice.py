"""Good practice for a cooler. Sizing keeps to it where it can, and a cooler outside it is warned of."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calc.base.candidates import Demand
from calc.base.units import GRAVITY
from calc.components.fans import FanGroup
from calc.components.plenum import LEAST_COVERAGE
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.cooler import Operation
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.finned_cooler.streams import State
from calc.machines.finned_cooler.thermal import (
    Conditions,
    LiquidLoss,
    air_loss,
    face_velocity,
    tube_reynolds,
    tube_velocity,
)

# All of these are our own rules, except that API 661 too limits the tip speed, to 60 m/s.
_FASTEST_LIQUID = {"ferritic": 2.5, "austenitic": 3.0}  # m/s, against erosion
_SLOWEST_THIN, _SLOWEST_THICK = 0.2, 0.1  # m/s, that still carry silt and air along
_THIN_LIQUID = 0.003  # Pa s; water and warm glycols lie below it
_BUOYANCY_SHARE = 0.3  # of a circuit's loss
_USUAL_LIQUID_LOSS, _USUAL_AIR_LOSS, _FASTEST_FACE = 70e3, 120.0, 3.2
_FAN_POWER_SHARE, _SMALL_FAN = 0.02, 200.0  # of the duty, and the watts that any cooler may draw
_FASTEST_TIP, USUAL_FANS = 50.0, 6
THROTTLED = 4 / 3  # What the fans deliver over the stated flow. Stock speeds lie about that far apart.
_POOR_REYNOLDS, _ORDINARY_VELOCITY = 4000, 0.6  # Below that Re at that velocity, draining gives way to more passes.
_WORST_SLOWNESS = 1.5  # A scant flow is slow in every cooler, and must not outweigh all else.
_NOT_DRAINING = 1.1


def practice(design: FinnedCoolerDesign, operation: Operation) -> list[Demand]:
    """The remedy of each is the warning for a cooler that misses it."""
    block, conditions, duty = operation.unit.block, operation.conditions, operation.heat.duty
    power, tip, count = operation.fan_power, operation.fans.tip_speed, operation.fans.count
    hungry = f"The fans draw {power / duty:.1%} of the duty, and up to {_FAN_POWER_SHARE:.0%} is usual."
    loud = f"The tips of the fans run at {tip:.0f} m/s; above {_FASTEST_TIP:g} m/s expect complaints of noise."
    return [
        *liquid_practice(design, block, conditions, operation.loss),
        buoyancy(block, conditions, operation.loss),
        *air_practice(design, block, conditions.air),
        _usual("the fan power", power / usual_fan_power(duty), f"{hungry} A larger face would save power."),
        _usual("the tip speed", tip / _FASTEST_TIP, loud),
        _usual("the fan count", count / USUAL_FANS, f"Each unit has {count} fans, and up to {USUAL_FANS} are usual."),
    ]


def _usual(name: str, utilisation: float, warning: str) -> Demand:
    return Demand(name, utilisation, "practice", remedy=warning)


def usual_fan_power(duty: float) -> float:
    return max(_FAN_POWER_SHARE * duty, _SMALL_FAN)


def liquid_practice(
    design: FinnedCoolerDesign, block: Block, conditions: Conditions, loss: LiquidLoss
) -> Iterator[Demand]:
    liquid = conditions.liquid
    velocity, fastest = tube_velocity(block, liquid), _FASTEST_LIQUID[block.section.tube.material.kind]
    slowest = _SLOWEST_THIN if liquid.properties.viscosity < _THIN_LIQUID else _SLOWEST_THICK
    flows = f"The liquid flows at {velocity:.2f} m/s in the tubes"
    yield _usual("the velocity", velocity / fastest, f"{flows}; above {fastest:g} m/s expect erosion and noise.")
    silting = f"{flows}; below {slowest:g} m/s silt and air collect. Let it cool by less, so that more of it flows."
    yield _usual("the slowness", min(slowest / velocity, _WORST_SLOWNESS), silting)
    if not design.liquid.max_pressure_drop:
        lost = f"The liquid loses {loss.total / 1e3:.0f} kPa, and up to {_USUAL_LIQUID_LOSS / 1e3:g} kPa is usual."
        yield _usual("the liquid's loss", loss.total / _USUAL_LIQUID_LOSS, f"{lost} State liquid.max_pressure_drop.")


def buoyancy(block: Block, conditions: Conditions, loss: LiquidLoss) -> Demand:
    stream = conditions.liquid_stream
    head = (stream.fluid.at(conditions.liquid.outlet).density - stream.inlet_density) * GRAVITY * block.height
    return _usual(
        "the buoyancy",
        min(head / (_BUOYANCY_SHARE * (loss.total - loss.nozzles)), _WORST_SLOWNESS),
        "The liquid is so slow that buoyancy in the headers favours the upper circuits, and the duty will be "
        "lower than rated. Use fewer sections high, or more passes.",
    )


def air_practice(design: FinnedCoolerDesign, block: Block, air: State) -> Iterator[Demand]:
    face, loss = face_velocity(block, air), air_loss(block, air)
    fast = f"The air meets the block at {face:.1f} m/s; above {_FASTEST_FACE:g} m/s expect noise."
    yield _usual("the face velocity", face / _FASTEST_FACE, fast)
    if not design.air.max_pressure_drop:
        lost = f"The air loses {loss:.0f} Pa in the block, and up to {_USUAL_AIR_LOSS:g} Pa is usual."
        yield _usual("the air's loss", loss / _USUAL_AIR_LOSS, f"{lost} State air.max_pressure_drop.")


def together(demands: Iterable[Demand]) -> float:
    """The excesses add up, so that one that no cooler avoids does not excuse the others."""
    return 1 + sum(max(demand.utilisation - 1, 0) for demand in demands)


def draining(design: FinnedCoolerDesign, block: Block, liquid: State) -> Demand:
    """Only a thick or scant liquid is worth a block that does not drain."""
    velocity = tube_velocity(replace(block, high=2, passes=block.deep, units=1), liquid)
    thick = tube_reynolds(block, liquid, min(velocity, _ORDINARY_VELOCITY)) < _POOR_REYNOLDS
    allowed = block.drains or design.geometry.passes or thick or velocity < _SLOWEST_THIN
    return _usual("the draining", 1.0 if allowed else _NOT_DRAINING, "")


def fan_excess(fans: FanGroup, coverage: float, power: float, duty: float) -> float:
    """The worst utilisation of practice by the fans. `power` and `duty` are those of all units."""
    return max(
        power / usual_fan_power(duty), fans.tip_speed / _FASTEST_TIP, fans.count / USUAL_FANS, LEAST_COVERAGE / coverage
    )
