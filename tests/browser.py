"""Headless Chromium for the tests of HTML pages.

The browser is the one that JOULEBOOK_CHROMIUM names, or the first found on PATH, or Playwright's
own. Without one the tests skip, unless JOULEBOOK_REQUIRE_BROWSER=1 makes that a failure.
"""

import os
import shutil
from contextlib import contextmanager
from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit
from urllib.request import url2pathname

import pytest

DESKTOP, PHONE = 1280, 375
NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]


def find_chromium(playwright):
    if named := os.environ.get("JOULEBOOK_CHROMIUM"):
        return shutil.which(named)
    return next(
        filter(None, map(shutil.which, (*NAMES, playwright.chromium.executable_path))), None
    )


@contextmanager
def chromium():
    """A running browser. Hold it in a module-scoped fixture to share it between tests."""
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        _no_browser("Playwright is not installed: pip install -e '.[dev]'")
    with sync_playwright() as playwright:
        path = find_chromium(playwright)
        if path is None:
            _no_browser("No Chromium: run tests/install_chromium.sh, or set JOULEBOOK_CHROMIUM")
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def visit(browser, path, width=DESKTOP):
    """Open a file. On leaving, assert no console error, dialog, network request or overflow."""
    context = browser.new_context(viewport={"width": width, "height": 900}, offline=True)
    page, problems = context.new_page(), []

    def on_console(message):
        if message.type in ("error", "warning"):
            problems.append(f"console: {message.text}")

    def on_request(request):
        if urlsplit(request.url).scheme not in ("file", "data"):
            problems.append(f"network request: {request.url}")

    def on_dialog(dialog):
        problems.append(f"a script opened a dialog: {dialog.message}")
        dialog.dismiss()

    page.on("console", on_console)
    page.on("request", on_request)
    page.on("dialog", on_dialog)
    page.on("pageerror", lambda error: problems.append(f"script error: {error}"))
    page.on("requestfailed", lambda request: problems.append(f"failed to load: {request.url}"))
    try:
        page.goto(Path(path).resolve().as_uri())
        yield page
        if (extra := sideways_overflow(page)) > 0:
            problems.append(f"{extra}px wider than a {width}px window")
        assert not problems, f"{path}: {problems}"
    finally:
        context.close()


def check_page(browser, path):
    """What every page must do, at both widths."""
    assert broken_links(path) == []
    for width in (DESKTOP, PHONE):
        with visit(browser, path, width) as page:
            assert page.title()


def sideways_overflow(page):
    return page.evaluate(
        "document.documentElement.scrollWidth - document.documentElement.clientWidth"
    )


def broken_links(path):
    """Links to a missing file or anchor, and repeated ids. Links to the web are not followed."""
    path = Path(path).resolve()
    page = _read(path)
    broken = [f"repeated id {name}" for name in page.repeated]
    for link in page.links:
        target = urlsplit(urljoin(path.as_uri(), link))
        if target.scheme in ("http", "https", "mailto", "data"):
            continue
        file = Path(url2pathname(target.path))
        if (
            target.scheme != "file"
            or not file.is_file()
            or (target.fragment and unquote(target.fragment) not in _read(file).ids)
        ):
            broken.append(link)
    return broken


class _Links(HTMLParser):
    def __init__(self):
        super().__init__()
        self.ids, self.repeated, self.links = set(), [], {}

    def handle_starttag(self, tag, attrs):
        for name, value in attrs:
            if name == "id":
                if value in self.ids:
                    self.repeated.append(value)
                self.ids.add(value)
            elif name in ("href", "xlink:href", "src"):
                self.links[value] = None


def _read(path):
    return _parsed(path, path.stat().st_mtime_ns)


@cache
def _parsed(path, _modified):
    page = _Links()
    page.feed(path.read_text(encoding="utf-8"))
    return page


def _no_browser(reason):
    if os.environ.get("JOULEBOOK_REQUIRE_BROWSER") == "1":
        pytest.fail(reason)
    pytest.skip(reason)
