"""A folder of certificates or revocation lists that other processes may change."""

import logging
from collections.abc import Callable
from pathlib import Path
from typing import Generic, TypeVar

from bridge.errors import InputError
from bridge.security import files
from bridge.security.certificates import read_file

log = logging.getLogger(__name__)

Item = TypeVar("Item")


class Shelf(Generic[Item]):
    def __init__(self, folder: Path, parse: Callable[[bytes], list[Item]]) -> None:
        self.folder = folder
        self._parse = parse
        self._parsed: dict[tuple[Path, files.Stamp], list[Item]] = {}

    def contents(self) -> dict[Path, list[Item]]:
        """What each file holds now; nothing for one that cannot be read."""
        try:
            paths = self.paths()
        except OSError:
            paths = [self.folder]  # reported like a file that cannot be read
        keys = [(path, stamp) for path in paths if (stamp := files.stamp(path))]
        self._parsed = {
            key: self._parsed[key] if key in self._parsed else self._read(key[0]) for key in keys
        }
        return {path: items for (path, _), items in self._parsed.items()}

    def paths(self) -> list[Path]:
        try:
            return sorted(path for path in self.folder.iterdir() if not path.name.startswith("."))
        except FileNotFoundError:
            return []

    def items(self) -> list[Item]:
        return [item for items in self.contents().values() for item in items]

    def _read(self, path: Path) -> list[Item]:
        try:
            return self._parse(read_file(path))
        except InputError as error:
            log.warning("%s", error)
        except ValueError:
            log.warning("%s is damaged, or does not belong in this folder", path)
        return []
