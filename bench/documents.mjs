// The documents that are timed. Each seed gives other words and figures, so no cache has seen a document before.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const ONSETS = "b br c ch d f g gr h k l m n p pl r s sh st t tr v w".split(" ");
const RHYMES = "a an ar e el en er i in is o on or u un us".split(" ");
const VOCABULARY = 20_000;

class Author {
  #state;

  constructor(seed) {
    this.#state = 0x9e3779b9 ^ (seed * 7919);
  }

  /** Xorshift. */
  below(limit) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) % limit;
  }

  /** Short words are the most frequent, as in a real language. */
  word() {
    let word = "";
    let rank = Math.floor(VOCABULARY ** (this.below(10_000) / 10_000));
    for (; rank > 0; rank = Math.floor(rank / 40)) word += ONSETS[rank % ONSETS.length] + RHYMES[rank % RHYMES.length];
    return word;
  }

  phrase(length) {
    const text = repeat(length, () => this.word(), " ");
    return text[0].toUpperCase() + text.slice(1);
  }

  amount() {
    return (this.below(2_000_000) / 100).toFixed(2);
  }
}

function repeat(count, make, separator = "\n") {
  return Array.from({ length: count }, (_, index) => make(index)).join(separator);
}

const BASE_CSS = `@page { size: A4; margin: 20mm }
  body { margin: 0; font: 10pt/1.35 Arial, sans-serif; color: #1b2430 }
  table { width: 100%; border-collapse: collapse }
  th { background: #24553b; color: white; text-align: left }
  td, th { padding: 3px 6px; border-bottom: 1px solid #ccd }
  tr:nth-child(2n) td { background: #f4f7f5 }
  .amount { text-align: right }`;

function documentOf(css, body) {
  return `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Benchmark</title><style>${css}</style>${body}`;
}

function ledger(author, rows) {
  const row = (index) =>
    `<tr><td>${10_000 + index}</td><td>${1 + author.below(28)}.${1 + author.below(12)}.2026</td><td>${author.phrase(4)}</td>` +
    `<td class="amount">${author.amount()}</td><td class="amount">${author.amount()}</td></tr>`;
  return `<table><thead><tr><th>No.</th><th>Date</th><th>Text</th><th class="amount">Net</th><th class="amount">Gross</th></tr></thead>
    <tbody>${repeat(rows, row)}</tbody></table>`;
}

export function invoice(seed) {
  const author = new Author(seed);
  const address = () =>
    `<p><b>${author.phrase(2)}</b><br>${author.phrase(2)} ${author.below(90)}<br>${author.phrase(1)}</p>`;
  return documentOf(
    `${BASE_CSS} header, footer { display: flex; justify-content: space-between; margin: 16px 0 }
     footer { padding: 12px; border-radius: 4px; background: #e9f1ec }`,
    `<h1>Invoice ${author.below(1e6)}</h1><header>${address()}${address()}</header>${ledger(author, 20)}
     <footer><span>Total due</span><b>${author.amount()}</b></footer><p>${author.phrase(45)}.</p>`,
  );
}

export function statement(seed, rows = 2000) {
  return documentOf(BASE_CSS, `<h1>Statement</h1>${ledger(new Author(seed), rows)}`);
}

/** Six pages a chapter. `withReferences` adds contents and "page x of y". */
export function book(seed, chapters = 20, withReferences = false) {
  const author = new Author(seed);
  const paragraph = () =>
    `<p>${author.phrase(50 + author.below(60))}. <em>${author.phrase(4)}</em> ${author.phrase(25)}.</p>`;
  const chapter = (index) =>
    `<h1 id="c${index}">${author.phrase(3)}</h1>${repeat(3, () => `<h2>${author.phrase(3)}</h2>${repeat(10, paragraph)}`)}`;
  const css = `@page { size: A4; margin: 20mm } body { margin: 0; font: 12pt/1.4 "Times New Roman", serif; text-align: justify }
    h1 { page-break-before: always }`;
  if (!withReferences) return documentOf(css, repeat(chapters, chapter));
  return documentOf(
    `${css} @page { @bottom-center { content: "Page " counter(page) " of " counter(pages) } } nav a { display: block }
     nav a::after { content: target-text(attr(href url)) leader(".") target-counter(attr(href url), page) }`,
    `<nav>${repeat(chapters, (index) => `<a href="#c${index}"></a>`)}</nav>${repeat(chapters, chapter)}`,
  );
}

/** An invoice in Bootstrap's classes that links a style sheet. */
export function bootstrapInvoice(seed, sheet) {
  const author = new Author(seed);
  const column = () =>
    `<div class="col"><h5>${author.phrase(2)}</h5><p class="text-muted">${author.phrase(8)}</p></div>`;
  return `<!DOCTYPE html><meta charset="utf-8"><link rel="stylesheet" href="${sheet}"><div class="container-fluid">
    <h1 class="mb-4">Invoice ${author.below(1e6)}</h1><div class="row">${column()}${column()}</div>
    ${ledger(author, 20).replace("<table>", '<table class="table table-sm table-striped">').replaceAll('"amount"', '"text-end"')}
    <p class="fw-bold text-end">${author.amount()}</p></div>`;
}

/** All of Bootstrap, and the rules of it whose selectors name nothing that the invoice lacks. */
export async function bootstrapSheets() {
  const { generate, parse, walk } = await import("css-tree");
  const whole = readFileSync(createRequire(import.meta.url).resolve("bootstrap/dist/css/bootstrap.css"), "utf8");
  const names = new Set([...bootstrapInvoice(0, "").match(/[\w-]+/g), "html", "body", "*"]);
  const isUsed = (selector) =>
    selector.children.toArray().every(({ type, name }) => {
      if (type === "AttributeSelector") return false;
      return (type !== "ClassSelector" && type !== "TypeSelector") || names.has(name);
    });
  const sheet = parse(whole);
  walk(sheet, {
    visit: "Rule",
    enter({ prelude }, item, list) {
      if (prelude.type === "SelectorList" && !prelude.children.some(isUsed)) list.remove(item);
    },
  });
  return { whole, used: generate(sheet) };
}
