import { isKeyword, parseTokens, type Token } from "../../syntax/tokens.js";
import { lineNames, trackSize } from "../../values/grid.js";
import { after, anyOrder, either, keywords, mapped, type Parser, repeated, string } from "../../values/reader.js";
import {
  captured,
  type Expansion,
  presets,
  type Shorthand,
  type Tokens,
  tokensFor,
  twoValues,
  unordered,
} from "./shorthand.js";

const flexFactor = tokensFor("flex-grow");

const flex = either(
  presets({ none: ["0", "0", "auto"] }),
  mapped(
    anyOrder({ factors: repeated(flexFactor, 2), basis: tokensFor("flex-basis") }),
    ({ factors = [parseTokens("1")], basis = parseTokens("0%") }) => [factors[0], factors[1], basis],
  ),
);

const container: Shorthand = {
  longhands: ["container-name", "container-type"],
  expand(input) {
    const name = tokensFor("container-name")(input);
    return name && [name, after("/", tokensFor("container-type"))(input)];
  },
};

const placeContent = twoValues("align-content", "justify-content");
const gridLine = tokensFor("grid-row-start");

/** A name alone also sets the opposite edge. */
function gridLines(...longhands: readonly string[]): Shorthand {
  const ifName = (tokens: Tokens | undefined) =>
    tokens?.length === 1 && tokens[0].type === "ident" ? tokens : undefined;
  return {
    longhands,
    expand(input) {
      const lines = [gridLine(input)];
      for (let index = 1; index < longhands.length; index++) {
        lines.push(after("/", gridLine)(input) ?? ifName(lines[Math.max(index - longhands.length / 2, 0)]));
      }
      return lines[0] && lines;
    },
  };
}

const TEMPLATE = ["grid-template-rows", "grid-template-columns", "grid-template-areas"];
const tracks = tokensFor("grid-template-rows");
const autoTracks = tokensFor("grid-auto-rows");

const rowsAndColumns: Parser<Expansion> = (input) => {
  const [rows, columns] = [tracks(input), after("/", tracks)(input)];
  return rows && columns && [rows, columns];
};

/** `[top] "a a" 1fr [middle] [next] "b b" / 1fr 1fr` */
const drawnAreas: Parser<Expansion> = (input) => {
  const rows: Token[] = [];
  const areas: Token[] = [];
  const takeNames = () => {
    const [names] = input.capture(lineNames) ?? [];
    const earlier = names && rows.at(-1)?.type === "[" ? rows.pop() : undefined;
    if (names) rows.push({ ...names, children: [...(earlier?.children ?? []), ...names.children] });
  };
  do {
    takeNames();
    const area = input.capture(string);
    if (!area) return undefined;
    areas.push(...area);
    rows.push(...(input.capture(trackSize) ?? parseTokens("auto")));
    takeNames();
  } while (input.peek()?.type === "string" || input.peek()?.type === "[");
  return [rows, after("/", tracks)(input), areas];
};

const gridTemplate = either(rowsAndColumns, drawnAreas, presets({ none: [] }));

function autoFlow(axis: string): Parser<Tokens> {
  return mapped(
    anyOrder({ flow: keywords("auto-flow"), dense: keywords("dense") }),
    ({ flow, dense = "" }) => flow && parseTokens(`${axis} ${dense}`),
  );
}

const flowingRows: Parser<Expansion> = (input) => {
  const [flow, rows, columns] = [autoFlow("row")(input), autoTracks(input), after("/", tracks)(input)];
  return flow && columns && [undefined, columns, undefined, flow, rows];
};

const flowingColumns: Parser<Expansion> = (input) => {
  const [rows, flow, columns] = [tracks(input), after("/", autoFlow("column"))(input), autoTracks(input)];
  return rows && flow && [rows, undefined, undefined, flow, undefined, columns];
};

const auto = keywords("auto");
const columns = mapped(
  anyOrder({ auto, secondAuto: auto, width: tokensFor("column-width"), count: tokensFor("column-count") }),
  (parts) => (Object.keys(parts).length > 2 ? undefined : [parts.width, parts.count]),
);

function legacyBreak(longhand: string, always: string | undefined, sides: readonly string[] = []): Shorthand {
  const same = mapped(captured(keywords("auto", "avoid", ...sides)), (tokens) => [tokens]);
  return { longhands: [longhand], expand: always ? either(same, presets({ always: [always] })) : same };
}

export const LAYOUT_SHORTHANDS: Readonly<Record<string, Shorthand>> = {
  flex: { longhands: ["flex-grow", "flex-shrink", "flex-basis"], expand: flex },
  "flex-flow": unordered("flex-direction", "flex-wrap"),
  gap: twoValues("row-gap", "column-gap"),
  "place-items": twoValues("align-items", "justify-items"),
  "place-self": twoValues("align-self", "justify-self"),
  container,
  "place-content": {
    ...placeContent,
    expand: mapped(placeContent.expand, ([align, justify]) => [
      align,
      isKeyword(justify?.at(-1), "baseline") ? parseTokens("start") : justify,
    ]),
  },
  "grid-row": gridLines("grid-row-start", "grid-row-end"),
  "grid-column": gridLines("grid-column-start", "grid-column-end"),
  "grid-area": gridLines("grid-row-start", "grid-column-start", "grid-row-end", "grid-column-end"),
  "grid-template": { longhands: TEMPLATE, expand: gridTemplate },
  grid: {
    longhands: [...TEMPLATE, "grid-auto-flow", "grid-auto-rows", "grid-auto-columns"],
    expand: either(flowingRows, flowingColumns, gridTemplate),
  },
  columns: { longhands: ["column-width", "column-count"], expand: columns },
  "page-break-before": legacyBreak("break-before", "page", ["left", "right"]),
  "page-break-after": legacyBreak("break-after", "page", ["left", "right"]),
  "page-break-inside": legacyBreak("break-inside", undefined),
  "-webkit-column-break-before": legacyBreak("break-before", "column"),
  "-webkit-column-break-after": legacyBreak("break-after", "column"),
  "-webkit-column-break-inside": legacyBreak("break-inside", undefined),
};
