"""YAML as a tree of text that remembers its lines. No scalar is interpreted: `007`, `1.10` and `no` stay as typed."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from calc.inputs.spelling import fold
from generator.design_files.reading.mistakes import InputError, Mistake, Place, refusal

MOST_NESTING = 16
MOST_VALUES = 20_000  # counted with aliases written out
_NULLS = ("", "~", "null", "Null", "NULL")
_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass
class Node:
    value: "str | list[Node] | dict[str, Node] | None"
    place: Place

    def key_like(self, name: str) -> str | None:
        keys = self.value if isinstance(self.value, dict) else {}
        return next((key for key in keys if fold(key) == fold(name)), None)

    def child(self, step: str) -> "Node | None":
        if isinstance(self.value, list):
            return self.value[int(step) - 1] if step.isdecimal() and 0 < int(step) <= len(self.value) else None
        key = self.key_like(step)
        return self.value[key] if isinstance(self.value, dict) and key is not None else None

    def place_of(self, key: str) -> Place:
        """Where a dotted key stands, or else the nearest section that holds it."""
        node = self
        for step in key.split("."):
            if (child := node.child(step)) is None:
                break
            node = child
        return Place(self.place.source) if node is self else node.place


@dataclass
class Document:
    root: Node
    mistakes: list[Mistake] = field(default_factory=list)


def parse(text: str, source: str) -> Document:
    try:
        return _Builder(text, source).document()
    except yaml.YAMLError as error:
        raise InputError([_syntax_mistake(error, text, source)]) from None


class _Builder:
    """Builds from parser events, so that the limits hold before anything is expanded."""

    def __init__(self, text: str, source: str) -> None:
        self.events = yaml.parse(text, _PARSER)
        self.text = text
        self.source = source
        self.anchors: dict[str, list[Any]] = {}
        self.recordings: list[list[Any]] = []
        self.replays: list[Any] = []
        self.count = 0
        self.mistakes: list[Mistake] = []

    def document(self) -> Document:
        roots = [self.node(self.next(), ()) for event in self.events if isinstance(event, yaml.DocumentStartEvent)]
        roots = [root for root in roots if root.value is not None]
        if len(roots) > 1:
            raise refusal(roots[1].place, "A second document starts here.", "Keep one design in a file.")
        return Document(roots[0] if roots else Node(None, Place(self.source)), self.mistakes)

    def next(self) -> Any:
        event = self.replays.pop() if self.replays else next(self.events)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(
                    self.place(event), f"*{event.anchor} refers to no anchor.", "If it is text, put it in quotes."
                )
            self.replays.extend(reversed(self.anchors[str(event.anchor)]))
            return self.next()
        for recording in self.recordings:
            recording.append(event)
        return event

    def place(self, event: Any) -> Place:
        return Place(self.source, event.start_mark.line + 1)

    def node(self, event: Any, path: tuple[str, ...]) -> Node:
        place = self.place(event)
        self.count += 1
        if self.count > MOST_VALUES:
            raise refusal(place, f"The file holds more than {MOST_VALUES} values, aliases written out.", "Shorten it.")
        if len(path) > MOST_NESTING:
            raise refusal(place, f"The file is nested more than {MOST_NESTING} deep.", "Check the brackets.")
        if event.anchor:
            self.recordings.append([event])
        node = Node(self.content(event, path), place)
        if event.anchor:
            self.anchors[event.anchor] = self.recordings.pop()
        return node

    def content(self, event: Any, path: tuple[str, ...]) -> "str | list[Node] | dict[str, Node] | None":
        if isinstance(event, yaml.MappingStartEvent):
            return self.mapping(path)
        if isinstance(event, yaml.SequenceStartEvent):
            entries: list[Node] = []
            while not isinstance(entry := self.next(), yaml.SequenceEndEvent):
                entries.append(self.node(entry, (*path, str(len(entries) + 1))))
            return entries
        return None if not event.style and event.value in _NULLS else event.value

    def cuts_a_number(self, key: Any) -> bool:
        """YAML ends the value of `{inlet: 12,5 °C}` at the decimal comma and takes the rest for a key."""
        start = key.start_mark.index
        return re.fullmatch(r"\d,\d", self.text[start - 2 : start + 1]) is not None

    def mapping(self, path: tuple[str, ...]) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        first_lines: dict[str, int] = {}
        merged: dict[str, Node] = {}
        previous: Node | None = None
        while not isinstance(event := self.next(), yaml.MappingEndEvent):
            key = self.node(event, (*path, "")).value
            if not isinstance(key, str):
                raise refusal(self.place(event), "A key is missing here.", "Write key: value.")
            node = self.node(self.next(), (*path, key))
            node.place = self.place(event)
            if previous and isinstance(previous.value, str) and node.value is None and self.cuts_a_number(event):
                previous.value += f",{key}"
                continue
            previous = node
            if key == "<<" and isinstance(node.value, dict):
                merged |= node.value
            elif fold(key) in first_lines:
                cause = f"Given twice, first on line {first_lines[fold(key)]}."
                self.mistakes.append(Mistake(node.place, ".".join((*path, key)), cause, "Keep one of them."))
            else:
                entries[key], first_lines[fold(key)] = node, node.place.line
        return {key: node for key, node in merged.items() if fold(key) not in first_lines} | entries


def _syntax_mistake(error: yaml.YAMLError, text: str, source: str) -> Mistake:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return Mistake(Place(source), "", "The file holds control characters.", "Save it as plain text in UTF-8.")
    lines = text.split("\n")
    line = lines[min(mark.line, len(lines) - 1)]
    problem = str(getattr(error, "problem", ""))
    if "\t" in line[: len(line) - len(line.lstrip())]:
        return Mistake(Place(source, mark.line + 1), "", "The line is indented with a tab.", "Indent with spaces.")
    if line.startswith("```"):
        return Mistake(Place(source, mark.line + 1), "", "This line is a Markdown fence.", "Remove the ``` lines.")
    remedy = "Check the indentation and brackets, and put text that holds ': ' or starts with a symbol in quotes."
    opened = getattr(error, "context_mark", None)
    since = f" (in what starts on line {opened.line + 1})" if opened and 0 < opened.line != mark.line else ""
    return Mistake(Place(source, mark.line + 1), "", f"Not valid YAML: {problem}{since}.", remedy)
