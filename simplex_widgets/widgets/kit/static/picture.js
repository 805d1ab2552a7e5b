// Paints Python's scene as SVG. Turning, previews and sliders only pick among what Python has already worked out.

const TURN_KEYS = { ArrowLeft: [0, 10], ArrowRight: [0, -10], ArrowUp: [-10, 0], ArrowDown: [10, 0] };
const LINE_SCALE = 1.15;

const escaped = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const pairs = (points) => points.map((point) => point.map((a) => a.toFixed(1)).join()).join(" ");
const tiedTo = (variable) => (variable ? ` data-variable="${escaped(variable)}"` : "");

function shapeSvg({ kind, points, colour, part, variable, width = 1, dashes, alpha = 1, size, hollow }, project) {
  const [at, paint] = [points.map(project), `var(--sw-${colour})`];
  const common = `data-part="${part}" opacity="${alpha}"${tiedTo(variable)}`;
  if (kind === "polygon") return `<polygon ${common} points="${pairs(at)}" fill="${paint}"/>`;
  if (kind === "line") {
    const dashing = dashes ? ` stroke-dasharray="${dashes.map((length) => length * width * LINE_SCALE)}"` : "";
    const grip = variable ? `<polyline${tiedTo(variable)} class="sw-grip" points="${pairs(at)}"/>` : "";
    return `<polyline ${common} points="${pairs(at)}" stroke="${paint}" stroke-width="${width * LINE_SCALE}"${dashing}/>${grip}`;
  }
  if (kind === "arrow") {
    const [[x0, y0], [x1, y1]] = at;
    const degrees = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
    return `<path ${common} d="M-5,0l-11,-5v10z" fill="${paint}" transform="translate(${x1},${y1}) rotate(${degrees})"/>`;
  }
  const r = (size * LINE_SCALE) / 2;
  const mark = ([x, y]) =>
    kind === "dot"
      ? `<circle ${common} cx="${x}" cy="${y}" r="${r}" stroke="${paint}" stroke-width="${hollow ? 1.4 : 0}" fill="${hollow ? "none" : paint}"/>`
      : `<path ${common} d="M${x - r * 0.8},${y - r * 0.8}l${1.6 * r},${1.6 * r}m0,${-1.6 * r}l${-1.6 * r},${1.6 * r}" stroke="${paint}" stroke-width="${hollow ? 2 : 3.5}"/>`;
  return at.map(mark).join("");
}

function axesSvg({ axes, box, whole }, { frame: [left, top, right, bottom], project }) {
  const text = (x, y, anchor, content, extra = "") => `<text x="${x}" y="${y}" text-anchor="${anchor}" ${extra}>${escaped(content)}</text>`;
  let svg = "";
  if (axes[0]) {
    svg += `<path d="M${left},${bottom}H${right}"/>` + text((left + right) / 2, bottom + 28, "middle", axes[0], 'class="sw-axis-name"');
    for (const [value, label] of ticks(box[0], whole)) {
      const [x] = project([value, box[1][0]]);
      svg += `<path d="M${x},${bottom}v4"/>${text(x, bottom + 13, "middle", label)}`;
    }
  }
  if (axes[1]) {
    svg += `<path d="M${left},${top}V${bottom}"/>`;
    svg += text(0, 0, "middle", axes[1], `class="sw-axis-name" transform="translate(9,${(top + bottom) / 2}) rotate(-90)"`);
    for (const [value, label] of ticks(box[1])) {
      const [, y] = project([box[0][0], value]);
      svg += `<path d="M${left},${y}h-4"/>${text(left - 7, y, "end", label)}`;
    }
  }
  return `<g class="sw-axes">${svg}</g>`;
}

function labelSvg({ x, y, w, h, anchor, label, isFar }) {
  const edge = [x, y].map((centre, k) => Math.max(centre - [w, h][k], Math.min(centre + [w, h][k], anchor[k])));
  const leader = isFar ? `<polyline points="${pairs([anchor, edge])}" stroke="var(--sw-soft)" stroke-width="0.7"/>` : "";
  const style = `fill="var(--sw-${label.colour})" font-weight="${label.bold ? 700 : 400}"`;
  return `${leader}<text class="sw-tag" x="${x}" y="${y}" ${style}>${escaped(label.text)}</text>`;
}

