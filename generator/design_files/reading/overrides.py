"""`--set path.to.key=VALUE` and the cells of a range table, laid over a design file."""

from dataclasses import dataclass

from generator.design_files.reading.document import MOST_NESTING, Node, parse
from generator.design_files.reading.mistakes import Place, refusal


@dataclass(frozen=True)
class Override:
    key: str
    value: str
    place: Place = Place("--set")

    @classmethod
    def from_argument(cls, argument: str) -> "Override":
        key, equals, value = argument.partition("=")
        if not equals or not key.strip():
            raise refusal(Place("--set"), f"{argument!r} is not an assignment.", "Write path.to.key=VALUE.")
        return cls(key.strip(), value.strip())

    def apply(self, root: Node) -> None:
        steps = self.key.replace("[", ".").replace("]", "").split(".")
        if len(steps) > MOST_NESTING:
            raise refusal(self.place, f"The key has more than {MOST_NESTING} parts.", "Check its dots.")
        node = root
        for step in steps:
            node = node.child(step) or self._add(node, step)
        node.value, node.place = self._node().value, self.place

    def _add(self, parent: Node, step: str) -> Node:
        child = Node(None, self.place)
        if isinstance(parent.value, list):
            if step != str(len(parent.value) + 1):
                remedy = f"Number them from 1 to {len(parent.value)}."
                raise refusal(self.place, f"The list has no entry {step!r}.", remedy, self.key)
            parent.value.append(child)
        elif isinstance(parent.value, str):
            raise refusal(self.place, f"{parent.value!r} has no key {step!r}.", "Replace it as a whole.", self.key)
        else:
            parent.value = {**(parent.value or {}), step: child}
        return child

    def _node(self) -> Node:
        """Only a list or a mapping is YAML, so that `#`, `:` and quotes in a title stay text."""
        if self.value in ("", "null", "~"):
            return Node(None, self.place)
        if self.value[0] + self.value[-1] not in ("[]", "{}"):
            return Node(self.value, self.place)
        document = parse(self.value, str(self.place))
        for mistake in document.mistakes:
            raise refusal(self.place, mistake.cause, mistake.remedy, self.key)
        return _moved(document.root, self.place)


def _moved(node: Node, place: Place) -> Node:
    if isinstance(node.value, dict):
        return Node({key: _moved(child, place) for key, child in node.value.items()}, place)
    if isinstance(node.value, list):
        return Node([_moved(child, place) for child in node.value], place)
    return Node(node.value, place)
