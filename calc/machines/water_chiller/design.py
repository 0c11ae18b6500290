"""The `water-chiller` family."""

from calc.machines.plate_condenser.spec import PlateKeys
from calc.machines.water_chiller.chiller import Chiller, design_chiller, recovery_condensing
from calc.machines.water_chiller.report import record_chiller
from calc.machines.water_chiller.spec import WaterChillerDesign
from calc.record import Calculation


def calculate(design: WaterChillerDesign) -> Calculation[WaterChillerDesign, Chiller]:
    chiller = design_chiller(design)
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
    }
    return Calculation(_as_chosen(design, chiller), chiller, summary, record_chiller(chiller))


def _as_chosen(design: WaterChillerDesign, chiller: Chiller) -> WaterChillerDesign:
    exchanger, lines, recovery = chiller.evaporator.exchanger, chiller.lines, chiller.recovery
    chosen = design.with_values(
        cycle=chiller.pressures.written_into(design.cycle),
        compressors=design.compressors.with_values(count=chiller.compressors.count),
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
        heat_recovery=design.heat_recovery.with_values(condensing=recovery_condensing(design)),
        plate_condenser=recovery.written_into(design.plate_condenser or PlateKeys()),
    )
