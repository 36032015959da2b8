"""Fitting σ and ε/k to measurements, and judging how well they are determined."""
