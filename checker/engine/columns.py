"""What the evaluator is given."""

from collections.abc import Mapping
from typing import Any

from .arrays import Array, take
from .polylines import Polylines

ROW = "row:"  # a column that numbers the rows, where a batch has to tell of some of them


class Columns(dict[str, Array]):
    """By input key, in the engine's units; a list's entries have their number, as in `layers.2.thickness`.

    NaN is not given. Infinity is given but unusable: no default fills it.
    """

    def __init__(self, values: Mapping[str, Array] | None = None, polylines: Polylines | None = None) -> None:
        super().__init__(values or {})
        self.polylines = polylines or Polylines()

    def of_rows(self, rows: Any) -> "Columns":
        return Columns({key: take(column, rows) for key, column in self.items()}, self.polylines)

    def changed(self, values: Mapping[str, Array]) -> "Columns":
        return Columns({**self, **values}, self.polylines)
