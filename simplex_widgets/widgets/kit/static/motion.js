// One clock for all that moves, so that the point and the bars keep step.

const DURATION_MS = 380;
const FRAME_MS = 16;

/** Run `then` once the next frame has been painted. Returns a way to call it off. @param {() => void} then */
export function afterPaint(then) {
  let timer = 0;
  const request = requestAnimationFrame(() => {
    timer = setTimeout(then);
  });
  return () => {
    cancelAnimationFrame(request);
    clearTimeout(timer);
  };
}

/**
 * Call `draw` with 0 to 1 over the next frames, and return a way to stop. With reduced motion, go straight to 1.
 * @param {(progress: number) => void} draw
 */
export function animate(draw) {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
    draw(1);
    return () => {};
  }
  /** @type {number | undefined} */
  let start;
  let request = requestAnimationFrame(function frame(now) {
    start ??= now - FRAME_MS;
    const share = Math.min(1, (now - start) / DURATION_MS);
    if (share < 1) request = requestAnimationFrame(frame);
    draw(share * share * (3 - 2 * share));
  });
  return () => cancelAnimationFrame(request);
}

/** @param {number[]} from @param {number[]} to @param {number} share */
export function between(from, to, share) {
  return from.map((a, k) => a + (to[k] - a) * share);
}
