"""Using the page."""

from pathlib import Path

from playwright.sync_api import expect
from shipped import EXAMPLES

from yoheki.inputs.design import Design


def field(page, key):
    return page.locator(f'#form [data-key="{key}"]')


def item(page, name):
    return page.locator(f'[data-item="{name}"]')


def settle(page):
    expect(page.locator(".outcome")).not_to_have_attribute("aria-busy", "true")


def choose(page, selector, value):
    page.select_option(selector, value)
    settle(page)


def start_from(page, example, profile):
    choose(page, "#profile", profile)
    page.select_option("#example", example)
    expect(field(page, "name")).to_have_value(Design(EXAMPLES / f"{example}.yaml").name)
    settle(page)


def saved(page, selector, path):
    with page.expect_download() as download:
        page.click(selector)
    download.value.save_as(path)
    return Path(path)
