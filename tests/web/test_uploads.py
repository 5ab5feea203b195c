"""Uploads are limited in size, are not kept, name no file on the server, and come only from this site's pages."""

import io
import json
import os
import tempfile
import zipfile

import pytest

import normverk
from normverk.web import guard, uploads
from normverk.web.app import PAGES

CASE = "format: 1\ncode: demo\ninputs: {length: 6}\nresults: [beam.check]\n"
COMBINED = "format: 1\ncode: eurocode\nanalyses:\n  sls: {combine: {set: characteristic, actions: {file: %s}}}\n"
MARKUP = "</textarea><b id='x'>\"</b>"


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    """The folder that the server takes for the system's temporary one."""
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    (tmp_path / "temporary").mkdir()
    return tmp_path / "temporary"


def packed(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, each in files.items():
            archive.writestr(name, each)
    return content.getvalue()


def test_every_page_that_takes_a_post_is_guarded():
    posted = {route.path for module in PAGES for route in module.router.routes if "POST" in route.methods}
    assert posted == set(guard.UPLOAD_PATHS)


@pytest.mark.parametrize("path", guard.UPLOAD_PATHS)
@pytest.mark.parametrize(
    ("headers", "refused"),
    [
        ({"origin": "http://other.example"}, True),
        ({"origin": "http://localhost:81"}, True),
        ({"origin": "null"}, True),
        ({"sec-fetch-site": "cross-site"}, True),
        ({"sec-fetch-site": "same-site"}, True),
        ({"origin": "http://localhost"}, False),
        ({"origin": "http://localhost", "sec-fetch-site": "same-origin"}, False),
    ],
)
def test_a_page_on_another_site_cannot_post(site, path, headers, refused):
    assert site.submit(path, **headers).status == (403 if refused else 422)


@pytest.mark.parametrize("path", guard.UPLOAD_PATHS)
def test_uploads_are_limited_in_size(site, path, monkeypatch):
    monkeypatch.setattr(uploads, "MAX_UPLOAD_BYTES", 1000)
    monkeypatch.setattr(guard, "MAX_FORM_BYTES", 3000)
    pages = [site.submit(path, files={"a.csv": b"x" * size}) for size in (1001, 3001)]
    assert [page.status for page in pages] == [422, 413] and all("MB together" in page.alert for page in pages)


def test_an_archive_counts_as_it_is_unpacked(site):
    archive = packed({"record.json": bytes(uploads.MAX_UPLOAD_BYTES + 1)})
    assert "MB together" in site.submit("/records", files={"small.zip": archive}).alert
    assert "not a readable zip" in site.submit("/records", files={"cut.zip": archive[:100]}).alert


def test_nothing_is_kept_and_no_page_tells_where_it_lay(site, temporary):
    ran = site.submit("/case", files={"a.yaml": CASE.encode()})
    table = site.submit("/spreadsheet", {"rule": "demo:beam.check", "calculate": "1"}, {"a.csv": b"length\n4\n"})
    pages = [
        ran,
        table,
        site.submit("/case", {"text": COMBINED % "a.csv"}, {"a.csv": b"\xff"}),
        site.submit("/spreadsheet", {"rule": "demo:beam.check"}, {"a.xlsx": b"PK\x03\x04"}),
        site.submit("/records", files={"record.json": ran.downloads["record.json"], "b/record.json": b"{"}),
    ]
    assert [page.status for page in pages] == [200, 200, 422, 422, 200] and not list(temporary.iterdir())
    assert all(str(temporary) not in page.html for page in pages)
    assert all(str(temporary).encode() not in content for content in ran.downloads.values())


@pytest.mark.parametrize("name", ["../out.csv", "a/../../out.csv", "/out.csv", "C:out.csv", "nul.csv", "a" * 300])
def test_an_upload_cannot_be_named_out_of_its_folder(site, temporary, name):
    pages = [
        site.submit("/case", {"text": CASE}, {name: b"x"}),
        site.submit("/case", {"text": CASE, f"carried.{name}": "eA=="}),
        site.submit("/case", {"text": CASE, "name": name}),
        site.submit("/records", files={"a.zip": packed({name: b"x"})}),
    ]
    assert all("cannot be named" in page.alert for page in pages) and not list(temporary.parent.rglob("*.csv"))


def test_a_case_cannot_name_a_file_on_the_server(site, temporary, monkeypatch):
    private = temporary / "private.csv"
    private.write_text("name,kind,M\nOwn,permanent,31337\n")
    monkeypatch.chdir(temporary)
    for name in (private, "../private.csv", "private.csv"):
        page = site.submit("/case", {"text": COMBINED % name})
        assert page.status == 422 and "31337" not in page.html
    for query in ({"example": "../tests"}, {"example": "hb184", "file": "../b6/c-column.yaml"}):
        assert site.page("/case", query).status == 404
    assert site.submit("/case", {"text": CASE, "example": str(temporary)}).status == 422


def test_a_record_cannot_name_a_file_on_the_server(site, demo, temporary, monkeypatch):
    source, out = temporary / "private.csv", temporary / "out/result.csv"
    source.write_text("length\n4\n")
    run = normverk.run_batch(normverk.load(demo).code("demo"), "beam.check", source, out)
    record = json.loads(run.record_path.read_bytes())
    monkeypatch.chdir(out.parent)

    def sent(path, **more):
        changed = record | {"input": record["input"] | {"path": path}}
        files = {"result.csv.record.json": json.dumps(changed).encode(), "result.csv": out.read_bytes()}
        return site.submit("/records", files=files | more).text

    # The file is there, one folder up from the scratch folder, and has the digest that the record states.
    assert record["input"]["path"] == "../private.csv"
    for path in ("../private.csv", "../" * 15 + os.path.relpath(source, source.anchor)):
        assert "The input cannot be checked" in sent(path)
    assert "an upload cannot stand in for" in sent(str(source))
    assert "cannot be checked" not in sent("../private.csv", **{"private.csv": source.read_bytes()})


def test_uploaded_text_stays_text(site):
    titled = f"title: {json.dumps(MARKUP)}\n{CASE}"
    ran = site.submit("/case", {"text": titled})
    pages = [
        ran,
        site.submit("/case", {"text": f"{CASE}{MARKUP}: 1"}),
        site.submit("/records", files={"record.json": ran.downloads["record.json"]}),
        site.submit(
            "/spreadsheet", {"rule": "demo:beam.check", "calculate": "1"}, {"a.csv": b"length,<b id=x>\n<b id=x>,1\n"}
        ),
        site.page("/beam", dict.fromkeys(["spans", "load1.name", "load1.type", "on"], MARKUP) | {"code": "demo"}),
    ]
    assert all("<b id" not in page.html and "&lt;b id" in page.html for page in pages)
