"""The columns of the benchmark jobs, as fibres for OpenSees. Units are N and mm, and compression is negative."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

CRUSHING_STRAIN = 0.0035
THRUST = 1.2e6
KNM = 1e6

BAR_AREA = math.pi * 25**2 / 4
BAR_EDGE = 55
DEFAULT_BOW = 1 / 1000
CHORDS = 20
FAR_STRAIN = 1.0

Row = Mapping[str, float]
Pair = tuple[float, float]
Law = tuple[Pair, ...]


@dataclass(frozen=True)
class Fibre:
    """A point of the section, with its distance from the centre in each plane of bending."""

    law: Law
    area: float
    offsets: Pair


@dataclass(frozen=True)
class Column:
    """A pinned column under THRUST. Each pair holds a value for the first and for the second plane of bending."""

    length: float
    fibres: list[Fibre]
    concrete_reach: Pair
    head_moments: Pair
    foot_moments: Pair
    bows: Pair

    @property
    def is_plane(self) -> bool:
        """A column in one plane has equal end moments here, so half of it is enough."""
        return self.concrete_reach[1] == 0


def concrete(stress: Callable[[float], float], curved_up_to: float) -> Law:
    strains = [curved_up_to * point / CHORDS for point in range(CHORDS, -1, -1)]
    curve = [(-strain, -stress(strain)) for strain in strains]
    return ((-FAR_STRAIN, curve[0][1]), *curve, (FAR_STRAIN, 0.0))


def steel(strength: float, modulus: float) -> Law:
    strain = strength / modulus
    return ((-FAR_STRAIN, -strength), (-strain, -strength), (strain, strength), (FAR_STRAIN, strength))


def parabola(strain: float) -> float:
    return 23.3 * (1 - (1 - strain / 0.002) ** 2)


def sargin(strain: float) -> float:
    strength, modulus, peak = 43, 34000, 0.00225
    k = 1.05 * modulus * peak / strength
    eta = strain / peak
    return strength * (k * eta - eta**2) / (1 + (k - 2) * eta)


PARABOLA = concrete(parabola, 0.002)
SARGIN = concrete(sargin, CRUSHING_STRAIN)
REBAR = steel(435, 200000)
TUBE_STEEL = steel(355, 210000)


def gauss_points(size: float, count: int) -> list[float]:
    """Two Gauss points to a strip give the elastic stiffness exactly, which the middles of twice the strips do not."""
    strips = count // 2
    shift = 0.5 / math.sqrt(3)
    return [size * ((strip + 0.5 + side) / strips - 0.5) for strip in range(strips) for side in (-shift, shift)]


def bar(area: float, offsets: Pair) -> list[Fibre]:
    """A bar displaces concrete."""
    return [Fibre(REBAR, area, offsets), Fibre(PARABOLA, -area, offsets)]


def one_axis(row: Row, layers: int) -> Column:
    width, depth, length = row["width"], row["depth"], row["height"]
    fibres = [Fibre(PARABOLA, width * depth / layers, (level, 0)) for level in gauss_points(depth, layers)]
    for side, bars in ((-1, 3), (0, 2), (1, 3)):
        fibres += bar(bars * BAR_AREA, (side * (depth / 2 - BAR_EDGE), 0))
    moments = (row["moment"] * KNM, 0)
    return Column(length, fibres, (depth / 2, 0), moments, moments, (DEFAULT_BOW * length, 0))


def two_axes(row: Row, layers: int) -> Column:
    width, depth, length = row["width"], row["depth"], row["height"]
    area = width * depth / layers**2
    fibres = [Fibre(PARABOLA, area, (z, y)) for z in gauss_points(depth, layers) for y in gauss_points(width, layers)]
    for down, across in ((-1, -1), (-1, 0), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 0), (1, 1)):
        fibres += bar(BAR_AREA, (down * (depth / 2 - BAR_EDGE), across * (width / 2 - BAR_EDGE)))
    head = (row["about_y"] * KNM, row["about_z"] * KNM)
    return Column(length, fibres, (depth / 2, width / 2), head, (0, head[1]), (0, length / 300))


def filled_tube(row: Row, layers: int) -> Column:
    outer, length = row["outer"] / 2, row["height"]
    inner = outer - row["wall"]
    fibres = []
    for layer in range(layers):
        # Chebyshev's two rules are exact for an elastic disc and ring.
        angle = math.pi * (layer + 1) / (layers + 1)
        area = math.pi * 2 * (inner * math.sin(angle)) ** 2 / (layers + 1)
        fibres.append(Fibre(SARGIN, area, (inner * math.cos(angle), 0)))
        level = math.sqrt((outer**2 + inner**2) / 2) * math.cos(math.pi * (layer + 0.5) / layers)
        fibres.append(Fibre(TUBE_STEEL, math.pi * (outer**2 - inner**2) / layers, (level, 0)))
    moments = (row["moment"] * KNM, 0)
    return Column(length, fibres, (inner, 0), moments, moments, (DEFAULT_BOW * length, 0))
