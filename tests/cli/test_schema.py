import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from bridge.cli import main

ROOT = Path(__file__).parents[2]
SITES = sorted((ROOT / "config").glob("*.yaml"))
MAPS = sorted((ROOT / "bridge/maps/models").glob("*.yaml"))


def complaints(kind, text):
    schema = json.loads((ROOT / f"schemas/{kind}.schema.json").read_text("utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    content = json.loads(json.dumps(yaml.safe_load(text)))
    return [e.message for e in jsonschema.Draft202012Validator(schema).iter_errors(content)]


@pytest.mark.parametrize("kind", ["site", "map", "recipe"])
def test_the_shipped_schema_is_current(kind, capsys):
    assert main(["schema", kind]) == 0
    shipped = json.loads((ROOT / f"schemas/{kind}.schema.json").read_text("utf-8"))
    remedy = f"run: thermobridge schema {kind} > schemas/{kind}.schema.json"
    assert json.loads(capsys.readouterr().out) == shipped, remedy


@pytest.mark.parametrize("path", SITES, ids=lambda path: path.name)
def test_editors_accept_the_example_sites(path):
    assert complaints("site", path.read_text("utf-8")) == []


@pytest.mark.parametrize("path", MAPS, ids=lambda path: path.name)
def test_editors_accept_the_shipped_maps(path):
    assert complaints("map", path.read_text("utf-8")) == []


def test_editors_check_a_recipe():
    assert complaints("recipe", "{format: 1, model: TK, values: {CH1.Setpoint: 1.5}}") == []
    assert len(complaints("recipe", "{model: TK, values: {}, valeus: {}}")) == 1


@pytest.mark.parametrize(
    "bus",
    [
        "{devices: {A: {model: TK, unit: 1}}}",
        "{port: COM1, devices: {A: {model: TK}}}",
        "{port: COM1, baud: 9600, devices: {A: {model: TK, unit: 1}}}",
        "{port: COM1, poll: 5, devices: {A: {model: TK, unit: 1}}}",
        "{port: COM1, protocol: profibus, devices: {A: {model: TK, unit: 1}}}",
    ],
)
def test_editors_flag_a_mistake(bus):
    assert len(complaints("site", f"buses: {{B: {bus}}}")) == 1
