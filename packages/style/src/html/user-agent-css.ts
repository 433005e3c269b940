const HEADINGS = [
  [2, 0.67],
  [1.5, 0.83],
  [1.17, 1],
  [1, 1.33],
  [0.83, 1.67],
  [0.67, 2.33],
].map(
  ([size, margin], index) =>
    `h${index + 1} { font-size: ${size}em; margin: ${margin}__qem 0 ${margin}em; font-weight: bold; bookmark-level: ${index + 1} }`,
);

/** https://drafts.csswg.org/css-page/#margin-text-alignment */
const MARGIN_BOXES = [
  ["right", "middle", "top-left-corner top-right bottom-left-corner bottom-right"],
  ["left", "middle", "top-left top-right-corner bottom-left bottom-right-corner"],
  ["center", "middle", "top-center bottom-center left-middle right-middle"],
  ["center", "top", "left-top right-top"],
  ["center", "bottom", "left-bottom right-bottom"],
].flatMap(([horizontal, vertical, names]) =>
  names.split(" ").map((name) => `@${name} { display: block; text-align: ${horizontal}; vertical-align: ${vertical} }`),
);

const BUTTON_INPUTS = "input[type=button], input[type=submit], input[type=reset]";

/** https://html.spec.whatwg.org/#rendering, with the values that Chromium prints. `__qem` is described at `QUIRKY_EM`. */
export const USER_AGENT_CSS = `
@namespace "http://www.w3.org/1999/xhtml";
@namespace svg "http://www.w3.org/2000/svg";
@namespace math "http://www.w3.org/1998/Math/MathML";

area, base, basefont, datalist, head, link, meta, noembed, noframes, noscript, param, rp, script, source, style,
template, title, track, dialog:not([open]), [popover]:not(dialog[open]), audio:not([controls]) { display: none }
input[type=hidden] { display: none !important }
html, body, dialog, fieldset, legend, details, optgroup, option, frameset, frame { display: block }
address, article, aside, blockquote, center, dd, dir, div, dl, dt, figcaption, figure, footer, form, h1, h2, h3, h4, h5,
h6, header, hgroup, hr, listing, main, menu, nav, ol, p, plaintext, pre, search, section, summary, ul, xmp {
  display: block; unicode-bidi: isolate
}
slot { display: contents }
body { margin: 8px }
p { margin: 1__qem 0 }
dl { margin: 1__qem 0 1em }
blockquote { margin: 1__qem 40px 1em }
figure { margin: 1em 40px }
dd { margin-inline-start: 40px }
center { text-align: -webkit-center }
${HEADINGS.join("\n")}
hr { margin: 0.5em auto; border: 1px inset; color: gray; overflow: hidden }
listing, plaintext, pre, xmp { margin: 1__qem 0; font-family: monospace; white-space: pre }
dialog {
  position: absolute; left: 0; right: 0; width: fit-content; height: fit-content; margin: auto; padding: 1em;
  border: solid; background: white; color: black
}
marquee { display: inline-block; width: stretch; overflow: hidden; white-space: nowrap }

address, cite, dfn, em, i, var { font-style: italic }
b, strong { font-weight: bolder }
code, kbd, samp, tt { font-family: monospace }
big { font-size: larger }
small, sub, sup { font-size: smaller }
sub { vertical-align: sub }
sup { vertical-align: super }
ins, u { text-decoration: underline }
del, s, strike { text-decoration: line-through }
abbr[title], acronym[title] { text-decoration: underline dotted }
a:link { color: #00e; text-decoration: underline }
mark { background: yellow; color: black }
nobr { white-space: nowrap }
q::before { content: open-quote }
q::after { content: close-quote }
bdi, output { unicode-bidi: isolate }
bdo { unicode-bidi: isolate-override }
ruby { display: ruby; text-indent: 0 }
ruby > rt { display: ruby-text; font-size: 50%; text-align: start }
rt { line-height: normal; text-emphasis: none; text-indent: 0 }

dir, menu, ol, ul { margin: 1__qem 0 1em; padding-inline-start: 40px; counter-reset: list-item; list-style-type: disc }
ol { list-style-type: decimal }
li { display: list-item; unicode-bidi: isolate }
:is(dir, dl, menu, ol, ul) dl, :is(dir, menu, ol, ul) ol { margin-block: 0 }
:is(dir, menu, ol, ul) ul, :is(dir, menu, ol, ul) menu { margin-block: 0; list-style-type: circle }
:is(dir, menu, ol, ul) :is(dir, menu, ol, ul) ul { list-style-type: square }
*|*::marker {
  unicode-bidi: isolate; font-variant-numeric: tabular-nums; white-space: pre; text-transform: none; text-indent: 0;
  text-align: start; text-align-last: auto
}
details > summary:first-of-type { display: list-item; counter-increment: list-item 0; list-style: disclosure-closed inside }
details[open] > summary:first-of-type { list-style-type: disclosure-open }

table { display: table; box-sizing: border-box; border-spacing: 2px; border-collapse: separate; text-indent: 0 }
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group; break-inside: avoid }
tbody { display: table-row-group }
tfoot { display: table-footer-group; break-inside: avoid }
tr { display: table-row }
td, th { display: table-cell; padding: 1px }
th { font-weight: bold; text-align: -internal-center }
thead, tbody, tfoot, table > tr { vertical-align: middle }
tr, td, th { vertical-align: inherit }
thead, tbody, tfoot, tr { border-color: inherit }
table, caption, colgroup, col, thead, tbody, tfoot, tr, td, th { unicode-bidi: isolate }

iframe { border: 2px inset }
video { object-fit: contain }
img, video, canvas, iframe, embed, object { overflow: clip; overflow-clip-margin: content-box }

fieldset { margin-inline: 2px; padding: 0.35em 0.75em 0.625em; border: 2px groove #efefef; min-width: min-content }
legend { padding-inline: 2px; unicode-bidi: isolate }
audio { width: 300px; height: 54px }
input, select, textarea, button {
  display: inline-block; appearance: auto; font: -webkit-small-control; color: black; letter-spacing: normal;
  word-spacing: normal; text-transform: none; text-indent: 0; text-shadow: none; text-align: start; text-rendering: auto
}
input { padding: 1px 2px; border: 2px inset #767676; background-color: white }
textarea {
  padding: 2px; border: 1px solid #767676; background-color: white; font-family: monospace; white-space: pre-wrap;
  overflow-wrap: break-word; overflow: auto; break-inside: avoid
}
select {
  box-sizing: border-box; border: 1px solid #767676; background-color: #efefef; white-space: pre; align-items: center
}
select[multiple], select[size]:not([size="1"], [size="0"]) { background-color: white; vertical-align: text-bottom; overflow: hidden }
option { padding: 0 2px 1px; min-height: 1.2em; font-weight: normal; white-space: nowrap }
optgroup { font-weight: bolder }
button, ${BUTTON_INPUTS} {
  box-sizing: border-box; padding: 1px 6px; border: 2px outset black; background-color: #efefef; text-align: center
}
${BUTTON_INPUTS} { white-space: pre }
input[type=search] { box-sizing: border-box }
input[type=checkbox], input[type=radio], input[type=range], input[type=file], input[type=image] {
  padding: 0; border: initial; background-color: initial
}
input[type=checkbox] { appearance: checkbox; box-sizing: border-box; margin: 3px 3px 3px 4px }
input[type=radio] { appearance: radio; box-sizing: border-box; margin: 3px 3px 0 5px }
input[type=range] { margin: 2px }
input[type=file], input[type=image] { appearance: none }
input[type=file] { color: inherit; white-space: pre }
input[type=color] { box-sizing: border-box; width: 50px; height: 27px; border: 1px solid black; background-color: #efefef }
input[type=date], input[type=time], input[type=datetime-local], input[type=month], input[type=week] {
  padding: 0 0 0 1px; font-family: monospace
}
input:disabled, textarea:disabled { color: #545454; background-color: #efefef4d; border-color: #7676764d }
input:is([type=checkbox], [type=radio], [type=range], [type=file], [type=image]):disabled { background-color: initial }
select:disabled { color: gray; border-color: #7676764d; opacity: 0.7 }
button:disabled, input:is([type=button], [type=submit], [type=reset]):disabled {
  color: #1010104d; background-color: #efefef4d; border-color: #7676764d
}
input::placeholder, textarea::placeholder { color: #757575 }
meter, progress { display: inline-block; appearance: auto; box-sizing: border-box; height: 1em; vertical-align: -0.2em }
meter { width: 5em }
progress { width: 10em }

*|*::footnote-call { content: counter(footnote); vertical-align: super; font-size: smaller; line-height: 0 }
*|*::footnote-marker { content: counter(footnote) ". " }
@page {
  margin: auto;
  @footnote { display: block }
  ${MARGIN_BOXES.join("\n  ")}
}

svg|svg:not(:root), svg|symbol, svg|image, svg|marker, svg|pattern, svg|foreignObject { overflow: hidden }
svg|svg { overflow-clip-margin: content-box }
svg|text, svg|foreignObject { display: block }
svg|text { white-space: nowrap }
svg|* svg|* { transform-origin: 0 0 }

math|math[display=block] { display: block; text-align: center }
math|annotation, math|annotation-xml { display: none }
`;

/** https://html.spec.whatwg.org/#tables-2 and the other rules marked "in quirks mode". */
export const QUIRKS_CSS = `
form { margin-bottom: 1em }
table { font-weight: normal; font-style: normal; font-variant: normal; font-size: medium; line-height: normal; white-space: normal; text-align: start;
  color: -internal-body-color }
input:not([type=image]), textarea { box-sizing: border-box }
img[align=left] { margin-right: 3px }
img[align=right] { margin-left: 3px }
li:not(:is(dir, menu, ol, ul) li) { list-style-position: inside }
`;
