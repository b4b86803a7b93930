"""Finds the controllers on a port. It only reads."""
