"""Categories of Directive 2014/68/EU, Annex II, tables 1 to 5. A point on a line takes the lower category."""

from typing import Literal

from calc.standards.materials import Material

Category = Literal["SEP", "I", "II", "III", "IV"]
CATEGORIES: tuple[Category, ...] = ("SEP", "I", "II", "III", "IV")


def ped_table(*, gas: bool, group: int) -> int:
    """A liquid counts as gas when its vapour pressure at TS is more than 0.5 bar above the atmosphere."""
    return group if gas else group + 2


def ped_category(pressure: float, volume: float, table: int) -> Category:
    """`pressure` is PS in Pa gauge and `volume` in m³. Table 5 is for fired equipment above 110 °C."""
    bar, litres = round(pressure / 1e5, 9), round(volume * 1000, 9)
    if bar <= 0.5:
        return "SEP"
    return next((category for category, holds in _limits(table, bar, litres).items() if holds), "IV")


def highest(*categories: Category) -> Category:
    return max(categories, key=CATEGORIES.index)


def grades_to_appraise(category: Category, *metals: Material) -> str:
    """Above sound engineering practice, a grade outside the harmonised standards needs it (Annex I, 4.2)."""
    grades = {metal.grade for metal in metals if metal.table.get("needs_appraisal")}
    return "" if category == "SEP" else ", ".join(sorted(grades))


def appraisal_warnings(grades: str) -> list[str]:
    remedy = "Obtain one, or choose a pressure grade such as P265GH."
    return [f"As a pressure part, {grades} needs a particular material appraisal. {remedy}"] if grades else []


def _limits(table: int, bar: float, litres: float) -> dict[Category, bool]:
    product = bar * litres
    match table, litres > 1:
        case 1, True:
            return {"SEP": product <= 25, "I": product <= 50, "II": product <= 200, "III": product <= 1000}
        case 1, False:
            return {"SEP": bar <= 200, "III": bar <= 1000}
        case 2, True:
            return {
                "SEP": product <= 50,
                "I": product <= 200,
                "II": product <= 1000,
                "III": product <= 3000 or bar <= 4,
            }
        case 2, False:
            return {"SEP": bar <= 1000, "III": bar <= 3000}
        case 3, True:
            return {"SEP": product <= 200, "I": bar <= 10, "II": bar <= 500, "III": True}
        case 3, False:
            return {"SEP": bar <= 500, "II": True}
        case 4, _:
            sound_practice = bar <= 1000 and (bar <= 10 or product <= 10000)
            return {"SEP": sound_practice, "I": bar <= 500 or litres <= 10, "II": True}
        case 5, _:
            if litres > 2 and (bar > 32 or litres > 1000):
                return {}
            return {"SEP": litres <= 2, "I": product <= 50, "II": product <= 200, "III": product <= 3000}
    raise ValueError(f"Annex II has no vessel table {table}")
