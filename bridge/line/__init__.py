"""Serial and TCP ports, and one exchange at a time over them."""
