// The keyboard: moving in a grid, a clicker's two keys, and keeping every key from the notebook.

import { all, hit } from "./dom.js";

export const GRID = '[role="grid"]';
const GRID_CELL = '[role="grid"] :is(td, th)';

/** @param {HTMLElement} grid */
export function gridRows(grid) {
  return all(grid, "tr")
    .map((row) => all(row, ":scope > [tabindex]"))
    .filter((cells) => cells.length);
}

/** @param {HTMLElement} grid @param {HTMLElement | null} cell @returns {[number, number]} */
export function placeInGrid(grid, cell) {
  const rows = gridRows(grid);
  const row = cell ? rows.findIndex((cells) => cells.includes(cell)) : -1;
  return [row, cell && row >= 0 ? rows[row].indexOf(cell) : -1];
}

/** @param {HTMLElement} grid @param {HTMLElement | undefined} cell */
export function makeTabStop(grid, cell) {
  for (const other of all(grid, ':is(td, th)[tabindex="0"]')) other.tabIndex = -1;
  if (cell) cell.tabIndex = 0;
}

/** Jupyter looks for this on the focused element itself; without it, "d d" deletes the cell. @param {Element} element */
export function keepKeys(element) {
  element.setAttribute("data-lm-suppress-shortcuts", "true");
}

/** The one of `cells` most nearly above or below `cell`. @param {HTMLElement[] | undefined} cells @param {HTMLElement} cell */
function nearestAcross(cells, cell) {
  const middle = (/** @type {HTMLElement} */ each) => each.getBoundingClientRect().left + each.offsetWidth / 2;
  const distance = (/** @type {HTMLElement} */ other) => Math.abs(middle(other) - middle(cell));
  return cells?.reduce((best, other) => (distance(other) < distance(best) ? other : best));
}

/** @param {KeyboardEvent} event @param {HTMLElement} grid @param {HTMLElement} cell */
function moveInGrid(event, grid, cell) {
  const rows = gridRows(grid);
  const [row, column] = placeInGrid(grid, cell);
  /** @type {Record<string, () => HTMLElement | undefined>} */
  const moves = {
    ArrowLeft: () => rows[row][column - 1],
    ArrowRight: () => rows[row][column + 1],
    ArrowUp: () => nearestAcross(rows[row - 1], cell),
    ArrowDown: () => nearestAcross(rows[row + 1], cell),
    Home: () => rows[event.ctrlKey ? 0 : row][0],
    End: () => rows.at(event.ctrlKey ? -1 : row)?.at(-1),
  };
  const isPress = event.key === "Enter" || event.key === " ";
  if (!isPress && !(event.key in moves)) return;
  event.preventDefault();
  if (!isPress) moves[event.key]()?.focus();
  else if (!event.repeat && !event.shiftKey && !event.ctrlKey) cell.click();
}

/** Enter in a blank presses the next button. @param {HTMLElement} blank */
function submit(blank) {
  const buttons = all(blank.closest(".sw-area") ?? blank, "button[data-action]");
  buttons.find((button) => blank.compareDocumentPosition(button) & Node.DOCUMENT_POSITION_FOLLOWING)?.click();
}

/** @param {HTMLElement} root @param {(action: "undo" | "forward") => void} walk @param {() => void} dismiss */
export function listenForKeys(root, walk, dismiss) {
  root.addEventListener("focusin", (event) => {
    if (event.target instanceof Element) keepKeys(event.target);
    const [grid, cell] = [hit(event, GRID), hit(event, GRID_CELL)];
    if (grid && cell) makeTabStop(grid, cell);
  });
  root.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.altKey || event.metaKey) return;
    const [grid, cell, blank] = [GRID, GRID_CELL, "input.sw-field:not([data-action])"].map((s) => hit(event, s));
    if (event.key === "Escape") dismiss();
    else if (event.key === "Enter" && blank) submit(blank);
    else if (["PageUp", "PageDown"].includes(event.key) && !hit(event, "textarea, select, .sw-drawer-body")) {
      event.preventDefault();
      walk(event.key === "PageUp" ? "undo" : "forward");
    } else if (grid && cell) moveInGrid(event, grid, cell);
  });
}
