"""Reads site, map and recipe files as people write them."""
