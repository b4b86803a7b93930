"""Keeps the points true by polling, and owns the one write path."""
