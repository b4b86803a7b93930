"""Thermobridge: an OPC UA server for temperature controllers."""
