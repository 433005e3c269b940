import { basename } from "node:path";
import type { Options } from "@fulgur/api";
import { openJoinedPdf } from "@fulgur/engine";
import { toFailure } from "../failure.js";
import type { Item, RecordResult } from "./types.js";

export interface MergeSettings {
  readonly file: string;
  readonly options: Options;
  readonly onRecord: (record: RecordResult) => void;
}

/**
 * The bytes of one PDF of all the records, as they are made. One writer has to hold the shared fonts, and cannot be
 * stopped without losing them all. So a record comes here only after a worker has rendered it within the limits.
 */
export async function* mergeRecords(items: AsyncIterable<Item>, { file, options, onRecord }: MergeSettings) {
  const joined = await openJoinedPdf(options);
  let lastTitle: string | undefined;
  const labelOf = ({ index, output }: RecordResult, title: string | undefined) => {
    if (output !== undefined) return basename(output).replace(/\.pdf$/i, "");
    const isRepeated = title === lastTitle;
    lastTitle = title;
    if (!title) return `Record ${index}`;
    return isRepeated ? `${title} (${index})` : title;
  };
  async function add({ result, data, bookmark }: Item): Promise<RecordResult> {
    if (!data) return result;
    try {
      const settings = { bookmark: bookmark ?? ((title?: string) => labelOf(result, title)) };
      const { pageCount, warnings } = await joined.add({ file, data }, {}, settings);
      return { ...result, pageCount, warnings };
    } catch (error) {
      return { ...result, status: "failed", error: toFailure(error) };
    }
  }
  try {
    for await (const item of items) {
      onRecord(await add(item));
      yield joined.takeBytes();
    }
    yield joined.finish();
  } finally {
    await joined.close();
  }
}
