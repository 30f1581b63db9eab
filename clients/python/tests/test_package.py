"""The package as a newcomer meets it: its installation, its notebook and its page in the manual."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import nbclient
import nbformat
import pytest
from support import PACKAGE, ROOT, need


@pytest.mark.parametrize("source", ["folder", "git"])
def test_pip_installs_it(source: str, tmp_path: Path) -> None:
    repository = tmp_path / "repository"
    wanted = shutil.copytree(PACKAGE, repository / "clients/python", ignore=shutil.ignore_patterns("build", ".*"))
    if source == "git":
        need(shutil.which("git"), "git is not installed.")
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
        for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Add the package"]):
            subprocess.run([*git, *command], check=True)
        wanted = f"git+{repository.as_uri()}#subdirectory=clients/python"

    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *offline, "--target", tmp_path / "site", wanted], check=True
    )

    script = "import gpusections; print(gpusections.__file__)"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    module = Path(subprocess.check_output([sys.executable, "-c", script], env=environment, text=True).strip())
    assert module.is_relative_to(tmp_path)
    assert module.with_name("py.typed").exists()


def test_it_has_the_programs_version(program: str) -> None:
    project = tomllib.loads((PACKAGE / "pyproject.toml").read_text())["project"]

    assert project["version"] == subprocess.check_output([program, "--version"], text=True).strip()


def test_the_notebook_goes_from_forces_to_a_plot_and_a_design_in_under_30_lines() -> None:
    notebook = nbformat.read(PACKAGE / "examples/design.ipynb", as_version=4)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert sum(len(cell.source.splitlines()) for cell in cells) < 30
    check = "assert design['types'].passes.sum() == len(members) and design['types'].type.nunique() == 3"
    notebook.cells.append(nbformat.v4.new_code_cell(check))

    nbclient.execute(notebook, cwd=PACKAGE / "examples")

    shown = [output.data for cell in cells for output in cell.outputs if "data" in output]
    assert any("image/png" in data for data in shown)
    assert shown[-1]["text/html"].startswith("<iframe")
    assert not any("Warning" in output.get("text", "") for cell in cells for output in cell.outputs)


def test_the_manuals_examples_run(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    page = (ROOT / "docs/reference/python.md").read_text(encoding="utf-8")
    blocks = re.findall(r"^```python\n(.*?)^```", page, re.MULTILINE | re.DOTALL)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}

    # The client's example needs a server at the usual address.
    exec("\n".join(block for block in blocks if "Client(" not in block), names)

    assert f"{names['depth']:.0f} mm" in page
