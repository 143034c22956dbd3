"""Sweeps compiled to machine code with llvmlite, without fast-math."""
