"""Runs a plan, with NumPy and compiled kernels."""
