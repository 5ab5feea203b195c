"""Find the stored jobs that an amendment, or another code, touches."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from copy import deepcopy

from markupsafe import Markup

from normverk.api.library import Library, load
from normverk.authoring.impact import assess
from normverk.authoring.impact_data import ImpactData, JobData
from normverk.authoring.jobs.stored import JobSource, as_sources
from normverk.authoring.jobs.target import Target
from normverk.authoring.layout.impact_blocks import impact_blocks, impact_title
from normverk.authoring.layout.sides import STYLES, report_page
from normverk.dates import DateLike
from normverk.document.blocks import Block, Section
from normverk.document.html import fragment
from normverk.document.page import in_notebook, style_sheet
from normverk.document.terminal import as_text
from normverk.files import Progress


class Impact:
    """What moves in each job. It is true when there is something to look into."""

    def __init__(self, data: ImpactData) -> None:
        self._data = data

    def __bool__(self) -> bool:
        return any(job["changed"] or job["error"] for job in self.cases)

    def __str__(self) -> str:
        return as_text(self.blocks())

    def __repr__(self) -> str:
        return f"<Impact: {sum(job['changed'] for job in self.cases)} of {len(self.cases)} job(s) changed>"

    @property
    def cases(self) -> list[JobData]:
        """An entry for each job, with `file`, `changed`, `results`, `flips` and `error`."""
        return list(self._data["cases"])

    @property
    def changed(self) -> bool:
        """Whether any result moves, any verdict flips or any answer is lost."""
        return self._data["changed"]

    def to_dict(self) -> ImpactData:
        return deepcopy(self._data)

    def blocks(self) -> list[Block]:
        return [Section("", impact_blocks(self._data), "diff")]

    def fragment(self) -> Markup:
        """The body of the page."""
        return fragment(self.blocks())

    def html(self) -> str:
        """One self-contained page."""
        return report_page(impact_title(self._data), self.blocks())

    def _repr_html_(self) -> str:
        return in_notebook(self.blocks(), style_sheet(STYLES))


def impact(
    jobs: JobSource | Iterable[JobSource],
    library: Library | None = None,
    *,
    on: DateLike | None = None,
    edition: str | None = None,
    against: str | None = None,
    known_on: DateLike | None = None,
    inputs: Mapping[str, object] | None = None,
    progress: Progress | None = None,
) -> Impact:
    """Evaluate stored jobs in the newest edition, that of `on` or `edition`, or the code `against`.

    A job is a record, a case file or a folder of them, as a path. It may also be in memory: a mapping, or a pair
    of a name and a file's content, for which no file is read. `inputs` go to the new side of jobs that lack them.
    """
    target = Target((library or load()).catalogue, on=on, edition=edition, against=against, known_on=known_on)
    return Impact(assess(as_sources(jobs), target, inputs or {}, progress))
