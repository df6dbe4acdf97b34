"""Takes the explorer through a lesson. EXPLORER names the program, and SCREENSHOTS a folder for pictures, if any."""

import http.client
import os
import pathlib
import re
import subprocess
import unittest
import urllib.parse

from browser import Browser

PRIME, PICKED, LATTICE, FOUND, GOLD = (51, 102, 159), (194, 55, 31), (107, 75, 176), (13, 122, 75), (255, 207, 84)


def setUpModule():
    global URL, PORT, page
    server = unittest.enterModuleContext(subprocess.Popen([os.environ["EXPLORER"]], stdout=subprocess.PIPE, text=True))
    unittest.addModuleCleanup(server.terminate)
    URL, PORT = re.search(r"(http://127\.0\.0\.1:(\d+)/)", server.stdout.readline()).groups()
    page = Browser()
    unittest.addModuleCleanup(page.close)


def address():
    return dict(urllib.parse.parse_qsl(page.value("location.hash")[1:]))


def offset(re, im):
    """The pixels from the middle of the canvas to a position, by the view in the address."""
    x, y, scale = (float(address()[name]) for name in ["x", "y", "scale"])
    return (re - x) * scale, (y - im) * scale


def click_at(re, im):
    pixel = [middle + part for middle, part in zip(page.middle("canvas"), offset(re, im))]
    page.drag(pixel, pixel)


def photograph(name):
    if folder := os.environ.get("SCREENSHOTS"):
        pathlib.Path(folder, f"{name}.png").write_bytes(page.screenshot())


class Page(unittest.TestCase):
    def tearDown(self):
        for event in page.take_events():
            self.assertNotEqual(event["method"], "Runtime.exceptionThrown", event)
            if event["method"] == "Network.requestWillBeSent":
                self.assertTrue(event["params"]["request"]["url"].startswith((URL, "data:")), event)

    def says(self, *phrases):
        for phrase in phrases:
            self.assertIn(phrase, page.of("#answer", "textContent"))

    def is_painted(self, re, im, colour):
        right, down = offset(re, im)
        x, y = page.of("canvas", "width") / 2 + right, page.of("canvas", "height") / 2 + down
        *seen, opacity = page.of("canvas", f"getContext('2d').getImageData({x}, {y}, 1, 1).data.join()").split(",")
        return int(opacity) > 100 and all(abs(int(a) - b) < 30 for a, b in zip(seen, colour))

    def test_primes_are_marked_and_numbers_factored(self):
        page.open(URL)
        photograph("factors")
        self.assertEqual([self.is_painted(n, 0, PRIME) for n in [-3, -5, -7, -9]], [True, False, True, False])
        click_at(-5, -2)
        self.says("−5−2i is prime", "is 29.", "−5−2i, 2−5i, 5+2i, −2+5i")
        page.enter("z", "440 - 55i")
        self.says("440−55i = −1 · (1+2i) · (2+i)2 · (2+3i) · 11")
        for text, verdict in [("0", "a multiple of everything"), ("-i", "a unit"), ("10^9 - 10^9 i", "composite")]:
            page.enter("z", text)
            self.says(verdict)

    def test_the_eisenstein_plane(self):
        page.open(URL)
        page.of("#ring", "focus()")
        page.press("ArrowDown")
        photograph("eisenstein")
        self.assertEqual([self.is_painted(n, 0, PRIME) for n in [-3, -5, -7]], [False, True, False])
        click_at(2.5, 0.87)
        self.says("3+ω is prime", "is 7.")
        page.enter("z", "7 + 7w")
        self.says("7+7ω = (3+ω) · (3+2ω)")

    def test_euclid_step_by_step(self):
        page.open(URL + "#topic=euclid")
        photograph("euclid")
        page.open(URL + "#topic=euclid&x=0&y=0&scale=20")
        click_at(11, 3)
        click_at(1, 8)
        self.says("Step 1 of 3", "11+3i = (1−i) · (1+8i) + (2−4i)", "65 > 20")
        for point, colour in [((11, 3), PICKED), ((9, 7), LATTICE), ((8, -1), LATTICE), ((9.6, 5.8), FOUND)]:
            self.assertTrue(self.is_painted(*point, colour), point)
        for _ in range(4):
            page.click("#next")
        self.says("The gcd is 2+i", "65 > 20 > 5 > 0")
        identity = page.of(".formula", "textContent").translate(str.maketrans({"−": "-", "·": "*", "=": "=="}))
        self.assertIs(eval(re.sub(r"(\d*)i", lambda found: f"{found[1] or 1}j", identity)), True)
        photograph("gcd")
        page.click("#back")
        self.says("Step 3 of 3", "nothing remains")
        page.open(URL + "#topic=euclid&a=0&b=0")
        self.says("The gcd is 0")

    def test_residues_tile_the_plane(self):
        page.open(URL)
        page.click("[data-topic=residues]")
        self.says("20 residues", "inverse: 8.", "not prime")
        photograph("residues")
        page.enter("m", "3")
        self.says("9 residues", "inverse: 8.", "a field")
        self.assertEqual([self.is_painted(x, 0.3, GOLD) for x in [-1.3, -1.7]], [True, False])

    def test_hops_end_at_the_known_moats(self):
        page.open(URL + "#topic=hops&hop=2")
        self.says("√2 reach 100 primes", "11+4i")
        page.of("[name=hop]", "focus()")
        page.press("ArrowRight", "ArrowRight")
        self.says("2 reach 720 primes", "42+17i")
        photograph("hops")
        page.open(URL + "#topic=hops&hop=10")
        self.says("goes on past")

    def test_the_address_keeps_the_view(self):
        page.open(URL + "#ring=eisenstein&topic=euclid")
        page.click("#next")
        before = address()
        page.drag((300, 300), (360, 300))
        self.assertAlmostEqual(float(address()["x"]), float(before["x"]) - 60 / float(before["scale"]), delta=0.02)
        page.call("Input.dispatchMouseEvent", type="mouseWheel", x=300, y=300, deltaX=0, deltaY=100)
        page.click("#out")
        self.assertLess(float(address()["scale"]), float(before["scale"]) / 1.6)
        shared, words = address(), page.of("#answer", "textContent")
        photograph("eisenstein-euclid")
        page.open(page.value("location.href"))
        self.assertEqual(address(), shared)
        self.says("Step 2", words)

    def test_by_keyboard_alone(self):
        page.open(URL + "#x=0&y=0&scale=20")
        page.press(*["Tab"] * 6, "ArrowRight", "ArrowRight", "+", "ArrowUp", "Enter")
        self.says("2+i is prime")
        self.assertEqual(address()["scale"], "30")

    def test_a_narrow_screen(self):
        for topic in ["number", "euclid", "residues", "hops"]:
            page.open(f"{URL}#ring={'eisenstein' if topic == 'residues' else 'gaussian'}&topic={topic}", 360, 740)
            photograph(f"narrow-{topic}")
            self.assertEqual([page.of("html", "scrollWidth"), page.of("canvas", "width")], [360, 360])
            self.assertLess(page.of("h2", "getBoundingClientRect().bottom"), 740)

    def test_bad_input_is_explained_as_text(self):
        page.open(URL)
        for text, message in [("<b>1</b>", "<b>1</b>”: "), ("1/2", "only integers"), ("10^10", "too far out")]:
            page.enter("z", text)
            self.assertIn(message, page.of("#error", "textContent"))
            self.assertEqual([page.of("#error", "childElementCount"), page.of("#answer", "textContent")], [0, ""])
        page.enter("z", "3")
        self.assertEqual(page.of("#error", "textContent"), "")
        page.open(URL + "#ring=x&topic=constructor&x=1e99&y=0&scale=-1&step=q")
        self.says("7+9i is composite")


