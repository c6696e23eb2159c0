"""What each column of a table is for."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from steelcheck.loads.tables.headings import Column
from steelcheck.loads.tables.table import Layout

# Columns that say what kind of result a row is, as ETABS and SAP2000 head them.
STEP_ROLES = {
    "case_type": ("casetype",),
    "step_type": ("steptype", "envelope", "maxmin"),
    "step_number": ("stepnumber", "stepnum"),
    "step_label": ("steplabel",),
}


class NotAForceTable(Exception):
    """Headings that name forces, but not those of a connection. The message is the reason."""


@dataclass(frozen=True)
class Component:
    column: Column
    standard_name: str
    is_moment: bool


@dataclass
class Plan:
    layout: Layout
    components: list[Component]
    # By role: "id", "case", "node", "station", "story", "unique_name" and the STEP_ROLES.
    labels: dict[str, Column]
    # Columns that the layout is known to have, and that say nothing about the forces.
    harmless_keys: Sequence[str] = ()
    notes: list[str] = field(default_factory=list)

    def unused(self, columns: Iterable[Column]) -> list[Column]:
        used = {column.index for column in self.labels.values()}
        used |= {component.column.index for component in self.components}
        return [
            column
            for column in columns
            if column.index not in used and column.key not in self.harmless_keys
        ]


def find_roles(columns: Sequence[Column], roles: Mapping[str, Sequence[str]]) -> dict[str, Column]:
    """For each role, the column with the earliest of its keys that no earlier role has taken."""
    free = {column.key: column for column in reversed(columns) if not _holds_forces(column)}
    found = {}
    for role, keys in roles.items():
        if key := next((key for key in keys if key in free), None):
            found[role] = free.pop(key)
    return found


def _holds_forces(column: Column) -> bool:
    return column.dimension in ("force", "moment", "ambiguous")


def find_components(
    columns: Sequence[Column], standard_names: Sequence[str], spellings: Sequence[str]
) -> list[Component]:
    """The columns of three forces and three moments; `spellings` gives the keys of each."""
    places = {key: place for place, keys in enumerate(spellings) for key in keys.split()}
    return [
        Component(column, standard_names[places[column.key]], places[column.key] >= 3)
        for column in columns
        if column.key in places
    ]
