"""The evaporator for a service: sized, made to hold its pressures, and guarded against freezing."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.mechanical import Exchanger, design_exchanger
from calc.components.exchanger.service import Service, Side, choose_metals
from calc.components.exchanger.spec import Geometry, Materials
from calc.components.exchanger.tubesheet import MetalTemperatures
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.design_pressures import DesignPressures
from calc.components.refrigeration.lines import Line, water_line
from calc.components.refrigeration.series import STEP, size_in_series, step_above
from calc.components.refrigeration.two_phase import boiling_curve
from calc.components.refrigeration.water import Water, freezing
from calc.components.refrigeration.zones import Rating, Stream, balance, series
from calc.machines.dx_evaporator.rating import mass_flux, outer_resistance, rate, wall_superheat
from calc.machines.dx_evaporator.sizing import Task, serving_hardware, size_hardware
from calc.standards.pipes import pipe_for_flow
from calc.strength.ped import ped_table

_LEAST_APPROACH = 0.5  # K
_INLET_VELOCITY = 8.0  # of the mixture: fast enough to stay mixed


@dataclass(frozen=True)
class EvaporatorService:
    stream: Stream
    water: Water
    pressures: DesignPressures
    suction: Line
    least_inlet_dn: int = 15


@dataclass(frozen=True)
class Evaporator:
    service: EvaporatorService
    exchanger: Exchanger
    rating: Rating
    capacity: float
    coldest_wall: float
    least: Hardware  # that would do, were it not for the smaller duties

    @property
    def water_line(self) -> Line:
        side = self.exchanger.service.shell
        return water_line(self.service.water, side.chamber.temperature, side.inlet_dn)


def design_evaporator(
    service_for: Callable[[float], EvaporatorService],
    duty: float,
    given: Geometry,
    materials: Materials,
    key: str,
    materials_key: str,
) -> Evaporator:
    """`service_for` takes a duty. The nozzles, and the room under them, are those for the top of the duty's step."""

    def size(step: float, least_area: float) -> Hardware | None:
        top = service_for(step)
        holding = _holding(top, given, materials, key, materials_key)
        return serving_hardware(Task(top.stream, top.water, holding, given, 1 / STEP, least_area))

    service, top = service_for(duty), service_for(step_above(duty))
    service = replace(service, suction=replace(service.suction, size=top.suction.size))
    stream, water = service.stream, service.water
    _require_feasible(stream, water, given, key)
    holding = _holding(top, given, materials, key, materials_key)
    sized = size_in_series(duty, size, lambda hardware: hardware.area) if given.leaves_size_open else None
    hardware, least = sized or (size_hardware(Task(stream, water, holding, given)),) * 2
    rating = rate(hardware, stream, water)
    wall = _coldest_wall(hardware, service, rating)
    if wall < water.fluid.lowest.temperature:
        where = "the coldest tube wall would be at"
        raise freezing(water.fluid, wall, where, "cycle.evaporating", "Raise the evaporating temperature")
    exchanger = design_exchanger(
        holding, hardware, given, _metal_temperatures(hardware, service, rating), rating.refrigerant_loss
    )
    share = balance(lambda share: rate(hardware, stream.scaled(share), water).surface_ratio)
    return Evaporator(service, exchanger, rating, share * stream.duty, wall, least)


def _require_feasible(stream: Stream, water: Water, given: Geometry, key: str) -> None:
    if given.tube_passes == 1:
        remedy = "Give 2, 4, 6 or 8."
        raise DesignError("One pass cannot feed the tubes evenly.", key=f"{key}.tube_passes", remedy=remedy)
    if stream.saturation.dew > water.outlet - 2 * _LEAST_APPROACH:
        raise DesignError(
            f"Refrigerant at {celsius(stream.saturation.dew)} cannot cool the liquid to {celsius(water.outlet)}.",
            key="cycle.evaporating",
            remedy=f"Evaporate at about {celsius(water.outlet - 5)}.",
        )
    if stream.outlet.temperature > water.inlet - _LEAST_APPROACH:
        raise DesignError(
            f"Liquid at {celsius(water.inlet)} cannot warm the vapour to {celsius(stream.outlet.temperature)}.",
            key="cycle.superheat",
            remedy="Give less superheat, or evaporate colder.",
        )


def _holding(service: EvaporatorService, given: Geometry, materials: Materials, key: str, metals_key: str) -> Service:
    stream, water, pressures = service.stream, service.water, service.pressures
    refrigerant, hottest = stream.refrigerant, pressures.low.temperature
    if materials.tubes is None and not refrigerant.attacks_copper:
        materials = materials.with_values(tubes="Cu-DHP")
    metals = choose_metals(materials, pressures.coldest, key=metals_key)
    refrigerant.require_compatible(metals.tubes)
    line = water_line(water, hottest, given.shell_nozzle_dn, f"{key}.shell_nozzle_dn")
    momentum, dn = water.flow * water.volume_flow, line.size.dn
    shell = Side(
        water.fluid.name, line.chamber, pressures.coldest, water.ped_table(hottest), dn, dn, momentum, momentum
    )
    inlet = pipe_for_flow(stream.flow / stream.inlet.density, _INLET_VELOCITY, least_dn=service.least_inlet_dn)
    tube = Side(
        fluid=refrigerant.name,
        chamber=pressures.low,
        lowest_temperature=pressures.coldest,
        ped_table=ped_table(gas=True, group=refrigerant.ped_group),
        inlet_dn=given.tube_nozzle_dn or inlet.dn,
        outlet_dn=service.suction.size.dn,
    )
    return Service(shell, tube, metals, key)


def _coldest_wall(hardware: Hardware, service: EvaporatorService, rating: Rating) -> float:
    """Clean tubes at the water outlet, with the coldest refrigerant and the best boiling film."""
    tube, water, span = hardware.tube, service.water, rating.zones[0].span
    coldest = min(span.start.refrigerant.temperature, span.end.refrigerant.temperature)
    difference = max(water.outlet - coldest, 0.0)
    beyond = outer_resistance(tube, rating.other_film, 0)
    curve = boiling_curve(span.saturation, mass_flux(hardware, service.stream.flow), tube.bore, 0.7)
    film = curve(wall_superheat(curve, beyond, difference))
    return water.outlet - difference * series(film, beyond) * tube.bore / tube.diameter / rating.other_film


def _metal_temperatures(hardware: Hardware, service: EvaporatorService, rating: Rating) -> MetalTemperatures:
    water = service.water
    shell = (water.inlet + water.outlet) / 2
    return MetalTemperatures(
        shell, shell - service.stream.duty / hardware.area * (1 / rating.other_film + water.fouling)
    )
