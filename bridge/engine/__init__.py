"""Keeps the controllers' values true, and carries out writes. `plant.Plant` is the way in."""
