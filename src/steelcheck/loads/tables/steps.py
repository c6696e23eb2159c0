"""Case types and steps: which rows are envelopes, and which are mode shapes."""

import re

import numpy as np

from steelcheck.loads.tables import labels
from steelcheck.loads.tables.body import Body, Meaning
from steelcheck.loads.tables.headings import key_of
from steelcheck.loads.tables.table import Labels

# LinModHist and NonModHist are time histories, which are loads.
_SHAPE_TYPES = re.compile(r"(lin)?(modal(eigen|ritz)?|modeigen|modritz|buckling)")
_ENVELOPES = {"max": "Max", "maximum": "Max", "min": "Min", "minimum": "Min"}


def read_steps(body: Body, found: dict[str, Labels]) -> Meaning:
    """Add to the labels found so far whatever the columns of case type and step say."""
    rows = len(body.lines)
    meaning = Meaning(found, labels.blank(rows), np.zeros(rows, dtype=np.bool_))
    steps = [body.labels[role] for role in ("step_number", "step_label") if role in body.labels]
    if (step_type := body.labels.get("step_type")) is not None:
        meaning.envelope = labels.renamed(step_type, lambda name: _ENVELOPES.get(key_of(name), ""))
        meaning.is_mode |= labels.where(step_type, lambda name: key_of(name) == "mode")
        steps.insert(
            0, labels.renamed(step_type, lambda name: "" if key_of(name) in _ENVELOPES else name)
        )
    for step in steps:
        found["step"] = labels.joined(found["step"], step) if "step" in found else step
    if (case_type := body.labels.get("case_type")) is not None:
        found["case_type"] = case_type
        meaning.is_mode |= labels.where(case_type, lambda t: _SHAPE_TYPES.fullmatch(key_of(t)))
        is_spectrum = labels.where(case_type, lambda name: "spec" in key_of(name))
        if is_spectrum.any():
            cases = labels.names_at(found["case"], is_spectrum)
            meaning.notes.append(f"response-spectrum results have no sign: {cases}")
    return meaning
