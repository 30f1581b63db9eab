"""A page of the program's, as a notebook shows it."""

import html
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Report:
    """A report or a calculation sheet. As the last value of a notebook's cell, it is shown there."""

    path: Path
    """The file in the result set's folder."""

    html: str = field(repr=False)
    """The whole page, which loads no other file."""

    height: int = 800
    """Of its frame in a notebook, in pixels."""

    # A temporary folder, and so the file, lasts only as long as its result set.
    _source: object = field(default=None, repr=False, compare=False)

    def _repr_html_(self) -> str:
        # The sandbox keeps the page's styles and scripts apart from the notebook's.
        return (
            f'<iframe srcdoc="{html.escape(self.html)}" sandbox="allow-scripts allow-downloads allow-modals" '
            f'title="Report" style="width: 100%; height: {self.height:d}px; border: 0"></iframe>'
        )
