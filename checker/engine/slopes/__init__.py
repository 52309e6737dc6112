"""The kernels for slopes: a section of ground, its slices above a slip, and the search for the worst circle.

They know geometry alone. What resists and what drives are formulas.
"""
