// The entry for anywidget: Python is at the other end of the model.

import { mountView } from "./view.js";

/**
 * @typedef {object} Model
 * @property {(trait: "_view") => string} get
 * @property {(message: Message) => void} send
 * @property {(event: string, listener: () => void) => void} on
 * @property {(event: string, listener: () => void) => void} off
 */

export default {
  /** @param {{model: Model, el: HTMLElement}} context */
  render: ({ model, el }) =>
    mountView(el, {
      view: () => JSON.parse(model.get("_view")),
      send: (message) => model.send(message),
      watch(redraw) {
        model.on("change:_view", redraw);
        return () => model.off("change:_view", redraw);
      },
    }),
};
