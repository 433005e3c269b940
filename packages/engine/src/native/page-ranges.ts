import { includesPage, invalidOption, type ResolvedOptions } from "@fulgur/api";
import type { PageSink } from "@fulgur/layout";

type PageRanges = ResolvedOptions["pageRanges"];

/** Every page is still laid out, so numbers and references are those of the whole document. */
export function printingOnly(ranges: PageRanges, sink: PageSink): PageSink {
  return {
    addPage: (page) => {
      if (includesPage(ranges, page.index + 1)) sink.addPage(page);
    },
    addMargins: (index, fragments) => {
      if (includesPage(ranges, index + 1)) sink.addMargins(index, fragments);
    },
  };
}

export function checkPageRanges(ranges: PageRanges, pageCount: number): void {
  if (!ranges || ranges.some(({ first }) => first <= pageCount)) return;
  throw invalidOption(`pageRanges selects no page: the document ends on page ${pageCount}.`);
}
