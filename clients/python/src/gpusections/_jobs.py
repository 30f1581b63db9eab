"""Turns a job, with its DataFrames, into the files that the program reads."""

import codecs
import json
import math
import os
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ._errors import InputError
from ._frames import write_table

StrPath = str | os.PathLike[str]
Job = StrPath | Mapping[str, Any]
Tables = Mapping[str, pd.DataFrame | StrPath]

# The keys whose values name files. A dict has no folder, so its paths start from the working directory.
_FILE_KEY = re.compile(
    r"national|section\.drawing|(variants|analysis\.(loads|planes))(\.(member_data|model))?(\.files?)?"
)
_FLAG_WORDS = ("true", "false", "yes", "no")

# In a Parquet file, the program counts the header as line 1.
_LINE_OF_FIRST_ROW = 2


@contextmanager
def job_file(job: Job, tables: Tables | None) -> Iterator[str]:
    """The path of a file that holds the job, for as long as the block runs."""
    if not isinstance(job, Mapping) and os.path.isdir(job):
        raise InputError(f"{job}: this is a folder. Name one job file.")
    if not isinstance(job, Mapping) and not tables:
        yield os.path.abspath(job)
        return

    with tempfile.TemporaryDirectory(prefix="gpusections-") as folder:
        files = _JobFolder(Path(folder))
        path = files.write(job, tables or {}) if isinstance(job, Mapping) else files.copy(Path(job), tables or {})
        try:
            yield str(path)
        except InputError as error:
            files.name_row(error)
            raise


def job_text(job: Job) -> str:
    """The text of a job that has no tables."""

    def refuse(value: object, key: str) -> str:
        raise InputError(f"{key}: an evaluation reads no file or DataFrame. Give its rows as arrays, or use run().")

    return _as_json(job, refuse) if isinstance(job, Mapping) else _read_text(Path(job))


class _JobFolder:
    """A temporary folder with a job and its DataFrames."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._frames: dict[str, pd.DataFrame] = {}

    def write(self, job: Mapping[str, Any], tables: Tables) -> Path:
        if tables:
            raise InputError("'tables' is for a job file. In a dict, put each DataFrame in the place of its path.")
        path = self._folder / "job.json"
        path.write_text(_as_json(job, self._file_for), encoding="utf-8")
        return path

    def copy(self, job: Path, tables: Tables) -> Path:
        text = _read_text(job, errors="replace").replace("\\", "/")
        code = "\n".join(re.split(r"(?:^|\s)#", line)[0] for line in text.splitlines())
        for name, table in tables.items():
            path = self._folder / name
            if not path.resolve().is_relative_to(self._folder.resolve()):
                raise InputError(f"tables: '{name}' lies outside the job's folder, and cannot be replaced.")
            if not re.search(rf"(?<![\w./-])(\./)?{re.escape(name)}(?![\w.-])", code):
                raise InputError(f"tables: {job.name} names no file '{name}'.")
            path.parent.mkdir(parents=True, exist_ok=True)
            if isinstance(table, pd.DataFrame):
                self._add(name, table, may_be_loads=True)
            else:
                shutil.copyfile(table, path)
        return Path(shutil.copyfile(job, self._folder / job.name))

    def name_row(self, error: InputError) -> None:
        """Adds the DataFrame's own label of the line that the message names."""
        for name, frame in self._frames.items():
            if place := re.match(rf"{re.escape(name)}:(\d+):", str(error)):
                row = int(place[1]) - _LINE_OF_FIRST_ROW
                if 0 <= row < len(frame):
                    error.add_note(f"Line {place[1]} is the DataFrame's row with the index {frame.index[row]}.")

    def _file_for(self, value: pd.DataFrame | StrPath, key: str) -> str:
        if not isinstance(value, pd.DataFrame):
            return os.path.join(os.getcwd(), value)
        stem = re.sub(r"\.files?$", "", key).rpartition(".")[2]
        name = f"{stem}.parquet"
        if name in self._frames:
            name = f"{stem}-{len(self._frames) + 1}.parquet"
        self._add(name, value, may_be_loads=stem in ("loads", "planes"))
        return name

    def _add(self, name: str, frame: pd.DataFrame, *, may_be_loads: bool) -> None:
        write_table(frame, self._folder / name, may_be_loads=may_be_loads)
        self._frames[name] = frame


def _as_json(job: Mapping[str, Any], file_for: Callable[[pd.DataFrame | StrPath, str], str]) -> str:
    def plain(value: object, key: str) -> object:
        match value:
            case pd.DataFrame() if not _FILE_KEY.fullmatch(key):
                raise InputError(f"{key}: a DataFrame can be loads, planes, variants or member_data.")
            case pd.DataFrame() | os.PathLike():
                return file_for(value, key)
            case str():
                return file_for(value, key) if _names_file(value, key) else value
            case Mapping():
                return {str(name): plain(each, f"{key}.{name}".lstrip(".")) for name, each in value.items()}
            case list() | tuple() | range():
                return [plain(each, key) for each in value]
            case np.ndarray() | np.generic() | pd.Series() | pd.Index() | pd.api.extensions.ExtensionArray():
                return plain(value.tolist(), key)
            case float() if math.isnan(value):
                raise InputError(f"{key}: NaN is not a value.")
            case float() if math.isinf(value):
                return ".inf" if value > 0 else "-.inf"
            case None | int() | float():
                return value
        raise InputError(f"{key}: a job cannot hold a {type(value).__name__}.")

    return json.dumps(plain(job, ""), indent=1, ensure_ascii=False)


def _names_file(text: str, key: str) -> bool:
    is_flag = key.endswith(".model") and text.lower() in _FLAG_WORDS
    return bool(_FILE_KEY.fullmatch(key)) and not is_flag and text != "" and not text.startswith("=")


def _read_text(job: Path, errors: str = "strict") -> str:
    try:
        content = job.read_bytes()
        is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return content.decode("utf-16" if is_utf16 else "utf-8-sig", errors)
    except OSError as error:
        raise InputError(f"{job}: the job file cannot be read. {error.strerror}.") from None
    except UnicodeDecodeError:
        raise InputError(f"{job}: the job file is not Unicode. Save it as UTF-8.") from None
