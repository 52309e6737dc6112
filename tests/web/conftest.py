"""A server, and its page in headless Chromium. YOHEKI_NEEDS_BROWSER makes the lack of one a failure, not a skip."""

import http.client
import json
import os
import re
import shutil
import subprocess
import sys
from urllib.parse import urlencode

import pytest
from playwright.sync_api import Error, expect, sync_playwright

BROWSERS = ("chromium", "chromium-browser", "google-chrome")


class Server:
    def __init__(self, port, scratch):
        self.port, self.scratch, self.address = port, scratch, f"http://127.0.0.1:{port}/"

    def request(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        connection.request(method, path, body, headers)
        response = connection.getresponse()
        data = response.read()
        connection.close()
        return response.status, json.loads(data) if response.getheader("content-type") == "application/json" else data

    def ask(self, route, **question):
        return self.request("POST", f"/page/{route}?lang=en", json.dumps(question))

    def upload(self, route, body, **query):
        return self.request("POST", f"/page/{route}?{urlencode(query)}&lang=en", body)


TOWN = """
format: 1
id: town
title: Town
edition: "2026-04-01"
extends: national
groups: {street: {ja: 道路, en: Street}}
rules:
  street.width: {label: {ja: 道路幅員, en: Street width}, unit: m, input: {min: 0, max: 50}, structures: [gravity]}
  access: {label: {ja: 接道, en: Access}, require: street.width >= 4 m, clause: "1", structures: [gravity]}
"""


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """`yoheki serve` on a free port, with an author's profile and a temporary folder of its own."""
    rules, scratch = tmp_path_factory.mktemp("rules"), tmp_path_factory.mktemp("scratch")
    (rules / "town.yaml").write_text(TOWN, "utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("YOHEKI_RULES", str(rules))
        for name in ("TMPDIR", "TEMP"):
            patch.setenv(name, str(scratch))
        command = [sys.executable, "-m", "yoheki", "serve", "--port", "0", "--no-browser"]
        process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    with process:
        try:
            yield Server(int(re.search(r":(\d+)/", process.stdout.readline())[1]), scratch)
        finally:
            process.terminate()


expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        try:
            launched = playwright.chromium.launch(executable_path=next(filter(None, map(shutil.which, BROWSERS)), None))
        except Error:
            if os.environ.get("YOHEKI_NEEDS_BROWSER"):
                raise
            pytest.skip("the page's browser tests need Chromium, and none was found")
        yield launched


@pytest.fixture
def page(browser, server):
    context = browser.new_context(viewport={"width": 1280, "height": 680})
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: request.url.startswith((server.address, "blob:")) or faults.append(request.url))
    page.goto(f"{server.address}?lang=en")
    expect(page.locator("#verdict")).to_contain_text("Verdict")
    yield page
    context.close()
    assert faults == []
