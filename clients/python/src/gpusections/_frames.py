"""Writes a DataFrame as a table for the program."""

from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from ._errors import InputError, warn


def write_table(frame: pd.DataFrame, path: Path) -> None:
    """Equal frames give equal bytes, so that a run can be resumed."""
    frame = _with_index_as_columns(frame, path.name)
    if frame.columns.nlevels > 1:
        raise InputError(f"{path.name}: the DataFrame has several levels of column names. Give each column one name.")
    names = [str(name) for name in frame.columns]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError(f"{path.name}: the DataFrame has two columns named '{repeated[0]}'.")

    columns = [_column(values) for _, values in frame.items()]
    pq.write_table(pa.table(columns, names=names), path)


def warn_of_gaps(loads: pd.DataFrame, table: str) -> None:
    """NaN is often what a failed merge leaves, and an empty force counts as 0."""
    for name, values in loads.items():
        missing = values.isna()
        if missing.any() and (missing.all() or pd.api.types.is_numeric_dtype(values.dropna().infer_objects())):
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
    return frame


def _column(values: "pd.Series[Any]") -> Any:  # noqa: ANN401 (pyarrow has no types)
    if values.isna().all():
        values = pd.Series(float("nan"), index=values.index, name=values.name)
    elif isinstance(values.dtype, pd.CategoricalDtype):
        values = values.astype(object)
    values = values.infer_objects()
    try:
        return pa.array(values, from_pandas=True)
    except (pa.ArrowInvalid, pa.ArrowTypeError):
        # Numbers among texts, such as the members 7 and 'C1'.
        return pa.array(values.map(str, na_action="ignore"), from_pandas=True)
