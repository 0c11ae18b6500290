"""The `water-chiller` family."""

from collections.abc import Iterator
from itertools import chain, zip_longest

from calc.machines.plate_condenser.spec import PlateKeys
from calc.machines.water_chiller.layout import estimate_plant
from calc.machines.water_chiller.rating import Chiller
from calc.machines.water_chiller.report import record_chiller
from calc.machines.water_chiller.sizing import Choice, checked_margins, recovery_condensing, size_chiller
from calc.machines.water_chiller.spec import WaterChillerDesign
from calc.record import Calculation


def calculate(design: WaterChillerDesign) -> Calculation[WaterChillerDesign, Chiller]:
    choice = size_chiller(design)
    plant = choice.plant
    chiller = plant.skid.chiller
    exchangers = (chiller.evaporator, chiller.condenser, chiller.recovery)
    cycle = chiller.cycle
    summary: dict[str, float | int | str] = {
        "duty_kw": chiller.duty / 1000,
        "evaporating_bara": cycle.suction.pressure / 1e5,
        "condensing_bara": cycle.discharge.pressure / 1e5,
        "refrigerant_kg_s": chiller.flow,
        "compressor_kw": chiller.flow * cycle.work / 1000,
        "condenser_kw": chiller.flow * cycle.rejected / 1000,
        "cop": cycle.cop,
        "compressor_count": chiller.compressors.count,
        "charge_kg": chiller.charge,
        "water_dp_kpa": chiller.evaporator.rating.other_loss / 1000,
        "ped_category": chiller.category,
        "overdesign_percent": min(each.overdesign_percent for each in exchangers if each),
        "fan_kw": chiller.condenser.fan_power / 1000,
    }
    chosen, record = _as_chosen(design, chiller), record_chiller(chiller, checked_margins(design))
    return Calculation(chosen, chiller, summary, record, estimate_plant(plant), _runners_up(choice, chosen))


def _runners_up(choice: Choice, chosen: WaterChillerDesign) -> Iterator[WaterChillerDesign]:
    """Each has the next best of one exchanger, and a receiver chosen anew for its charge."""
    design = choice.design
    best, given_plates = chosen.with_values(receiver=design.receiver), design.plate_condenser or PlateKeys()
    coils = (
        best.with_values(air_condenser=each.machine.written_into(design.air_condenser))
        for each in choice.condenser.runners_up
    )
    evaporators = (
        best.with_values(evaporator=each.machine.exchanger.as_keys()) for each in choice.evaporator.runners_up
    )
    packs = choice.recovery.runners_up if choice.recovery else ()
    plates = (best.with_values(plate_condenser=each.machine.written_into(given_plates)) for each in packs)
    return filter(None, chain.from_iterable(zip_longest(coils, evaporators, plates)))


def _as_chosen(design: WaterChillerDesign, chiller: Chiller) -> WaterChillerDesign:
    exchanger, lines, recovery = chiller.evaporator.exchanger, chiller.lines, chiller.recovery
    chosen = design.with_values(
        cycle=chiller.pressures.written_into(design.cycle),
        overdesign=checked_margins(design).to_write(design),
        compressors=design.compressors.with_values(
            count=chiller.compressors.count,
            swept_volume=chiller.compressors.swept_volume,
            power=chiller.compressors.power,
            relief_seat=chiller.relief_valves["RV3"].seat,
        ),
        evaporator=exchanger.as_keys(),
        evaporator_materials=exchanger.service.metals.as_keys(),
        air_condenser=chiller.condenser.written_into(design.air_condenser),
        receiver=design.receiver.with_values(shell_dn=chiller.receiver.dn, length=chiller.receiver.length),
        lines=design.lines.with_values(
            suction_dn=lines.suction.size.dn,
            discharge_dn=lines.discharge.size.dn,
            liquid_dn=lines.liquid.size.dn,
            hot_water_dn=recovery.ports.water.size.dn if recovery else None,
        ),
    )
    if recovery is None or design.heat_recovery is None:
        return chosen
    return chosen.with_values(
        heat_recovery=design.heat_recovery.with_values(
            condensing=recovery_condensing(design), design_temperature=recovery.ports.water.chamber.temperature
        ),
        plate_condenser=recovery.written_into(design.plate_condenser or PlateKeys()),
    )
