"""Other programs that do the same work, each run as a process of its own."""
