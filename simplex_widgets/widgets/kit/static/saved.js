// The entry for a saved page: a recording stands in for Python.

import { playback } from "./playback.js";
import { mountView } from "./view.js";

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const bytes = Uint8Array.from(atob(main.dataset.recording ?? ""), (character) => character.charCodeAt(0));
const recording = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
document.body.dataset.jpThemeLight = String(!matchMedia("(prefers-color-scheme: dark)").matches);
mountView(main, playback(recording));
