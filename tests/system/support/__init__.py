"""What the system tests and the benchmarks share. It uses the standard library alone."""
