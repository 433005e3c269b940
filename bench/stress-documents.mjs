// Shapes of document that tend to take more than linear time. Each is made at a given multiple of its usual size.
const repeat = (count, make) => Array.from({ length: Math.round(count) }, (_, index) => make(index)).join("");
const table = (rows, cell = (index) => `cell ${index}`) =>
  `<table>${repeat(rows, (index) => `<tr><td>${index}<td>${cell(index)}`)}</table>`;
const prose = (words) => repeat(words, (index) => `word${index % 997} `);
const PIXEL = "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

export const STRESS_DOCUMENTS = {
  "table in flex": (size) =>
    `<div style="display: flex"><div style="flex: 1">${table(1000 * size)}</div><div>side</div></div>`,
  "table in grid": (size) =>
    `<div style="display: grid; grid-template-columns: 1fr 50px"><div>${table(1000 * size)}</div><div>side</div></div>`,
  "nested tables": (size) => table(50 * size, () => table(3, () => table(3))),
  "flex 20 deep": (size) =>
    repeat(
      20 * size,
      () =>
        repeat(20, (depth) => `<div style="display: flex; flex-direction: ${depth % 2 ? "row" : "column"}"><i>x</i>`) +
        "</div>".repeat(20),
    ),
  "one paragraph": (size) => `<p>${prose(13_000 * size)}</p>`,
  floats: (size) =>
    repeat(
      500 * size,
      (index) =>
        `<div style="float: left; width: ${60 + (index % 7) * 10}px; height: ${20 + (index % 5) * 8}px">${index}</div>`,
    ),
  "floats in text": (size) =>
    repeat(300 * size, (index) => `<i style="float: ${index % 2 ? "left" : "right"}">${index}</i>${prose(12)}`),
  "text columns": (size) => `<div style="columns: 3">${repeat(100 * size, () => `<p>${prose(60)}</p>`)}</div>`,
  "table columns": (size) =>
    `<table style="font-size: 1px" cellspacing="0" cellpadding="0">${repeat(20, () => `<tr>${"<td>x".repeat(60 * size)}`)}</table>`,
  footnotes: (size) => repeat(200 * size, () => `<p>${prose(20)}<i style="float: footnote">${prose(10)}</i></p>`),
  links: (size) =>
    repeat(
      1000 * size,
      (index) =>
        `<p id="p${index}"><a href="#p${index >> 1}">back</a> <a href="https://example.com/${index}">out</a></p>`,
    ),
  images: (size) => repeat(1000 * size, () => `<img src="${PIXEL}" width="40" height="40"> `),
  "positioned boxes": (size) =>
    repeat(1000 * size, (index) => `<div style="position: absolute; top: ${20 * index}px">${index}</div>`),
  "style rules": (size) =>
    `<style>${repeat(2000 * size, (index) => `.a${index} > b, #b${index} { color: #${100 + (index % 900)} }`)}</style>${repeat(200 * size, (index) => `<p class="a${index}"><b>x</b></p>`)}`,
};
