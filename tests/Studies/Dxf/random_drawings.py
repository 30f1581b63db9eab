"""Writes seeded drawings with ezdxf, and beside each the geometry that ezdxf itself finds in it.

Usage: random_drawings.py FOLDER COUNT. N.json holds the outlines as fine polygons and the bars, in mm.
"""

import json
import math
import random
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import ezdxf
from ezdxf.document import Drawing
from ezdxf.entities import Arc, Circle, DXFGraphic, Insert, Line, LWPolyline, Polyline
from ezdxf.layouts import BlockLayout
from ezdxf.math import Vec3

UNITS = {1: 25.4, 4: 1.0, 5: 10.0, 6: 1000.0}
POINTS_PER_ARC = 1000
OUTLINE, BARS = "Stütze", "Bewehrung"


def add_ring(block: BlockLayout, rng: random.Random, radius: float, is_old: bool) -> Polyline | LWPolyline:
    """A closed polyline about the origin, with straight edges and with arcs that bulge either way."""
    count = rng.randint(5, 9)
    angles = [math.tau * (i + rng.uniform(-0.2, 0.2)) / count for i in range(count)]
    points = [(radius * math.cos(a), radius * math.sin(a), rng.choice([0, rng.uniform(-0.2, 0.6)])) for a in angles]
    attributes = {"layer": OUTLINE, "extrusion": (0, 0, rng.choice([1, -1]))}
    if is_old or rng.random() < 0.3:
        return block.add_polyline2d(points, format="xyb", close=True, dxfattribs=attributes)
    return block.add_lwpolyline(points, format="xyb", close=True, dxfattribs=attributes)


def placing(rng: random.Random, layer: str) -> dict[str, object]:
    scale = rng.uniform(0.8, 1.2)
    return {
        "layer": layer,
        "rotation": rng.uniform(0, 360),
        "xscale": rng.choice([scale, -scale]),
        "yscale": rng.choice([scale, -scale]),
        "zscale": scale,
        "extrusion": (0, 0, rng.choice([1, -1])),
    }


def draw(rng: random.Random, version: str, mm: float) -> tuple[Drawing, list[Polyline | LWPolyline]]:
    """A hollow section within a block. Its bars are arrays of a block on layer 0."""
    doc = ezdxf.new(version)
    bar = doc.blocks.new("BAR", base_point=(70 * mm, -30 * mm))
    bar.add_circle((70 * mm, -30 * mm), 8 * mm)
    section = doc.blocks.new("SECTION", base_point=(rng.uniform(-99, 99) * mm, 40 * mm))
    rings = [add_ring(section, rng, radius * mm, version == "R12") for radius in (1000, 150)]
    for x, y in [(400, 0), (0, 400)]:
        array = section.add_blockref("BAR", (x * mm, y * mm), dxfattribs=placing(rng, BARS))
        array.grid(size=(rng.randint(1, 2), rng.randint(1, 3)), spacing=(30 * mm, 40 * mm))
    section.add_text("1:20", dxfattribs={"layer": OUTLINE})
    far = rng.choice([1e3, 5e9]) * mm
    at = (rng.uniform(-far, far), rng.uniform(-far, far))
    doc.modelspace().add_blockref("SECTION", at, dxfattribs=placing(rng, "0"))
    return doc, rings


def exploded(entities: Iterable[DXFGraphic]) -> Iterator[DXFGraphic]:
    for entity in entities:
        if isinstance(entity, Insert):
            for each in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from exploded(each.virtual_entities())
        else:
            yield entity


def without_arrays(doc: Drawing) -> None:
    """Resolves the arrays within their block, so that their circles are turned, scaled and mirrored with it."""
    section = doc.blocks["SECTION"]
    for array in [entity for entity in section if isinstance(entity, Insert)]:
        for circle in exploded([array]):
            section.add_entity(circle)
        section.delete_entity(array)


def polygon(ring: Polyline | LWPolyline) -> list[Vec3]:
    vertices = ring.vertices_in_wcs() if isinstance(ring, LWPolyline) else ring.points_in_wcs()
    points: list[Vec3] = []
    for start, edge in zip(vertices, ring.virtual_entities(), strict=True):
        if isinstance(edge, Line):
            points.append(start)
        elif isinstance(edge, Arc):
            along = list(edge.vertices(edge.angles(POINTS_PER_ARC)))
            is_forward = along[0].distance(start) < along[-1].distance(start)
            points += along[:-1] if is_forward else along[:0:-1]
    return points


def write(path: Path, seed: int) -> None:
    version = ["R12", "R2000", "R2018"][seed % 3]
    code = 4 if version == "R12" else random.Random(seed).choice(list(UNITS))
    unit = UNITS[code]

    doc, rings = draw(random.Random(seed), version, 1 / unit)
    doc.units = code
    if seed % 2 == 1:
        for ring in rings:
            ring.explode()
    doc.saveas(path.with_suffix(".dxf"))

    doc, _ = draw(random.Random(seed), version, 1 / unit)
    without_arrays(doc)
    found = list(exploded(doc.modelspace()))
    outlines = [polygon(entity) for entity in found if isinstance(entity, Polyline | LWPolyline)]
    bars = [(each.ocs().to_wcs(each.dxf.center), each.dxf.radius) for each in found if isinstance(each, Circle)]
    geometry = {
        "outlines": [[[unit * point.x, unit * point.y] for point in outline] for outline in outlines],
        "bars": [[unit * at.x, unit * at.y, unit * radius] for at, radius in bars],
    }
    path.with_suffix(".json").write_text(json.dumps(geometry))


if __name__ == "__main__":
    for number in range(int(sys.argv[2])):
        write(Path(sys.argv[1]) / str(number), number)
