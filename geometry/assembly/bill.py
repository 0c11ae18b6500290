"""The parts list: each distinct item once, with how many the machine holds."""

from dataclasses import dataclass

from geometry.assembly.tree import Assembly, Item


@dataclass(frozen=True)
class Entry:
    item: Item
    quantity: int

    @property
    def kind(self) -> str:
        if isinstance(self.item, Assembly):
            return "assembly"
        return "bought" if self.item.bought else "made"


def number_of(item: Item, project_number: str) -> str:
    return f"{project_number}-{item.code}" if item.code else project_number


def _same(first: Item, second: Item) -> bool:
    if first is second:
        return True
    if isinstance(first, Assembly) and isinstance(second, Assembly):
        return len(first.children) == len(second.children) and all(
            _same(a.item, b.item) and (a.placement, a.count, a.step) == (b.placement, b.count, b.step)
            for a, b in zip(first.children, second.children, strict=True)
        )
    return first == second


def _count(entries: dict[str, Entry], item: Item, quantity: int) -> None:
    known = entries.get(item.code, Entry(item, 0))
    if not _same(known.item, item):
        raise ValueError(f"Code {item.code!r} is given to two different items: {known.item.name} and {item.name}")
    entries[item.code] = Entry(known.item, known.quantity + quantity)


def contents(assembly: Assembly) -> list[Entry]:
    """The assembly's own parts list, in item order: sub-assemblies, made parts, bought items."""
    entries: dict[str, Entry] = {}
    for child in assembly.children:
        _count(entries, child.item, child.count)
    return sorted(
        entries.values(), key=lambda entry: (("assembly", "made", "bought").index(entry.kind), entry.item.code)
    )


def bill_of_materials(root: Item) -> list[Entry]:
    """Every distinct item with its quantity in the whole machine; each assembly comes before its contents."""
    entries: dict[str, Entry] = {}

    def visit(item: Item, quantity: int) -> None:
        _count(entries, item, quantity)
        if isinstance(item, Assembly):
            for entry in contents(item):
                visit(entry.item, quantity * entry.quantity)

    visit(root, 1)
    return list(entries.values())
