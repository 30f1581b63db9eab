"""Reads a result set."""

import json
import os
import re
import shutil
import tempfile
import weakref
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from . import _program
from ._errors import GpuSectionsError, InputError
from ._jobs import StrPath
from ._report import Report

_FORMAT_VERSION = 1
_IDENTITY = ("input_hash", "product_version", "chunks")
_PART_PATTERN = "part-??????.parquet"
_CLOSING_SEMICOLON = re.compile(r";\s*(--[^\n'\"]*)?\s*\Z")


class ResultSet:
    """The folder that a run wrote. `result["curves"]` reads a table, and `result.results` is the main one."""

    def __init__(self, folder: StrPath) -> None:
        self.folder = Path(folder).expanduser().absolute()
        self.manifest = _read_manifest(self.folder / "manifest.json")

    @cached_property
    def results(self) -> pd.DataFrame:
        """The table `results`. It is read once."""
        return self["results"]

    @property
    def tables(self) -> list[str]:
        """The names of the tables, with `results` first."""
        # Tables that need all rows, such as section types, are written last and are not in the manifest.
        on_disk = sorted(part.parent.name for part in self.folder.glob("*/part-000000.parquet"))
        return list(dict.fromkeys([*self.manifest["tables"], *(on_disk if self.complete else [])]))

    @property
    def complete(self) -> bool:
        """Whether every chunk is there."""
        with self._unreplaced():
            chunks = self.manifest["progress"]["chunks"]
            return all(len(self._parts(table)) == chunks for table in self.manifest["tables"])

    @property
    def warnings(self) -> list[str]:
        """The job's warnings, as the manifest keeps them."""
        return list(self.manifest.get("warnings", []))

    def __getitem__(self, table: str) -> pd.DataFrame:
        if table not in self.tables:
            raise KeyError(f"There is no table '{table}'. Tables: {', '.join(self.tables)}.")
        if not self.complete:
            # The program knows which chunks count, and warns of the others.
            return self.sql(f'select * from "{table}"')
        with self._unreplaced():
            return _as_frame(self._parts(table))

    def __contains__(self, table: object) -> bool:
        return table in self.tables

    def sql(self, query: str) -> pd.DataFrame:
        """Runs one query in DuckDB's SQL, where each table is a view of its name."""
        with self._unreplaced(), tempfile.TemporaryDirectory(prefix="gpusections-") as folder:
            # Parquet keeps the columns' types, also where there is no row.
            answer = Path(folder, "answer.parquet")
            copy = f"copy (from (\n{_CLOSING_SEMICOLON.sub('', query)}\n)) to {_sql_text(str(answer))}"
            _program.call(["query", str(self.folder), copy])
            return _as_frame([answer])

    def report(
        self,
        *,
        variant: int | None = None,
        member: str | int | None = None,
        where: str | Iterable[str] = (),
        of: str | Iterable[str] = (),
    ) -> Report:
        """Writes the page for exploring the results; or, with `variant` or `member`, a calculation sheet."""
        options = _program.flags(variant=variant, member=member, where=_as_list(where), of=_as_list(of))
        with self._unreplaced():
            path = Path(_program.call(["report", str(self.folder), *options]).rstrip("\r\n"))
            return Report(path, path.read_text(encoding="utf-8"), _source=self)

    def __repr__(self) -> str:
        try:
            state = "" if self.complete else ", incomplete"
            return f"<ResultSet {self.folder}: {', '.join(self.tables)}{state}>"
        except GpuSectionsError:
            return f"<ResultSet {self.folder}: replaced or removed>"

    @contextmanager
    def _unreplaced(self) -> Iterator[None]:
        """Around every reading, so that this object never shows the rows of a job that has overwritten its own."""

        def check() -> None:
            found = _read_manifest(self.folder / "manifest.json")
            if any(found.get(key) != self.manifest.get(key) for key in _IDENTITY):
                raise GpuSectionsError(
                    f"{self.folder}: these results have been replaced by those of another job. "
                    "Use the result set that its run returned, and give each job that you compare its own folder."
                )

        check()
        yield
        check()

    def _parts(self, table: str) -> list[Path]:
        return sorted((self.folder / table).glob(_PART_PATTERN))


def written_by(write: Callable[[str], object], out: StrPath | None) -> ResultSet:
    """Has `write` fill the folder `out`, or a temporary one that lasts as long as the result set."""
    if out is not None:
        write(os.path.abspath(os.path.expanduser(out)))
        return ResultSet(out)

    folder = tempfile.mkdtemp(prefix="gpusections-")
    try:
        write(folder)
        result = ResultSet(folder)
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    weakref.finalize(result, _remove, folder, os.getpid())
    return result


def _read_manifest(path: Path) -> dict[str, Any]:
    try:
        manifest: dict[str, Any] = json.loads(path.read_bytes())
        version = manifest["format_version"]
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}. Name the folder of a result set.") from None
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{path}: this is not the manifest of a result set.") from None
    if version != _FORMAT_VERSION:
        raise InputError(f"{path}: the result set has format {version}. Update the package gpusections.")
    return manifest


def _remove(folder: str, owner: int) -> None:
    # A forked process must leave its parent's results alone.
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


def _as_frame(parts: Iterable[Path]) -> pd.DataFrame:
    table = pa.concat_tables(_read(part) for part in parts)

    # SQL's literals such as 1.5 are decimals, with which pandas cannot compute.
    fields = [field.with_type(pa.float64()) if pa.types.is_decimal(field.type) else field for field in table.schema]
    frame: pd.DataFrame = table.cast(pa.schema(fields)).to_pandas()
    return frame


def _read(part: Path) -> Any:  # noqa: ANN401 (pyarrow has no types)
    try:
        with pq.ParquetFile(part) as file:
            return file.read()
    except pa.ArrowInvalid as error:
        raise InputError(f"{part}: this part is damaged. Run the job again to replace it.") from error


def _sql_text(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _as_list(values: str | Iterable[str]) -> list[str]:
    return [values] if isinstance(values, str) else list(values)
