"""Measures the bridge against its targets. docs/performance.md has the method."""
