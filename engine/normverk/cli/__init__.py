"""The command line: a module for each verb, imported only when that verb runs."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

import click

from normverk.cli.output import print_error
from normverk.errors import InvalidInput, NormverkError, UnknownName, suggestion
from normverk.version import __version__

VERBS = (
    "list",
    "show",
    "eval",
    "run",
    "replay",
    "sheet",
    "batch",
    "combine",
    "effects",
    "survey",
    "init",
    "check",
    "amend",
    "diff",
    "impact",
    "example",
    "serve",
)


class _Verbs(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*VERBS]  # the name `list` is a verb's module here

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in VERBS:
            from normverk.procedures.registry import KINDS  # a known verb starts faster without it

            if cmd_name in KINDS:
                raise UnknownName(
                    f"'{cmd_name}' is an analysis in a case file, and no command. "
                    "'normverk run' runs such a file, and 'normverk example' lists some."
                )
            hint = suggestion(cmd_name, VERBS) or f" The commands are {', '.join(VERBS)}."
            raise UnknownName(f"There is no command '{cmd_name}'.{hint}")
        command: click.Command = import_module(f"normverk.cli.{cmd_name}").command
        return command


@click.group(cls=_Verbs, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="normverk")
def verbs() -> None:
    """Nordic structural codes as versioned data.

    Options follow the command. Exit 0 is success, 1 a finding (such as a failed check), and 2 an error.
    """


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run a command. A verb returns true for a finding."""
    arguments = sys.argv[1:] if arguments is None else arguments
    try:
        sys.exit(1 if verbs.main([*arguments] or ["--help"], prog_name="normverk", standalone_mode=False) else 0)
    except NormverkError as raised:
        error = raised
    except click.ClickException as raised:
        context = getattr(raised, "ctx", None)
        error = InvalidInput(
            f"{raised.format_message()} See '{context.command_path if context else 'normverk'} --help'."
        )
    except (click.Abort, KeyboardInterrupt):
        error = NormverkError("Interrupted.")
    except Exception as raised:
        if os.environ.get("NORMVERK_DEBUG"):
            raise
        error = NormverkError(
            f"Unexpected {type(raised).__name__}: {raised}. This is a fault in normverk; NORMVERK_DEBUG=1 shows where."
        )
    print_error(error, as_json="--json" in arguments)
    sys.exit(2)
