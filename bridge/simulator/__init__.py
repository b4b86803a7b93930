"""Simulated controllers, with a thermal model, wire timing and faults."""
