"""Lengths of structural steel for stands and frames."""

from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.part import Colour, Material
from geometry.shapes.note import Words

GRADE = "S235JR"
_STANDARDS = {"Angle {size}": "EN 10056-1", "Hollow section {size}": "EN 10219-2"}


def member(
    code: str, name: Words, profile: Profile, length: float, colour: Colour, holes: tuple[BarHoles, ...] = ()
) -> Bar:
    steel, standard = Material.of(GRADE), _STANDARDS.get(profile.label, "EN 10365")
    return Bar(
        code=code,
        name=name,
        material=steel,
        standard=standard,
        colour=colour,
        profile=profile,
        length=length,
        holes=holes,
    )
