"""Alarm conditions and their acknowledgement."""
