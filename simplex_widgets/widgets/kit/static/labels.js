// Find room for labels, so that none overlaps another or leaves the picture. plot/placing.py does the same on paper.

import { between } from "./motion.js";
import { isBehind } from "./projection.js";

/**
 * @typedef {import("./projection.js").Project} Project
 * @typedef {import("./projection.js").Paper} Paper
 * @typedef {{x: number, y: number, angle: number, cost: number, leader?: number[]}} Place
 * @typedef {Place & {text: string, half: number[], label: Label}} Placed
 */

export const SMALL = 0.88;
const WAYS = [45, 135, -45, -135, 0, 180, 90, -90, 20, 160, -20, -160].map((a) => (a * Math.PI) / 180);
const FURTHER = [0, 1.2, 2.6, 4.4, 6.6, 9.2];
const MOST_OPTIONAL_COST = 14;
const ON_FACE_BONUS = 25;

/** @param {number[][]} points */
function centreOf(points) {
  return [0, 1].map((k) => points.reduce((sum, point) => sum + point[k], 0) / points.length);
}

/** Points that labels should keep clear of, as [x, y, weight]. @param {Shape[]} shapes @param {Project} project @param {number} font */
function obstacles(shapes, project, font) {
  return shapes.flatMap(({ kind, points, weight }) => {
    if (!weight) return [];
    const ends = points.map(project);
    if (kind === "polygon") {
      const middle = centreOf(ends);
      return ends.flatMap((end) => [0.2, 0.5, 0.8].map((share) => [...between(middle, end, share), weight]));
    }
    if (kind !== "line") return ends.map(([x, y]) => [x, y, weight]);
    const count = Math.ceil((2.2 * Math.hypot(ends[1][0] - ends[0][0], ends[1][1] - ends[0][1])) / font) + 1;
    return Array.from({ length: count + 1 }, (_, k) => [...between(ends[0], ends[1], k / count), weight]);
  });
}

/** On either side of a line that is long enough, reading from left to right or upwards. @param {number[]} half @param {number[][]} spots @param {number[][]} line @returns {Place[]} */
function along([w, h], spots, line) {
  if (line.length !== 2) return [];
  const [dx, dy] = [0, 1].map((k) => line[1][k] - line[0][k]);
  const length = Math.hypot(dx, dy);
  if (length < 2 * w) return [];
  const sign = Math.abs(dx) < 1e-6 ? -Math.sign(dy) : Math.sign(dx);
  const way = [(sign * dx) / length, (sign * dy) / length];
  const reach = (/** @type {number[]} */ point) => point[0] * way[0] + point[1] * way[1];
  const [low, high] = [Math.min(...line.map(reach)), Math.max(...line.map(reach))];
  return spots.flatMap((spot, rank) => {
    const slide = Math.max(low + w, Math.min(high - w, reach(spot))) - reach(spot);
    return [1, -1].map((side) => ({
      x: spot[0] + way[0] * slide + side * (h + 2.5) * way[1],
      y: spot[1] + way[1] * slide - side * (h + 2.5) * way[0],
      angle: Math.atan2(way[1], way[0]),
      cost: 0.4 * rank + (side < 0 ? 0.2 : 0),
    }));
  });
}

/** @param {Label} label @param {number[]} half @param {number[][]} spots @param {number} font @returns {Place[]} */
function around(label, half, spots, font) {
  // Beside a line, a level text could be taken for another line's, so it stands off with a leader.
  const base = label.along?.length ? 10 : 1;
  const distances = label.optional ? [0] : FURTHER.slice(label.along?.length ? 1 : 0);
  return spots.slice(0, 5).flatMap((spot, rank) =>
    distances.flatMap((further) =>
      WAYS.map((turn, k) => {
        const way = [Math.cos(turn), -Math.sin(turn)];
        const distance = (label.gap / 13 + further) * font;
        const [x, y] = half.map(
          (size, i) => spot[i] + way[i] * distance + Math.max(-1, Math.min(1, 1.5 * way[i])) * size,
        );
        const leader = further || label.face ? spot : undefined;
        return { x, y, angle: 0, cost: base + 3 * further + 0.02 * k + 0.2 * rank, leader };
      }),
    ),
  );
}

