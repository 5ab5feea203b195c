"""A case file that is open in a page, with the files beside it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from normverk.api.example import ExampleData, examples_root, find_example
from normverk.api.library import Library
from normverk.errors import NormverkError
from normverk.library.strict_yaml import YamlError, read_yaml
from normverk.web.downloads import CASE
from normverk.web.uploads import Files, Posted, base_name, is_safe_name, safe_name


class Draft(NamedTuple):
    """`example` names the one whose own rules it runs with, if any."""

    name: str = CASE
    text: str = ""
    example: str = ""

    @classmethod
    def of(cls, posted: Posted) -> Draft:
        fields = dict(posted.fields)
        name = base_name(safe_name(fields.get("name") or CASE))
        return cls(name, with_plain_line_ends(fields.get("text", "")), fields.get("example", ""))

    def library(self, served: Library) -> Library:
        if self.example and has_rules(example := find_example(self.example)):
            return Library(*served.catalogue.roots, examples_root() / example["name"], cache=False)
        return served

    def among(self, files: Files) -> Files:
        """A browser sends a file without its folder, so each is also laid where the case looks for one of its name."""
        content = self.text.encode(errors="replace")
        try:
            texts = set(_texts(read_yaml(content, self.name)[0]))
        except (YamlError, NormverkError):
            texts = set()
        named = sorted(each for each in texts if base_name(each) in files and is_safe_name(each))
        return {safe_name(name): files[base_name(name)] for name in named} | files | {self.name: content}


def with_plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def has_rules(example: ExampleData) -> bool:
    return any(file.startswith("rules/") for file in example["files"])


def _texts(data: object) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, Mapping | list):
        for part in data.values() if isinstance(data, Mapping) else data:
            yield from _texts(part)
