"""What the benchmarks share: sites, child processes, clients and the report."""
