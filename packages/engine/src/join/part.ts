import type { BackendName, Warning } from "@fulgur/api";
import type { WrittenDocument } from "@fulgur/pdf";

type OutlineEntry = WrittenDocument["outline"][number];

export interface Heading extends Pick<OutlineEntry, "label" | "destination"> {
  /** 1 for a heading that is under no other, whatever its tag. */
  readonly depth: number;
  /** Within the part, from 0. */
  readonly pageIndex: number;
}

/** What a part can be given that a render of its own cannot. */
export interface PartSettings {
  /** A bookmark for the part as a whole, under which its own go. A function gets the part's title. */
  readonly bookmark?: string | ((title: string | undefined) => string);
  /** For printing on both sides: it starts on an odd page, after a blank one if need be. */
  readonly startsSheet?: boolean;
  /** Headings that lie deeper get no bookmark. */
  readonly outlineDepth?: number;
  /** Headings of other parts, by the fragment with which this one links to them. */
  readonly targets?: ReadonlyMap<string, Heading>;
  /** Files and folders that it may read besides its `root`. They need not exist. */
  readonly readable?: readonly string[];
  readonly skipsImages?: boolean;
}

export interface Part {
  readonly pageCount: number;
  readonly title: string | undefined;
  readonly headings: readonly Heading[];
  readonly backend: BackendName;
  readonly warnings: Warning[];
  readonly document: WrittenDocument;
}

/** With levels that count from 1 and skip none, so that no heading goes under one of the part before. */
function withDepths(outline: readonly OutlineEntry[]): OutlineEntry[] {
  const open: number[] = [];
  return outline.map((entry) => {
    open.length = open.findLastIndex((level) => level < entry.level) + 1;
    return { ...entry, level: open.push(entry.level) };
  });
}

export function arrangeHeadings(
  { sheets, outline: given }: WrittenDocument,
  { bookmark, outlineDepth = Number.POSITIVE_INFINITY }: PartSettings,
  title: string | undefined,
): Pick<Part, "headings" | "document"> {
  const entries = withDepths(given);
  const indexes = new Map(sheets.map((sheet, index) => [sheet, index]));
  const headings = entries.map(({ level: depth, label, destination, sheet }) => {
    return { depth, label, destination, pageIndex: indexes.get(sheet) ?? 0 };
  });
  const outline = entries.filter(({ level }) => level <= outlineDepth);
  if (bookmark !== undefined) {
    const [sheet] = sheets;
    const label = typeof bookmark === "string" ? bookmark : bookmark(title);
    outline.unshift({ level: 0, label, isOpen: false, sheet, destination: sheet.destination(0, 0) });
  }
  return { headings, document: { sheets, outline } };
}
