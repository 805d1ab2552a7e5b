// From a scene's coordinates to the picture's own, and room for labels. All of it is floats, for drawing only.

const WIDTH = 440;
const HEIGHT = 300;
const FONT = 13;
const LABEL_ANGLES = [45, 135, -45, -135, 0, 180, 90, -90, 20, 160, -20, -160].map((a) => (a * Math.PI) / 180);

/** Round values between `low` and `high`, with their texts. */
function ticks([low, high], isWhole) {
  const rough = (high - low) / 6;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const gap = Math.max([1, 2, 5, 10].find((k) => k * unit >= rough) * unit, isWhole ? 1 : 0);
  const first = Math.ceil(low / gap);
  const values = Array.from({ length: Math.floor(high / gap) - first + 1 }, (_, k) => (first + k) * gap);
  const text = (value) => (Math.abs(value) >= 1e7 ? value.toExponential(1) : String(+value.toPrecision(10)));
  return values.map((value) => [value, text(value).replace("-", "−")]);
}

/** @returns {{frame: number[], project(point: number[]): number[]}} the frame is left, top, right, bottom */
function projector({ box, axes, shapes }, [elevation, azimuth]) {
  const shares = (point) => point.map((a, k) => (a - box[k][0]) / (box[k][1] - box[k][0]));
  if (box.length === 2) {
    const left = axes[1] ? 28 + 7 * Math.max(...ticks(box[1]).map(([, text]) => text.length)) : 8;
    const frame = [left, 6, WIDTH - 12, HEIGHT - (axes[0] ? 36 : 6)];
    const project = (point) => {
      const [x, y] = shares(point);
      return [frame[0] + x * (frame[2] - frame[0]), frame[3] - y * (frame[3] - frame[1])];
    };
    return { frame, project };
  }
  const [up, around] = [elevation, azimuth].map((degrees) => (degrees * Math.PI) / 180);
  const turned = (point) => {
    const [x, y, z] = shares(point);
    const depth = x * Math.cos(around) + y * Math.sin(around);
    return [y * Math.cos(around) - x * Math.sin(around), depth * Math.sin(up) - z * Math.cos(up)];
  };
  const all = shapes.flatMap((shape) => shape.points.map(turned));
  const [[x0, x1], [y0, y1]] = [0, 1].map((k) => [Math.min, Math.max].map((end) => end(...all.map((p) => p[k]))));
  const scale = Math.min((0.76 * WIDTH) / (x1 - x0), (0.85 * HEIGHT) / (y1 - y0));
  const project = (point) => {
    const [x, y] = turned(point);
    return [WIDTH / 2 + scale * (x - (x0 + x1) / 2), HEIGHT / 2 + scale * (y - (y0 + y1) / 2)];
  };
  return { frame: [2, 2, WIDTH - 2, HEIGHT - 2], project };
}

/** The points that labels should keep clear of, as [x, y, weight]. */
function obstacles(shapes, project) {
  return shapes.flatMap(({ kind, points, weight }) => {
    if (!weight) return [];
    const ends = points.map(project);
    if (kind !== "line") return ends.map(([x, y]) => [x, y, weight]);
    const [[x0, y0], [x1, y1]] = ends;
    return Array.from({ length: 31 }, (_, k) => [x0 + ((x1 - x0) * k) / 30, y0 + ((y1 - y0) * k) / 30, weight]);
  });
}

/** Give each label, in turn, the place beside one of its spots that covers least. */
function placeLabels({ labels, shapes }, { frame, project }) {
  const marks = obstacles(shapes, project);
  const placed = [];
  for (const label of labels) {
    const [w, h] = [(label.bold ? 0.31 : 0.28) * FONT * label.text.length + 2, 0.62 * FONT];
    let best = { cost: Infinity };
    label.spots.map(project).forEach((anchor, rank) => {
      for (const distance of [label.gap, label.gap + 16, label.gap + 36, label.gap + 60]) {
        LABEL_ANGLES.forEach((angle, k) => {
          const way = [Math.cos(angle), -Math.sin(angle)];
          const [x, y] = [w, h].map((half, i) => anchor[i] + way[i] * distance + Math.max(-1, Math.min(1, 1.5 * way[i])) * half);
          const outside = [frame[0] - x + w, x + w - frame[2], frame[1] - y + h, y + h - frame[3]];
          let cost = 0.25 * distance + 0.02 * k + 0.2 * rank + 50 * Math.max(0, ...outside);
          if (cost >= best.cost) return;
          for (const other of placed) {
            cost += 3 * Math.max(0, w + other.w - Math.abs(x - other.x)) * Math.max(0, h + other.h - Math.abs(y - other.y));
          }
          for (const mark of marks) if (Math.abs(mark[0] - x) < w + 3 && Math.abs(mark[1] - y) < h + 3) cost += mark[2];
          if (cost < best.cost) best = { cost, x, y, w, h, anchor, label, isFar: distance > label.gap };
        });
      }
    });
    placed.push(best);
  }
  return placed;
}
