import fc from "fast-check";

const TAGS =
  `div div div p span span a b h1 h2 ul ol li pre table thead tfoot tr td td th caption col colgroup img br wbr
  hr ruby rt q sup fieldset legend details summary button input select option textarea progress svg center nobr bdi
  figure dl dt math canvas iframe`.split(/\s+/);

const ATTRIBUTES =
  `id=a href=#a href=https://example.com src=dot.png alt=picture colspan=2 colspan=40 rowspan=3 rowspan=0
  span=2 border=1 width=50% height=40 align=right dir=rtl dir=auto lang=de start=-3 reversed value=7 type=checkbox open
  multiple nowrap`.split(/\s+/);

const TEXTS = [
  "word",
  " ",
  "Some words that will need a second line in a narrow box. ",
  "Donau\u00addampf\u00adschiff",
  "an_unbreakable_name_that_is_wider_than_its_box",
  "a\tb\n  c\n",
  "שלום (1) مرحبا",
  "e\u0301\u200d\u202e\u00a0ffi",
  "漢字。😀\ud800",
];

const SELECTORS = `div p span td li a::after *::before li::marker ::first-line ::first-letter ::footnote-call html body
  :nth-child(2n) @page`.split(/\s+/);

/** Tag soup, with every kind of element styled in any way. */
export function documents(declaration: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const style = fc.array(declaration, { maxLength: 4 }).map((list) => list.join("; "));
  const attributes = fc.array(fc.constantFrom(...ATTRIBUTES), { maxLength: 2 }).map((list) => list.join(" "));
  const joined = (parts: fc.Arbitrary<string>, maxLength: number) =>
    fc.array(parts, { maxLength }).map((list) => list.join(""));
  const { node } = fc.letrec<{ node: string }>((tie) => {
    const element = (tag: fc.Arbitrary<string>, content: fc.Arbitrary<string>) =>
      fc
        .tuple(tag, attributes, style, content)
        .map(([name, more, css, inner]) => `<${name} ${more} style='${css}'>${inner}</${name}>`);
    const row = element(fc.constant("tr"), joined(element(fc.constant("td"), tie("node")), 2));
    return {
      node: fc.oneof(
        { maxDepth: 4, depthSize: "xlarge", withCrossShrink: true },
        { weight: 2, arbitrary: fc.constantFrom(...TEXTS) },
        { weight: 8, arbitrary: element(fc.constantFrom(...TAGS), joined(tie("node"), 3)) },
        { weight: 1, arbitrary: element(fc.constant("table"), joined(row, 3)) },
      ),
    };
  });
  const rule = fc.oneof(
    fc.tuple(fc.constantFrom(...SELECTORS), style).map(([selector, css]) => `${selector} { ${css} }`),
    style.map((css) => `@page { @top-center { content: "top"; ${css} } }`),
  );
  return fc
    .tuple(fc.constantFrom("", "<!doctype html>"), joined(rule, 3), joined(node, 4))
    .map(([doctype, css, body]) => `${doctype}<style>${css}</style>${body}`);
}
