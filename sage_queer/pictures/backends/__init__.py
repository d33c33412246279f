"""The output formats. Each module turns a figure into one of them."""
