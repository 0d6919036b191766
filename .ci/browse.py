"""usage: browse.py [--phone] FILE[#HASH] ACTION...

Opens an exported page in headless Chromium. An action is a key's name, or #ID for a click. After
each it prints the URL's hash and the text of the slide in sight. It fails if the script throws,
the page asks for another file, or the hash is not that of the only visible slide. With --phone the
screen is 390 px wide, and it also fails if the page is wider, or any text is under 11 px or cut off.
"""
import json
import os
import signal
import subprocess
import sys
import tempfile

IN_SIGHT = """[location.hash, [...document.querySelectorAll('section')]
    .filter(slide => slide.offsetHeight > 0).map(slide => [slide.id, slide.textContent])]"""
ON_PHONE = """[document.documentElement.scrollWidth, [...document.querySelectorAll('.current text')]
    .map(text => [text.textContent, text.getScreenCTM().a * parseFloat(getComputedStyle(text).fontSize),
        text.getBoundingClientRect().right - text.ownerSVGElement.getBoundingClientRect().right])]"""


class Browser:
    """Speaks the DevTools protocol, which Chromium reads on descriptor 3 and answers on 4."""

    def __init__(self, profile):
        flags = """--headless --disable-gpu --disable-quic --no-first-run --disable-sync
            --disable-background-networking --disable-component-update --remote-debugging-pipe"""
        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", "chromium",
             *flags.split(), *as_root, f"--user-data-dir={profile}", "about:blank"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.session = {}
        self.events = []
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)

    def receive(self):
        data = bytearray()
        while (byte := self.process.stdout.read(1)) != b"\0":
            if not byte:
                sys.exit("Chromium has ended")
            data += byte
        message = json.loads(data)
        if "method" in message:
            self.events.append(message)
        return message

    def call(self, method, **params):
        request = {"id": 1, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(request).encode() + b"\0")
        self.process.stdin.flush()
        while "id" not in (reply := self.receive()):
            pass
        assert "error" not in reply, reply
        return reply["result"]

    def seen(self, method):
        return [event["params"] for event in self.events if event["method"] == method]

    def evaluate(self, code):
        reply = self.call("Runtime.evaluate", expression=code, returnByValue=True, awaitPromise=True)
        assert "exceptionDetails" not in reply, reply
        return reply["result"].get("value")

    def open(self, url):
        for domain in "Page", "Runtime", "Network":
            self.call(domain + ".enable")
        self.call("Page.navigate", url=url)
        while not self.evaluate("location.protocol != 'about:' && document.readyState == 'complete'"):
            pass

    def act(self, action):
        if action.startswith("#"):
            self.evaluate(f"document.querySelector('{action}').click()")
        else:
            for kind in "rawKeyDown", "keyUp":
                self.call("Input.dispatchKeyEvent", type=kind, key=action)

    def close(self):
        self.process.terminate()
        self.process.wait()


def check_on_phone(browser):
    width, labels = browser.evaluate(ON_PHONE)
    assert width <= 390, f"the page is {width} px wide"
    is_words_alone = browser.evaluate("!document.querySelector('.current svg')")
    assert labels or is_words_alone, "the slide's picture has no text"
    for words, size, overhang in labels:
        assert size >= 11 and overhang <= 0, (words, size, overhang)


def main():
    is_phone = sys.argv[1] == "--phone"
    page, *actions = sys.argv[1 + is_phone:]
    signal.signal(signal.SIGALRM, lambda *_: sys.exit("Chromium does not answer"))
    signal.alarm(120)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Browser(profile)
        try:
            if is_phone:
                browser.call("Emulation.setDeviceMetricsOverride", width=390, height=844,
                             deviceScaleFactor=1, mobile=True)
            browser.open("file://" + os.path.abspath(page))
            for action in actions:
                browser.act(action)
                if is_phone:
                    check_on_phone(browser)
                place, slides = browser.evaluate(IN_SIGHT)
                assert ["#" + name for name, _ in slides] == [place], (action, place, slides)
                print(place[1:], " ".join(slides[0][1].split()), sep="\t")
            assert not browser.seen("Runtime.exceptionThrown"), "the script threw"
            assert len(browser.seen("Network.requestWillBeSent")) == 1, "it needs another file"
        finally:
            browser.close()


if __name__ == "__main__":
    main()
