"""Jobs whose answers are known in closed form, and what several tests need."""

import os
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).parents[3]
PACKAGE = ROOT / "clients/python"

E, B, H, FY = 30_000, 200, 600, 355

# Only a test that is failing waits this long.
PATIENCE_SECONDS = 60

posix_only = pytest.mark.skipif(os.name != "posix", reason="It needs signals or fork.")


def elastic(**analysis: object) -> dict[str, Any]:
    return {
        "materials": {"concrete": {"law": "elastic", "E": E}},
        "section": {"shape": "rectangle", "b": B, "h": H},
        "analysis": analysis,
    }


def plastic(h: object = H, **analysis: object) -> dict[str, Any]:
    """A steel rectangle, whose resistances are fy b h and fy b h² / 4."""
    return {
        "materials": {"steel": {"law": "elastic-plastic", "fy": FY, "E": 210_000}},
        "section": {"shape": "rectangle", "b": B, "h": h, "material": "steel"},
        "analysis": {"kind": "resistance", "limits": "plastic", **analysis},
    }


def squash_load(h: float = H) -> float:
    return FY * B * h / 1e3


def doubtful(**analysis: object) -> dict[str, Any]:
    """A section in cm, of which the program warns."""
    job = elastic(kind="planes", **analysis)
    job["materials"]["concrete"]["role"] = "concrete"
    job["section"] |= {"b": 20, "h": 60}
    return job


def long_job() -> dict[str, Any]:
    """Takes many seconds, in many chunks."""
    sweep = {"h": {"from": 300, "to": 600, "count": 3000}, "n": {"from": -1, "to": -1000, "count": 3000}}
    return plastic("=h", loads=[{"N": "=n", "My": 100, "Mz": 30}]) | {"sweep": sweep}


def need(thing: object, reason: str) -> None:
    """Skips the test without it, or fails under CI."""
    if not thing:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)
