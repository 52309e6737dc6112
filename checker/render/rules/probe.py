"""What a probe found in one structure. Each design is printed as a file that `check` reads."""

import json
from collections.abc import Iterator

from ...jobs.rules.probe import Probed
from ...wording import Language, say

FOUND = {"worse": "probe.worse", "absence": "probe.absence", "jump": "probe.jump"}


def probe_lines(probed: Probed, language: Language) -> Iterator[str]:
    counts = {"designs": probed.designs, "tried": probed.tried, "count": len(probed.breaches)}
    code = "probe.summary" if probed.designs else "probe.nothing_tried"
    yield say(code, structure=probed.structure, **counts).to(language)
    if probed.declared:
        met = ", ".join(f"{name} ({count})" for name, count in sorted(probed.declared.items()))
        yield f"  {say('probe.declared', names=met).to(language)}"
    if probed.undeclared:
        yield f"  {say('probe.undeclared', names=', '.join(probed.undeclared)).to(language)}"
    for breach in probed.breaches:
        found = say(FOUND[breach.way], key=breach.key, value=breach.value, items=", ".join(breach.items))
        yield f"  {found.to(language)}"
        for key, text in {"format": "1", "structure": breach.structure, **breach.design}.items():
            is_plain = text.replace(".", "").replace("_", "").isalnum() or text.startswith("[")
            yield f"    {key}: {text if is_plain else json.dumps(text, ensure_ascii=False)}"
