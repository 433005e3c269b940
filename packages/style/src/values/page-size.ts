import { type PaperSize, paperSize } from "@fulgur/api";
import { nonNegativeLength } from "./numeric.js";
import { anyOrder, either, keywords, mapped, type Parser } from "./reader.js";
import type { PageSize } from "./types.js";

const paper: Parser<PaperSize> = (input) => {
  const token = input.peek();
  return token?.type === "ident" ? input.accept(paperSize(token.name)) : undefined;
};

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
