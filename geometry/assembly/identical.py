"""One number for items that are alike, wherever in the machine they were made."""

from collections import defaultdict
from dataclasses import fields, replace

from geometry.assembly.tree import Assembly, Item


def merge_identical(root: Assembly) -> Assembly:
    """Changes `root` in place. The item that comes first keeps its code, and welds follow."""
    kept: dict[str, Item] = {}  # by the code that an item came with
    by_name: dict[str, list[Item]] = defaultdict(list)
    merged: set[Assembly] = set()

    def merge_within(assembly: Assembly) -> None:
        assembly.children = [replace(child, item=stand_in(child.item)) for child in assembly.children]
        assembly.welds = [
            replace(weld, between=(code_of(weld.between[0]), code_of(weld.between[1]))) for weld in assembly.welds
        ]

    def code_of(code: str) -> str:
        return kept[code].code if code in kept else code

    def stand_in(item: Item) -> Item:
        if isinstance(item, Assembly) and item not in merged:
            merged.add(item)
            merge_within(item)
        if item.code not in kept:
            namesakes = by_name[str(item.name)]
            kept[item.code] = next((other for other in namesakes if alike(item, other)), item)
            if kept[item.code] is item:
                namesakes.append(item)
        # An item that keeps its code stays, so that the bill still catches a code given to two different ones.
        return item if kept[item.code].code == item.code else kept[item.code]

    merge_within(root)
    return root


def alike(first: Item, second: Item) -> bool:
    """In everything but the code."""
    return type(first) is type(second) and all(
        getattr(first, each.name) == getattr(second, each.name) for each in fields(first) if each.name != "code"
    )
