import type { Options } from "@fulgur/engine";
import { png } from "../support/images/png.js";

export const RED_PICTURE = png({ width: 8, height: 8, colorType: 2, depth: 8, pixel: () => [255, 0, 0] });

const ROWS = Array.from({ length: 40 }, (_, index) => `<tr><th>Item ${index + 1}<td>${index * 7} €`).join("");

/** Has a little of everything that every level allows, over several pages. */
export const SAMPLE = `<!doctype html><html lang="en-GB"><title>Tom & Jerry's <report> — Łódź</title>
  <meta name="author" content="Zoë"><meta name="description" content="What it costs"><meta name="keywords" content="a, b">
  <style>
    body { background: linear-gradient(white, #eef) } td { border: 1px dashed #888 } h2 { text-shadow: 1px 1px #ccc }
    @page { @bottom-center { content: "Page " counter(page) } }
  </style>
  <h1>Report</h1>
  <p>See <a href="https://example.com/">the <u>site</u></a> and <a href="#costs">the costs</a>, office ✓.
  <span style="float: footnote">A note.</span> <i lang="fr">Voilà.</i>
  <ul><li>One<li>Two<ol><li>Inner</ol></ul>
  <img src="red.png" alt="A red square"> <svg width="20" height="20"><title>A dot</title><circle cx="9" cy="9" r="9"/></svg>
  <h3 id="costs">Costs</h3>
  <table><caption>Prices</caption><thead><tr><th>Item<th>Price</thead>${ROWS}<tr><td>Short row</table>`;

export const SAMPLE_OPTIONS: Options = {
  pageSize: "A5",
  images: { "red.png": RED_PICTURE },
  metadata: { creationDate: "2026-03-31T09:30:00Z", creator: "Billing <2>" },
};
