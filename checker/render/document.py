"""One model for everything that is laid out as pages. Text in it is only ever text, never markup."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from ..wording import Language

# A typeset expression: its kind, then its text or its parts. See mathematics/typesetting.py.
Math = tuple[Any, ...]


@dataclass(frozen=True)
class Cell:
    text: str = ""
    tone: str = ""  # a status or verdict, `strong` or `faint`
    math: Math | None = None  # before the text


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1  # 0 for a part, which has chapters of its own
    new_page: bool = False
    kind: str = "heading"


@dataclass(frozen=True)
class Paragraph:
    text: str
    tone: str = ""
    kind: str = "paragraph"


@dataclass(frozen=True)
class Banner:
    text: str
    detail: str
    tone: str
    kind: str = "banner"


@dataclass(frozen=True)
class Bullets:
    entries: Sequence[str]
    kind: str = "bullets"


@dataclass(frozen=True)
class Table:
    """`sides` has a letter for each column: `<` or `>` fits its content, `*` takes the room left and wraps.

    A row of one cell is a subheading.
    """

    headings: Sequence[str | Cell]
    rows: Sequence[Sequence[Cell]]
    sides: str
    may_break: bool = False  # even if it has few rows, since they may be long
    is_form: bool = False  # Its reader writes in the last column, so it is ruled, and its columns are always as wide.
    kind: str = "table"

    def without_empty_columns(self) -> "Table":
        full = [cells for cells in self.rows if len(cells) > 1]
        kept = [at for at in range(len(self.sides)) if any(cells[at].text or cells[at].math for cells in full)]
        rows = [[cells[at] for at in kept] if len(cells) > 1 else cells for cells in self.rows]
        return Table([self.headings[at] for at in kept], rows, "".join(self.sides[at] for at in kept)) if full else self


@dataclass(frozen=True)
class Equation:
    """A line of working. A line may break before any of its `parts`."""

    label: str
    parts: Sequence[Math]
    note: str = ""
    tone: str = ""
    status: str = ""  # of a check, in words
    leads: bool = False  # It stays on the page of what follows.
    kind: str = "step"


@dataclass(frozen=True)
class Figure:
    svg: str  # drawn here, with every label escaped
    caption: str
    kind: str = "figure"


@dataclass(frozen=True)
class Cover:
    """The first page."""

    title: str
    work: str
    subject: str
    facts: Sequence[tuple[str, str]]
    seals: Sequence[str]  # the heading of each box
    kind: str = "cover"


@dataclass(frozen=True)
class Contents:
    """The headings that follow, down to a level. It opens a page."""

    title: str
    depth: int = 2
    kind: str = "contents"


Block = Cover | Contents | Heading | Paragraph | Banner | Bullets | Table | Equation | Figure


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    footer: str
    language: Language
    blocks: Sequence[Block] = field(default_factory=list)
    has_header: bool = True  # of its title and subtitle

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def row(*cells: str | Cell) -> list[Cell]:
    return [cell if isinstance(cell, Cell) else Cell(cell) for cell in cells]
