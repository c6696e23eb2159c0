"""`check` without a PDF, against importing the libraries that it stands on."""

import statistics
import subprocess
import sys
from pathlib import Path

from common import STEELCHECK, Targets, seconds

JOB = Path(__file__).parents[1] / "examples" / "textbook" / "02-crane-bracket.yaml"


def timed(*command: object) -> float:
    words = [str(word) for word in command]
    return seconds(lambda: subprocess.run(words, check=True, stdout=subprocess.DEVNULL), 1)


def main() -> int:
    pairs = [
        (
            timed(*STEELCHECK, "check", JOB),
            timed(sys.executable, "-c", "import numpy, pydantic, pint"),
        )
        for _ in range(11)
    ]
    check, imports = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"check {check:.2f} s, imports {imports:.2f} s")
    targets = Targets()
    targets.at_most("times the imports", statistics.median(a / b for a, b in pairs), 3)
    return int(targets.missed)


if __name__ == "__main__":
    sys.exit(main())
