"""Printing: colour and wrapping on a terminal, plain in a pipe."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import TypeVar

import click

from normverk.document import terminal
from normverk.document.blocks import Block, Paragraph, Span, Verbatim
from normverk.document.narrow import spelled_for
from normverk.errors import NormverkError
from normverk.files import write_whole

A = TypeVar("A", bound=Mapping[str, object])


def print_document(answer: A, layout: Callable[[A], Iterable[Block]], *, as_json: bool) -> None:
    if as_json:
        print_json(answer)
    else:
        print_blocks(layout(answer))


def print_blocks(blocks: Iterable[Block], *, err: bool = False) -> None:
    stream = sys.stderr if err else sys.stdout
    spell = partial(spelled_for, encoding=stream.encoding or "utf-8")
    if stream.isatty():
        from normverk.document import console

        console.show(blocks, stream, spell)
    else:
        click.echo("\n".join(terminal.lines(blocks, spell)), err=err)


def print_json(answer: Mapping[str, object]) -> None:
    click.echo(json.dumps(answer, indent=2, ensure_ascii=False, allow_nan=False).encode(errors="replace"))


def write_page(path: str, page: str, read: Iterable[str]) -> None:
    """For --html. `read` are the files that the page is about."""
    if os.path.realpath(path) in map(os.path.realpath, read):
        raise click.UsageError("--html names a file of the cases, and would overwrite it.")
    write_whole(path, page)


def print_error(error: NormverkError, *, as_json: bool) -> None:
    if as_json:
        print_json({"error": error.to_dict()})
    else:
        first, *rest = error.message.splitlines() or [""]
        print_blocks([Paragraph([Span(f"Error ({error.kind}): ", "fail"), first]), Verbatim(rest)], err=True)
