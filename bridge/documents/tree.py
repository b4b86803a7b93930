"""YAML or JSON text to a tree that remembers its lines.

Every scalar stays text, and the schema decides what it means. That is what keeps `010`, `7E1`
and `NO` from turning into 8, 70.0 and false.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import yaml

from bridge.documents.hints import shortened
from bridge.documents.typed_text import tidy
from bridge.errors import InputError, Problem

# All three are counted with aliases expanded.
MAX_DEPTH = 20
MAX_NODES = 100_000
MAX_CHARACTERS = 4_000_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_TOO_DEEP = f"nested more than {MAX_DEPTH} levels deep"
_TEXT_TAG = "tag:yaml.org,2002:str"


@dataclass(slots=True)
class Node:
    value: "str | list[Node] | dict[str, Node] | None"
    line: int
    cut_at_hash: bool = False  # as in `Zone #1`, where YAML sees a comment

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value


@dataclass(frozen=True, slots=True)
class _Anchor:
    node: Node
    nodes: int
    characters: int
    height: int


def parse(text: str, file: str) -> tuple[Node, list[Problem]]:
    """The tree, and the mistakes that did not stop the reading."""
    text = tidy(text, file)
    builder = _Builder(text, file)
    try:
        return builder.document(), builder.problems
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text.split("\n"), file)) from None
    except yaml.YAMLError as error:
        raise InputError(Problem(str(error).splitlines()[0], file)) from None


def _syntax_problem(error: yaml.MarkedYAMLError, lines: list[str], file: str) -> Problem:
    index = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    remedy = "Check the indentation and the colons, and put text that has : # [ or { in quotes"
    if "nesting depth" in (error.problem or ""):  # the parser reads ahead, and has its own limit
        return Problem(_TOO_DEEP, file, index + 1)
    if lines[index].startswith("```"):
        return Problem("this is a Markdown fence. Remove the lines with ```", file, index + 1)
    if re.match(r" *\t", lines[index]):
        return Problem("this line is indented with a tab. Use spaces", file, index + 1)
    if error.context_mark and re.search("flow|quoted|simple key", error.context or ""):
        index = error.context_mark.line
        remedy = "A closing bracket, a quote or a colon is missing from what starts on this line"
    return Problem(f"{error.problem}. {remedy}", file, index + 1)


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self._events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self._text = text
        self._file = file
        self._anchors: dict[str, _Anchor] = {}
        self._nodes = self._characters = self._deepest = 0
        self.problems: list[Problem] = []

    def document(self) -> Node:
        roots = (self._node(e, ()) for e in self._events if isinstance(e, yaml.NodeEvent))
        filled = [root for root in roots if root.value is not None]
        if len(filled) > 1:
            raise self._error("a second document starts here. Remove the `---`", filled[1].line)
        return filled[0] if filled else Node(None, 1)

    def _node(self, event: Any, path: tuple[str, ...], *, is_key: bool = False) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if not (anchor := self._anchors.get(str(event.anchor))):
                message = f"no anchor &{event.anchor} stands above. Quote text that starts with *"
                raise self._error(message, line)
            self._count(anchor.nodes, anchor.characters, len(path) + anchor.height, line)
            return replace(anchor.node, line=line)
        if event.tag not in (None, _TEXT_TAG):
            raise self._error("YAML tags are not read. Quote text that starts with !", line)
        nodes, characters, deepest = self._nodes, self._characters, self._deepest
        self._deepest = 0
        self._count(1, len(getattr(event, "value", "")), len(path), line)
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, line, is_key)
        elif isinstance(event, yaml.MappingStartEvent):
            node = Node(self._mapping(path), line)
        else:
            items = enumerate(self._children())
            node = Node([self._node(child, (*path, str(index))) for index, child in items], line)
        if event.anchor:
            self._anchors[event.anchor] = _Anchor(
                node, self._nodes - nodes, self._characters - characters, self._deepest - len(path)
            )
        self._deepest = max(deepest, self._deepest)
        return node

    def _scalar(self, event: Any, line: int, is_key: bool) -> Node:
        if event.style or event.tag or is_key:
            return Node(event.value, line)
        end = event.end_mark.index
        cut = re.match(r" #\w", self._text[end : end + 3]) is not None
        return Node(None if event.value in _NULLS else event.value, line, cut)

    def _children(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, path: tuple[str, ...]) -> dict[str, Node]:
        merged: dict[str, Node] = {}
        own: dict[str, Node] = {}
        for event in self._children():
            key = self._node(event, (*path, ""), is_key=True)
            if not isinstance(key.value, str):
                raise self._error("a key must be a name. Quote text that has { or [", key.line)
            place = (*path, shortened(key.value))
            node = self._node(next(self._events), place)
            if key.value == "<<":
                for source in node.value if isinstance(node.value, list) else [node]:
                    if not isinstance(source.value, dict):
                        raise self._error("`<<` takes an alias of a mapping", key.line)
                    merged.update({k: v for k, v in source.value.items() if k not in merged})
            elif key.value in own:
                message = f"given twice, first on line {own[key.value].line}. Remove one"
                self.problems.append(Problem(message, self._file, key.line, ".".join(place)))
            else:
                own[key.value] = Node(node.value, key.line, node.cut_at_hash)
        return merged | own

    def _count(self, nodes: int, characters: int, depth: int, line: int) -> None:
        self._nodes += nodes
        self._characters += characters
        self._deepest = max(self._deepest, depth)
        if depth > MAX_DEPTH:
            raise self._error(_TOO_DEEP, line)
        if self._nodes > MAX_NODES:
            raise self._error(f"more than {MAX_NODES:,} values, with aliases expanded", line)
        if self._characters > MAX_CHARACTERS:
            message = f"more than {MAX_CHARACTERS:,} characters, with aliases expanded"
            raise self._error(message, line)

    def _error(self, message: str, line: int) -> InputError:
        return InputError(Problem(message, self._file, line))
