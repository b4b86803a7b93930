"""Recorded values and events."""
