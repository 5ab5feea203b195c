"""Which stored jobs an amendment or another code touches. One file that cannot be read stops no other."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from normverk.audit.codes import knows
from normverk.authoring.impact_data import ImpactData, JobData, SkippedData
from normverk.authoring.jobs.batch_impact import batch_impact
from normverk.authoring.jobs.entries import blank_entry
from normverk.authoring.jobs.item_answers import error_data
from normverk.authoring.jobs.job_impact import case_impact
from normverk.authoring.jobs.stored import FoundJob, JobSource, NotAJob, find_jobs, read_job
from normverk.authoring.jobs.target import NotConcerned, Target
from normverk.errors import InvalidInput, NormverkError, UnknownName
from normverk.evaluation.calculation import read_inputs
from normverk.files import Progress
from normverk.library.provenance import describe_selection


def assess(
    sources: Iterable[JobSource], target: Target, added: Mapping[str, object], progress: Progress | None = None
) -> ImpactData:
    """`added` are inputs for the new side, where a job lacks them."""
    files = find_jobs(sources)
    jobs: list[JobData] = []
    skipped: list[SkippedData] = []
    unconcerned: list[str] = []
    for done, found in enumerate(files):
        if progress:
            progress("Comparing", done, len(files))
        try:
            jobs.append(_entry(found, target, added))
        except NotAJob as error:
            skipped.append({"file": found.name, "reason": error.message})
        except NotConcerned as error:
            unconcerned.append(error.message)
            skipped.append({"file": found.name, "reason": f"{found.name}: {error}"})
    if unconcerned and not any(job["new"] for job in jobs):
        raise UnknownName("\n".join(dict.fromkeys(unconcerned)))
    if not jobs:
        raise InvalidInput("No record or case file was found. Name them, or a folder that holds them.")
    _check_added(added, target)
    selections = list(target.selections.values())
    return {
        "on": target.on.text if target.on else None,
        "edition": target.edition,
        "against": target.against,
        "known_on": target.known_on.text if target.known_on else None,
        "changed": any(job["changed"] for job in jobs),
        "cases": jobs,
        "skipped": skipped,
        "warnings": [notice.to_dict() for notice in dict.fromkeys(n for each in selections for n in each.notices)],
        "caveats": list(filter(None, dict.fromkeys(describe_selection(each)["caveat"] for each in selections))),
    }


def _entry(found: FoundJob, target: Target, added: Mapping[str, object]) -> JobData:
    try:
        job = read_job(found)
        if job.case:
            return case_impact(job.name, job.case, job.record, target, added)
        return batch_impact(job.name, job.record or {}, job.path, target)
    except NormverkError as error:
        if isinstance(error, NotConcerned) or (isinstance(error, NotAJob) and not found.is_named):
            raise
        fault = error
    except (KeyError, TypeError, AttributeError, ValueError) as error:
        # A digest is no signature, so a record with a good one may still have any shape.
        fault = InvalidInput(
            f"{found.name} could not be used ({type(error).__name__}: {error}). 'normverk replay' checks a record."
        )
    return blank_entry(found.name) | {"error": error_data(fault)}


def _check_added(added: Mapping[str, object], target: Target) -> None:
    """A misspelt name or a wrong value is the user's to mend, and no finding about a job."""
    books = [selection.book for selection in target.selections.values()]
    for name, value in added.items():
        for book in [each for each in books if knows(each, name)] or books[:1]:
            read_inputs(book, {name: value})
