// Puts Python's markup on the page and sends actions back. It knows no mathematics, and nothing of Jupyter.

/**
 * @typedef {{stamp: number, sections: [name: string, area: string, html: string][], status: string,
 *   walks: Object<string, any>, playing: boolean, size: string}} View
 * @typedef {{view(): View, regions(): Object<string, any>, watch(redraw: () => void): () => void,
 *   send(message: {action: string, data: Object, stamp: number}): void}} Host
 */

/** Other scripts add behaviour here: `(root, send) => cleanUp?`. They should listen on the root, which lasts. */
const EXTENSIONS = [];

const PLAY_DELAY_MS = 1400;
const SILENCE_MS = 4000;
const FOCUSABLE = "button, select, input, textarea, summary, a[href], [tabindex]";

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
  const pictures = new Map();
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

  function light(variable) {
    for (const label of areas.stage.querySelectorAll("[data-variable]")) {
      label.classList.toggle("sw-lit", label.dataset.variable === variable);
    }
  }

  function drawSections() {
    const wanted = new Set(shown.sections.map(([name]) => name));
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
    // With focus lost to the notebook, the learner's next key could be one of its commands.
    if (hadFocus && !root.contains(document.activeElement)) {
      (root.querySelector('[role="grid"] [tabindex="0"]') ?? root.querySelector(FOCUSABLE))?.focus({ preventScroll: true });
    }
  }

  function drawPictures() {
    const regions = host.regions();
    for (const [slot, { picture, frame }] of pictures) {
      if (slot in shown.walks) continue;
      picture.destroy();
      frame.remove();
      pictures.delete(slot);
    }
    for (const [slot, walk] of Object.entries(shown.walks)) {
      if (!pictures.has(slot)) {
        const frame = addElement(areas.stage, `sw-frame sw-frame-${slot}`);
        const hooks = { send: (data) => send("picture", { ...data, slot }), highlight: light };
        pictures.set(slot, { frame, picture: createPicture(frame, hooks) });
      }
      pictures.get(slot).picture.update(regions[slot], walk);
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
    drawPictures();
    clearTimeout(playTimer);
    if (shown.playing) playTimer = setTimeout(() => send("tick"), PLAY_DELAY_MS);
  }

  function pointAt(target) {
    const { entering, leaving, variable, name } =
      target?.closest?.('[role="grid"] :is([data-entering], [data-variable], [data-name])')?.dataset ?? {};
    const picture = (pictures.get("main") ?? pictures.values().next().value)?.picture;
    picture?.preview(entering ?? null, leaving ?? null);
    picture?.light(leaving ?? variable ?? name ?? null);
  }

  for (const type of ["pointerover", "focusin"]) {
    areas.stage.addEventListener(type, (event) => event.target.closest(".sw-section") && pointAt(event.target));
  }
  for (const type of ["pointerout", "focusout"]) {
    areas.stage.addEventListener(type, (event) => event.target.closest(".sw-section") && pointAt(null));
  }
  listenForActions(root, send);
  listenForKeys(root);
  const cleanUps = [host.watch(redraw), ...EXTENSIONS.map((extend) => extend(root, send))];
  redraw();

  return () => {
    clearTimeout(playTimer);
    clearTimeout(silenceTimer);
    for (const cleanUp of cleanUps) cleanUp?.();
    for (const { picture } of pictures.values()) picture.destroy();
    root.remove();
  };
}

function listenForActions(root, send) {
  root.addEventListener("click", (event) => {
    const target = event.target.closest('[role="grid"] [data-entering], [data-action]');
    if (!target || target.closest(".sw-frame") || target.matches("form, select, input, textarea")) return;
    if (target.getAttribute("aria-disabled") === "true") return;
    const action = target.dataset.action ?? "pivot";
    // The second half of a double click would land on the new tableau.
    if (action === "pivot" && event.detail > 1) return;
    if (target.closest("form")) event.preventDefault();
    send(action, { ...formFields(target.closest("form")), ...target.dataset });
  });
  root.addEventListener("change", ({ target }) => {
    if (!target.dataset.action || target.closest(".sw-frame")) return;
    send(target.dataset.action, { ...target.dataset, value: target.type === "checkbox" ? target.checked : target.value });
  });
  root.addEventListener("submit", (event) => {
    event.preventDefault();
    const { dataset } = event.target;
    if (dataset.action) send(dataset.action, { ...formFields(event.target), ...dataset });
  });
}

function formFields(form) {
  return form ? Object.fromEntries(new FormData(form)) : {};
}
