"""A plant's address space: its devices, its buses and their types."""

from bridge.ua.space.ids import instance_id
from bridge.ua.space.source import PlantSource

__all__ = ["PlantSource", "instance_id"]
