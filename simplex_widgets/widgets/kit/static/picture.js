// A scene in the page. Turning, previews and sliders only pick among what Python has already worked out.

import { all, escaped, hit } from "./dom.js";
import { placeLabels } from "./labels.js";
import { afterPaint, animate, between } from "./motion.js";
import { axesSvg, labelSvg, shapeSvg, soFar } from "./painter.js";
import { patchMarkup } from "./patch.js";
import { inDepth, projector } from "./projection.js";

/**
 * @typedef {import("./projection.js").Project} Project
 * @typedef {import("./projection.js").Paper} Paper
 * @typedef {{choose(point: string[]): void, pointAt(variable?: string): void, rise(step: number): void}} Listener
 */

/** @type {Record<string, [number, number]>} */
const TURN_KEYS = { ArrowLeft: [0, 10], ArrowRight: [0, -10], ArrowUp: [-10, 0], ArrowDown: [10, 0] };
const isSame = (/** @type {unknown} */ a, /** @type {unknown} */ b) => JSON.stringify(a) === JSON.stringify(b);

/** @param {Element} svg @param {DOMRectReadOnly} size @returns {Paper} */
function paperOf(svg, { width, height }) {
  const style = getComputedStyle(svg);
  const [font, family] = [Number.parseFloat(style.fontSize), style.fontFamily];
  const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  /** @type {Paper["measure"]} */
  function measure(text, scale, bold) {
    ruler.font = `${bold ? 700 : 400} ${scale * font}px ${family}`;
    return ruler.measureText(text).width;
  }
  return { width, height, font, measure };
}

export class Picture {
  element = document.createElement("div");
  /** @type {LiveScene | undefined} */ #scene;
  /** @type {Paper | undefined} */ #paper;
  /** As last painted, which may be part of the way to the scene's own. @type {Project | undefined} */ #project;
  /** The learner's own angle, once they have turned it. @type {number[] | undefined} */ #turned;
  /** @type {Preview | undefined} */ #preview;
  #stopMoving = () => {};
  #cancelUpdate = () => {};
  #parts;
  #observer;

