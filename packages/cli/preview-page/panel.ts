// The status, errors and warnings beside the pages.
import type { PreviewState, Problem } from "../src/live/preview-state.js";
import { create, find } from "./elements.js";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function showStatus(tone: string, text: string): void {
  Object.assign(find("#status"), { className: tone, textContent: text });
}

function itemFor(tone: "error" | "warning", { code, message, file, line }: Problem): HTMLElement {
  const place = [file, line].filter(Boolean).join(":");
  const heading = place ? [create("code", "", file ? place : `line ${line}`)] : [];
  return create("li", tone, ...heading, create("p", "", message), create("small", "", `${tone} · ${code}`));
}

export function showState({ name, isRendering, document: pdf, warnings, error }: PreviewState): void {
  document.title = `${error ? "Failed: " : ""}${name} · Fulgur preview`;
  find("h1").textContent = name;
  if (isRendering) showStatus("", "Rendering…");
  else if (error) showStatus("error", pdf ? "Failed. These are the last good pages." : "Failed.");
  else if (warnings.length > 0) showStatus("warning", `Up to date, with ${counted(warnings.length, "warning")}`);
  else showStatus("good", "Up to date");
  find("#summary").hidden = !pdf;
  if (pdf) find("#summary span").textContent = `${counted(pdf.pageCount, "page")} · ${Math.ceil(pdf.bytes / 1000)} kB`;
  const items = warnings.map((warning) => itemFor("warning", warning));
  find("#problems").replaceChildren(...(error ? [itemFor("error", error)] : []), ...items);
}

export function showDisconnected(): void {
  showStatus("error", "fulgur preview has stopped, so changes are not shown.");
}
