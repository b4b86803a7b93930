import configparser
import shlex
from pathlib import PurePosixPath

from bridge.engine.bus import _STOP_PATIENCE
from tests.deploy.probes import ROOT, finished, on_loopback
from tests.support.commands import THERMOBRIDGE, started

UNIT = configparser.ConfigParser(strict=False, interpolation=None)
UNIT.read(ROOT / "deploy/thermobridge.service")
SERVICE = UNIT["Service"]


def arguments_with(site_file):
    program, *arguments = shlex.split(SERVICE["ExecStart"])
    assert PurePosixPath(program).name == "thermobridge"
    arguments[arguments.index("/etc/thermobridge/site.yaml")] = site_file
    return arguments


async def test_its_command_serves_a_site_and_takes_sigterm_as_success(tmp_path):
    file = tmp_path / "site.yaml"
    file.write_text(on_loopback((ROOT / "deploy/site.yaml").read_text()))
    async with started(*arguments_with(file)) as bridge:
        await bridge.endpoint()
        assert await bridge.stop() == 0


async def test_a_mistake_in_the_site_file_is_not_restarted(tmp_path):
    file = tmp_path / "site.yaml"
    file.write_text("busses: {}\n")
    status, output = await finished(*THERMOBRIDGE, *arguments_with(file))
    assert "busses" in output
    assert status == SERVICE.getint("RestartPreventExitStatus")


def test_a_stop_leaves_time_to_undo_a_recipe():
    assert SERVICE.getint("TimeoutStopSec") >= _STOP_PATIENCE + 10
