"""Binary glTF for viewers: one mesh per distinct part, and a node for every place it has."""

import json
import struct
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geometry.assembly.bill import number_of
from geometry.assembly.tree import Assembly, Item
from geometry.mesh.part_mesh import mesh_of
from geometry.parts.part import Part
from geometry.shapes.placement import ORIGIN, Placement

# glTF works in metres with Y up.
_TO_VIEWER = np.array([[1e-3, 0, 0, 0], [0, 0, 1e-3, 0], [0, -1e-3, 0, 0], [0, 0, 0, 1]])
_COMPONENT_TYPES = {"float32": 5126, "uint16": 5123, "uint32": 5125}
_VERTEX_BUFFER, _INDEX_BUFFER = 34962, 34963


def glb_bytes(root: Item, project_number: str) -> bytes:
    """Nodes and meshes are named `<number> <name>`."""
    file = _File(project_number)
    top = file.add_node(root, ORIGIN)
    file.tables["nodes"][top]["matrix"] = _TO_VIEWER.T.ravel().tolist()
    return file.finished(top)


class _File:
    def __init__(self, project_number: str) -> None:
        self.project_number = project_number
        self.tables: dict[str, list[dict[str, Any]]] = {}
        self.meshes: dict[str, int] = {}
        self.binary = bytearray()

    def _add(self, table: str, row: dict[str, Any]) -> int:
        self.tables.setdefault(table, []).append(row)
        return len(self.tables[table]) - 1

    def add_node(self, item: Item, placement: Placement) -> int:
        node: dict[str, Any] = {"name": f"{number_of(item, self.project_number)} {item.name}"}
        node["matrix"] = (placement.matrix.T.ravel().round(7) + 0.0).tolist()
        if isinstance(item, Assembly):
            node["children"] = [self.add_node(child.item, own) for child in item.children for own in child.placements]
        else:
            if item.code not in self.meshes:
                self.meshes[item.code] = self._add_mesh(item, node["name"])
            node["mesh"] = self.meshes[item.code]
        return self._add("nodes", node)

    def _add_mesh(self, part: Part, name: str) -> int:
        mesh = mesh_of(part)
        linear = [round(channel**2.2, 4) for channel in part.colour]
        surface = {"baseColorFactor": [*linear, 1], "metallicFactor": 0.2, "roughnessFactor": 0.6}
        index_type = np.uint16 if len(mesh.vertices) < 0xFFFF else np.uint32
        primitive = {
            "attributes": {
                "POSITION": self._add_array(mesh.vertices.astype(np.float32)),
                "NORMAL": self._add_array(mesh.normals.astype(np.float32)),
            },
            "indices": self._add_array(mesh.triangles.ravel().astype(index_type)),
            "material": self._add("materials", {"name": part.material.name, "pbrMetallicRoughness": surface}),
        }
        return self._add("meshes", {"name": name, "primitives": [primitive]})

    def _add_array(self, array: NDArray[Any]) -> int:
        vectors = array.ndim == 2
        view = {"buffer": 0, "byteOffset": len(self.binary), "byteLength": array.nbytes}
        view["target"] = _VERTEX_BUFFER if vectors else _INDEX_BUFFER
        self.binary += array.tobytes() + bytes(-array.nbytes % 4)
        accessor: dict[str, Any] = {
            "bufferView": self._add("bufferViews", view),
            "componentType": _COMPONENT_TYPES[array.dtype.name],
            "count": len(array),
            "type": "VEC3" if vectors else "SCALAR",
        }
        if vectors:
            accessor |= {"min": array.min(axis=0).tolist(), "max": array.max(axis=0).tolist()}
        return self._add("accessors", accessor)

    def finished(self, top: int) -> bytes:
        document = {
            "asset": {"version": "2.0", "generator": "thermodraft"},
            "scene": 0,
            "scenes": [{"nodes": [top]}],
            "buffers": [{"byteLength": len(self.binary)}],
            **self.tables,
        }
        text = json.dumps(document, separators=(",", ":")).encode("ascii")
        text += b" " * (-len(text) % 4)
        chunks = struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(self.binary), b"BIN")
        return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks) + len(self.binary)) + chunks + self.binary
