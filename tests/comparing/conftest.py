import pytest
import yaml

import normverk
from wind_code import WindCode

FIRST = """
inputs:
  height: {title: Height, unit: m, above: 0}
  resistance: {title: Resistance, unit: kN, above: 0}
clauses:
  - clause: "1"
    title: Pressure
    summary: The basic load.
    rules:
      wind.basic: {title: Basic load, unit: kN, value: 10}
      wind.factor: {title: Factor, lookup: {table: height.csv, result: c, linear: {column: z, of: height}}}
  - clause: "2"
    title: Load
    summary: The load grows with the height.
    rules:
      wind.load: {title: Load, unit: kN, formula: wind.basic * wind.factor}
      wind.utilisation: {title: Utilisation, check: true, formula: wind.load / resistance}
  - clause: "3"
    title: Rails
    summary: The load on a rail.
    rules:
      rail.load: {title: Rail load, unit: kN, value: 3}
"""


class Office(WindCode):
    """A small code from 2000, and a folder of jobs. At a height of 10 m, the load is twice the basic load of 10 kN."""

    def __init__(self, folder, jobs):
        self.jobs = jobs
        super().__init__(folder, FIRST)
        jobs.mkdir()

    @property
    def library(self):
        return normverk.load(self.folder.root)

    def amend(self, *clauses, edition="2", in_force=2010, inputs="", tables=None):
        text = f"clauses: [{', '.join(clauses)}]\ninputs: {{{inputs}}}"
        self.folder.edition(edition, in_force, text, extra=f"amends: {self.newest}\nformat: 2", tables=tables)
        self.newest = edition
        return self

    @staticmethod
    def case(**keys):
        inputs = {"height": 10, "resistance": 22}
        return {"code": "demo", "inputs": inputs, "results": ["wind.load", "wind.utilisation"]} | keys

    def case_file(self, name, **keys):
        path = self.jobs / f"{name}.yaml"
        path.write_text(yaml.safe_dump(self.case(**keys)), encoding="utf-8")
        return path

    def record(self, name, **keys):
        normverk.run_case(self.case(**keys), self.library, out=self.jobs / name)
        return self.jobs / name / "record.json"

    def diff(self, *editions, **options):
        return self.library.diff("demo", *(editions or ("1", self.newest)), **options)

    def impact(self, **options):
        """The entry of each job, by the first part of its name."""
        report = normverk.impact(self.jobs, self.library, **options)
        return {
            job["file"].removeprefix(str(self.jobs))[1:].replace("\\", "/").split("/")[0]: job for job in report.cases
        }


@pytest.fixture
def office(folder, tmp_path):
    return Office(folder, tmp_path / "jobs")