/** @param {(index: number) => void} choose @param {(variable: string | undefined) => void} pointAt */
function createPicture(choose, pointAt) {
  const element = document.createElement("div");
  element.innerHTML =
    `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" data-lm-suppress-shortcuts="true"><g></g><g></g><g></g></svg>` +
    '<div class="sw-pointed"></div><div class="sw-sliders"></div><div class="sw-key"></div>';
  const [svg, pointed, sliders, key] = element.children;
  const [base, overlay, targets] = svg.children;
  let scene, angles, view, preview, drag, frameRequest, sent;

  function paint() {
    frameRequest = undefined;
    view = projector(scene, angles ?? [0, 0]);
    const shapes = scene.shapes.map((shape) => shapeSvg(shape, view.project)).join("");
    patchMarkup(base, (scene.box.length === 2 ? axesSvg(scene, view) : "") + shapes + placeLabels(scene, view).map(labelSvg).join(""));
    const circles = (scene.targets ?? [])
      .map(({ at }, index) => `<circle class="sw-target" data-index="${index}" r="9" transform="translate(${view.project(at)})"/>`)
      .join("");
    patchMarkup(targets, circles);
    paintOverlay();
  }

  function paintOverlay() {
    const stops = [...sliders.querySelectorAll("input")].map((input, k) => {
      const stop = scene.sliders[k].stops[input.value];
      input.setAttribute("aria-valuetext", stop.text);
      Object.assign(input.parentElement.nextElementSibling, { textContent: stop.text, className: `sw-reading-${stop.tone}` });
      return stop;
    });
    const shapes = [...stops, preview].flatMap((shown) => shown?.shapes ?? []);
    overlay.innerHTML = shapes.map((shape) => shapeSvg(shape, view.project)).join("");
  }

  function say(text) {
    pointed.textContent = text ?? (scene.box?.length === 3 ? "Drag to turn, or click the picture and use the arrow keys." : "");
  }

  function turn(up, around) {
    angles = [Math.max(-89, Math.min(89, angles[0] + up)), angles[1] + around];
    // At most one drawing for each frame, so a fast drag leaves no backlog.
    frameRequest ??= requestAnimationFrame(paint);
  }

  sliders.addEventListener("input", paintOverlay);
  element.addEventListener("pointerover", ({ target }) => {
    say(scene.targets?.[target.dataset.index]?.text);
    pointAt(target.dataset.variable);
  });
  element.addEventListener("pointerleave", () => (say(), pointAt()));
  svg.addEventListener("pointerdown", (event) => {
    drag = { x: event.clientX, y: event.clientY, index: event.target.dataset.index, hasMoved: false };
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
    if (!drag || scene.box.length < 3 || (!drag.hasMoved && Math.hypot(x - drag.x, y - drag.y) < 4)) return;
    turn((y - drag.y) / 2, (drag.x - x) / 2);
    drag = { x, y, hasMoved: true };
  });
  svg.addEventListener("pointerup", () => {
    if (drag?.index) choose(Number(drag.index));
    drag = undefined;
  });
  svg.addEventListener("pointercancel", () => (drag = undefined));
  svg.addEventListener("keydown", (event) => {
    if (scene.box.length < 3 || !(event.key in TURN_KEYS)) return;
    event.preventDefault();
    turn(...TURN_KEYS[event.key]);
  });

  return {
    element,
    update(next) {
      const text = JSON.stringify(next);
      if (text === sent) return;
      [sent, scene, preview] = [text, next, undefined];
      angles ??= scene.angles;
      svg.style.display = scene.message ? "none" : "";
      svg.classList.toggle("sw-turnable", scene.box?.length === 3);
      scene.box?.length === 3 ? svg.setAttribute("tabindex", "0") : svg.removeAttribute("tabindex");
      svg.setAttribute("aria-label", scene.description ?? "");
      const lines = (scene.key ?? [{ text: scene.message, colour: "soft" }])
        .map(({ text, colour, variable }) => `<div style="color:var(--sw-${colour})"${tiedTo(variable)}>${escaped(text)}</div>`)
        .join("");
      patchMarkup(key, lines);
      sliders.innerHTML = (scene.sliders ?? [])
        .map(({ label, stops, start }) => `<label>${escaped(label)} <input type="range" max="${stops.length - 1}" value="${start}"></label><div></div>`)
        .join("");
      say();
      if (!scene.message) paint();
    },
    preview(entering, leaving) {
      if (!scene?.previews) return;
      preview = scene.previews.find(({ move }) => move[0] === entering && move[1] === leaving);
      say(preview?.text);
      paintOverlay();
    },
    destroy: () => cancelAnimationFrame(frameRequest),
  };
}
