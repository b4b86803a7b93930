"""Faults of the simulated plant. Each starts or ends one, in the simulator's process."""

from benchmarks.rig.sites import LINE
from bridge.simulator import Simulation


def power_cut(simulation: Simulation, starts: bool, name: str = f"{LINE}U4") -> None:
    panel = simulation.controller(name)
    (panel.power_off if starts else panel.power_on)()


def pulled_module(simulation: Simulation, starts: bool) -> None:
    power_cut(simulation, starts, "R1M5")


def lost_connection(simulation: Simulation, starts: bool, name: str = "Bus2") -> None:
    bus = simulation.bus(name)
    (bus.unplug if starts else bus.plug_in)()


def cut_line(simulation: Simulation, starts: bool) -> None:
    lost_connection(simulation, starts, LINE)


def noise(simulation: Simulation, _: bool) -> None:
    for name in (LINE, "Bus3"):
        for connection in simulation.bus(name).connections:
            connection.send(bytes(range(1, 40)))


def busy_rack(simulation: Simulation, starts: bool) -> None:
    simulation.controller("R4").be_busy(starts)


def open_sensor(simulation: Simulation, starts: bool) -> None:
    panel = simulation.controller("R5M1")
    (panel.open_sensor if starts else panel.repair_sensor)("CH1")


ALL = (power_cut, pulled_module, lost_connection, cut_line, noise, busy_rack, open_sensor)
