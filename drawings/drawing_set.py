"""The sheets of any item."""

from drawings.assemblies.sheets import assembly_content
from drawings.parts.kinds import general_tolerance, part_content
from drawings.primitives.issue import Issue
from drawings.sheet.layout import Sheet, lay_out
from drawings.sheet.title_block import Heading, mass_text
from geometry.assembly.tree import Assembly, Item


def sheets_of(item: Item, quantity: int, issue: Issue) -> list[Sheet]:
    """For an assembly or a made part, of which the machine holds `quantity`."""
    say = issue.language.say
    named = (issue.number(item), issue.title(item))
    mass = mass_text(item.mass, issue.language)
    if isinstance(item, Assembly):
        kind = say("Assembly drawing" if item.code else "General arrangement")
        return lay_out(assembly_content(item, issue), Heading(*named, kind, mass, quantity, "ISO 13920-BF"), issue)
    stock = " ".join(filter(None, (say(item.stock), item.standard)))
    heading = Heading(*named, say("Part drawing"), mass, quantity, general_tolerance(item), item.material.name, stock)
    return lay_out([part_content(item, issue)], heading, issue)
