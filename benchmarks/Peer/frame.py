"""A column as a model in OpenSees, which is pushed sideways at mid-length."""

import itertools
import math
from dataclasses import dataclass

import opensees as ops

from columns import THRUST, Column, Law

SECTION = TRANSFORMATION = INTEGRATION = PATTERN = 1
GAUSS_POINTS = 2
FIRST_LATERAL_DIRECTION = 2
MOST_ITERATIONS = 12
TORSIONAL_STIFFNESS = 1e15

# The head has the larger moment, so a short element puts a section close to it.
HEAD_SHARE = 0.005


@dataclass(frozen=True)
class Mesh:
    """The solver stops at corrections below the tolerance."""

    elements: int
    layers: int
    tolerance_mm: float


@dataclass(frozen=True)
class State:
    deflection: float
    load_factor: float
    concrete_strain: float


class Frame:
    """The column runs along x. OpenSees holds one model at a time, so a new frame ends the last."""

    def __init__(self, column: Column, mesh: Mesh) -> None:
        self._column = column
        self._mesh = mesh
        self._middle = mesh.elements if column.is_plane else mesh.elements // 2
        self._direction = FIRST_LATERAL_DIRECTION + softer_plane(column)
        self._deflection = 0.0
        ops.wipe()
        ops.model("basic", "-ndm", 2 if column.is_plane else 3)
        self._add_section()
        if column.is_plane:
            self._add_half_in_plane()
        else:
            self._add_whole_in_space()
        self._add_elements()
        self._add_solver()

    def push_to(self, deflection: float) -> State | None:
        """None if Newton's method fails, which leaves the frame where it was."""
        ops.integrator("DisplacementControl", self._middle, self._direction, deflection - self._deflection)
        if ops.analyze(1) != 0:
            return None
        self._deflection = deflection
        return State(deflection, ops.getLoadFactor(PATTERN), self._concrete_strain())

    def _concrete_strain(self) -> float:
        """The largest shortening. The head has the larger moment, so it lies in the upper half."""
        last = self._mesh.elements - 1
        if self._column.is_plane:
            return self._strain_at(last, GAUSS_POINTS)
        places = itertools.product(range(self._middle, last + 1), range(1, GAUSS_POINTS + 1))
        return max(self._strain_at(*place) for place in places)

    def _strain_at(self, element: int, point: int) -> float:
        axial, *curvatures = ops.sectionDeformation(element, point)
        return float(sum(abs(chi) * reach for chi, reach in zip(curvatures, self._column.concrete_reach)) - axial)

    def _add_section(self) -> None:
        tags: dict[int, int] = {}
        for fibre in self._column.fibres:
            if id(fibre.law) not in tags:
                tags[id(fibre.law)] = len(tags) + 1
                add_material(len(tags), fibre.law)
        ops.section("Fiber", SECTION, "-GJ", TORSIONAL_STIFFNESS)
        for fibre in self._column.fibres:
            ops.fiber(*fibre.offsets, fibre.area, tags[id(fibre.law)])

    def _add_half_in_plane(self) -> None:
        column = self._column
        for node in range(self._middle + 1):
            share = node / self._middle / 2
            ops.node(node, share * column.length, column.bows[0] * math.sin(math.pi * share))
        ops.fix(0, 0, 1, 0)
        ops.fix(self._middle, 1, 0, 1)
        ops.geomTransf("Corotational", TRANSFORMATION)
        start_loads()
        ops.load(0, THRUST, 0.0, column.foot_moments[0])

    def _add_whole_in_space(self) -> None:
        column = self._column
        head = self._mesh.elements
        shares = [node / (head - 1) * (1 - HEAD_SHARE) for node in range(head)]
        for node, share in enumerate([*shares, 1.0]):
            bows = [bow * math.sin(math.pi * share) for bow in column.bows]
            ops.node(node, share * column.length, *bows)
            held = int(node in (0, head))
            ops.fix(node, int(node == head), held, held, 1, 0, 0)
        ops.geomTransf("Corotational", TRANSFORMATION, 0.0, 0.0, 1.0)
        start_loads()
        ops.load(0, THRUST, 0.0, 0.0, 0.0, -column.foot_moments[1], column.foot_moments[0])
        ops.load(head, 0.0, 0.0, 0.0, 0.0, column.head_moments[1], -column.head_moments[0])

    def _add_elements(self) -> None:
        """Displacement elements are several times cheaper than force elements of the same accuracy."""
        ops.beamIntegration("Legendre", INTEGRATION, SECTION, GAUSS_POINTS)
        for element in range(self._mesh.elements):
            ops.element("dispBeamColumn", element, element, element + 1, TRANSFORMATION, INTEGRATION)

    def _add_solver(self) -> None:
        ops.system("BandGeneral")
        ops.numberer("Plain")
        ops.constraints("Plain")
        ops.test("NormDispIncr", self._mesh.tolerance_mm, MOST_ITERATIONS)
        ops.algorithm("Newton")
        ops.integrator("DisplacementControl", self._middle, self._direction, 0.0)
        ops.analysis("Static")


def add_material(tag: int, law: Law) -> None:
    """Elastic like the laws of GpuSections, which also lets the search step back."""
    strains, stresses = zip(*law)
    ops.uniaxialMaterial("ElasticMultiLinear", tag, 0.0, "-strain", *strains, "-stress", *stresses)


def start_loads() -> None:
    ops.timeSeries("Linear", PATTERN)
    ops.pattern("Plain", PATTERN, PATTERN)


def eccentricity(column: Column, plane: int) -> float:
    """Of the thrust at mid-length, in first order."""
    return (column.head_moments[plane] + column.foot_moments[plane]) / 2 / THRUST + column.bows[plane]


def softer_plane(column: Column) -> int:
    """The plane in which an elastic column deflects more."""
    if column.is_plane:
        return 0
    return max((0, 1), key=lambda plane: eccentricity(column, plane) / column.concrete_reach[plane] ** 2)
