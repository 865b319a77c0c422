"""Times the Explorer in real JupyterLab in Chromium. The clocks run inside the page."""

import json
import statistics
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tools"))

import lab
from families import FAMILIES

EDITS = 24
FRAMES = 900

EMPTY = '''
import anywidget, traitlets

class Empty(anywidget.AnyWidget):
    _esm = """export default {render({model, el}) {
        el.className = "empty-widget";
        el.textContent = "0";
        el.onclick = () => model.send({});
        model.on("change:count", () => el.textContent = model.get("count"));
    }}"""
    count = traitlets.Int().tag(sync=True)

empty = Empty()
empty.on_msg(lambda *_: setattr(empty, "count", empty.count + 1))
display(empty, explorer := Explorer())
'''

# From a click to the end of the frame that paints the answer, and until all its steps are in.
ROUND_TRIP = """async (button) => {
    const root = button.closest(".rnb") ?? button, before = root.textContent;
    const without = (name) => new Promise((resolve) => {
        const observer = new MutationObserver(() => {
            if (!root.classList.contains(name)) resolve(observer.disconnect());
        });
        observer.observe(root, {attributes: true, childList: true});
    });
    const answered = without("rnb-waiting");
    const start = performance.now();
    button.click();
    await answered;
    await new Promise((resolve) => requestAnimationFrame(() => {
        const {port1, port2} = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(0);
    }));
    const time = performance.now() - start;
    if (root.textContent === before) throw new Error("The click changed nothing.");
    if (root.classList.contains("rnb-brief")) await without("rnb-brief");
    return [time, performance.now() - start];
}"""

# Act once in every frame, and return the time from each frame to the next.
ACT = """async (pane, [action, frames, x, y]) => {
    const figure = pane.querySelector(".rnb-figure"), slider = pane.querySelector("[type=range]");
    const root = pane.closest(".rnb"), last = Number(slider.max);
    const there = (i) => last - Math.abs((i % (2 * last)) - last);
    const point = (i) => figure.dispatchEvent(new PointerEvent("pointermove", {
        bubbles: true, isPrimary: true, pointerId: 1, buttons: 1,
        clientX: x + 30 * Math.sin(i / 10), clientY: y + 30 * (1 - Math.cos(i / 10)),
    }));
    const scrub = (i) => {
        slider.value = there(5 * i);
        slider.dispatchEvent(new Event("input", {bubbles: true}));
    };
    const step = (i) => {
        const way = Math.floor(i / last) % 2 ? "forward" : "back";
        pane.querySelector(`[aria-label="Step ${way}"]`).click();
    };
    const act = {drag: point, pull: point, step, scrub, rest() {}}[action];
    const before = figure.innerHTML, times = [];
    let changed = action === "rest";
    for (let i = 0; i <= frames; i++) {
        times.push(await new Promise(requestAnimationFrame));
        act(i);
        if (i % 10 === 9) changed ||= figure.innerHTML !== before;
    }
    if (!changed) throw new Error(`Nothing moved: ${action}`);
    return times.slice(1).map((time, i) => time - times[i]);
}"""


def edits(notebook, board, edges):
    """Take a bar out and put it back, by turns with a round trip of the empty widget."""
    notebook.python(f"explorer.graph = {edges}")
    notebook.python("g = explorer.graph; explorer.graph = g.minus(g.edges[:1])")
    page, sizes, ours, empty = notebook.page, [], [], []
    page.wait_for_timeout(500)
    for i in range(EDITS):
        button = board.root.get_by_role("button", name="Redo" if i % 2 else "Undo", exact=True)
        notebook.received.clear()
        ours.append(button.evaluate(ROUND_TRIP))
        page.wait_for_timeout(150 + 3 * i)  # at varying moments of a frame
        sizes.append(sum(notebook.received))
        empty.append(page.locator(".empty-widget").evaluate(ROUND_TRIP)[0])
        page.wait_for_timeout(150 + 3 * i)
    drawn, steps = map(statistics.median, zip(*ours, strict=True))
    return {"ours": drawn, "steps": steps, "empty": statistics.median(empty), "bytes": max(sizes)}


def frames(notebook, board, edges):
    """Return the share of frames that come on time during each action, with the kernel busy."""
    page, shares, work = notebook.page, {}, {}
    notebook.python(f"explorer.graph = {edges}")
    page.wait_for_timeout(500)
    notebook.start("while True: pass")
    rest = board.panes.first.evaluate(ACT, ["rest", 30, 0, 0])
    period = statistics.median(rest)

    devtools = page.context.new_cdp_session(page)
    devtools.send("Performance.enable", {"timeDomain": "threadTicks"})

    def worked():
        metrics = devtools.send("Performance.getMetrics")["metrics"]
        return 1000 * next(m["value"] for m in metrics if m["name"] == "TaskDuration")

    def on_time(gaps):
        """A gap of two periods is one frame shown and one missed."""
        return len(gaps) / sum(max(1, round(gap / period)) for gap in gaps)

    def run(action, panes, x=0, y=0):
        start, each = worked(), FRAMES // len(panes)
        gaps = [gap for pane in panes for gap in pane.evaluate(ACT, [action, each, x, y])]
        shares[action], work[action] = on_time(gaps), (worked() - start) / len(gaps)

    run("rest", [board.panes.first])
    for action in ("step", "scrub"):
        run(action, board.panes.all())
        for slider in board.root.get_by_role("slider").all():
            slider.fill(slider.get_attribute("max"))
    for action, tool in (("drag", "Move"), ("pull", "Pull")):
        board.root.get_by_role("button", name=tool, exact=True).click()
        x, y = board.joint(edges[0][0])
        page.mouse.move(x, y)
        page.mouse.down()
        run(action, [board.panes.first], x, y)
        page.mouse.up()
    notebook.command("notebook:interrupt-kernel")
    board.idle()
    devtools.detach()
    return {"period": period, "shares": shares, "work": work}


class Watched:
    """A browser whose pages note the size of each message from the kernel."""

    def __init__(self, browser):
        self.browser, self.received = browser, []

    def new_context(self, **options):
        def note(payload):
            self.received.append(len(payload.encode() if isinstance(payload, str) else payload))

        context = self.browser.new_context(**options)
        context.on(
            "page", lambda page: page.on("websocket", lambda ws: ws.on("framereceived", note))
        )
        return context


def measure(families=FAMILIES):
    with (
        tempfile.TemporaryDirectory() as folder,
        lab.Server(folder) as server,
        lab.browser() as browser,
    ):
        watched = Watched(browser)
        name = server.write("from rigidity_nb import Explorer", EMPTY)
        notebook = lab.Notebook(watched, server, name).run_all()
        notebook.received = watched.received
        board = notebook.board("Empty()")
        found = {"version": browser.version, "edits": {}, "frames": {}}
        for family in families:
            found["edits"][family] = edits(notebook, board, FAMILIES[family](30))
            found["frames"][family] = frames(notebook, board, FAMILIES[family](60))
            print(family, found["edits"][family], found["frames"][family], file=sys.stderr)
        if problems := notebook.close():
            raise RuntimeError(f"The page reported problems: {problems}")
    return found


if __name__ == "__main__":
    print(json.dumps(measure(sys.argv[1:] or FAMILIES)))
