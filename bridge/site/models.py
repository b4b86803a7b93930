"""What a site's `model:` keys stand for."""

import os
import re
from pathlib import Path

from bridge.documents.document import Document, KeyPath
from bridge.documents.hints import quoted, suggest
from bridge.errors import InputError
from bridge.maps.catalog import builtin_model, model_names, model_of_text
from bridge.maps.loader import load_map
from bridge.maps.model import Model
from bridge.site.values import squeezed

MAX_MAPS = 64


class ModelFinder:
    def __init__(self, document: Document, folder: Path) -> None:
        self._document = document
        self._folder = folder
        self._builtin = {squeezed(name): name for name in model_names()}
        self._maps: dict[str, Model | None] = {}
        self._by_name: dict[str, Model] = {}

    def find(self, text: str, place: KeyPath) -> Model | None:
        """Reports why, if there is none."""
        is_path = re.search(r"^[./\\]|\.(ya?ml|json)$", text, re.IGNORECASE)
        model = self._from_map(text, place) if is_path else self._from_catalog(text, place)
        if model and self._by_name.setdefault(model.name.casefold(), model) is not model:
            message = (
                f"another map of this site is called {model.name} too. Rename your map's model"
            )
            self._document.report(place, message)
        return model

    def _from_catalog(self, text: str, place: KeyPath) -> Model | None:
        if name := self._builtin.get(squeezed(text)) or model_of_text(text):
            return builtin_model(name)
        hint = suggest(text, self._builtin.values())
        self._document.report(place, f"{quoted(text)} is neither a model nor a .yaml map. {hint}")
        return None

    def _from_map(self, text: str, place: KeyPath) -> Model | None:
        path = self._folder / text.replace("\\", "/")
        if not os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises for some names
            message = f"there is no map file {path}. Give its path from the site file's folder"
            self._document.report(place, message)
            return None
        key = os.path.realpath(path)
        if key not in self._maps:
            if len(self._maps) == MAX_MAPS:
                self._document.report(place, f"a site may use at most {MAX_MAPS} map files")
                return None
            self._maps[key] = None
            try:
                self._maps[key] = load_map(path)
            except InputError as error:
                self._document.include(error.problems)
        return self._maps[key]
