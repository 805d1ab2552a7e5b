// Redraw by touching only what differs: in a notebook new elements are slow to style, and typing must survive.

import { all, first, focusedIn } from "./dom.js";
import { GRID, gridRows, keepKeys, makeTabStop, placeInGrid } from "./keys.js";

/** @type {WeakMap<Element, string>} Typing that Python has not echoed yet, which an earlier echo must not undo. */
export const unheard = new WeakMap();

/** @param {Node} old @param {Node} fresh */
function patchChildren(old, fresh) {
  const wanted = [...fresh.childNodes];
  while (old.childNodes.length > wanted.length) old.lastChild?.remove();
  wanted.forEach((node, k) => {
    const present = old.childNodes[k];
    if (!present) old.appendChild(node);
    else if (present.isEqualNode(node)) return;
    else if (present.nodeName !== node.nodeName) present.replaceWith(node);
    else if (present instanceof Element && node instanceof Element) patchElement(present, node);
    else present.nodeValue = node.nodeValue;
  });
}

/** @param {Element} present @param {Element} node */
function patchElement(present, node) {
  if (present.getAttribute("data-key") !== node.getAttribute("data-key")) return present.replaceWith(node);
  const startedAs = firstValue(present);
  for (const name of present.getAttributeNames()) if (!node.hasAttribute(name)) present.removeAttribute(name);
  for (const { name, value } of node.attributes) {
    if (present.getAttribute(name) !== value) present.setAttribute(name, value);
  }
  // The picture lives in this element, and Python's markup leaves it empty.
  if (!node.classList.contains("sw-canvas")) patchChildren(present, node);
  const given = firstValue(present);
  if (unheard.get(present) === given) unheard.delete(present);
  else if (given !== startedAs && !unheard.has(present)) Object.assign(present, { value: given });
}

/** What Python last put in a blank or a menu. What the learner typed stays until this changes. @param {Element} field */
export function firstValue(field) {
  if (field instanceof HTMLSelectElement) return [...field.options].find((o) => o.defaultSelected)?.value ?? "";
  if (field instanceof HTMLTextAreaElement) return field.defaultValue;
  return field instanceof HTMLInputElement && field.type === "text" ? field.defaultValue : undefined;
}

/** @param {Element} element @param {string} html */
export function patchMarkup(element, html) {
  const fresh = /** @type {Element} */ (element.cloneNode(false));
  fresh.innerHTML = html;
  patchChildren(element, fresh);
}

/** What tells a control from its neighbours in the next drawing. @param {HTMLElement} control */
function controlKey(control) {
  const { action, local, name, position } = control.dataset;
  return [control.tagName, action, local, name, position, control.getAttribute("name")].join();
}

/** Patch an area, and keep its focus and its grids' tab stops. @param {HTMLElement} area @param {string} html */
export function redrawArea(area, html) {
  const focused = focusedIn(area);
  const focusedKey = focused && controlKey(focused);
  const stops = all(area, GRID).map((grid) => placeInGrid(grid, first(grid, '[tabindex="0"]')));

  patchMarkup(area, html);

  all(area, GRID).forEach((grid, k) => {
    const rows = gridRows(grid);
    const [row, column] = stops[k] ?? [-1, -1];
    makeTabStop(grid, rows[row]?.[column] ?? first(grid, "[data-entering]") ?? rows[0]?.[0]);
  });
  if (!focused || focused.closest(".sw-canvas")) return;
  if (!focused.matches("td, th")) {
    const controls = all(area, "button, a, input, select, textarea, [tabindex]");
    controls.find((control) => controlKey(control) === focusedKey)?.focus({ preventScroll: true });
  }
  const now = focusedIn(area);
  if (now) keepKeys(now);
}
