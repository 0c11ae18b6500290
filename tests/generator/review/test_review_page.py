"""The review page as a colleague opens it: from disk, in a browser."""

import os
import shutil
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect, sync_playwright

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
SOFTWARE_RENDERING = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"]
PATIENCE = 120_000


@pytest.mark.skipif(not BROWSER and not os.environ.get("CI"), reason="needs Chromium")
def test_the_page_works_from_disk(header_package):
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=BROWSER, args=SOFTWARE_RENDERING).new_page(offline=True)
        page.set_default_timeout(PATIENCE)
        problems, requests = [], []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: message.type == "error" and problems.append(message.text))
        page.on("request", lambda request: requests.append(request.url))
        address = (header_package.folder / "index.html").as_uri()
        page.goto(address)

        assert page.text_content("h1") == header_package.calculation.design.project.title
        assert page.text_content("#verdict strong").endswith("checks pass")
        assert page.locator("#checks tbody tr").count() == len(header_package.calculation.record.checks)
        check_the_model(page)
        check_the_sheets(page, header_package)
        links = page.eval_on_selector_all("a", "links => links.map(link => link.getAttribute('href'))")
        assert {unquote(link) for link in links if link[0] != "#"} <= set(header_package.files)
        assert (problems, requests) == ([], [address])


def check_the_model(page):
    def picture():
        return page.eval_on_selector("#model canvas", "canvas => canvas.toDataURL()")

    page.wait_for_selector("#model[data-drawn]")
    page.click("#model")
    expect(page.locator("#model-note")).to_contain_text("H168-", timeout=PATIENCE)
    before = picture()
    page.mouse.down()
    page.mouse.move(900, 300)
    page.mouse.up()
    page.evaluate("new Promise(requestAnimationFrame)")
    assert picture() != before


def check_the_sheets(page, package):
    assert page.locator("#sheet-list option").count() == sum(name.startswith("drawings/") for name in package.files)
    row = page.locator("#parts tr.made").last
    row.locator(".to-sheet").click()
    page.wait_for_selector(f"#sheet[data-shown='{row.get_attribute('data-number')}.dxf']")
    assert row.get_attribute("data-number") in page.text_content("#sheet svg")
    whole = float(page.get_attribute("#sheet svg", "viewBox").split()[2])
    page.click("#sheet-in")
    assert float(page.get_attribute("#sheet svg", "viewBox").split()[2]) == pytest.approx(whole / 1.5, rel=1e-4)