  /** @param {Listener} listener */
  constructor(listener) {
    this.element.className = "sw-picture";
    this.element.innerHTML =
      '<div class="sw-paper"><svg role="img"><g></g><g></g><g></g><g></g></svg></div>' +
      '<div class="sw-strip"><div class="sw-sliders"></div><div class="sw-note"></div></div>';
    const [svg, base, tags, overlay, targets, sliders, note] = all(this.element, "svg, g, .sw-strip > *");
    this.#parts = { svg, base, tags, overlay, targets, sliders, note };
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      this.#paper = contentRect.width && contentRect.height ? paperOf(svg, contentRect) : undefined;
      this.#repaint();
    });
    this.#observer.observe(this.element.children[0]);
    this.#listen(listener);
  }

  /** @param {LiveScene} scene */
  update(scene) {
    this.element.dataset.moving = "";
    this.#cancelUpdate();
    // The words are painted first.
    this.#cancelUpdate = afterPaint(() => this.#show(scene));
  }

  /** @param {LiveScene} scene */
  #show(scene) {
    const [old, { svg, sliders }] = [this.#scene, this.#parts];
    if (isSame(old, scene)) return this.#repaint();
    [this.#scene, this.#preview] = [scene, undefined];
    svg.classList.toggle("sw-turnable", scene.box.length === 3);
    if (scene.box.length === 3) svg.setAttribute("tabindex", "0");
    else svg.removeAttribute("tabindex");
    svg.setAttribute("aria-label", scene.description);
    if (!isSame(old?.sliders, scene.sliders)) sliders.innerHTML = scene.sliders.map(sliderMarkup).join("");
    this.#say();
    if (old && this.#project && scene.box.length && isSame(old.axes, scene.axes)) this.#moveFrom(old, this.#project);
    else this.#repaint();
  }

  /** @param {string} [entering] @param {string} [leaving] */
  preview(entering, leaving) {
    const found = this.#scene?.previews.find(({ move }) => move[0] === entering && move[1] === leaving);
    if (found === this.#preview) return;
    this.#preview = found;
    this.#say(found?.text);
    this.#paintOverlay();
  }

  destroy() {
    this.#cancelUpdate();
    this.#stopMoving();
    this.#observer.disconnect();
  }

  get #angles() {
    return this.#turned ?? this.#scene?.angles ?? [0, 0];
  }

  #repaint() {
    this.#stopMoving();
    const [scene, paper] = [this.#scene, this.#paper];
    this.element.removeAttribute("data-moving");
    if (!scene?.box.length || !paper) {
      this.#project = undefined;
      for (const layer of this.#parts.svg.children) layer.replaceChildren();
      return;
    }
    const project = projector(scene, paper, this.#angles);
    const taken = this.#paintShapes(scene, scene.shapes, project, paper);
    patchMarkup(this.#parts.tags, placeLabels(scene, project, paper, taken, this.#angles).map(labelSvg).join(""));
    const circle = (/** @type {Target} */ { at }, /** @type {number} */ index) =>
      `<circle class="sw-target" data-index="${index}" r="${0.8 * paper.font}" transform="translate(${project(at)})"/>`;
    patchMarkup(this.#parts.targets, scene.targets.map(circle).join(""));
    this.#paintOverlay();
  }

  /** The point slides from where it was, and the view eases to its new limits. @param {LiveScene} old @param {Project} before */
  #moveFrom(old, before) {
    const [scene, paper] = [this.#scene, this.#paper];
    if (!scene || !paper) return;
    const [from, to] = [old.move.at(-1), scene.move.at(-1)];
    // A ghost is no place to set out from: the point never went there.
    const wasGhost = old.shapes.some(({ part }) => part === "ghost");
    const isStep = scene.move.length === 2 && !isSame(from, to) && isSame(scene.move[0], wasGhost ? old.move[0] : from);
    const start = isStep ? scene.move[0] : wasGhost ? to : from;
    const after = projector(scene, paper, this.#angles);
    const corner = (/** @type {number} */ end) => scene.box.map((limits) => limits[end]);
    const isZooming = [0, 1].some((end) => !isSame(before(corner(end)), after(corner(end))));
    const isSliding = start && to && !isSame(start, to);
    this.#stopMoving();
    let isCleared = false;
    this.#stopMoving = animate((progress) => {
      if (progress === 1 || !(isSliding || isZooming)) return this.#repaint();
      /** @type {Project} */
      const project = (point) => between(before(point), after(point), progress);
      const shapes = scene.shapes.flatMap((shape) => {
        const isPoint = shape.part === "current" || (shape.part === "stop" && shape.span?.length);
        return isSliding && isPoint ? [] : soFar(shape, isStep ? progress : 1);
      });
      if (isSliding)
        shapes.push({ kind: "dot", points: [between(start, to, progress)], colour: "ink", part: "moving", size: 12 });
      const taken = this.#paintShapes(scene, shapes, project, paper);
      if (isCleared) return;
      isCleared = true;
      const staying = isZooming ? [] : placeLabels(scene, after, paper, taken, this.#angles);
      patchMarkup(
        this.#parts.tags,
        staying
          .filter(({ label }) => !label.arrives && label.colour !== "bad-text")
          .map(labelSvg)
          .join(""),
      );
      this.#parts.overlay.replaceChildren();
      this.#parts.targets.replaceChildren();
    });
  }

  /** Returns the boxes that the axes' texts take. @param {LiveScene} scene @param {Shape[]} shapes @param {Project} project @param {Paper} paper */
  #paintShapes(scene, shapes, project, paper) {
    this.#project = project;
    const axes = scene.box.length === 2 ? axesSvg(scene, project, paper) : { lines: "", texts: "", boxes: [] };
    const drawn = shapes.map((shape) => shapeSvg(inDepth(shape, scene.box, this.#angles), project, paper.font));
    patchMarkup(this.#parts.base, axes.lines + drawn.join("") + axes.texts);
    return axes.boxes;
  }

  #sliderStops() {
    const inputs = /** @type {HTMLInputElement[]} */ (all(this.#parts.sliders, "input"));
    return (this.#scene?.sliders ?? []).map((slider, k) => ({
      slider,
      input: inputs[k],
      stop: slider.stops[inputs[k].valueAsNumber],
    }));
  }

  #paintOverlay() {
    const [project, paper, stops] = [this.#project, this.#paper, this.#sliderStops()];
    for (const { input, stop } of stops) {
      input.setAttribute("aria-valuetext", stop.text);
      Object.assign(input.parentElement?.nextElementSibling ?? {}, {
        textContent: stop.text,
        className: `sw-reading-${stop.tone}`,
      });
    }
    const shapes = [...stops.flatMap(({ stop }) => stop.shapes), ...(this.#preview?.shapes ?? [])];
    if (project && paper)
      this.#parts.overlay.innerHTML = shapes.map((shape) => shapeSvg(shape, project, paper.font)).join("");
  }

  /** @param {string} [pointed] */
  #say(pointed) {
    const advice = this.#scene?.box.length === 3 ? ["Drag to turn."] : [];
    this.#parts.note.textContent = pointed ?? [...(this.#scene?.notes ?? []), ...advice].join(" ");
  }

  /** @param {number} up @param {number} around */
  #turn(up, around) {
    this.#turned = [Math.max(-89, Math.min(89, this.#angles[0] + up)), this.#angles[1] + around];
    // At most one drawing for each frame, so a fast drag leaves no backlog.
    this.#stopMoving();
    const request = requestAnimationFrame(() => this.#repaint());
    this.#stopMoving = () => cancelAnimationFrame(request);
  }

  /** @param {Listener} listener */
  #listen({ choose, pointAt, rise }) {
    const { svg, sliders } = this.#parts;
    const targetOf = (/** @type {Event} */ event) =>
      this.#scene?.targets[Number(hit(event, ".sw-target")?.dataset.index)];
    /** @type {{x: number, y: number, target?: Target} | undefined} */
    let drag;
    let hasMoved = false;
    sliders.addEventListener("input", ({ target }) => {
      this.#paintOverlay();
      const moved = this.#sliderStops().find(({ input }) => input === target);
      if (moved?.slider.runs_race) rise(moved.stop.value);
    });
    svg.addEventListener("pointerover", (event) => {
      this.#say(targetOf(event)?.text);
      pointAt(hit(event, "[data-variable]")?.dataset.variable);
    });
    svg.addEventListener("pointerleave", () => {
      this.#say();
      pointAt();
    });
    svg.addEventListener("pointerdown", (event) => {
      [drag, hasMoved] = [{ x: event.clientX, y: event.clientY, target: targetOf(event) }, false];
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
      if (!drag || this.#scene?.box.length !== 3 || (!hasMoved && Math.hypot(x - drag.x, y - drag.y) < 4)) return;
      this.#turn((y - drag.y) / 2, (drag.x - x) / 2);
      [drag, hasMoved] = [{ x, y }, true];
    });
    svg.addEventListener("pointerup", () => {
      if (drag?.target) choose(drag.target.point);
      drag = undefined;
    });
    svg.addEventListener("pointercancel", () => {
      drag = undefined;
    });
    svg.addEventListener("keydown", (event) => {
      if (this.#scene?.box.length !== 3 || !(event.key in TURN_KEYS)) return;
      event.preventDefault();
      this.#turn(...TURN_KEYS[event.key]);
    });
  }
}

/** @param {Slider} slider */
function sliderMarkup({ label, stops, start }) {
  const input = `<input type="range" max="${stops.length - 1}" value="${start}">`;
  return `<label>${escaped(label)} ${input}</label><div>${escaped(stops[start].text)}</div>`;
}
