import { nonNegativeLength } from "./numeric.js";
import { anyOrder, either, keywordMap, keywords, mapped, type Parser } from "./reader.js";
import type { PageSize } from "./types.js";

const millimetres = (width: number, height: number) => ({ width: (width * 96) / 25.4, height: (height * 96) / 25.4 });
const inches = (width: number, height: number) => ({ width: width * 96, height: height * 96 });

/** https://drafts.csswg.org/css-page/#typedef-page-size-page-size, and the rest of the A series. */
const paper = keywordMap({
  a0: millimetres(841, 1189),
  a1: millimetres(594, 841),
  a2: millimetres(420, 594),
  a3: millimetres(297, 420),
  a4: millimetres(210, 297),
  a5: millimetres(148, 210),
  a6: millimetres(105, 148),
  a7: millimetres(74, 105),
  b4: millimetres(250, 353),
  b5: millimetres(176, 250),
  "jis-b4": millimetres(257, 364),
  "jis-b5": millimetres(182, 257),
  letter: inches(8.5, 11),
  legal: inches(8.5, 14),
  ledger: inches(11, 17),
});

const namedSize = mapped(
  anyOrder({ paper, orientation: keywords("portrait", "landscape") }),
  ({ paper, orientation }) =>
    paper && orientation === "landscape" ? { width: paper.height, height: paper.width } : (paper ?? orientation),
);

const explicitSize: Parser<PageSize> = (input) => {
  const width = nonNegativeLength(input);
  if (width === undefined) return undefined;
  return { width, height: nonNegativeLength(input) ?? input.keyword("auto") ?? width };
};

export const pageSize: Parser<PageSize> = either(keywords("auto"), namedSize, explicitSize);
