"""Controllers with a thermal model, wire timing and faults."""

from bridge.simulator.panel import FrontPanel
from bridge.simulator.simulation import Simulation

__all__ = ["FrontPanel", "Simulation"]
