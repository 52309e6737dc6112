"""How far a drawn line lies above or below the ground that other inputs describe."""

import numpy as np

from ..polylines import Polyline
from .section import TOUCH, Numbers, level

SAMPLES = 400  # Between corners only the crossing of the two references can be an extreme.


class Gap:
    """From `start` to `end`, the line less the highest of the references: two lists of points, and another line."""

    found = True

    def __init__(
        self,
        *,
        line: Polyline | None,
        other_line: Polyline | None,
        xs: Numbers,
        ys: Numbers,
        other_xs: Numbers,
        other_ys: Numbers,
        start: float,
        end: float,
    ) -> None:
        if line is None:
            self.found = False
            return
        references = [np.array([np.maximum.accumulate(one), other]) for one, other in ((xs, ys), (other_xs, other_ys))]
        references += [] if other_line is None else [other_line]
        corners = np.concatenate([one[0] for one in (line, *references)])
        end = max(end, start)
        places = np.clip([*corners - TOUCH, *corners + TOUCH, *np.linspace(start, end, SAMPLES)], start, end)
        gaps = level(line, places) - np.max([level(one, places) for one in references], axis=0)
        self.greatest, self.least = gaps.max(), gaps.min()
