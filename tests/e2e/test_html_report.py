"""The HTML report, in Chromium."""

import os
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

from conftest import Example, Runner
from report_jars import AWKWARD_NAMES, AWKWARD_REASON, awkward_arguments, pair_losing_fields

Show = Callable[..., None]

pytestmark = pytest.mark.xdist_group("chromium")


@pytest.fixture(scope="module")
def browser() -> Iterator[webdriver.Chrome]:
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    assert chromium, "chromium is not on the PATH"
    assert driver, "chromedriver is not on the PATH"
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in ("headless", "disable-gpu", "disable-quic", "disable-component-update"):
        options.add_argument(f"--{flag}")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as chrome:
        yield chrome


@pytest.fixture
def show(browser: webdriver.Chrome, compat_check: Runner, tmp_path: Path) -> Show:
    def open_report(*arguments: object) -> None:
        page = tmp_path / "report.html"
        done = compat_check(*arguments, "--report", f"html={page}")
        assert done.returncode == 1, done.stderr
        browser.get(page.as_uri())
        assert browser.get_log("browser") == []

    return open_report


def texts(browser: webdriver.Chrome, selector: str) -> list[str]:
    script = "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)"
    return browser.execute_script(script, selector)


def shown(browser: webdriver.Chrome, part: str = "h4") -> list[str]:
    return texts(browser, f"article:not([hidden]) {part}")


def test_shows_the_verdict_and_marks_what_changed(
    browser: webdriver.Chrome, show: Show, example: Example
) -> None:
    show(example.old, example.new)
    assert browser.find_element(By.TAG_NAME, "h1").text == "Not compatible"
    assert texts(browser, ".answer")[0].startswith("1 change can break compiled code.")
    assert texts(browser, "pre.new mark")
    assert browser.execute_script("return performance.getEntriesByType('resource')") == []


@pytest.mark.parametrize("name", ["rule", "level"])
def test_each_choice_of_a_filter_leaves_the_findings_that_have_it(
    browser: webdriver.Chrome, show: Show, example: Example, name: str
) -> None:
    show(example.old, example.new)
    tags = texts(browser, "article .tag")
    choices = Select(browser.find_element(By.NAME, name))
    values = [option.get_attribute("value") for option in choices.options[1:]]
    assert len(values) > 1
    for value in values:
        choices.select_by_value(value)
        assert len(shown(browser)) == shown(browser, ".tag").count(value) == tags.count(value)


def test_names_and_reasons_stay_text_and_their_exemptions_pass_the_gate(
    browser: webdriver.Chrome, show: Show, compat_check: Runner, tmp_path: Path
) -> None:
    arguments = awkward_arguments(tmp_path)
    show(*arguments)
    assert set(texts(browser, "#breaks h4")) == {f"lib.A.{name}" for name in AWKWARD_NAMES}
    assert AWKWARD_REASON in texts(browser, "#exempted article")[0]
    assert not browser.find_elements(By.CSS_SELECTOR, "main :is(a, img, script)")

    with arguments[-1].open("a") as exemptions:
        exemptions.write("\n".join(texts(browser, ".exemption pre")))
    assert compat_check(*arguments).returncode == 0


def test_copies_an_exemption(browser: webdriver.Chrome, show: Show, example: Example) -> None:
    show(example.old, example.new)
    permissions = ["clipboardReadWrite", "clipboardSanitizedWrite"]
    browser.execute_cdp_cmd("Browser.grantPermissions", {"permissions": permissions})
    button = browser.find_element(By.TAG_NAME, "button")
    button.click()
    WebDriverWait(browser, 30).until(lambda _: button.text == "Copied")
    copied = browser.execute_script("return navigator.clipboard.readText()")
    assert copied == texts(browser, ".exemption pre")[0]


def test_searches_five_thousand_findings(
    browser: webdriver.Chrome, show: Show, tmp_path: Path
) -> None:
    fields = [f"field{number:02}" for number in range(100)]
    show(*pair_losing_fields(tmp_path, {f"p{number:02}/A": fields for number in range(50)}))
    assert browser.find_element(By.NAME, "shown").text == "5000 of 5000 match"
    assert not browser.find_element(By.CSS_SELECTOR, ".more").get_property("open")
    browser.find_element(By.NAME, "search").send_keys("P37 field42")
    assert shown(browser) == ["p37.A.field42"]
    assert browser.find_element(By.CSS_SELECTOR, ".more").get_property("open")
