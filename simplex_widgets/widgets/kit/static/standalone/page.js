// Stands in for Python on a saved page. It only looks up what Python worked out, and keeps the history.

const MOST_LABELLED = 10;
const isSamePair = (one, other) => one[0] === other[0] && one[1] === other[1];

async function unpacked(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

function buttonMarkup(label, action, { isEnabled = true, style = "", extra = "" } = {}) {
  const state = (isEnabled ? "" : ' aria-disabled="true"') + (style === "current" ? ' aria-current="true"' : "");
  return `<button type="button" class="sw-button sw-${style}" data-action="${action}"${state}${extra}>${escaped(label)}</button>`;
}

/** A basis is stored once, so its rows and columns are put in the order that this walk gave them. */
function inOrder(html, { rows, columns }) {
  const holder = Object.assign(document.createElement("div"), { innerHTML: html });
  const table = holder.querySelector("table");
  if (!table) return html;
  const refill = (slots, wanted) => {
    const marks = slots.map((slot) => slot.parentNode.insertBefore(document.createTextNode(""), slot));
    wanted.forEach((node, k) => marks[k].replaceWith(node));
  };
  const byName = (nodes, key, order) => nodes.toSorted((a, b) => order.indexOf(a.dataset[key]) - order.indexOf(b.dataset[key]));
  const body = [...table.querySelectorAll("[data-basic]")];
  refill(body, byName(body, "basic", rows));
  const heads = [...table.querySelectorAll("[data-nonbasic]")];
  const [from, to] = [heads, byName(heads, "nonbasic", columns)].map((cells) => cells.map((cell) => cell.cellIndex));
  for (const row of table.rows) refill(...[from, to].map((places) => places.map((k) => row.cells[k])));
  return holder.innerHTML;
}

/** The region from the last basis, in the smallest view that holds the walk, with the path drawn over it. */
function sceneOf(walk, bases, ghost) {
  const pictures = walk.map((step) => bases[step.to].picture);
  if (!pictures[0]) return null;
  const shown = ghost ?? pictures.at(-1);
  const base = shown.scenes.find((scene, k) => scene && pictures.every(({ scenes }) => scenes[k]));
  const places = new Map();
  walk.forEach(({ pivots }, k) => {
    const { stop } = pictures[k];
    const numbers = places.get(stop[0].label.text)?.numbers ?? new Set();
    places.delete(stop[0].label.text);
    places.set(stop[0].label.text, { stop, numbers: numbers.add(pivots) });
  });
  const stops = [...places.values()].reverse().map(({ stop, numbers }, rank) => {
    const [{ shapes, label }, all] = [stop[rank ? 0 : 1], [...numbers]];
    return { shapes, label: { ...label, text: `${(all.length > 3 ? [all[0], "…", all.at(-1)] : all).join(", ")}: ${label.text}` } };
  });
  return {
    ...base,
    shapes: [...base.shapes, ...walk.flatMap((step) => step.path ?? []), ...stops.flatMap((stop) => stop.shapes)],
    labels: [...stops.slice(0, MOST_LABELLED).map((stop) => stop.label), ...base.labels],
  };
}

function createHost({ bases, walk: [start, ...given], size, limit }) {
  const steps = [{ ...start, pivots: 0 }];
  // `aside` is what the last click showed without moving: a refusal, a hint or an explanation.
  let position = 0, aside, hints = 0, redraw, scene;
  const here = () => bases[steps[position].to];

  function goTo(k) {
    [position, aside, hints] = [Math.max(0, Math.min(k, steps.length - 1)), undefined, 0];
  }

  function advance(step) {
    const { rows, columns, pivots } = steps[position];
    const [entering, leaving] = step.move ?? [];
    const order = step.move
      ? { rows: rows.map((x) => (x === leaving ? entering : x)), columns: columns.map((x) => (x === entering ? leaving : x)) }
      : { rows };
    steps.splice(position + 1, Infinity, { ...step, ...order, pivots: pivots + (step.move ? 1 : 0) });
    goTo(position + 1);
  }

  function pivot(move) {
    if (limit) return isSamePair(steps[position + 1]?.move ?? [], move) ? goTo(position + 1) : (aside = { status: limit });
    const find = () => here().clicks.find((click) => isSamePair(click.move, move));
    if (!find()) advance(here().phaseTwo);
    "to" in find() ? advance(find()) : (aside = find());
  }

  const actions = {
    pivot: ({ entering, leaving }) => pivot([entering, leaving]),
    point({ index }) {
      const { move, status } = scene.targets[index];
      move ? pivot(move) : (aside = { status });
    },
    explain: ({ part, name }) => (aside = here().explanations?.find(({ of }) => isSamePair(of, [part, name])) ?? { status: limit }),
    hint: () => (aside = here().hints[Math.min(hints++, here().hints.length - 1)]),
    step: () => (here().phaseTwo ? advance(here().phaseTwo) : pivot(here().step)),
    phase_two: () => (limit ? goTo(position + 1) : advance(here().phaseTwo)),
    undo: () => goTo(position - 1),
    redo: () => goTo(position + 1),
    reset: () => goTo(0),
    go_to: (data) => goTo(Number(data.position)),
  };

  function view() {
    const [step, walk, basis] = [steps[position], steps.slice(0, position + 1), here()];
    const row = (...controls) => `<div class="sw-row">${controls.join("")}</div>`;
    const toolbar = row(
      buttonMarkup("Undo", "undo", { isEnabled: position > 0 }),
      buttonMarkup("Redo", "redo", { isEnabled: position + 1 < steps.length }),
      buttonMarkup("Reset", "reset", { isEnabled: position > 0 }),
      limit ? "" : buttonMarkup("Hint", "hint"),
      !limit && bases.some((other) => other.step) ? buttonMarkup("Step", "step", { isEnabled: basis.step || basis.phaseTwo }) : "",
    );
    const caption = [step.pivots ? `After pivot ${step.pivots}` : "First tableau", ...basis.caption].join(" · ");
    const chips = steps.map(({ move, pivots, label }, k) =>
      buttonMarkup(move ? `${pivots}. ${label}` : label, "go_to", {
        style: k === position ? "current" : k > position ? "undone" : "",
        extra: ` data-position="${k}"`,
      }),
    );
    const pairs = walk.filter(({ move }) => move).map(({ move }) => `(${move.map((x) => JSON.stringify(x)).join(", ")})`);
    scene = sceneOf(walk, bases, aside?.picture);
    const sections = [
      ["toolbar", "top", toolbar],
      ["tableau", "stage", `<div class="sw-title">${escaped(caption)}</div><div class="sw-scroll">${inOrder(aside?.table ?? basis.table, step)}</div>`],
      ["picture", "stage", scene && '<div class="sw-canvas" data-scene="main"></div>'],
      ["next", "bottom", basis.phaseTwo && row(buttonMarkup("Start Phase II", "phase_two", { style: "primary" }))],
      ["steps", "bottom", steps.length > 1 && `<div class="sw-row sw-steps" role="group" aria-label="Steps so far">${chips.join("")}</div>`],
      ["working", "bottom", aside?.working ?? (step.working && inOrder(step.working, steps[position - 1]))],
      ["work", "bottom", row(`<code class="sw-code">moves = [${escaped(pairs.join(", "))}]</code>`, '<button type="button" class="sw-button" data-copy>Copy</button>')],
      ["limit", "bottom", limit],
    ];
    return { stamp: 0, sections: sections.filter(([, , html]) => html), status: (aside ?? step).status, scenes: { main: scene }, size };
  }

  given.forEach(advance);
  return {
    view,
    send({ action, data }) {
      if (action !== "hint") hints = 0;
      actions[action](data);
      redraw();
    },
    watch(listener) {
      redraw = listener;
      return () => (redraw = undefined);
    },
  };
}

async function openPage(element, packed) {
  document.body.dataset.jpThemeLight = String(!matchMedia("(prefers-color-scheme: dark)").matches);
  mountView(element, createHost(await unpacked(packed)));
}
