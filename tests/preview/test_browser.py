import re

import pytest
from playwright.sync_api import expect

from tests.preview.support import CHROMIUM, FILES, PATIENCE_SECONDS, chromium, edit, previewing
from tests.support import run, write_project

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")
expect.set_options(timeout=PATIENCE_SECONDS * 1000)


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture
def page(browser):
    errors, tab = [], browser.new_page(viewport={"width": 1500, "height": 700})
    tab.on("pageerror", errors.append)
    yield tab
    tab.close()
    assert not errors


def sheet(page):
    return page.frame_locator("#sheet")


def step(page, name):
    return sheet(page).locator(f'.step[data-name="{name}"]')


def scrolled(page):
    return page.evaluate("document.getElementById('sheet').contentWindow.scrollY")


def listed(page):
    return page.locator(".member:visible > b")


def test_a_save_shows_the_new_sheet_at_the_same_place(page, server, folder):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(server.url + "?member=B1")
    expect(step(page, "M")).to_contain_text("= 54 kN")
    step(page, "x_20").scroll_into_view_if_needed()
    before = scrolled(page)
    edit(folder / "members/beams.yaml", "12 kN/m", "14 kN/m")
    expect(step(page, "M")).to_contain_text("= 63 kN")
    expect(page.locator('.member[data-id="B1"]')).to_contain_text(re.compile(r"1\.05\s+NG"))
    assert scrolled(page) == before > 500
    assert all(url.startswith(server.url) for url in asked)


def test_the_list_is_filtered_and_the_address_holds_the_member(page, server, folder):
    run("sign", folder, "--role", "prepared", "--by", "Preparer")
    edit(folder / "members/beams.yaml", "L: 4 m", "L: 5 m")
    page.goto(server.url)
    expect(page).to_have_url(server.url + "?member=B2")
    for kind, members in (("stale", ["G1"]), ("failing", ["B2"]), ("member", ["B1", "B2", "G1"])):
        page.click(f"#filters .only-{kind}")
        expect(listed(page)).to_have_text(members)
    page.fill("#search", "GIRD")
    expect(listed(page)).to_have_text(["G1"])
    page.keyboard.press("Enter")
    expect(page.locator("#notices")).to_contain_text("Prepared: input L changed")
    page.reload()
    expect(sheet(page).locator("h2")).to_contain_text("Girder")
    page.go_back()
    expect(sheet(page).locator("h2")).to_contain_text("Roof beam")


def test_a_derivation_leads_into_another_member_and_follows_saves(page, server, folder):
    page.goto(server.url + "?member=G1")
    step(page, "M").locator(".title").click()
    root = page.locator("#derivation .root")
    expect(root).to_contain_text("= 18 kN")
    expect(step(page, "M")).to_have_class("step chosen")
    expect(page.locator("#derivation")).to_contain_text("members/beams.yaml:4")
    page.click('#derivation a[href$="of=G1&case=default&name=w"]')
    page.click('#derivation a[href$="of=B1&case=default&name=R"]')
    expect(root).to_contain_text("= 36 kN")
    page.click("text=Open the sheet of B1")
    expect(step(page, "R")).to_be_in_viewport()
    expect(sheet(page).locator("h2")).to_contain_text("Floor beam")
    edit(folder / "members/beams.yaml", "12 kN/m", "14 kN/m")
    expect(root).to_contain_text("= 42 kN")
    page.keyboard.press("Escape")
    expect(page.locator("#panel")).to_be_hidden()


def test_an_error_or_a_half_saved_file_leaves_the_last_good_sheet(page, server, folder):
    path = folder / "members/beams.yaml"
    whole = path.read_text()
    page.goto(server.url + "?member=G1")
    step(page, "x_20").scroll_into_view_if_needed()
    before = scrolled(page)
    edit(path, "6 m", "6 kg")
    expect(page.locator("#faults code").first).to_have_text("members/beams.yaml:5")
    expect(page.locator("#faults")).to_contain_text("last good result")
    expect(step(page, "M")).to_contain_text("= 18 kN")
    path.write_text(whole[: whole.index("G1")])
    expect(page.locator("#notices")).to_contain_text("there is no member 'G1'")
    expect(step(page, "M")).to_contain_text("= 18 kN")
    path.write_text(whole.replace("L: 4 m", "L: 2 m"))
    expect(step(page, "M")).to_contain_text("= 4.5 kN")
    expect(page.locator(".banner")).to_have_count(0)
    assert scrolled(page) == before > 500


def test_a_japanese_project_that_is_broken_at_the_start(page, folder):
    edit(folder / "project.yaml", "title:", "language: ja\ntitle:")
    edit(folder / "members/beams.yaml", "16 kN/m", "16")
    with previewing(folder) as server:
        page.goto(server.url)
        expect(page.locator("#faults")).to_contain_text(re.compile(r"入力エラー 1件\s+members/beams.yaml:10"))
        edit(folder / "members/beams.yaml", "16", "10 kN/m")
        expect(step(page, "M")).to_contain_text("= 54 kN")
        expect(page.locator("#filters")).to_contain_text("すべて")


def test_the_notes_follow_saves_and_the_summary_leads_to_the_sheets(page, server, folder):
    page.goto(server.url)
    page.click("text=Notes and summary")
    edit(folder / "notes/basis.md", "an office", "a library")
    expect(sheet(page).locator(".note")).to_contain_text("The floor is a library.")
    sheet(page).locator('td[data-member="G1"]').click()
    expect(sheet(page).locator("h2")).to_contain_text("Girder")


def test_the_page_says_when_the_server_has_gone_and_takes_up_again(page, folder):
    with previewing(folder) as server:
        page.goto(server.url + "?member=B1")
        expect(step(page, "M")).to_contain_text("= 54 kN")
        expect(page.locator("#gone")).to_be_hidden()
    expect(page.locator("#gone")).to_be_visible()
    edit(folder / "members/beams.yaml", "12 kN/m", "14 kN/m")
    with previewing(folder, server.port):
        expect(step(page, "M")).to_contain_text("= 63 kN")
        expect(page.locator("#gone")).to_be_hidden()


def test_no_text_or_template_of_the_project_runs_script(page, server, folder):
    script = "<img src=x onerror=top.ran=1><script>top.ran=1</script>"
    own = f'{script}<meta http-equiv="refresh" content="0;url=/frame"><a id="link" href="javascript:top.ran=1">link</a>'
    own += '<script src="/preview.js"></script><p id="own" onclick="top.ran=1">own</p>'
    template = f"<body>{own}{{{{ document.title }}}}</body>"
    write_project(folder, FILES | {"templates/html/report.html": template, "templates/preview/members.html": own})
    edit(folder / "members/beams.yaml", "Floor beam", script)
    edit(folder / "project.yaml", "Annex", script)
    page.goto(server.url + "?member=B1")
    expect(page.locator('.member[data-id="B1"]')).to_contain_text(script)
    sheet(page).locator("#own").click()
    sheet(page).locator("#link").click()
    edit(folder / "members/beams.yaml", "16 kN/m", script)
    expect(page.locator("#faults")).to_contain_text("<img")
    expect(sheet(page).locator("body")).to_contain_text(script)
    assert page.evaluate("window.ran") is None and page.locator("#own").count() == 0
