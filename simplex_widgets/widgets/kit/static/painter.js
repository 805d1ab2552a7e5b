// Shapes, axes and labels as SVG.

import { escaped } from "./dom.js";
import { overlaps, SMALL } from "./labels.js";
import { between } from "./motion.js";
import { axisTicks } from "./projection.js";

/**
 * @typedef {import("./projection.js").Project} Project
 * @typedef {import("./projection.js").Paper} Paper
 */

const round = (/** @type {number} */ a) => Math.round(10 * a) / 10;
const pairs = (/** @type {number[][]} */ points) => points.map((point) => point.map(round).join()).join(" ");
const tiedTo = (/** @type {string | null | undefined} */ variable) =>
  variable ? ` data-variable="${escaped(variable)}"` : "";

/** As much of a shape as has been drawn when the point has gone `progress` of its way. @param {Shape} shape @param {number} progress @returns {Shape[]} */
export function soFar(shape, progress) {
  const [start, end] = shape.span ?? [];
  if (start === undefined || progress >= end) return [shape];
  if (progress <= start) return [];
  const [from, to] = shape.points;
  return [{ ...shape, points: [from, between(from, to, (progress - start) / (end - start))] }];
}

/** @param {Shape} shape @param {Project} project @param {number} font */
export function shapeSvg(
  { kind, points, colour, part, variable, width = 1, dashes, alpha = 1, size = 0, hollow },
  project,
  font,
) {
  const [at, paint, unit] = [points.map(project), `var(--sw-${colour})`, font / 13];
  const common = `data-part="${part}" opacity="${alpha.toFixed(2)}"${tiedTo(variable)}`;
  if (kind === "polygon") return `<polygon ${common} points="${pairs(at)}" fill="${paint}"/>`;
  if (kind === "line") {
    const dashing = dashes?.length ? ` stroke-dasharray="${dashes.map((length) => round(length * width * unit))}"` : "";
    const grip = variable ? `<polyline${tiedTo(variable)} class="sw-grip" points="${pairs(at)}"/>` : "";
    return `<polyline ${common} points="${pairs(at)}" stroke="${paint}" stroke-width="${round(width * unit)}"${dashing}/>${grip}`;
  }
  if (kind === "arrow") {
    const [[x0, y0], [x1, y1]] = at;
    // On a short step the head would hide the step itself.
    if (Math.hypot(x1 - x0, y1 - y0) < 26 * unit) return "";
    const turn = `translate(${pairs([at[1]])}) rotate(${round((Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI)}) scale(${unit})`;
    return `<path ${common} d="M-8,0l-12,-5.5v11z" fill="${paint}" transform="${turn}"/>`;
  }
  const r = round((size * unit) / 2);
  /** @param {number[]} point */
  function mark(point) {
    const [x, y] = point.map(round);
    if (kind === "cross") {
      const path = `M${x - 0.85 * r},${y - 0.85 * r}l${1.7 * r},${1.7 * r}m0,${-1.7 * r}l${-1.7 * r},${1.7 * r}`;
      return `<path ${common} d="${path}" stroke="${paint}" stroke-width="${2.4 * unit}" stroke-linecap="round"/>`;
    }
    const inside = !hollow ? paint : part === "preview" || part === "dual" ? "none" : "var(--sw-paper)";
    return `<circle ${common} cx="${x}" cy="${y}" r="${r}" stroke="${paint}" stroke-width="${hollow ? 1.7 * unit : 0}" fill="${inside}"/>`;
  }
  return at.map(mark).join("");
}

/** The axes of a flat scene, and the boxes that their texts take. @param {LiveScene} scene @param {Project} project @param {Paper} paper */
export function axesSvg(scene, project, paper) {
  const [{ font, width, height }, { axes, box }] = [paper, scene];
  const corner = scene.has_origin ? [0, 0] : [box[0][0], box[1][0]];
  const [x0, y0] = project(corner);
  const [[left, bottom], [right, top]] = [0, 1].map((end) => project([box[0][end], box[1][end]]));
  const stops = scene.shapes
    .filter(({ part }) => part === "stop" || part === "ghost")
    .map(({ points }) => project(points[0]));
  const boxes = /** @type {number[][]} */ ([]);
  let [lines, texts] = ["", ""];

  /** @param {string} text @param {number} x @param {number} y @param {boolean} isName */
  function write(text, x, y, isName) {
    const [w, h] = [paper.measure(text, isName ? 1.08 : SMALL) / 2 + 1, font * (isName ? 0.68 : 0.57)];
    const middle = isName ? Math.max(w, Math.min(width - w, x)) : x;
    const own = [middle - w, y - h, middle + w, y + h];
    const isHidden =
      !isName &&
      stops.some(([a, b]) => overlaps(own, [a - 0.4 * font, b - 0.4 * font, a + 0.4 * font, b + 0.4 * font]));
    if (
      isHidden ||
      own[0] < 0 ||
      own[1] < 0 ||
      own[2] > width ||
      own[3] > height ||
      boxes.some((b) => overlaps(own, b))
    )
      return;
    boxes.push(own);
    texts += `<text class="${isName ? "sw-axis-name" : "sw-tick"}" x="${round(middle)}" y="${round(y)}">${escaped(text)}</text>`;
  }

  if (axes[0]) {
    lines += `M${pairs([[left, y0]])}H${round(right)}`;
    write(axes[0], scene.has_origin ? right : (left + right) / 2, y0 + font * (scene.has_origin ? 0.9 : 1.98), true);
  }
  if (axes[1]) {
    lines += `M${pairs([[x0, top]])}V${round(bottom)}`;
    write(axes[1], x0, 0.7 * font, true);
  }
  axisTicks(scene, paper).forEach((marks, k) => {
    for (const [value, text] of marks) {
      if (!value && scene.has_origin && axes[1]) continue;
      const [x, y] = project(k ? [corner[0], value] : [value, corner[1]]);
      lines += `M${pairs([[x, y]])}${k ? "h-4" : "v4"}`;
      if (k) write(text, x - 0.65 * font - paper.measure(text, SMALL) / 2, y, false);
      else write(text, x, y + font * (scene.has_origin ? 1.05 : 0.8), false);
    }
  });
  return { lines: `<path class="sw-axes" d="${lines}"/>`, texts, boxes };
}

/** @param {import("./labels.js").Placed} placed */
export function labelSvg({ x, y, angle, half, leader, text, label }) {
  const edge = leader?.map((a, k) => Math.max([x, y][k] - half[k], Math.min([x, y][k] + half[k], a)));
  const end =
    leader && label.face ? `<circle class="sw-leader" r="0.14em" transform="translate(${pairs([leader])})"/>` : "";
  const line = leader && edge ? `<polyline class="sw-leader" points="${pairs([leader, edge])}"/>${end}` : "";
  const style = `fill="var(--sw-${label.colour})" font-weight="${label.bold ? 700 : 400}"${label.small ? ` font-size="${SMALL}em"` : ""}`;
  const place = `translate(${pairs([[x, y]])}) rotate(${round((angle * 180) / Math.PI)})`;
  return `${line}<text class="sw-tag" transform="${place}" ${style}${tiedTo(label.variable)}>${escaped(text)}</text>`;
}
