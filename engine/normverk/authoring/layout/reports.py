"""What `check`, `init` and `amend` report."""

from __future__ import annotations

import shlex
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from typing_extensions import TypedDict

from normverk.document.blocks import Block, Callout, Paragraph, Span, Verbatim

if TYPE_CHECKING:
    from normverk.authoring.check import CheckData, FaultData, SupersededData


class StartedData(TypedDict):
    """The files of a code or an edition that was just started."""

    code: str
    edition: str
    files: list[str]


def started(code: str, edition: str, files: Iterable[Path]) -> StartedData:
    return {"code": code, "edition": edition, "files": [str(file) for file in files]}


def started_blocks(answer: StartedData, folders: Iterable[str]) -> list[Block]:
    again = "".join(f" --rules {shlex.quote(folder)}" for folder in folders)
    return [
        Paragraph(f"Started edition {answer['edition']} of {answer['code']}. Edit these files:"),
        Verbatim([f"  {file}" for file in answer["files"]]),
        Paragraph(["Then run: ", Span(f"normverk check --code {answer['code']}{again}", "code")]),
    ]


def check_blocks(report: CheckData) -> list[Block]:
    count = len(report["faults"])
    verdict = Span(f"{count} fault{'s' * (count > 1)}", "fail") if count else Span("no faults", "pass")
    return [
        *(Callout("Superseded", text, "muted") for text in _superseded(report["superseded"])),
        *(Callout("Note", _placed(each), "warning") for each in report["notes"]),
        *(Callout("Fault", _placed(each), "fail") for each in report["faults"]),
        Paragraph([f"Checked {', '.join(report['codes'])}: {report['examples']} examples run, ", verdict, "."]),
    ]


def _placed(fault: FaultData) -> str:
    return f"{fault['file']}:{fault['line']}: {fault['message']}"


def _superseded(examples: list[SupersededData]) -> list[str]:
    """A line for each edition, as a small change can outdate dozens. `--json` lists every example."""
    by_edition: dict[tuple[str, str], list[SupersededData]] = {}
    for each in examples:
        by_edition.setdefault((each["code"], each["edition"]), []).append(each)
    return [
        f"{code} {edition} changes {', '.join(dict.fromkeys(name for each in found for name in each['changed']))}. "
        f"Older examples of {', '.join(dict.fromkeys(each['rule'] for each in found))} do not bind from there."
        for (code, edition), found in by_edition.items()
    ]
