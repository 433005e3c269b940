// The page of `fulgur preview`, which runs in the browser.
import type { PreviewState } from "../src/live/preview-state.js";
import { find } from "./elements.js";
import { showDisconnected, showState } from "./panel.js";
import { Viewer } from "./viewer.js";

const viewer = new Viewer(find("main"));
let state: PreviewState | undefined;
let shownVersion: string | undefined;

/** The panel follows the pages, so that it never speaks of a PDF that is not yet in view. */
async function catchUp(): Promise<void> {
  const current = state;
  if (!current) return showDisconnected();
  try {
    if (current.document && current.document.version !== shownVersion) await viewer.show("document.pdf");
    shownVersion = current.document?.version;
    showState(current);
  } catch (error) {
    showState({ ...current, error: { code: "viewer", message: `The PDF cannot be shown: ${error}` } });
  }
}

let updates = Promise.resolve();
function receive(next: PreviewState | undefined): void {
  state = next;
  updates = updates.then(catchUp);
}

const events = new EventSource("events");
events.addEventListener("message", ({ data }) => receive(JSON.parse(data)));
events.addEventListener("error", () => receive(undefined));
