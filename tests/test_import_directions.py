"""The tree shows the design: each layer and each room imports only what stands before it, late imports included."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BARRED = {
    "calc": ("geometry", "drawings", "generator", "cadquery", "OCP", "ezdxf"),
    "geometry": ("drawings", "generator", "ezdxf"),
    # Drawings know kinds of part, never families.
    "drawings": ("generator", "calc.machines", "calc.components", "geometry.machines", "geometry.components"),
    # Families are reached through the registry.
    "generator": ("calc.machines", "geometry.machines"),
}
ROOMS = {
    "calc": "base inputs record standards fluids heat strength components machines",
    "geometry": "shapes kernel parts mesh assembly components machines export",
    "drawings": "primitives views sheet output parts diagrams assemblies drawing_set",
    "generator": "version process families design_files calculating report package review pipeline studies commands",
}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def imports_under(folder):
    """The importing module and what it imports, both as tuples of names."""
    paths = sorted((ROOT / folder).rglob("*.py"))
    assert paths
    return [
        (path.relative_to(ROOT).with_suffix("").parts, tuple(name.split(".")))
        for path in paths
        for name in imports_of(path)
    ]


@pytest.mark.parametrize("layer", BARRED)
def test_layers_import_one_way(layer):
    barred = [tuple(name.split(".")) for name in (*BARRED[layer], "tests", "benchmarks")]
    assert [pair for pair in imports_under(layer) if any(pair[1][: len(name)] == name for name in barred)] == []


@pytest.mark.parametrize("layer", ROOMS)
def test_rooms_import_one_way(layer):
    order = [*ROOMS[layer].split(), "__init__"]
    present = {path.stem for path in (ROOT / layer).iterdir() if path.suffix == ".py" or any(path.glob("*.py"))}
    assert present - {"__main__"} == set(order)
    within = [(own, other) for own, other in imports_under(layer) if other[0] == layer and own[1] != "__main__"]
    assert [(own, other) for own, other in within if order.index(other[1]) > order.index(own[1])] == []


@pytest.mark.parametrize("room", ["calc/components", "calc/machines"])
def test_neighbours_in_a_room_form_no_cycle(room):
    graph = {}
    for own, other in imports_under(room):
        if other[:2] == own[:2] and other[2] != own[2]:
            graph.setdefault(own[2], set()).add(other[2])
    assert list(TopologicalSorter(graph).static_order())


def test_the_model_hands_over_measurements_and_holds_no_strength_formula():
    assert [pair for pair in imports_under("geometry") if pair[1][-1] in ("GRAVITY", "Strength")] == []
    recording = re.compile(r"record\.(step|at_least|at_most|begin)\(")
    assert [path.name for path in (ROOT / "geometry").rglob("*.py") if recording.search(path.read_text("utf-8"))] == []
