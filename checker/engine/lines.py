"""A polyline travels through the columns as one number, as a category does. Here are the points behind it."""

import hashlib

import numpy as np
from numpy.typing import NDArray

Line = NDArray[np.float64]  # its xs, which never fall, and its ys

MOST_KEPT = 5_000_000  # points, after which the lines that were read longest ago are forgotten

_lines: dict[float, Line] = {}
_kept = 0


def line_code(points: list[tuple[float, float]]) -> float:
    global _kept
    line = np.array(points, np.float64).T.copy()
    code = float(1 + int.from_bytes(hashlib.sha256(line.tobytes()).digest()[:6]))
    _kept += 0 if _lines.pop(code, None) is not None else len(points)
    _lines[code] = line
    while _kept > MOST_KEPT:
        _kept -= _lines.pop(next(iter(_lines))).shape[1]
    return code


def line_of(code: float) -> Line | None:
    """None for 0, which says that there is no such line."""
    return _lines[float(code)] if code else None


def line_text(code: float) -> str:
    line = line_of(code)
    return "" if line is None else "[" + ", ".join(f"[{x:.10g}, {y:.10g}]" for x, y in line.T) + "]"
