"""The air-cooled condenser as built: coils, headers, fans and stands, and what it achieves."""

from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.components.coil.coil import Coil
from calc.components.fans import FanPoint
from calc.components.plenum import FanGrid, Plenum, lay_out_plenum
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.manifold import Collector, Manifold, design_collector, design_header
from calc.components.refrigeration.zones import Rating, Stream, balance, split
from calc.machines.air_condenser.rating import Air, rate
from calc.machines.air_condenser.sizing import CoilService, draught, size_coils
from calc.machines.air_condenser.spec import CoilKeys
from calc.strength.en13445.parts import hydrotest_pressure
from calc.strength.ped import Category, ped_category, ped_table

COIL_GAP = 0.45  # between the openings of neighbouring coils: their stands and room for a shackle
_LEAST_APPROACH = 1.0  # K


@dataclass(frozen=True)
class AirCondenser:
    service: CoilService
    coil: Coil
    plenum: Plenum
    air: Air
    fan_point: FanPoint  # of one coil
    gas: Collector
    liquid: Collector
    inlet_header: Manifold
    outlet_header: Manifold
    stand_height: float
    rating: Rating
    capacity: float

    @property
    def coil_volume(self) -> float:
        headers = (self.inlet_header.size.flow_area + self.outlet_header.size.flow_area) * self.coil.width
        return self.coil.tube_volume + headers

    @property
    def clearance(self) -> float:
        """To be kept free all round, for the air: the width of one coil."""
        return round_up(self.coil.opening, 0.1)

    @property
    def category(self) -> Category:
        """Of each coil as a vessel, which is never lower than as piping."""
        table = ped_table(gas=True, group=self.service.stream.refrigerant.ped_group)
        return ped_category(self.service.chamber.pressure, self.coil_volume, table)

    @property
    def test_pressure(self) -> float:
        chamber = self.service.chamber
        walls = (self.coil.tube, self.inlet_header.wall)
        return hydrotest_pressure(chamber.pressure, [wall.strength(chamber) for wall in walls])

    @property
    def fan_power(self) -> float:
        return self.coil.count * self.fan_point.shaft_power

    def written_into(self, keys: CoilKeys) -> CoilKeys:
        coil = self.coil
        return keys.with_values(
            coil_count=coil.count,
            finned_length=coil.length,
            tubes_per_row=coil.per_row,
            circuits=coil.circuits,
            tube_wall=coil.tube.thickness,
            tube_material=coil.tube.material.grade,
            pitch_across=coil.bank.pitch_across,
            pitch_along=coil.bank.pitch_along,
            fan=self.plenum.grid.fan.name,
            fan_count=self.plenum.grid.count,
        )


def design_condenser(service: CoilService, keys: CoilKeys, key: str, worst: Stream | None = None) -> AirCondenser:
    _require_cool_air(service)
    coil, grid = size_coils(service, keys, key, worst or service.stream)
    stream, (air, point) = service.stream, _air_delivered(service, coil, grid)
    gas, liquid = (design_collector(line, coil.count, f"{key}.coil_count") for line in (service.gas, service.liquid))
    ligament = 1 - coil.tube.diameter * coil.circuits / (coil.per_row * coil.bank.pitch_across)
    outlet_header = design_header(liquid.branch, coil.tube.diameter, ligament)
    _require_room(coil, outlet_header, key)
    share = balance(lambda share: rate(coil, stream.scaled(share), air).surface_ratio)
    return AirCondenser(
        service=service,
        coil=coil,
        plenum=lay_out_plenum(coil.length, coil.opening, grid),
        air=air,
        fan_point=point,
        gas=gas,
        liquid=liquid,
        inlet_header=design_header(gas.branch, coil.tube.diameter, ligament),
        outlet_header=outlet_header,
        stand_height=_stand_height(coil),
        rating=rate(coil, stream, air),
        capacity=share * stream.duty,
    )


def _require_room(coil: Coil, outlet_header: Manifold, key: str) -> None:
    if (coil.rows - 1) * coil.bank.pitch_along < (outlet_header.size.diameter + coil.tube.diameter) / 2 + 0.003:
        raise DesignError(
            "The coil is too shallow for its inlet tubes to pass over the outlet header.",
            key=f"{key}.rows",
            remedy="Give more rows or more coils.",
        )


def _require_cool_air(service: CoilService) -> None:
    stream, inlet = service.stream, service.air.inlet
    if service.approach < _LEAST_APPROACH:
        raise DesignError(
            f"Air at {celsius(inlet)} cannot cool the liquid to {celsius(stream.outlet.temperature)}.",
            key="cycle.condensing",
            remedy=f"Raise it by {_LEAST_APPROACH + 3 - service.approach:.0f} K or more, or give less subcooling.",
        )
    if service.air.flow:
        outlet = Air(inlet, service.air.flow * service.air_density, 0).outlet(stream.duty)
        if min(span.log_mean for span in split(stream, 0, inlet, outlet)) <= 0:
            raise DesignError(
                f"So little air would warm to {celsius(outlet)}, above the refrigerant that heats it.",
                key="air.flow",
                remedy="Give more air, or leave the flow out.",
            )


def _air_delivered(service: CoilService, coil: Coil, grid: FanGrid) -> tuple[Air, FanPoint]:
    """The fans sit in the warmed air, so their flow and its temperature are found together."""
    air = service.air_for(coil, 2.6)
    for _ in range(4):
        need = draught(coil, air, service.stream.duty)
        point = need.group(grid).operating_point(need.resistance)
        if not service.air.flow:
            air = replace(air, flow=coil.count * point.flow * need.density)
    return air, point


def _stand_height(coil: Coil) -> float:
    """The air enters round the stands no faster than it meets the coils."""
    perimeter = 2 * (coil.length + coil.count * (coil.opening + COIL_GAP))
    return round_up(max(coil.face / perimeter, 0.8), 0.1)