/**
 * On a face that holds the whole text: level, or else along one of its edges.
 * @param {number[]} half @param {number[][]} spots @param {number[][]} corners @returns {Place[]}
 */
function onFace([w, h], spots, corners) {
  const edges = corners.map((corner, k) => [corner, corners[(k + 1) % corners.length]]);
  const holds = (/** @type {number} */ x, /** @type {number} */ y) =>
    new Set(edges.map(([a, b]) => (b[0] - a[0]) * (y - a[1]) > (b[1] - a[1]) * (x - a[0]))).size === 1;
  const angles = [0, ...edges.map(([a, b]) => Math.atan((b[1] - a[1]) / (b[0] - a[0])))];
  return angles.flatMap((angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const reaches = [w, -w].flatMap((a) => [h, -h].map((b) => [a * cos - b * sin, a * sin + b * cos]));
    const fitting = spots.filter(([x, y]) => reaches.every(([dx, dy]) => holds(x + dx, y + dy)));
    return fitting.map(([x, y], rank) => ({ x, y, angle, cost: 3 * Math.abs(angle) + 0.2 * rank - ON_FACE_BONUS }));
  });
}

/** The upright box round a turned text, as left, top, right, bottom. @param {Place} place @param {number[]} half */
function boxOf({ x, y, angle }, [w, h]) {
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const [across, down] = [w * cos + h * sin, w * sin + h * cos];
  return [x - across, y - down, x + across, y + down];
}

/** @param {number[]} a @param {number[]} b */
export function overlaps(a, b) {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

/** @param {Place} place @param {number[]} half @param {number[][]} marks */
function covered({ x, y, angle }, [w, h], marks) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let total = 0;
  for (const [mx, my, weight] of marks) {
    const [dx, dy] = [mx - x, my - y];
    // A point's mark is wider than a line.
    const clearance = weight > 5 ? 0.6 * h : 1;
    if (Math.abs(dx * cos + dy * sin) < w + clearance && Math.abs(dy * cos - dx * sin) < h + clearance) total += weight;
  }
  return total;
}

/** Each label, in turn, gets the free place that covers least. @param {LiveScene} scene @param {Project} project @param {Paper} paper @param {number[][]} taken @param {number[]} angles */
export function placeLabels({ labels, shapes, box: limits }, project, paper, taken, angles) {
  const marks = obstacles(shapes, project, paper.font);
  const boxes = [...taken];
  const isFree = (/** @type {number[]} */ box) =>
    box[0] >= 0 &&
    box[1] >= 0 &&
    box[2] <= paper.width &&
    box[3] <= paper.height &&
    !boxes.some((b) => overlaps(box, b));

  /** @param {Label} label @param {string} text @returns {Placed | undefined} */
  function bestPlace(label, text) {
    const scale = label.small ? SMALL : 1;
    const half = [paper.measure(text, scale, label.bold) / 2 + 2, 0.64 * scale * paper.font];
    const spots = label.spots.map(project);
    let [best, least] = [/** @type {Place | undefined} */ (undefined), label.optional ? MOST_OPTIONAL_COST : Infinity];
    for (const place of [
      ...(label.face && !isBehind(label.normals, limits, angles) ? onFace(half, spots, label.face.map(project)) : []),
      ...along(half, spots, (label.along ?? []).map(project)),
      ...around(label, half, spots, paper.font),
    ]) {
      if (place.cost >= least || !isFree(boxOf(place, half))) continue;
      const cost = place.cost + covered(place, half, marks);
      if (cost < least) [best, least] = [place, cost];
    }
    return best && { ...best, text, half, label };
  }

  return labels.flatMap((label) => {
    const placed = bestPlace(label, label.text) ?? (label.short ? bestPlace(label, label.short) : undefined);
    if (!placed) return [];
    boxes.push(boxOf(placed, placed.half));
    return [placed];
  });
}
