import codecs
import csv
import json
import subprocess
import sys

import pytest

from bridge.cli import main
from bridge.maps.model import CONTROL_POINTS

HEADER = "node_id,data_type,access,unit,table,address,count,description"
SITE = """\
buses:
  Line:
    port: COM1
    devices:
      Oven: {model: TMH4, unit: 1, labels: {CH1: 상단, CH2: "=1+1", CH3: "[bold]a, \\"b\\""}}
      Small: {model: TM2, unit: 2, read_only: true}
      Large: {model: TM4, unit: 3, hazardous_writes: true}
      Panel: {model: TK, unit: 4}
      Kiln: {model: TTM-200, unit: 5}
      Rack: {model: TMHC, unit: 6, modules: {Die: {model: TMH2, unit: 3}}}
      Plc: {model: TMHC-L, unit: 7, modules: {Hidden: {model: TMH4, unit: 1}}}
  Toho:
    port: COM2
    protocol: toho
    devices:
      Lab: {model: TTM-200, unit: 1}
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    path = tmp_path_factory.mktemp("points") / "site.yaml"
    path.write_text(SITE, "utf-8")
    return str(path)


@pytest.fixture(scope="module")
def tags(site):
    assert main(["points", site, "--format", "json", "--output", f"{site}.json"]) == 0
    with open(f"{site}.json", encoding="utf-8") as stream:  # noqa: PTH123
        rows = json.load(stream)
    by_name = {row["node_id"].removeprefix("ns=2;s="): row for row in rows}
    assert len(by_name) == len(rows)
    return by_name


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("Oven.CH2.Setpoint", ("holding", 1000, 1)),  # 401001
        ("Oven.CH1.ProcessValue", ("input", 1000, 1)),  # 301001
        ("Die.CH2.Setpoint", ("holding", 5500, 1)),  # 401001 + 2000 x 2 + 500
        ("Kiln.CH1.Setpoint", ("holding", 0x0402, 2)),
        ("Oven.Online", (None, None, None)),
        ("Line.Diagnostics.Load", (None, None, None)),
        ("Lab.CH1.SetpointBlind", (None, None, None)),
    ],
)
def test_addresses_are_those_on_the_wire(tags, name, place):
    assert (tags[name]["table"], tags[name]["address"], tags[name]["count"]) == place


def test_only_what_is_served_is_listed(tags):
    assert "Kiln.CH1.SetpointBlind" not in tags
    assert not [name for name in tags if name.startswith("Hidden.")]


def test_a_channel_has_the_same_types_and_access_on_every_model(tags):
    expected = dict.fromkeys(CONTROL_POINTS, "Double")
    expected |= dict.fromkeys(["Running", "AutoTune", "Manual"], "Boolean")
    expected |= dict.fromkeys(["SensorStatus", "InputType"], "Int32")
    for device in ("Oven", "Large", "Panel", "Kiln", "Die", "Lab"):
        channel = {name: tags[f"{device}.CH1.{name}"] for name in CONTROL_POINTS}
        assert {name: tag["data_type"] for name, tag in channel.items()} == expected
        assert [tag["access"] for tag in channel.values()] == (
            ["read"] * 2 + ["operator"] + ["read"] * 3 + ["operator"] * 3 + ["engineer"] * 6
        )


def test_access_is_what_this_site_allows(tags):
    assert tags["Small.CH1.Setpoint"]["access"] == "read"
    assert tags["Oven.BaudRate"]["access"] == "read"
    assert tags["Large.BaudRate"]["access"] == "engineer"


def test_csv_at_a_pipe_is_plain_utf_8_without_formulas(site):
    command = [sys.executable, "-m", "bridge", "points", site, "--format", "CSV"]
    lines = subprocess.run(command, capture_output=True, check=True).stdout.decode().splitlines()
    assert lines[0] == HEADER
    rows = {row["node_id"]: row for row in csv.DictReader(lines)}
    assert rows["ns=2;s=Oven.CH1.Setpoint"]["description"].startswith("상단: ")
    assert rows["ns=2;s=Oven.CH2.Setpoint"]["description"].startswith("'=1+1: ")
    assert rows["ns=2;s=Oven.CH3.Setpoint"]["description"].startswith('[bold]a, "b": ')
    assert not [c for row in rows.values() for c in row.values() if c.startswith(tuple("=+-@"))]


def test_csv_in_a_file_has_the_mark_that_excel_needs(site, tmp_path):
    path = tmp_path / "tags.csv"
    assert main(["points", site, "--format", "csv", "--output", str(path)]) == 0
    assert path.read_bytes().startswith(codecs.BOM_UTF8 + HEADER.encode())


def test_the_site_file_is_never_overwritten(site, capsys):
    assert main(["points", site, "--output", site]) == 2
    assert "this is the site file" in capsys.readouterr().err


def test_the_table_has_one_whole_line_for_each_tag(site, tags, capsys):
    assert main(["points", site]) == 0
    header, *lines = capsys.readouterr().out.splitlines()
    assert header.split() == HEADER.split(",")
    assert len(lines) == len(tags)
    assert any("[bold]a" in line for line in lines)
