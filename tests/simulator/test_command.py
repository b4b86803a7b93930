"""`thermobridge simulate`."""

import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest
import serial

from bridge.cli import main
from tests.simulator.master import rtu

posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no ptys")


@pytest.fixture
def site(tmp_path):
    path = tmp_path / "site.yaml"
    path.write_text("buses: {Line: {port: ./line, devices: {Oven: {model: TMH4, unit: 1}}}}")
    return path


@contextmanager
def simulating(site, *options):
    command = [sys.executable, "-m", "bridge", "simulate", str(site), *options]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as process:
        try:
            assert "Oven (TMH4)" in process.stdout.readline()
            yield process
        finally:
            process.kill()


def setpoint(site):
    with serial.Serial(str(site.parent / "line"), 9600, timeout=20) as port:
        port.write(rtu(bytes.fromhex("01 03 0000 0001")))
        return int.from_bytes(port.read(7)[3:5])


@posix
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_serves_a_warming_plant_and_stops_cleanly(site, number):
    with simulating(site) as process:
        assert setpoint(site) == 1800
        process.send_signal(number)
        assert "answered 1 of 1 requests" in process.communicate()[1]
        assert process.returncode == 0
    assert list(site.parent.iterdir()) == [site]


def test_imports_without_the_modules_that_windows_lacks():
    hide = "import sys; sys.modules.update(termios=None, fcntl=None, tty=None)"
    subprocess.run([sys.executable, "-c", f"{hide}; import bridge.simulator"], check=True)


@posix
def test_takes_over_the_link_of_a_killed_simulator(site):
    with simulating(site):
        pass
    assert (site.parent / "line").is_symlink()
    with simulating(site, "--cold"):
        assert setpoint(site) == 0


@pytest.mark.parametrize(
    ("options", "message"),
    [(["--speed", "nan"], "--speed"), (["--restless", "ProcesValue"], "ProcessValue")],
)
def test_refuses_a_bad_option(site, capsys, options, message):
    assert main(["simulate", str(site), *options]) == 2
    assert message in capsys.readouterr().err
