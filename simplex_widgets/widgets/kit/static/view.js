// Puts Python's markup on the page and sends actions back. It knows no mathematics, and nothing of Jupyter.

/**
 * @typedef {{stamp: number, sections: [name: string, area: string, html: string][], status: string,
 *   scenes: Object<string, Object>, playing: boolean, size: string}} View
 * @typedef {{view(): View, watch(redraw: () => void): () => void,
 *   send(message: {action: string, data: Object, stamp: number}): void}} Host
 */

const PLAY_DELAY_MS = 1400;
const TYPING_PAUSE_MS = 400;
const MOST_UPLOADED = 1_000_001;
const SILENCE_MS = 4000;
const FOCUSABLE = "button, a, input, select, textarea, [tabindex]";

function addElement(parent, className) {
  const element = document.createElement("div");
  element.className = className;
  parent.append(element);
  return element;
}

/** @param {HTMLElement} element @param {Host} host @returns {() => void} */
function mountView(element, host) {
  const root = addElement(element, "simplex-widget");
  const areas = { top: addElement(root, "sw-top"), stage: addElement(root, "sw-stage") };
  const status = addElement(root, "sw-status");
  status.setAttribute("role", "status");
  const silence = addElement(root, "sw-silence");
  silence.setAttribute("role", "alert");
  areas.bottom = addElement(root, "sw-bottom");

  const sections = new Map();
  let shown = host.view();
  let shownStatus, playTimer, silenceTimer;

  function send(action, data = {}) {
    silenceTimer ??= setTimeout(() => {
      silence.textContent =
        "No answer from Python yet. It may be busy with another cell. If the kernel has stopped, " +
        "copy your moves, restart it and run this cell again.";
    }, SILENCE_MS);
    host.send({ action, data, stamp: shown.stamp });
  }

  const pictures = new Map();

  /** Light a variable's row or column, its constraint in the picture, and its line in the key. */
  function light(variable) {
    for (const part of areas.stage.querySelectorAll("[data-variable]")) {
      part.classList.toggle("sw-lit", part.dataset.variable === variable);
    }
  }

  function pointAt(target) {
    const { entering, leaving, variable, name } = target?.closest("td, th")?.dataset ?? {};
    pictures.get("main")?.preview(entering, leaving);
    light(leaving ?? variable ?? name);
  }
  for (const type of ["pointerover", "focusin", "pointerout", "focusout"]) {
    areas.stage.addEventListener(type, ({ target }) => {
      if (target.closest('[role="grid"]')) pointAt(type.endsWith("out") ? null : target);
    });
  }

  function drawSections() {
    const wanted = new Set(shown.sections.map(([name]) => name));
    // Set here, because a :has() on the root is checked again for every cell that changes.
    root.dataset.pictures = ["curve", "dual-tableau"].find((name) => wanted.has(name)) ?? "one";
    const hadFocus = root.contains(document.activeElement);
    for (const [name, section] of sections) {
      if (wanted.has(name)) continue;
      section.element.remove();
      sections.delete(name);
    }
    const last = {};
    for (const [name, area, html] of shown.sections) {
      if (!sections.has(name)) {
        const created = document.createElement("div");
        created.className = `sw-section sw-section-${name}`;
        last[area] ? last[area].after(created) : areas[area].prepend(created);
        sections.set(name, { element: created });
      }
      const section = sections.get(name);
      if (section.html !== html) replaceMarkup(section.element, (section.html = html));
      last[area] = section.element;
    }
    for (const canvas of root.querySelectorAll(".sw-canvas")) {
      const name = canvas.dataset.scene;
      if (!pictures.has(name)) pictures.set(name, createPicture((index) => send("point", { index, point: shown.scenes[name].targets[index].point }), light));
      const picture = pictures.get(name);
      if (picture.element.parentElement !== canvas) canvas.replaceChildren(picture.element);
      picture.update(shown.scenes[name]);
    }
    // With focus lost to the notebook, the learner's next key could be one of its commands.
    if (hadFocus && !root.contains(document.activeElement)) {
      (root.querySelector('[role="grid"] [tabindex="0"]') ?? root.querySelector(FOCUSABLE))?.focus({ preventScroll: true });
    }
  }

  function redraw() {
    shown = host.view();
    clearTimeout(silenceTimer);
    silenceTimer = undefined;
    silence.textContent = "";
    root.dataset.size = shown.size;
    drawSections();
    if (shownStatus !== shown.status) status.innerHTML = shownStatus = shown.status;
    slides.answered();
    clearTimeout(playTimer);
    if (shown.playing) playTimer = setTimeout(() => send("tick"), PLAY_DELAY_MS);
  }

  const slides = listenForSlides(root, send);
  listenForActions(root, send);
  listenForKeys(root);
  const stopWatching = host.watch(redraw);
  redraw();
  const stopStacking = watchStacking(root);

  return () => {
    stopStacking();
    clearTimeout(playTimer);
    clearTimeout(silenceTimer);
    stopWatching();
    for (const picture of pictures.values()) picture.destroy();
    root.remove();
  };
}

