"""Finds a frame's limit load in few steps: long ones until the limit is passed, then short ones around it."""

from columns import CRUSHING_STRAIN, Column
from frame import Frame, Mesh, State, eccentricity, softer_plane

FIRST_STRAIN = 4e-4
GROWTH = 1.6
OVERSHOOT = 1.02
# Both bound the worst case, and the usual error is a small part of that.
LOAD_TOLERANCE = 4e-3
INTERPOLATION_TOLERANCE = 4e-3
MOST_STEPS = 60
MOST_HALVINGS = 6


def limit_load(column: Column, mesh: Mesh) -> float:
    """The load factor at the peak or where the concrete crushes. If the solver gives up, the best so far."""
    frame = Frame(column, mesh)
    path = [State(0, 0, 0)]
    here = 0.0
    target: float | None = first_deflection(column)
    for _ in range(MOST_STEPS):
        state = None if target is None else step(frame, here, target)
        if state is None or any(state.deflection == known.deflection for known in path):
            break
        here = state.deflection
        path = sorted([*path, state], key=lambda each: each.deflection)
        target = next_deflection(path)
    return max(state.load_factor for state in up_to_crushing(path))


def first_deflection(column: Column) -> float:
    """That of an elastic rectangle in a sine wave, whose edge has FIRST_STRAIN."""
    plane = softer_plane(column)
    reach = column.concrete_reach[plane]
    bending = 3 * eccentricity(column, plane) / reach
    return FIRST_STRAIN * bending / (1 + bending) / reach * column.length**2 / 10


def step(frame: Frame, here: float, target: float) -> State | None:
    """Goes as far toward the target as the solver can."""
    for _ in range(MOST_HALVINGS):
        if state := frame.push_to(target):
            return state
        target = (here + target) / 2
    return None


def up_to_crushing(path: list[State]) -> list[State]:
    for index, after in enumerate(path):
        if after.concrete_strain > CRUSHING_STRAIN:
            return [*path[:index], at_strain(path[index - 1], after, CRUSHING_STRAIN)]
    return path


def at_strain(a: State, b: State, strain: float) -> State:
    share = (strain - a.concrete_strain) / (b.concrete_strain - a.concrete_strain)
    deflection = a.deflection + share * (b.deflection - a.deflection)
    return State(deflection, a.load_factor + share * (b.load_factor - a.load_factor), strain)


def next_deflection(path: list[State]) -> float | None:
    """None once the limit is known well enough."""
    valid = up_to_crushing(path)
    top = max(range(len(valid)), key=lambda index: valid[index].load_factor)
    if top == 0:
        return None
    if top < len(valid) - 1:
        return near_peak(valid[top - 1], valid[top], valid[top + 1])
    if valid[top].concrete_strain < CRUSHING_STRAIN:
        return onward(valid[top - 1], valid[top])
    return near_crushing(path[top - 1], valid[top], path[top])


def onward(before: State, last: State) -> float:
    """A long step, but only just beyond crushing."""
    longest = GROWTH * last.deflection
    if last.concrete_strain <= before.concrete_strain:
        return longest
    return min(longest, at_strain(before, last, OVERSHOOT * CRUSHING_STRAIN).deflection)


def near_crushing(before: State, crushing: State, after: State) -> float | None:
    """The error of the interpolation grows with the distances to both states."""
    if after.load_factor < before.load_factor:
        return None
    nearest = min(CRUSHING_STRAIN - before.concrete_strain, after.concrete_strain - CRUSHING_STRAIN)
    span = after.concrete_strain - before.concrete_strain
    return None if nearest * span < INTERPOLATION_TOLERANCE * CRUSHING_STRAIN**2 else crushing.deflection


def near_peak(left: State, top: State, right: State) -> float | None:
    """A concave path stays below each chord's extension, which bounds what either side can still gain."""
    left_span = top.deflection - left.deflection
    right_span = right.deflection - top.deflection
    gain_left = (top.load_factor - right.load_factor) * left_span / right_span
    gain_right = (top.load_factor - left.load_factor) * right_span / left_span
    if max(gain_left, gain_right) < LOAD_TOLERANCE * top.load_factor:
        return None
    return top.deflection - left_span / 2 if gain_left > gain_right else top.deflection + right_span / 2
