"""Speed and memory, beside peers. Run ``python -m benchmarks --help`` in the source folder."""
