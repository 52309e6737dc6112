"""The page in Firefox, through Selenium, since Playwright drives only its own build of it."""

import os
import shutil

import pytest
from selenium import webdriver
from selenium.common import StaleElementReferenceException
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait
from shipped import EXAMPLES

import yoheki


@pytest.fixture
def firefox(server, tmp_path):
    program, driver = shutil.which("firefox") or shutil.which("firefox-esr"), shutil.which("geckodriver")
    if not (program and driver):
        assert not os.environ.get("YOHEKI_NEEDS_BROWSER")
        pytest.skip("this test needs Firefox and geckodriver")
    options = webdriver.FirefoxOptions()
    options.binary_location = program
    options.add_argument("--headless")
    options.set_preference("browser.download.folderList", 2)
    options.set_preference("browser.download.dir", str(tmp_path))
    with webdriver.Firefox(options, webdriver.FirefoxService(driver)) as browser:
        browser.set_window_size(1280, 800)
        browser.get(f"{server.address}?lang=en")
        yield browser


def test_a_reviewers_round(firefox, tmp_path):
    def until(condition):
        return WebDriverWait(firefox, 60, 0.1, [StaleElementReferenceException]).until(lambda _: condition())

    def one(selector):
        return firefox.find_element("css selector", selector)

    def click(selector):
        until(lambda: one(selector).click() is None)

    def shows(selector, words):
        until(lambda: words in one(selector).text)

    shows("#verdict", "PASS")
    one('[data-key="base.width"]').send_keys(Keys.END, Keys.BACKSPACE * 3, "1.3")
    shows("#verdict", "FAIL")
    click('[data-item="normal.sliding"] summary')
    until(lambda: one('[data-item="normal.sliding"] math').size["width"] > 0)
    assert one("svg polygon").size["height"] > 0
    assert firefox.execute_script("return [...document.fonts].map((one) => one.status)") == ["loaded"]

    one("#design-file").send_keys(str(EXAMPLES / "applications" / "house-on-a-cliff.yaml"))
    shows("#review", "L型擁壁")
    one("#reviewer").send_keys("Desk 1")
    point = '#review [data-section="1"][data-point="drainage.layer"]'
    click(f'{point} [data-decide="confirmed"]')
    shows(f"{point} .standing", "confirmed")
    firefox.refresh()
    click("#application [data-save]")
    saved = until(lambda: next((path for path in tmp_path.glob("*.yaml") if path.stat().st_size), None))
    assert [one["by"] for one in yoheki.check(saved).to_dict()["decisions"]] == ["Desk 1"]
