"""YAML or JSON text to a tree that remembers its lines.

Every scalar stays text, and the schema decides what it means. That is what keeps `010`, `7E1`
and `NO` from turning into 8, 70.0 and false.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from bridge.errors import InputError, Problem

MAX_DEPTH = 20
MAX_NODES = 100_000  # counted with aliases expanded

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null")


@dataclass(slots=True)
class Node:
    value: "str | list[Node] | dict[str, Node] | None"
    line: int
    size: int = 1

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value


def parse(text: str, file: str) -> tuple[Node, list[Problem]]:
    """The tree, and the mistakes that did not stop the reading."""
    builder = _Builder(yaml.parse(text, Loader=_LOADER), file)
    try:
        return builder.document(), builder.problems
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        message = f"{error.problem}. Check the indentation, colons and quotes"
        raise InputError(Problem(message, file, line)) from None
    except yaml.YAMLError as error:
        raise InputError(Problem(str(error).splitlines()[0], file)) from None


class _Builder:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self._events = events
        self._file = file
        self._anchors: dict[str, Node] = {}
        self._count = 0
        self.problems: list[Problem] = []

    def document(self) -> Node:
        roots = [self._node(e, 0) for e in self._events if isinstance(e, yaml.NodeEvent)]
        if len(roots) > 1:
            raise self._error("a second document starts here. Remove the `---`", roots[1].line)
        return roots[0] if roots else Node(None, 1)

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if depth > MAX_DEPTH:
            raise self._error(f"nested more than {MAX_DEPTH} levels deep", line)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(f"no anchor &{event.anchor} stands above this alias", line)
            target = self._anchors[event.anchor]
            self._add(target.size, line)
            return Node(target.value, line, target.size)
        before = self._count
        self._add(1, line)
        node = Node(self._content(event, depth), line)
        node.size = self._count - before
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _content(self, event: Any, depth: int) -> str | list[Node] | dict[str, Node] | None:
        if isinstance(event, yaml.ScalarEvent):
            return None if not event.style and event.value in _NULLS else event.value
        children = []
        while not isinstance(child := next(self._events), yaml.CollectionEndEvent):
            children.append(self._node(child, depth + 1))
        return children if isinstance(event, yaml.SequenceStartEvent) else self._mapping(children)

    def _mapping(self, children: list[Node]) -> dict[str, Node]:
        merged: dict[str, Node] = {}
        own: dict[str, Node] = {}
        for key, node in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                raise self._error("a key must be a name", key.line)
            if key.value == "<<":
                for source in node.value if isinstance(node.value, list) else [node]:
                    if not isinstance(source.value, dict):
                        raise self._error("`<<` takes an alias of a mapping", key.line)
                    merged = source.value | merged
            elif key.value in own:
                message = f"given twice, first on line {own[key.value].line}. Remove one"
                self.problems.append(Problem(message, self._file, key.line, key.value))
            else:
                own[key.value] = Node(node.value, key.line, node.size)
        return merged | own

    def _add(self, nodes: int, line: int) -> None:
        self._count += nodes
        if self._count > MAX_NODES:
            raise self._error(f"more than {MAX_NODES:,} values, with aliases expanded", line)

    def _error(self, message: str, line: int) -> InputError:
        return InputError(Problem(message, self._file, line))
