"""The ordinary method on one circle, in two thousand slices of plain Python. It shares nothing with the program."""

import math

import numpy as np

SLICES = 2000


def level(line, x):
    return float(np.interp(x, *zip(*line, strict=True)))


def factor(design, center, radius, kh=0.0, loads=()):
    """For a slope that rises to the right, and a circle that cuts one mass out of it."""
    ground, layers, water = design["ground"], design["layers"], design.get("water", {}).get("table")
    loads = [*loads, *((one["start"], one["end"], one["load"]) for one in design.get("surcharges", ()))]
    resisting = driving = 0
    for number in range(SLICES):
        dip = math.pi * ((number + 0.5) / SLICES - 0.5)
        length = math.pi * radius / SLICES
        x, base = center[0] + radius * math.sin(dip), center[1] - radius * math.cos(dip)
        top = level(ground, x)
        if top <= base:
            continue
        table = min(level(water, x), top) if water else -math.inf
        tops = [top, *(min(level(layer["top"], x), top) for layer in layers[1:]), base]
        load = sum(load for start, end, load in loads if start <= x <= end)
        parts = [(load, top)]
        for layer, upper, lower in zip(layers, tops, tops[1:], strict=False):
            lower = max(lower, base)
            if upper > lower:
                soil, wet = layer, min(max(table, lower), upper)
                parts.append((layer["unit_weight"] * (upper - wet), (upper + wet) / 2))
                parts.append((layer.get("saturated_weight", layer["unit_weight"]) * (wet - lower), (wet + lower) / 2))
        width = length * math.cos(dip)
        weight = width * sum(part for part, _ in parts)
        normal = max(weight * (math.cos(dip) - kh * math.sin(dip)) - 9.8 * max(table - base, 0) * length, 0)
        resisting += radius * (soil["cohesion"] * length + normal * math.tan(math.radians(soil["friction_angle"])))
        driving += radius * weight * math.sin(dip) + kh * width * sum(part * (center[1] - y) for part, y in parts)
    return resisting / driving
