import base64
import html
import re
import shutil
from functools import cache
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from normverk.web.app import create_app


class Page:
    """A response, read as a user would."""

    def __init__(self, response):
        self.status = response.status_code
        self.html = response.text
        self.address = response.url.raw_path.decode()
        self.text = self._plain(self.html)

    @staticmethod
    def _plain(markup):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())

    @property
    def links(self):
        return [html.unescape(link) for link in re.findall(r'<a [^>]*href="([^"]*)"', self.html)]

    @property
    def result(self):
        found = re.search(r"<output>(.*?)</output>", self.html)
        return found and self._plain(found[1])

    @property
    def fields(self):
        return re.findall(r'<(?:input|select) id="([^"]*)"', self.html)

    @property
    def errors(self):
        """The error beside each field that has one."""
        found = re.findall(r'<div id="([^"]*)-about">\s*<p class="error">(.*?)</p>', self.html, re.DOTALL)
        return {key: self._plain(message) for key, message in found}

    @property
    def downloads(self):
        found = re.findall(r'download="([^"]*)" href="data:[^,]*,([^"]*)"', self.html)
        return {html.unescape(name): base64.b64decode(content) for name, content in found}

    @property
    def hidden(self):
        """What its forms carry on unseen."""
        found = re.findall(r'<input type="hidden" name="([^"]*)" value="([^"]*)"', self.html)
        return {html.unescape(name): html.unescape(value) for name, value in found}

    @property
    def alert(self):
        return self._plain("".join(re.findall(r'role="alert">(.*?)</div>', self.html, re.DOTALL)))


class Site(TestClient):
    def __init__(self, *folders, **options):
        super().__init__(create_app(*folders, **options), base_url="http://localhost")

    def page(self, address, query=None):
        return Page(self.get(address, params=query))

    def submit(self, address, fields=None, files=None, **headers):
        uploads = [("upload", (name, content)) for name, content in (files or {}).items()]
        return Page(self.post(address, data=fields, files=uploads or None, headers=headers))

    def calculate(self, rule, inputs, **query):
        return self.page(f"/codes/demo/rules/{rule}", {f"in.{name}": value for name, value in inputs.items()} | query)


@pytest.fixture(scope="session")
def demo():
    return Path(__file__).parent / "demo"


@pytest.fixture(scope="session")
def site(demo):
    """Its files do not change, so they are not hashed anew for each request."""
    site = Site(demo)
    site.app.state.live.current = cache(site.app.state.live.current)
    return site


@pytest.fixture
def site_over():
    return Site


@pytest.fixture
def editable(demo, tmp_path):
    return shutil.copytree(demo, tmp_path / "own")
