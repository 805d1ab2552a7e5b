// Small helpers for the page's elements.

/** @param {Element} parent @param {string} className */
export function addElement(parent, className) {
  const element = document.createElement("div");
  element.className = className;
  parent.append(element);
  return element;
}

/** @param {ParentNode} scope @param {string} selector @returns {HTMLElement[]} */
export function all(scope, selector) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (scope.querySelectorAll(selector))];
}

/** @param {ParentNode} scope @param {string} selector @returns {HTMLElement | null} */
export function first(scope, selector) {
  return scope.querySelector(selector);
}

/** The nearest element round an event's target. @param {Event} event @param {string} selector */
export function hit(event, selector) {
  const { target } = event;
  return target instanceof Element ? /** @type {HTMLElement | null} */ (target.closest(selector)) : null;
}

/** The element that has the focus, if it is within `scope`. @param {Element} scope */
export function focusedIn(scope) {
  const focused = /** @type {Document | ShadowRoot} */ (scope.getRootNode()).activeElement;
  return focused && scope.contains(focused) ? /** @type {HTMLElement} */ (focused) : null;
}

/** @param {unknown} text */
export function escaped(text) {
  return String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
