"""What a learner can see of a widget, measured in the page."""

FAULTS = """(widget, whole) => {
    const faults = [], one = (selector) => widget.querySelector(selector), box = (part) => part.getBoundingClientRect();
    const window = box(widget.closest(".jp-WindowedPanel-outer") ?? document.documentElement);
    const within = (a, b) =>
        a.top >= b.top - 1 && a.bottom <= b.bottom + 1 && a.left >= b.left - 1 && a.right <= b.right + 1;
    const scrolls = (part) => part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;
    for (const name of [".sw-area-tableau", ".sw-message", ".sw-area-side", ".sw-top"]) {
        if (!within(box(one(name)), window) || !within(box(one(name)), box(widget))) faults.push(`${name} is out of view`);
    }
    if (!within(box(one(".sw-status strong")), box(one(".sw-status")))) faults.push("the headline is cut");
    if (whole) {
        for (const name of [".sw-area-tableau .sw-scroll", ".sw-status", ".sw-message"]) {
            const { scrollWidth, clientWidth, scrollHeight, clientHeight } = one(name);
            const excess = `${scrollWidth - clientWidth} by ${scrollHeight - clientHeight} pixels`;
            if (scrolls(one(name))) faults.push(`${name} scrolls ${excess}`);
        }
        const isHidden = one(".sw-race") && !one(".sw-race").checkVisibility();
        if (isHidden && one(".sw-overrun")) faults.push("the race is hidden after a wrong ratio");
    }
    for (const svg of widget.querySelectorAll(".sw-paper svg")) {
        const texts = [...svg.querySelectorAll("text")];
        texts.forEach((text, k) => {
            const a = box(text);
            if (!within(a, box(svg))) faults.push(`${text.textContent} is clipped`);
            for (const other of texts.slice(0, k)) {
                const b = box(other);
                const overlap = Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
                if (overlap > 0.5) faults.push(`${text.textContent} overlaps ${other.textContent}`);
            }
        });
    }
    return faults.map((fault) => `${fault}, at: ${one(".sw-status").textContent.slice(0, 70)}`);
}"""
PLACES = """(widget) => {
    const origin = widget.getBoundingClientRect();
    const place = (part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        return [x - origin.x, y - origin.y, width, height].map(Math.round);
    };
    const rows = [...widget.querySelectorAll(".sw-area-tableau tr")];
    return { cells: rows.map((row) => place(row.cells[1])), side: place(widget.querySelector(".sw-area-side")) };
}"""
CONTROLS = """(widget) => [...widget.querySelectorAll("button, a, input, select, textarea")]
    .filter((control) => control.checkVisibility()).length"""


def faults_in_view(widget, whole=True):
    """Parts out of the window, and labels that overlap or are clipped. With `whole`, nothing may scroll either."""
    return widget.evaluate(FAULTS, whole)


def places(widget):
    """Where a cell of each row is, and the picture, from the widget's corner."""
    return widget.evaluate(PLACES)


def controls_in_sight(widget):
    return widget.evaluate(CONTROLS)
