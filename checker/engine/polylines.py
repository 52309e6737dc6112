"""A polyline travels through the columns as one number, as a category does. Its points travel beside them."""

import hashlib

import numpy as np
from numpy.typing import NDArray

Polyline = NDArray[np.float64]  # its xs, which never fall, and its ys


class Polylines:
    """The points behind the numbers of one design, or of one frame of a ledger."""

    def __init__(self) -> None:
        self._points: dict[float, Polyline] = {}

    def add(self, points: list[tuple[float, float]]) -> float:
        polyline = np.array(points, np.float64).T.copy()
        code = float(1 + int.from_bytes(hashlib.sha256(polyline.tobytes()).digest()[:6]))
        self._points[code] = polyline
        return code

    def get(self, code: float) -> Polyline | None:
        """None for 0, which says that there is no such line, and for one that is unknown."""
        return self._points.get(float(code))


def polyline_text(polyline: Polyline | None) -> str:
    return "" if polyline is None else "[" + ", ".join(f"[{x:.10g}, {y:.10g}]" for x, y in polyline.T) + "]"
