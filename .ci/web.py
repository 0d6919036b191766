"""usage: web.py CHROMABIN PAGE

Uses the web page in headless Chromium as a student would, and holds it against the native program.
"""
import csv
import functools
import http.server
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

from browse import Browser

ENVIRONMENT = {**os.environ, "LC_ALL": "C.UTF-8"}
TMUX_KEYS = {"PageDown": "NPage", "ArrowRight": "Right", "ArrowLeft": "Left"}


def eventually(look, is_right):
    """Looks until it is right, and fails with the last sight if that takes absurdly long."""
    for _ in range(600):
        if is_right(seen := look()):
            return seen
        time.sleep(0.1)
    sys.exit(f"it stayed at:\n{seen}")


class Page(Browser):
    def load(self, url):
        self.evaluate("window.isOld = true")
        self.open(url)
        eventually(lambda: self.evaluate("window.isOld ? '' : document.getElementById('text')?.textContent"), bool)

    def text(self):
        return self.evaluate("document.getElementById('message').textContent + document.getElementById('text').textContent")

    def expect(self, words):
        return eventually(self.text, lambda text: words in " ".join(text.split()))

    def press(self, *keys):
        for key in keys:
            self.act(key)

    def click(self, words, by_touch=False):
        """On the screen's last row that has the words."""
        rows = self.expect(words).split("\n")
        y = max(y for y, row in enumerate(rows) if words in row)
        place = self.evaluate(f"""(box => ({{x: box.left + {rows[y].index(words) + 0.5} * box.width / grid.columns,
            y: box.top + {y + 0.5} * box.height / grid.rows}}))(grid.canvas.getBoundingClientRect())""")
        for touch, mouse, points in ("touchStart", "mousePressed", [place]), ("touchEnd", "mouseReleased", []):
            if by_touch:
                self.call("Input.dispatchTouchEvent", type=touch, touchPoints=points)
            else:
                self.call("Input.dispatchMouseEvent", type=mouse, button="left", clickCount=1, **place)

    def drop(self, name, text):
        Path(name).write_text(text)
        data = {"items": [], "files": [os.path.abspath(name)], "dragOperationsMask": 1}
        for kind in "dragEnter", "dragOver", "drop":
            self.call("Input.dispatchDragEvent", type=kind, x=200, y=200, data=data)

    def run_rule(self, source):
        self.evaluate("source.focus(); source.select()")
        self.call("Input.insertText", text=source)
        self.act("#run")

    def asks_before_leaving(self):
        return self.evaluate("!dispatchEvent(new Event('beforeunload', {cancelable: true}))")


def native(*arguments):
    return subprocess.run([CHROMABIN, *arguments], env=ENVIRONMENT, capture_output=True, text=True).stdout


def downloaded(name):
    path = Path("downloads", name)
    eventually(path.exists, bool)
    return path


def check_homework(page):
    page.load(URL)
    page.click("The course")
    page.click("Bins, sizes and colors")
    page.expect("page 1/")
    assert not page.asks_before_leaving()
    # The second question is answered wrong at first, and the other three right.
    for keys, words in [(" ", "page 2/"), (" ", "Rule 1"), (" ", "Rule 2"), (" ", "Type a bin"),
                        ("2\n", "Yes, bin 2"), (" ", "page 6/"), ("  ", "page 8/"), (" ", "Type a bin"),
                        ("2\n", "Try again"), ("1\n", "Yes, bin 1"), (" ", "page 10/"),
                        (" ", "How many bins"), ("3\n", "too large for both"), (" ", "page 12/"),
                        ("  ", "Which advantage"), ("3\n", "the same for both"),
                        ("    ", "Finished: 3 of 4")]:
        page.press(*["Enter" if key == "\n" else key for key in keys])
        page.expect(words)
    assert page.asks_before_leaving()
    page.press("w", "Enter")
    page.expect("Downloaded as lesson-1-mine.cbp")
    assert not page.asks_before_leaving()
    [marks] = csv.DictReader(native("grade", "lesson-1", downloaded("lesson-1-mine.cbp")).splitlines())
    assert (marks["answered"], marks["right"]) == ("4", "3"), marks
    page.load(URL)
    page.click("The course")
    page.expect("Bins, sizes")
    assert any("✓" in row and "Bins, sizes" in row for row in page.text().split("\n")), page.text()


def check_frames(page):
    """All rows but the footer, where q differs. OPT comes from the worker."""
    tmux = ["tmux", "-u", "-f", os.devnull, "-S", "tmux.socket"]
    run = functools.partial(subprocess.run, env={**ENVIRONMENT, "XDG_STATE_HOME": os.getcwd()},
                            capture_output=True, text=True, check=True)
    for name, keys in [("why-case-2", ["End", "ArrowLeft", "B"]), ("radio", ["End", "c", "Enter"]),
                       ("pseudo-baf-tight", ["End"]), ("lecture", ["PageDown"] * 6)]:
        page.load(f"{URL}?open={name}")
        columns, rows = page.evaluate("[grid.columns, grid.rows]")
        run([*tmux, "set", "-g", "status", "off", ";", "set", "-g", "default-terminal", "tmux-256color", ";",
             "new-session", "-d", "-x", str(columns), "-y", str(rows), CHROMABIN, name])
        try:
            before = None
            for key in [None, *keys]:
                if key:
                    page.press(key)
                    run([*tmux, "send-keys", TMUX_KEYS.get(key, key)])
                before = eventually(
                    lambda: ["\n".join(text.split("\n")[:rows - 1])
                             for text in (page.text(), run([*tmux, "capture-pane", "-p"]).stdout)],
                    lambda frames: frames[0] == frames[1] != before)[0]
        finally:
            run([*tmux, "kill-server"])
            os.remove("tmux.socket")


