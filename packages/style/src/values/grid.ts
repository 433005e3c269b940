import { integer, integerFrom, nonNegativeLengthPercentage } from "./numeric.js";
import {
  after,
  anyOrder,
  customIdent,
  either,
  keywords,
  mapped,
  type Parser,
  parseAll,
  repeated,
  string,
} from "./reader.js";
import type { GridArea, GridAreas, GridLine, TrackListItem, TrackSize } from "./types.js";

const lineName = customIdent("span", "auto");
const breadth = either(nonNegativeLengthPercentage, keywords("auto", "min-content", "max-content"));

const fraction: Parser<{ fr: number }> = (input) => {
  const token = input.peek();
  const isFraction = token?.type === "dimension" && token.name === "fr" && token.number >= 0;
  return isFraction ? input.accept({ fr: Math.min(token.number, Number.MAX_SAFE_INTEGER) }) : undefined;
};

const minmax: Parser<TrackSize> = (input) => {
  const min = breadth(input);
  const max = after(",", either(breadth, fraction))(input);
  return min === undefined || max === undefined ? undefined : { min, max, fitContent: undefined };
};

export const trackSize: Parser<TrackSize> = (input) => {
  const size = breadth(input);
  if (size !== undefined) return { min: size, max: size, fitContent: undefined };
  const max = fraction(input);
  if (max) return { min: "auto", max, fitContent: undefined };
  const fitContent = input.call("fit-content", nonNegativeLengthPercentage);
  return fitContent === undefined ? input.call("minmax", minmax) : { min: "auto", max: "max-content", fitContent };
};

export const lineNames: Parser<TrackListItem> = (input) => {
  const token = input.peek();
  if (token?.type !== "[") return undefined;
  const names = token.children.length === 0 ? [] : parseAll(token.children, repeated(lineName), input.context);
  return input.accept<TrackListItem>(names && { type: "names", names });
};

const track = mapped(trackSize, (size): TrackListItem => ({ type: "track", size }));

function listOf(item: Parser<TrackListItem>): Parser<readonly TrackListItem[]> {
  return mapped(repeated(either(lineNames, item)), (items) => {
    const doublesNames = items.some(({ type }, index) => type === "names" && items[index + 1]?.type === "names");
    return doublesNames || items.every(({ type }) => type === "names") ? undefined : items;
  });
}

const repeat: Parser<TrackListItem> = (input) => {
  const count = integerFrom(1)(input) ?? input.keyword("auto-fill", "auto-fit");
  const items = after(",", listOf(track))(input);
  return count && items ? { type: "repeat", count, items } : undefined;
};

function hasFixedSize(item: TrackListItem): boolean {
  if (item.type === "names") return true;
  if (item.type === "repeat") return item.items.every(hasFixedSize);
  const { min, max } = item.size;
  return typeof min !== "string" || typeof max === "number" || (typeof max === "object" && !("fr" in max));
}

/** https://drafts.csswg.org/css-grid/#track-sizing */
export const trackList = mapped(listOf(either(track, (input) => input.call("repeat", repeat))), (items) => {
  const automatic = items.filter((item) => item.type === "repeat" && typeof item.count === "string").length;
  return automatic === 0 || (automatic === 1 && items.every(hasFixedSize)) ? items : undefined;
});

function toAreas(rowTexts: readonly string[]): GridAreas | undefined {
  if (rowTexts.some((text) => /[^-\w.\s\u0080-\uffff]/.test(text))) return undefined;
  const rows = rowTexts.map((text) => text.match(/\.+|[^.\s]+/g) ?? []);
  const columns = rows[0].length;
  if (columns === 0 || rows.some((cells) => cells.length !== columns)) return undefined;
  const areas = new Map<string, GridArea>();
  let namedCells = 0;
  for (const [row, cells] of rows.entries()) {
    for (const [column, name] of cells.entries()) {
      if (name.startsWith(".")) continue;
      namedCells++;
      const { rowStart = row, columnStart = column, columnEnd = 0, rowEnd = row } = areas.get(name) ?? {};
      if (column < columnStart || row > rowEnd) return undefined;
      areas.set(name, { rowStart, rowEnd: row + 1, columnStart, columnEnd: Math.max(columnEnd, column + 1) });
    }
  }
  // The areas are rectangles exactly when their bounds hold no other cells.
  for (const area of areas.values()) namedCells -= (area.rowEnd - area.rowStart) * (area.columnEnd - area.columnStart);
  return namedCells === 0 ? { rows: rows.length, columns, areas } : undefined;
}

export const gridAreas = mapped(repeated(string), toAreas);

export const gridLine: Parser<GridLine> = either(
  keywords("auto"),
  mapped(anyOrder({ span: keywords("span"), integer, name: lineName }), ({ span, integer, name }) => {
    if (integer === 0 || (integer === undefined && name === undefined)) return undefined;
    if (!span) return { span: false, integer, name };
    return (integer ?? 1) > 0 ? { span: true, integer: integer ?? 1, name } : undefined;
  }),
);

export const gridAutoFlow = mapped(
  anyOrder({ axis: keywords("row", "column"), dense: keywords("dense") }),
  ({ axis = "row", dense }) => (dense ? (`${axis} dense` as const) : axis),
);
