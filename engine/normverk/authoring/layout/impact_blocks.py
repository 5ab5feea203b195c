"""An impact report, as blocks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import partial

from normverk import remedies
from normverk.authoring.impact_data import ImpactData, JobData, MovedResultData
from normverk.authoring.jobs.entries import starts_failing
from normverk.authoring.layout.case_rows import counted, percent_text
from normverk.authoring.layout.diff_blocks import anchored
from normverk.authoring.layout.sides import needs_notice
from normverk.document.answer import remark_blocks, remarks_of
from normverk.document.blocks import (
    Amount,
    Block,
    Brief,
    Bullets,
    Callout,
    Detail,
    Heading,
    Inline,
    Paragraph,
    Section,
    Span,
    Table,
    joined,
    verdict,
)
from normverk.library.provenance_data import LayerData
from normverk.model import PlainValue

# Of the jobs and files of which there is nothing to say, a terminal names this many.
_NAMED = 10
_HOW_TO_ADD = f"To give the jobs an input that they lack, {remedies.ADD_INPUT}."


def impact_title(report: ImpactData) -> str:
    return f"Stored jobs under {_target(report)}"


def impact_blocks(report: ImpactData) -> list[Block]:
    unread = [job for job in report["cases"] if job["error"] and not job["changed"]]
    told = sorted((job for job in report["cases"] if job["changed"] or job["results"]), key=_urgency)
    quiet = [job for job in report["cases"] if not (job["changed"] or job["results"] or job["error"])]
    return [
        Detail(lambda: [_summary(report, unread), *_overview(told)]),
        *(_job(number, job) for number, job in enumerate(told, 1)),
        *_unchanged(quiet),
        *_listed("Could not be compared", [_fault(job) for job in unread], len(unread)),
        *_listed("Passed over", [each["reason"] for each in report["skipped"]], _NAMED),
        Brief([_summary(report, unread)]),
        *([Paragraph(_HOW_TO_ADD, "muted")] if any(job["needs"] for job in told) else ()),
        *remark_blocks(remarks_of(report["warnings"], [])),
        *(Paragraph(text, "muted") for text in report["caveats"]),
    ]


def _target(report: ImpactData) -> str:
    known = f", as known on {report['known_on']}" if report["known_on"] else ""
    if report["on"]:
        return f"the editions in force on {report['on']}{known}"
    if report["edition"]:
        return f"edition {report['edition']}{known}"
    return f"{report['against'] or 'the newest editions'}{known}"


def _is_lost(result: MovedResultData) -> bool:
    return result["new"] is None and result["changed"]


def _largest(job: JobData) -> float:
    return max((each["percent"] for each in job["results"] if each["percent"]), key=abs, default=0.0)


def _urgency(job: JobData) -> tuple[bool, ...] | tuple[float, ...]:
    return not starts_failing(job), not job["flips"], not job["error"], -abs(_largest(job))


def _summary(report: ImpactData, unread: Sequence[JobData]) -> Paragraph:
    jobs = report["cases"]
    changed = sum(job["changed"] for job in jobs)
    counts = {
        "with a verdict that flips": sum(bool(job["flips"]) for job in jobs),
        "with an answer lost": sum(any(map(_is_lost, job["results"])) for job in jobs),
    }
    among = ", ".join(f"{count} {words}" for words, count in counts.items() if count)
    compared = len(jobs) - len(unread)
    lead = f"{changed} of {counted(compared, 'job')} {'changes' if 1 in (changed, compared) else 'change'}"
    rest = Span(f" {counted(len(unread), 'file')} could not be compared.", "fail") if unread else ""
    return Paragraph([Span(lead, "strong"), f" under {_target(report)}{among and ': '}{among}.", rest])


def _overview(jobs: Sequence[JobData]) -> list[Block]:
    def outcome(job: JobData) -> Inline:
        flip = Span("a check FAILS", "fail") if starts_failing(job) else Span("a check passes", "pass")
        lost = Span("needs inputs" if job["needs"] else "answer lost", "warning")
        usual = "rows may move" if job["kind"] == "batch" and not job["results"] else "results move" * job["changed"]
        return joined(", ", [flip if job["flips"] else "", lost if job["error"] else ""]) or usual

    rows = [
        [
            Span(job["file"], link=f"#change-{number}"),
            outcome(job),
            percent_text(_largest(job) or None, changed=False),
            ", ".join(cause["clause"] for cause in job["causes"]),
        ]
        for number, job in enumerate(jobs, 1)
    ]
    width = 3 + any(job["causes"] for job in jobs)
    header = ["Job", "Finding", "Largest change", "Clauses"][:width]
    return [Heading("Overview"), Table([row[:width] for row in rows], header, [2])] if rows[1:] else []


def _editions(layers: Sequence[LayerData]) -> str:
    return " and ".join(f"{each['code']} {each['edition']}" for each in layers)


def _job(number: int, job: JobData) -> Section:
    old, new = _editions(job["old"]), _editions(job["new"])
    move = f"From {old} to {new}." if old != new else f"In {old}, as it reads today."
    body: list[Block] = [
        Paragraph(joined(". ", [job["title"].rstrip("."), move]), "muted"),
        *_told_results(job["results"]),
    ]
    if steps := job.get("steps"):
        body += [Paragraph("On the way to them:", "muted"), _results(steps)]
    body += needs_notice("Needs", job["needs"])
    lost = (each["error"] for each in job["results"] if "error" in each)
    body += (
        Callout("No answer", text, "fail")
        for text in dict.fromkeys(each["message"] for each in lost if each["kind"] != "missing_input")
    )
    body += (Callout(f"{each['name']} is not carried over", each["reason"]) for each in job.get("held_back", ()))
    if unread := job.get("no_longer_read"):
        body.append(Callout("No longer read", ", ".join(unread), "muted"))
    body += (
        Callout(
            "Cause",
            [f"{each['code']} {each['clause']} {each['title']}: ", Span(", ".join(each["rules"]), "code")],
            "muted",
        )
        for each in job["causes"]
    )
    body += [
        *remark_blocks(remarks_of(job["warnings"], [])),
        *(Callout("Note", text, "muted") for text in job["remarks"]),
    ]
    return Section(anchored(number, job["file"]), body)


def _told_results(results: Sequence[MovedResultData]) -> list[Block]:
    """An analysis has dozens, so many that stay as they were are only counted."""
    moved = [each for each in results if each["changed"]]
    if len(results) - len(moved) <= _NAMED:
        return [_results(results)]
    return [_results(moved), Paragraph(f"{len(results) - len(moved)} other results stay as they were.", "muted")]


def _results(results: Sequence[MovedResultData]) -> Table:
    def answer(value: PlainValue | None, unit: str, passed: bool | None, lacking: str) -> Inline:
        if value is None:
            return Span(lacking.replace("_", " "), "warning")
        is_verdict = passed is not None and isinstance(value, bool)
        return joined(", ", ["" if is_verdict else Amount(value, unit, passed is not None), verdict(passed)])

    def row(each: MovedResultData) -> list[Inline]:
        flips = {each.get("old_passed"), each.get("new_passed")} == {True, False}
        change = percent_text(
            each["percent"], changed=each["changed"] and not flips and None not in (each["old"], each["new"])
        )
        return [
            Span(" → ".join(filter(None, [each["name"], each.get("successor")])), "code"),
            answer(each["old"], each["unit"], each.get("old_passed"), "no answer"),
            answer(
                each["new"],
                each.get("new_unit", each["unit"]),
                each.get("new_passed"),
                each["error"]["kind"] if "error" in each else "",
            ),
            joined(", ", [change, Span("verdict flips", "fail") if flips else ""]),
        ]

    return Table([row(each) for each in results], ["Result", "Old", "New", "Change"], [1, 2, 3], "wide answers")


def _unchanged(jobs: Sequence[JobData]) -> list[Block]:
    """What is said of several jobs is said once."""
    said = [
        [*(f"Warning ({each['kind']}): {each['message']}" for each in job["warnings"]), *job["remarks"]] for job in jobs
    ]
    counts = Counter(text for texts in said for text in texts)
    first = {text: job["file"] for job, texts in zip(reversed(jobs), reversed(said), strict=True) for text in texts}
    notes: list[Block] = [
        Callout(
            first[text] + (f" and {count - 1} more" if count > 1 else ""),
            text,
            "warning" if text.startswith("Warning") else "muted",
        )
        for text, count in counts.items()
    ]
    return _listed("Unchanged", [job["file"] for job in jobs], _NAMED, notes)


def _fault(job: JobData) -> str:
    message = job["error"]["message"].replace("\n", " ") if job["error"] else ""
    return message if job["file"] in message else f"{job['file']}: {message}"


def _listed(heading: str, items: Sequence[str], most: int, after: Sequence[Block] = ()) -> list[Block]:
    more = [f"and {len(items) - most:,} more"] if items[most:] else []
    lists: list[Block] = [Brief([Bullets([*items[:most], *more])]), Detail(partial(list, [Bullets(items)]))]
    return [Section(f"{heading}: {len(items):,}", [*lists, *after])] if items else []
