"""Finds the limit loads of rows of a benchmark job with OpenSees: main.py JOB ROWS.json ANSWER.json"""

import json
import os
import sys
import time
from collections.abc import Callable
from pathlib import Path

import opensees as ops

from columns import Column, Row, filled_tube, one_axis, two_axes
from frame import Mesh
from limit import limit_load

# The coarsest meshes on which most limit loads lie within about 0.2 % of ours.
MODELS: dict[str, tuple[Callable[[Row, int], Column], Mesh]] = {
    "columns": (one_axis, Mesh(elements=10, layers=14, tolerance_mm=0.1)),
    "columns-biaxial": (two_axes, Mesh(elements=20, layers=8, tolerance_mm=0.1)),
    "tubes": (filled_tube, Mesh(elements=10, layers=12, tolerance_mm=0.01)),
}


def main(job: str, rows: str, answer: str) -> None:
    describe, mesh = MODELS[job]
    columns = [describe(row, mesh.layers) for row in json.loads(Path(rows).read_text())]

    # A step that fails is halved, and writing about it would only cost the peer time.
    ops.logFile(os.devnull, "-noEcho")
    start = time.process_time()
    factors = [limit_load(column, mesh) for column in columns]
    seconds = time.process_time() - start
    Path(answer).write_text(json.dumps({"version": ops.version(), "seconds": seconds, "factors": factors}))


if __name__ == "__main__":
    main(*sys.argv[1:])
