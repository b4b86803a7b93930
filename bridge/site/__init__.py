"""The site file, as validated and typed objects."""
