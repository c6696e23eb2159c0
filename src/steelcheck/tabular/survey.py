"""What is learnt of a workbook before its cells are loaded."""

from dataclasses import dataclass, field

from steelcheck.tabular import limits
from steelcheck.tabular.cells import FaultyCell, cell_name


class WorkbookError(Exception):
    """A workbook that is refused. The message reads on from the file's name."""


@dataclass
class SheetSurvey:
    """A sheet's extent, and the cells that calamine would report as empty or as zero."""

    name: str
    cells_allowed: int
    height: int = 0
    width: int = 0
    # By row and column, both from 0.
    faults: dict[tuple[int, int], FaultyCell] = field(default_factory=dict)

    def include(self, row: int, column: int) -> None:
        """Count a filled cell."""
        if row < self.height and column < self.width:
            return
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
        if self.height * self.width > self.cells_allowed:
            corner = cell_name(self.width - 1, self.height)
            raise WorkbookError(
                f"sheet '{self.name}' reaches cell {corner}, which takes the workbook past the "
                f"limit of {limits.CELLS:,} cells; delete stray cells, or save the table as CSV"
            )


def next_survey(name: str, earlier: list[SheetSurvey]) -> SheetSurvey:
    """Start on a sheet, which may use the cells that the earlier ones have left."""
    used = earlier[-1].height * earlier[-1].width if earlier else 0
    earlier.append(
        SheetSurvey(name, (earlier[-1].cells_allowed if earlier else limits.CELLS) - used)
    )
    return earlier[-1]
