"""A device's settings as a file: export, compare, and apply all or nothing."""
