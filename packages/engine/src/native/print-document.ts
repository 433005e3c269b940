import type { ResolvedMetadata, ResolvedOptions } from "@fulgur/api";
import { layoutDocument, type StyledSource } from "@fulgur/layout";
import type { DocumentSource, PdfWriter } from "@fulgur/pdf";
import { checkPageRanges, printingOnly } from "./page-ranges.js";

/** A document that needs nothing more from outside. */
export interface Prepared {
  readonly source: StyledSource;
  readonly painting: DocumentSource;
  readonly metadata: ResolvedMetadata;
}

/** Lays a document out and paints it. `openWriter` is called for each pass. `pageCount` takes no heed of `pageRanges`. */
export async function printDocument(
  { source, painting }: Prepared,
  options: ResolvedOptions,
  openWriter: () => PdfWriter | Promise<PdfWriter>,
) {
  const { onProgress, pageRanges } = options;
  const onPage = onProgress && ((done: number, total?: number) => onProgress({ stage: "layout", done, total }));
  const { sink, pageCount } = await layoutDocument(source, { ...options, onPage }, async () => {
    const writer = await openWriter();
    const pages = writer.addDocument(painting);
    return { ...printingOnly(pageRanges, pages), writer, pages };
  });
  checkPageRanges(pageRanges, pageCount);
  return { writer: sink.writer, document: sink.pages.finish(), pageCount };
}
