/** The theme of Markdown and blocks. The `theme` option replaces it, and `css` adds to it. */
export const DEFAULT_CSS: string = `html {
  font: 11.5pt/1.42 serif;
  color: #1c1e21;
  text-rendering: geometricPrecision;
}
body {
  margin: 0 4%;
  overflow-wrap: break-word;
}
body > :first-child { margin-top: 0 }

h1, h2, h3, h4, h5, h6 {
  margin: 1.5em 0 0.45em;
  font: bold 1em/1.2 sans-serif;
  break-after: avoid;
  break-inside: avoid;
}
h1 { font-size: 2em; margin: 1.2em 0 0.6em; letter-spacing: -0.015em }
h2 { font-size: 1.35em; letter-spacing: -0.005em }
h3 { font-size: 1.05em }
h4 { font-size: 0.92em }
h5, h6 { font-size: 0.85em; color: #545a63 }
h6 { font-style: italic }
:is(h1, h2, h3, h4, h5) + :is(h2, h3, h4, h5, h6) { margin-top: 0.8em }
[data-number] > .number { margin-right: 0.3em }

p, ul, ol, dl { margin: 0 0 0.7em }
ul, ol { padding-left: 1.6em }
li { margin: 0.15em 0 }
li:first-child:not(:last-child), li:nth-last-child(2) { break-after: avoid }
li > ul, li > ol { margin-bottom: 0 }
li.task { list-style: none }
.task-box { display: inline-block; width: 1.15em; margin-left: -1.4em; line-height: 1 }
dt { font-weight: bold; break-after: avoid }
dd { margin: 0 0 0.5em 1.6em }

a { color: #17508f; text-decoration: none }
sup, sub { font-size: 0.72em; line-height: 0 }
hr { margin: 1.6em 0; border: 0; border-top: 1px solid #c9cdd3 }
img, svg, video { max-width: 100%; max-height: 92vh }
img { object-fit: contain }
figure { margin: 1.2em 0; text-align: center; break-inside: avoid }
figcaption { margin-top: 0.4em; font-size: 0.87em; color: #545a63 }

blockquote { margin: 1em 0; padding-left: 1em; border-left: 2px solid #c9cdd3; color: #454a52 }
blockquote > :last-child { margin-bottom: 0 }

code, kbd, samp, pre { font-family: monospace; font-size: 0.86em }
pre {
  margin: 1em 0;
  padding: 0.8em 1em;
  border-radius: 3px;
  background: #f4f5f7;
  font-size: 0.76em;
  line-height: 1.45;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  tab-size: 4;
  orphans: 3;
  widows: 3;
  box-decoration-break: clone;
}
pre code { font-size: inherit }
.hljs-comment, .hljs-quote { color: #666d77; font-style: italic }
.hljs-keyword, .hljs-selector-tag, .hljs-doctag, .hljs-meta, .hljs-name { color: #8a2f83 }
.hljs-string, .hljs-regexp, .hljs-addition, .hljs-link { color: #1d6b36 }
.hljs-number, .hljs-literal, .hljs-symbol, .hljs-bullet, .hljs-variable, .hljs-template-variable { color: #a14a06 }
.hljs-title, .hljs-section, .hljs-attr, .hljs-attribute, .hljs-selector-class, .hljs-selector-id { color: #17508f }
.hljs-built_in, .hljs-type { color: #0b6670 }
.hljs-deletion { color: #b3261e }
.hljs-emphasis { font-style: italic }
.hljs-strong { font-weight: bold }

table {
  margin: 1.2em 0;
  border-collapse: collapse;
  border-block: 1px solid #1c1e21;
  font: 0.8em/1.35 sans-serif;
}
table:not([width]) { width: 100% }
tr { break-inside: avoid }
tbody > tr:first-child:not(:last-child), tbody > tr:nth-last-child(2) { break-after: avoid }
th, td { padding: 0.45em 0.55em; border-bottom: 1px solid #dfe2e6; vertical-align: top }
[align="right"] + :is(th, td):not([align]) { padding-left: 1.5em }
th:not([align]) { text-align: start }
thead th { border-bottom-color: #1c1e21; vertical-align: bottom }
tbody:last-child > tr:last-child > td { border-bottom: 0 }
table code { font-size: 0.95em }
[data-long-word] { overflow-wrap: anywhere }
@media (max-width: 140mm) {
  th, td { overflow-wrap: anywhere }
}

.toc { margin: 1.2em 0 2em }
.toc .toc-1 { margin-top: 0.3em }
.footnotes-sep { width: 30%; margin: 2em 0 0.8em; break-after: avoid }
.footnotes { font-size: 0.87em }
.footnotes p { margin-bottom: 0.3em }
`;
