"""Print a sheet to PDF through a browser that is installed."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from normverk.errors import InvalidInput, NormverkError

_COMMANDS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "microsoft-edge",
    "msedge",
)
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")
_MOST_SECONDS = 300


def find_browser() -> str:
    if named := os.environ.get("NORMVERK_BROWSER"):
        if not (found := shutil.which(named)):
            raise InvalidInput(f"NORMVERK_BROWSER is {named}, which is no program.")
        return found
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    installed = [str(Path(root, path)) for root in roots for path in _ON_WINDOWS]
    installed += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS]
    if found := next(filter(None, map(shutil.which, (*_COMMANDS, *installed))), None):
        return found
    raise InvalidInput(
        "A PDF needs Chromium, Chrome or Edge, and none was found. Install one, or name its program in "
        "NORMVERK_BROWSER. Without --pdf you get sheet.html, which any browser can print."
    )


def printed_pdf(page: str) -> bytes:
    browser = find_browser()
    with tempfile.TemporaryDirectory(prefix="normverk-", ignore_cleanup_errors=True) as scratch:
        source, target = Path(scratch, "sheet.html"), Path(scratch, "sheet.pdf")
        source.write_bytes(page.encode(errors="replace"))
        command = [browser, "--headless", "--disable-gpu", "--disable-background-networking", "--no-first-run"]
        command += ["--no-pdf-header-footer", f"--user-data-dir={Path(scratch, 'profile')}"]
        command += [f"--print-to-pdf={target}", source.as_uri()]
        complaint = _run(command)
        # For root and in most containers the browser has no sandbox. The page holds no script and fetches nothing.
        if not target.is_file() and "sandbox" in complaint:
            complaint = _run([*command, "--no-sandbox"])
        if not target.is_file() or not (content := target.read_bytes()).startswith(b"%PDF"):
            reason = complaint.strip().rpartition("\n")[2][-200:]
            raise NormverkError(f"{browser} printed no PDF. {reason} Leave out --pdf, and print sheet.html yourself.")
        return content


def _run(command: list[str]) -> str:
    try:
        ran = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=_MOST_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        return f"It took more than {_MOST_SECONDS} seconds."
    except OSError as error:
        return f"{error.strerror}."
    return ran.stderr.decode(errors="replace")
