"""rdfsum's benchmarks. Each target is a ratio of two times taken in one run."""
