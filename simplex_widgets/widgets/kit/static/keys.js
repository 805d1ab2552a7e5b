// The keyboard in a grid, and redrawing without losing focus.

const gridRows = (grid) =>
  [...grid.rows].map((row) => [...row.querySelectorAll(":scope > [tabindex]")]).filter((cells) => cells.length);

/** @returns {[number, number]} */
function placeInGrid(grid, cell) {
  const rows = gridRows(grid);
  const row = rows.findIndex((cells) => cells.includes(cell));
  return [row, row < 0 ? -1 : rows[row].indexOf(cell)];
}

function makeTabStop(grid, cell) {
  for (const other of grid.querySelectorAll(':is(td, th)[tabindex="0"]')) other.tabIndex = -1;
  if (cell) cell.tabIndex = 0;
}

/** The cell of `cells` that is most nearly above or below `cell`. */
function nearestAcross(cells, cell) {
  const middle = (element) => element.getBoundingClientRect().left + element.offsetWidth / 2;
  const distance = (other) => Math.abs(middle(other) - middle(cell));
  return cells?.reduce((best, other) => (distance(other) < distance(best) ? other : best));
}

function listenForKeys(root) {
  root.addEventListener("focusin", ({ target }) => {
    // Jupyter looks for this on the focused element itself; without it, "d d" deletes the notebook cell.
    target.setAttribute("data-lm-suppress-shortcuts", "true");
    if (target.matches('[role="grid"] :is(td, th)')) makeTabStop(target.closest("table"), target);
  });
  root.addEventListener("keydown", (event) => {
    event.stopPropagation();
    const cell = event.target;
    if (event.key === "Enter" && cell.matches("input.sw-field")) {
      const buttons = [...cell.closest(".sw-section").querySelectorAll("button[data-action]")];
      buttons.find((button) => cell.compareDocumentPosition(button) & Node.DOCUMENT_POSITION_FOLLOWING)?.click();
    }
    if (!cell.matches('[role="grid"] :is(td, th)') || event.altKey || event.metaKey) return;
    const grid = cell.closest("table");
    const rows = gridRows(grid);
    const [row, column] = placeInGrid(grid, cell);
    const moves = {
      ArrowLeft: () => rows[row][column - 1],
      ArrowRight: () => rows[row][column + 1],
      ArrowUp: () => nearestAcross(rows[row - 1], cell),
      ArrowDown: () => nearestAcross(rows[row + 1], cell),
      Home: () => rows[event.ctrlKey ? 0 : row][0],
      End: () => rows.at(event.ctrlKey ? -1 : row).at(-1),
    };
    if (event.key in moves) {
      moves[event.key]()?.focus();
    } else if (event.key === "Enter" || event.key === " ") {
      if (!event.repeat && !event.shiftKey && !event.ctrlKey) cell.click();
    } else {
      return;
    }
    event.preventDefault();
  });
}

/** What tells a control from its neighbours in the next drawing. */
const controlKey = (control) =>
  [control.tagName, control.dataset.action, control.dataset.name, control.dataset.position, control.name].join();

/** Make `old`'s children like `fresh`'s, touching only what differs: in a notebook, new elements are slow to style. */
function patchChildren(old, fresh) {
  const wanted = [...fresh.childNodes];
  while (old.childNodes.length > wanted.length) old.lastChild.remove();
  wanted.forEach((node, k) => {
    const present = old.childNodes[k];
    if (!present) old.append(node);
    else if (present.isEqualNode(node)) return;
    else if (present.nodeName !== node.nodeName || node.matches?.('select, textarea, input:not([type="range"])')) present.replaceWith(node);
    else if (node.nodeType === Node.TEXT_NODE) present.data = node.data;
    else patchElement(present, node);
  });
}

function patchElement(present, node) {
  for (const name of present.getAttributeNames()) if (!node.hasAttribute(name)) present.removeAttribute(name);
  for (const { name, value } of node.attributes) if (present.getAttribute(name) !== value) present.setAttribute(name, value);
  // The picture lives in this element, and Python's markup leaves it empty.
  if (!node.classList.contains("sw-canvas")) patchChildren(present, node);
}

function patchMarkup(element, html) {
  const fresh = element.cloneNode(false);
  fresh.innerHTML = html;
  patchChildren(element, fresh);
}

function replaceMarkup(section, html) {
  const focused = section.contains(document.activeElement) ? document.activeElement : null;
  const focusedKey = focused && controlKey(focused);
  const oldGrid = section.querySelector('[role="grid"]');
  const [row, column] = oldGrid ? placeInGrid(oldGrid, oldGrid.querySelector('[tabindex="0"]')) : [];

  patchMarkup(section, html);

  const grid = section.querySelector('[role="grid"]');
  const stop = grid && (gridRows(grid)[row]?.[column] ?? grid.querySelector("[data-entering]") ?? gridRows(grid)[0]?.[0]);
  if (grid) makeTabStop(grid, stop);
  if (!focused || focused.closest(".sw-canvas")) return;
  const controls = [...section.querySelectorAll(FOCUSABLE)];
  const next = focused.matches("td, th") ? stop : controls.find((control) => controlKey(control) === focusedKey);
  next?.focus({ preventScroll: true });
  if (section.contains(document.activeElement)) document.activeElement.setAttribute("data-lm-suppress-shortcuts", "true");
}
