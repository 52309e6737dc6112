"""The papers that a review ends in, as the command line and the page both ask for them."""

from ...applications.review import Review
from ...applications.sections import Sections
from ...derivation.result import Result
from ...inputs.letter_template import LetterTemplate
from ..document import Document
from ..result.labels import Labels
from .letter import letter


def labelled(sections: Sections, review: Review) -> list[Result]:
    return [labels_of(sections, index).applied(result) for index, result in enumerate(review.sections)]


def labels_of(sections: Sections, index: int) -> Labels:
    return Labels(sections.graph(index), sections.profile(index).summary.groups, sections.language)


def letter_of(sections: Sections, review: Review, template: str | None = None) -> Document:
    project, put = sections.application.whole.project, LetterTemplate(template, sections.language)
    return letter(review, labelled(sections, review), project, put, sections.language)
