"""Times the evaluator from Python: single calls, as an optimiser makes them, and large batches."""

import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from typing import Any

import numpy as np

import gpusections

MOST_MILLISECONDS_PER_CALL = 5
FEWEST_PLANES_PER_SECOND = 500_000

# The runtime compiles what is called often a second time, so the first calls are slower.
WARMING_CALLS, TIMED_CALLS = 1000, 1000
BATCH_ROWS, TIMED_BATCHES = 1_000_000, 5


def column(kind: str, depth: float = 400, **analysis: object) -> dict[str, Any]:
    bars = [{"diameter": 20, "perimeter": {"ny": 3, "nz": 3, "edge": 50}}]
    return {
        "code": "EN1992-1-1:2004",
        "materials": {"concrete": "C30/37", "rebar": "B500B"},
        "section": {"shape": "rectangle", "b": 400, "h": depth, "bars": bars},
        "analysis": {"kind": kind, **analysis},
    }


def median_seconds(work: Callable[[], object], times: int) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(times))


def main() -> int:
    random = np.random.default_rng(1)
    eps0, chi_y, chi_z = random.uniform(-0.002, 0.002, (3, BATCH_ROWS))
    start = time.perf_counter()
    with gpusections.Evaluator() as evaluate:

        def plane() -> object:
            return evaluate(column("planes"), eps0=-0.001, chi_y=0.002)

        def check() -> object:
            return evaluate(column("resistance", random.uniform(400, 600)), N=-1000, My=100, Mz=50)

        def batch() -> object:
            return evaluate(column("planes"), eps0=eps0, chi_y=chi_y, chi_z=chi_z)

        plane()
        print(f"Start and first call: {time.perf_counter() - start:.2f} s")
        per_call = []
        for name, call in [("One plane", plane), ("One biaxial check of a new section", check)]:
            cold = 1e3 * median_seconds(call, WARMING_CALLS)
            per_call.append(1e3 * median_seconds(call, TIMED_CALLS))
            print(f"{name}: {per_call[-1]:.2f} ms a call; {cold:.2f} ms in the first {WARMING_CALLS:,} calls")
        rate = BATCH_ROWS / median_seconds(batch, TIMED_BATCHES)
        print(f"Batches of {BATCH_ROWS:,}: {rate:,.0f} planes a second")

    with tempfile.TemporaryDirectory() as folder:
        job = column("resistance", loads=[{"N": -1000, "My": 100, "Mz": 50}])
        whole = median_seconds(lambda: gpusections.run(job, folder, progress=False).results, 1)
    print(f"The same check by run(): {whole:.2f} s, or {1e3 * whole / per_call[-1]:,.0f} calls")

    is_met = max(per_call) < MOST_MILLISECONDS_PER_CALL and rate > FEWEST_PLANES_PER_SECOND
    print("The targets are met." if is_met else "A target is missed.")
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
