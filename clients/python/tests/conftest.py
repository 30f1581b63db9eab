"""Finds the program, and keeps the tests apart from the settings of whoever runs them."""

import os
from collections.abc import Iterator

import pytest
from support import ROOT, need

import gpusections


@pytest.fixture(scope="session", autouse=True)
def program() -> Iterator[str]:
    """The one that GPUSECTIONS_PROGRAM names, else the repository's latest build."""
    builds = [
        path for path in ROOT.glob("src/Worker/bin/*/*/gpusections*") if path.name in ("gpusections", "gpusections.exe")
    ]
    latest = max(builds, key=lambda path: path.with_name("gpusections.dll").stat().st_mtime, default="")
    path = os.environ.get("GPUSECTIONS_PROGRAM") or str(latest)
    need(path, "The program is not built.")
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith(("GPUSECTIONS_", "OTEL_"))]:
            patch.delenv(name)
        patch.setenv("GPUSECTIONS_PROGRAM", os.path.abspath(path))
        patch.setenv("PYTHONPATH", str(ROOT / "clients/python/src"))
        yield os.path.abspath(path)


@pytest.fixture(scope="session")
def evaluate(program: str) -> Iterator[gpusections.Evaluator]:
    with gpusections.Evaluator(backend="cpu") as evaluator:
        yield evaluator
