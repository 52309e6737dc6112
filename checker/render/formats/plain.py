"""A document as text for a terminal. Figures are left out."""

from collections.abc import Iterable, Iterator

from ...problems import printable
from ..document import Banner, Block, Bullets, Heading, Paragraph, Table, row
from .terminal import align, wrap


def render_plain(blocks: Iterable[Block]) -> str:
    return "\n".join(line for block in blocks for line in _lines(block)).lstrip("\n") + "\n"


def _lines(block: Block) -> Iterator[str]:
    match block:
        case Heading():
            yield from ("", printable(block.text))
        case Paragraph():
            yield from wrap(printable(block.text), "")
        case Banner():
            yield from ("", *wrap(printable(f"{block.text} {block.detail}"), ""))
        case Bullets():
            for entry in block.entries:
                yield from wrap(printable(entry), "  - ")
        case Table():
            rows = [[printable(cell.text) for cell in cells] for cells in block.rows]
            headings = [cell.text for cell in row(*block.headings)]
            whole = [cells for cells in (headings, *rows) if len(cells) > 1]
            aligned = iter(align(whole, block.sides.replace("*", "<")))
            for cells in filter(None, (headings, *rows)):
                yield f"  {next(aligned)}" if len(cells) > 1 else f"  [{cells[0]}]"
