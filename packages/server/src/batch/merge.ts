import { basename } from "node:path";
import { FulgurError, type Options } from "@fulgur/api";
import { openJoinedPdf } from "@fulgur/engine";
import type { RecordResult } from "./types.js";
import type { Item } from "./work.js";

export interface MergeSettings {
  /** The file's. */
  readonly options: Options;
  readonly duplex: boolean;
  /** Renders a record again, for a font that no earlier one has brought. */
  readonly renderWithFonts: (item: Item) => Promise<Item>;
  readonly onRecord: (record: RecordResult) => void;
}

/** The bytes of one PDF of all the records, as they are made. Threads or workers have painted their pages. */
export async function* mergeRecords(
  items: AsyncIterable<Item>,
  { options, duplex, renderWithFonts, onRecord }: MergeSettings,
) {
  const joined = await openJoinedPdf(options);
  let lastTitle: string | undefined;
  const labelOf = ({ index, output }: RecordResult, title: string | undefined) => {
    if (output !== undefined) return basename(output).replace(/\.pdf$/i, "");
    const isRepeated = title === lastTitle;
    lastTitle = title;
    if (!title) return `Record ${index}`;
    return isRepeated ? `${title} (${index})` : title;
  };
  /** False if it lacks a font. A record that has failed is left out. */
  async function add({ result, pages, bookmark }: Item): Promise<boolean> {
    if (!pages) return true;
    return joined.addRendered(pages, {
      bookmark: bookmark ?? ((title) => labelOf(result, title)),
      startsSheet: duplex,
    });
  }
  try {
    for await (const first of items) {
      const again = (await add(first)) ? undefined : await renderWithFonts(first);
      if (again && !(await add(again))) throw new FulgurError("io", "A worker did not send the fonts of a record.");
      onRecord((again ?? first).result);
      yield joined.takeBytes();
    }
    yield joined.finish();
  } finally {
    await joined.close();
  }
}