/** CSS cannot tell when the picture has wrapped below the tableau, so this does. */
function watchStacking(root) {
  const section = (name) => root.querySelector(`.sw-section-${name}`);
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      root.classList.remove("sw-stacked");
      root.classList.toggle("sw-stacked", section("picture")?.offsetTop > section("tableau")?.offsetTop);
    }),
  );
  for (const element of [root, section("tableau")]) if (element) observer.observe(element);
  return () => observer.disconnect();
}

/** One slide is in flight at a time, and only the latest waits, so a fast drag leaves no backlog. */
function listenForSlides(root, send) {
  let isInFlight, waiting;
  function slide(input) {
    [isInFlight, waiting] = [true, null];
    send(input.dataset.action, { value: input.value });
  }
  root.addEventListener("input", ({ target }) => {
    if (target.matches('[type="range"][data-action]')) isInFlight ? (waiting = target) : slide(target);
  });
  return {
    answered() {
      isInFlight = false;
      if (waiting) return slide(waiting);
      for (const input of root.querySelectorAll('[type="range"][data-action]')) input.value = input.defaultValue;
    },
  };
}

function listenForActions(root, send) {
  let typing = null;
  function sendTyped() {
    if (!typing) return;
    clearTimeout(typing.timer);
    send(typing.field.dataset.action, { value: typing.field.value });
    typing = null;
  }
  root.addEventListener("input", ({ target }) => {
    if (!target.matches("textarea")) return;
    clearTimeout(typing?.timer);
    typing = { field: target, timer: setTimeout(sendTyped, TYPING_PAUSE_MS) };
  });
  root.addEventListener("click", (event) => {
    const target = event.target.closest('[role="grid"] [data-entering], [data-action]');
    if (!target || target.matches("select, input, textarea, [aria-disabled]")) return;
    const action = target.dataset.action ?? "pivot";
    // The second half of a double click would land on the new tableau.
    if (action === "pivot" && event.detail > 1) return;
    sendTyped();
    const fields = [...target.closest(".sw-section").querySelectorAll(".sw-field")];
    send(action, { ...Object.fromEntries(fields.map(({ name, value }) => [name, value])), ...target.dataset });
  });
  root.addEventListener("change", async ({ target }) => {
    if (target.matches("select[data-action]")) send(target.dataset.action, { value: target.value });
    if (target.files?.[0]) {
      send(target.dataset.action, { value: await target.files[0].slice(0, MOST_UPLOADED).text() });
      target.value = "";
    }
  });
  root.addEventListener("click", ({ target }) => target.matches("[data-copy]") && copyCode(target));
}

/** Needs no kernel. Where the clipboard is closed to the page, the line is left selected. */
async function copyCode(button) {
  const code = button.previousElementSibling;
  getSelection().selectAllChildren(code);
  const isCopied = await (navigator.clipboard?.writeText(code.textContent) ?? Promise.reject()).then(
    () => true,
    () => document.execCommand("copy"),
  );
  button.textContent = isCopied ? "Copied" : "Press Ctrl+C";
}