class Server(unittest.TestCase):
    def test_refusals(self):
        for method, path, headers, status, words in [
            ("GET", "/", {"Host": f"localhost:{PORT}"}, 200, "<canvas"),
            ("GET", "/", {"Host": f"localhost.invalid:{PORT}"}, 403, "only to"),
            ("POST", "/", {}, 405, "only reads"),
            ("GET", "/main.rs", {}, 404, "no such page"),
            ("GET", "/api/number?ring=gaussian", {}, 400, "z is missing"),
            ("GET", "/api/number?ring=gaussian&z=3^99999999", {}, 400, "Cannot read"),
            ("GET", "/api/number?ring=gaussian&z=" + "1" * 2000, {}, 400, "too long"),
            ("GET", "/api/residues?ring=gaussian&m=0", {}, 400, "from 1 to 2500"),
            ("GET", "/api/residues?ring=eisenstein&m=51", {}, 400, "from 1 to 2500"),
            ("GET", "/api/hops?ring=gaussian&hop=37", {}, 400, "from 1 to 36"),
            ("GET", f"/api/primes?ring=gaussian&row=0&column={2**62}", {}, 400, "column must be"),
        ]:
            with self.subTest(path=path[:60], headers=headers):
                connection = http.client.HTTPConnection("127.0.0.1", int(PORT), timeout=30)
                self.addCleanup(connection.close)
                connection.request(method, path, headers=headers)
                response = connection.getresponse()
                self.assertEqual(response.status, status)
                self.assertIn(words, response.read().decode())


if __name__ == "__main__":
    unittest.main()
