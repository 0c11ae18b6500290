"""What is the same on every sheet of one package."""

from dataclasses import dataclass
from functools import cached_property

from calc.inputs.spec import Project
from drawings.primitives.language import Language
from geometry.assembly.bill import number_of
from geometry.assembly.tree import Item


@dataclass(frozen=True)
class Issue:
    project: Project
    date: str
    released: bool = True  # otherwise every sheet is stamped NOT FOR MANUFACTURE

    @cached_property
    def language(self) -> Language:
        return Language(self.project.language)

    @property
    def third_angle(self) -> bool:
        return self.project.projection == "third"

    def number(self, item: Item) -> str:
        return number_of(item, self.project.number)

    def title(self, item: Item) -> str:
        return self.project.title if self.project.title and not item.code else self.language.say(item.name)