def check_commands(page):
    for command in ["trace why-case-2 -a baf", "trace radio -a pseudo-baf", "trace radio -a rule:harmonic",
                    "run ff-tight -a all --json", "trace warm-up -a random-fit", "run radio -a opt,ff",
                    "gen pseudo-baf-tight -n 12", "hunt -a greedy --break main"]:
        printed = page.evaluate(f"""compileProgram().then(async code => {{
            let text = '';
            const print = line => (text += line + '\\n');
            const preRun = [({{ENV}}) => (ENV.LANG = 'C.UTF-8')];
            (await startProgram(code, {{print, printErr() {{}}, preRun}})).callMain({json.dumps(command.split())});
            return text;
        }})""")
        assert printed and printed == native(*command.split()), (command, printed[:500])


def check_rule(page):
    page.load(URL)
    page.act("#write")
    page.run_rule("return othrs[1]")
    page.expect("mine.lua:1: unknown name 'othrs'")
    page.run_rule("return others[1]")
    page.expect("Your rule packs")
    page.run_rule("while true do end")
    page.expect("past the limit of work")
    page.run_rule("local t = {} for i = 1, 1e9 do t[i] = {i, i, i, i} end")
    page.expect("memory")
    page.run_rule("return others[1] -- mended")
    page.expect("Ran mine.lua again")
    page.load(f"{URL}?open=why-case-2")
    assert page.evaluate("source.value") == "return others[1] -- mended"
    page.press("#write", "#run")
    page.expect("Your rule packs")
    page.press("!")
    page.expect("items break the bound")
    page.press("u")
    page.evaluate("page.guard = () => {}; unsaved.work = false")


def check_files(page):
    page.load(URL)
    markup = "<img src=x onerror=alert(1)>"
    page.drop("tracks.csv", f"color,size\n{markup},3\nblue,4\n")
    page.expect("How much does a bin hold?")
    page.press("9", "Enter", "End")
    page.expect("item 2/2")
    page.press("e", "Enter", "Enter")
    page.expect("Downloaded as")
    eventually(lambda: list(Path("downloads").glob("tracks*")), bool)
    page.drop("title.cbp", f"title: {markup}\nb\n")
    page.expect(markup)
    assert page.evaluate("document.images.length") == 0
    page.drop("many.cbp", "2000000 x red 1/2\n")
    page.expect("limit of 1000000 items")
    page.drop("large.csv", "x" * 33_000_000)
    page.expect("large.csv is too large for this page")


def check_touch_and_picker(page):
    page.load(URL)
    page.click("Games", by_touch=True)
    page.click("Pack by hand", by_touch=True)
    page.click("new bin", by_touch=True)
    page.expect("bins 1")
    page.click("start screen", by_touch=True)
    page.call("Page.setInterceptFileChooserDialog", enabled=True)
    page.press("o", "y")
    [chooser] = eventually(lambda: page.text() and page.seen("Page.fileChooserOpened"), bool)
    page.call("DOM.setFileInputFiles", files=[os.path.abspath("title.cbp")], backendNodeId=chooser["backendNodeId"])
    page.expect("Unsaved work")
    page.press("y")
    page.expect("onerror")


def check_link(page):
    Path("site").mkdir()
    shutil.copy(PAGE, "site/chromabin.html")
    Path("site/week-3.cbp").write_text("format: 2\npage: From the teacher.\nb\n")
    handler = type("Quiet", (http.server.SimpleHTTPRequestHandler,), {"log_message": lambda *_: None})
    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(handler, directory="site"))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    site = f"http://127.0.0.1:{server.server_port}/chromabin.html"
    page.load(f"{site}?open=week-3.cbp")
    page.expect("From the teacher.")
    page.load(f"{site}?open=week-4.cbp")
    page.expect("week-4.cbp was not found")


def main():
    signal.signal(signal.SIGALRM, lambda *_: sys.exit("Chromium does not answer"))
    signal.alarm(600)
    assert os.path.getsize(PAGE) <= 4_000_000, "the page is larger than 4 MB"
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.chdir(folder)
        page = Page(os.path.abspath("profile"))
        try:
            page.call("Emulation.setDeviceMetricsOverride", width=1280, height=800, deviceScaleFactor=1, mobile=False)
            page.call("Page.setDownloadBehavior", behavior="allow", downloadPath=os.path.abspath("downloads"))
            for check in check_homework, check_frames, check_commands, check_rule, check_files, check_touch_and_picker:
                check(page)
            asked = {event["request"]["url"].split("?")[0] for event in page.seen("Network.requestWillBeSent")}
            assert {url for url in asked if not url.startswith(("blob:", "data:"))} == {URL}, asked
            check_link(page)
            assert not page.seen("Runtime.exceptionThrown"), page.seen("Runtime.exceptionThrown")
        finally:
            page.close()


if __name__ == "__main__":
    CHROMABIN, PAGE = map(os.path.abspath, sys.argv[1:])
    URL = Path(PAGE).as_uri()
    main()
