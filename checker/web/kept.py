"""The latest results of sections, so that a keystroke costs one section and not all."""

from collections.abc import Hashable
from threading import Lock

from ..applications.sections import SectionResult
from ..inputs.application import MOST_SECTIONS


class _Latest(dict[Hashable, SectionResult]):
    """It holds an application and its previous submission, with room for what is being typed."""

    def __init__(self) -> None:
        super().__init__()
        self._lock = Lock()

    def get(self, key: Hashable, default: None = None) -> SectionResult | None:  # type: ignore[override]
        with self._lock:
            if key in self:
                super().__setitem__(key, self.pop(key))
            return super().get(key)

    def __setitem__(self, key: Hashable, result: SectionResult) -> None:
        with self._lock:
            super().__setitem__(key, result)
            if len(self) > 3 * MOST_SECTIONS:
                del self[next(iter(self))]


KEPT = _Latest()
