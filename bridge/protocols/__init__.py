"""Requests to bytes and bytes to replies. No I/O."""
