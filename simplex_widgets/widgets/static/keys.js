// The keyboard in a grid, and what must outlast a redraw: focus and scrolling.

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
  [control.tagName, control.dataset.action, control.dataset.name, control.dataset.position].join();

function replaceMarkup(section, html) {
  const focused = section.contains(document.activeElement) ? document.activeElement : null;
  const oldGrids = [...section.querySelectorAll('[role="grid"]')];
  const stops = oldGrids.map((grid) => placeInGrid(grid, grid.querySelector(':is(td, th)[tabindex="0"]')));
  const focusedGrid = focused?.matches("td, th") ? oldGrids.indexOf(focused.closest("table")) : -1;
  const scrolls = [...section.querySelectorAll(".sw-scroll")].map((box) => [box.scrollLeft, box.scrollTop]);

  section.innerHTML = html;

  const controls = [...section.querySelectorAll(FOCUSABLE)];
  for (const control of controls) control.setAttribute("data-lm-suppress-shortcuts", "true");
  const twins = (old) => controls.filter((control) => controlKey(control) === controlKey(old));
  section.querySelectorAll(".sw-scroll").forEach((box, k) => scrolls[k]?.some(Boolean) && box.scrollTo(...scrolls[k]));
  section.querySelectorAll('[role="grid"]').forEach((grid, k) => {
    const [row, column] = stops[k] ?? [];
    const cell = gridRows(grid)[row]?.[column] ?? grid.querySelector("[data-entering]") ?? gridRows(grid)[0]?.[0];
    makeTabStop(grid, cell);
    if (k === focusedGrid) cell?.focus({ preventScroll: true });
  });
  if (focused && focusedGrid < 0) twins(focused)[0]?.focus({ preventScroll: true });
}
