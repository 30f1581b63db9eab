"""Writes a DataFrame as a table for the program."""

import re
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from ._errors import InputError, warn

_NUMBER_TEXT = re.compile(r"\s*[-+−]?[\d.,][\d.,'’\s]*([eE][-+]?\d+)?\s*")


def write_table(frame: pd.DataFrame, path: Path, *, may_be_loads: bool) -> None:
    """Equal frames give equal bytes, so that a run can be resumed."""
    if frame.columns.nlevels > 1:
        raise InputError(f"{path.name}: the DataFrame has several levels of column names. Give each column one name.")
    frame = _with_index_as_columns(frame, path.name)
    names = [str(name) for name in frame.columns]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError(f"{path.name}: the DataFrame has two columns named '{repeated[0]}'.")

    columns = {str(name): _plain(values) for name, values in frame.items()}
    _warn_of_empty_rows(list(columns.values()), path.name)
    if may_be_loads:
        _warn_of_gaps(columns, path.name)
    pq.write_table(pa.table({name: pa.array(values, from_pandas=True) for name, values in columns.items()}), path)


def _warn_of_empty_rows(columns: "list[pd.Series[Any]]", table: str) -> None:
    is_empty = np.all([values.isna() for values in columns], axis=0)
    if columns and is_empty.any():
        first = columns[0].index[int(is_empty.argmax())]
        warn(
            f"{table}: {is_empty.sum():,} of its {len(is_empty):,} rows have no value at all, the first at index "
            f"{first}. They are skipped, so the rows after them move up in the results."
        )


def _warn_of_gaps(columns: "dict[str, pd.Series[Any]]", table: str) -> None:
    """NaN is often what a failed merge leaves, and an empty force counts as 0."""
    for name, values in columns.items():
        missing = values.isna()
        if missing.any() and all(_NUMBER_TEXT.fullmatch(value) for value in values if isinstance(value, str)):
            warn(
                f"{table}: column '{name}' lacks {missing.sum():,} of its {len(values):,} values, the first at "
                f"index {missing.idxmax()}. They count as empty cells, and an empty force as 0."
            )


def _with_index_as_columns(frame: pd.DataFrame, table: str) -> pd.DataFrame:
    for level in reversed(range(frame.index.nlevels)):
        labels = frame.index.get_level_values(level)
        if labels.name is None:
            if len(labels) > 0 and not pd.api.types.is_integer_dtype(labels):
                warn(f"{table}: the DataFrame's index has no name, and is not read. Name it with rename_axis().")
        elif labels.name not in frame.columns:
            frame = frame.copy(deep=False)
            frame.insert(0, labels.name, labels.to_numpy())
        elif not labels.astype(object).equals(pd.Index(frame[[labels.name]].iloc[:, 0], dtype=object)):
            raise InputError(f"{table}: the index and a column are both named '{labels.name}', and they differ.")
    return frame


def _plain(values: "pd.Series[Any]") -> "pd.Series[Any]":
    """Numbers in a form that the program reads, or else texts, which it refuses where it needs numbers."""
    if not isinstance(values.dtype, np.dtype) or values.dtype.kind not in "iuf":
        cells = pd.Series(values.to_numpy(object), values.index, dtype=object)
        cells = cells.mask(cells.isna() | np.array([isinstance(cell, str) and not cell.strip() for cell in cells]))
        kind = pd.api.types.infer_dtype(cells)
        if kind == "string":
            return cells
        if kind not in ("integer", "floating", "mixed-integer-float", "decimal", "empty"):
            return _as_texts(cells)
        values = cells.infer_objects() if kind == "integer" else cells.astype(float)
    if values.dtype == object:
        return _as_texts(values)

    # Arrow takes only this machine's byte order, and the program no half precision.
    numbers = values.to_numpy()
    native = np.promote_types(numbers.dtype, np.float32) if numbers.dtype.kind == "f" else numbers.dtype
    return pd.Series(numbers.astype(native.newbyteorder("=")), values.index)


def _as_texts(cells: "pd.Series[Any]") -> "pd.Series[Any]":
    """Such as the members 7 and 'C1', or forces of which a spreadsheet held some as texts."""
    has_words = any(isinstance(cell, str) and not _NUMBER_TEXT.fullmatch(cell) for cell in cells)

    def text(cell: object) -> str:
        if isinstance(cell, bool | np.bool_):
            return str(cell).lower()
        if not isinstance(cell, float | np.floating | Decimal):
            return str(cell)
        shown = str(cell).removesuffix(".0")
        return shown if has_words else _without_point(shown)

    return cells.map(text, na_action="ignore")


def _without_point(number: str) -> str:
    """1.125 as 1125e-3. The program infers the decimal sign from a table's texts, in which this must have no say."""
    sign, digits, exponent = Decimal(number).as_tuple()
    return f"{'-' * sign}{''.join(map(str, digits))}e{exponent}" if "." in number else number
