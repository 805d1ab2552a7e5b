// From a scene's coordinates to pixels. All of it is floats, for drawing only.

/**
 * @typedef {(point: number[]) => number[]} Project
 * @typedef {{width: number, height: number, font: number, measure(text: string, scale: number, bold?: boolean): number}} Paper
 */

// How much more a 3D view may be stretched one way than the other, to fill the picture.
const MOST_STRETCH = 1.35;

/** About `count` round values, with their texts. @param {number[]} limits @param {number} count @returns {[number, string][]} */
export function ticks([low, high], count, isWhole = false) {
  const rough = (high - low) / count;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const gap = Math.max(([1, 2, 5].find((k) => k * unit >= rough) ?? 10) * unit, isWhole ? 1 : 0);
  const start = Math.ceil(low / gap);
  return Array.from({ length: Math.floor(high / gap) - start + 1 }, (_, k) => {
    const value = (start + k) * gap;
    const text = Math.abs(value) >= 1e7 ? value.toExponential(1) : String(+value.toPrecision(10));
    return [value, text.replace("-", "−")];
  });
}

/** @param {LiveScene} scene @param {Paper} paper */
export function axisTicks(scene, { width, height, font }) {
  const counts = [Math.min(7, width / font / 3.5), Math.max(4, Math.min(7, height / font / 2.6))];
  return counts.map((count, k) => (scene.axes[k] ? ticks(scene.box[k], count, !k && scene.is_counted) : []));
}

/** @param {number[][]} box @param {number[]} point */
function shares(box, point) {
  return point.map((a, k) => (a - box[k][0]) / (box[k][1] - box[k][0]));
}

/** @param {LiveScene} scene @param {Paper} paper @returns {Project} */
function flat(scene, paper) {
  const { width, height, font } = paper;
  const widest = Math.max(0, ...axisTicks(scene, paper)[1].map(([, text]) => paper.measure(text, 0.88)));
  // Where the axes cross at the origin, their numbers can stand in the room beside it.
  const [across, up] = scene.has_origin ? shares(scene.box, [0, 0]) : [0, 0];
  const left = Math.max(2, (widest + 0.9 * font - across * width) / (1 - across));
  const below = scene.axes[0] ? font * (scene.has_origin ? 1.6 : 2.7) : 0;
  const bottom = height - Math.max(2, (below - up * height) / (1 - up));
  const top = scene.axes[1] ? 1.4 * font : 4;
  return (point) => {
    const [x, y] = shares(scene.box, point);
    return [left + x * (width - 4 - left), bottom - y * (bottom - top)];
  };
}

/** @param {number[]} angles */
function radians(angles) {
  return angles.map((degrees) => (degrees * Math.PI) / 180);
}

/** @param {LiveScene} scene @param {Paper} paper @param {number[]} angles @returns {Project} */
function solid({ box, shapes }, { width, height, font }, angles) {
  const [up, around] = radians(angles);
  /** @type {Project} */
  const turned = (point) => {
    const [x, y, z] = shares(box, point);
    const depth = x * Math.cos(around) + y * Math.sin(around);
    return [y * Math.cos(around) - x * Math.sin(around), depth * Math.sin(up) - z * Math.cos(up)];
  };
  const points = shapes.flatMap((shape) => shape.points.map(turned));
  const [[x0, x1], [y0, y1]] = [0, 1].map((k) => [Math.min, Math.max].map((end) => end(...points.map((p) => p[k]))));
  const [across, down] = [(width - 3.4 * font) / (x1 - x0), (height - 3.2 * font) / (y1 - y0)];
  const scales = [Math.min(across, MOST_STRETCH * down), Math.min(down, MOST_STRETCH * across)];
  return (point) => {
    const [x, y] = turned(point);
    return [width / 2 + scales[0] * (x - (x0 + x1) / 2), height / 2 + scales[1] * (y - (y0 + y1) / 2)];
  };
}

/** @param {LiveScene} scene @param {Paper} paper @param {number[]} angles */
export function projector(scene, paper, angles) {
  return scene.box.length === 3 ? solid(scene, paper, angles) : flat(scene, paper);
}

/** How squarely a face looks along `way`, from −1 to 1. @param {number[]} normal @param {number[][]} box @param {number[]} way */
function facing(normal, box, way) {
  const seen = normal.map((a, k) => a * (box[k][1] - box[k][0]));
  return seen.reduce((sum, a, k) => sum + a * way[k], 0) / Math.hypot(...seen) / Math.hypot(...way);
}

/** @param {number[][] | undefined} normals @param {number[][]} box @param {number[]} angles */
export function isBehind(normals, box, angles) {
  const [up, around] = radians(angles);
  const eye = [Math.cos(up) * Math.cos(around), Math.cos(up) * Math.sin(around), Math.sin(up)];
  return Boolean(normals?.length && normals.every((normal) => facing(normal, box, eye) <= 0));
}

/**
 * A face in front is shaded by how it meets the light, and what is behind is faint.
 * @param {Shape} shape @param {number[][]} box @param {number[]} angles @returns {Shape}
 */
export function inDepth(shape, box, angles) {
  if (!shape.normals?.length) return shape;
  const isHidden = isBehind(shape.normals, box, angles);
  if (shape.kind !== "polygon") return isHidden ? { ...shape, width: 0.9, dashes: [4, 3] } : shape;
  const around = radians(angles)[1] + 0.9;
  const lit = facing(shape.normals[0], box, [Math.cos(around), Math.sin(around), 1.2]);
  return { ...shape, alpha: isHidden ? 0.04 : (shape.alpha ?? 1) * (1.1 - 0.8 * lit) };
}
