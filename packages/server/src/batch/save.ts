import type { RenderResult } from "@fulgur/api";
import { writeFileAtomically } from "@fulgur/engine";
import { codeOf, type Failure, toFailure } from "../failure.js";
import type { RenderedRecord, Wanted } from "../pool/tasks.js";

export interface SavedRecord extends Pick<RenderResult, "pageCount" | "warnings"> {
  /** Those that it read or looked for. */
  readonly files: readonly string[];
  /** For a merged file. */
  readonly pages?: Pick<RenderedRecord, "pdf" | "part">;
}

/** How a record ends. `systemCode`, such as `ENOSPC`, says why its file could not be written. */
export type Saved = SavedRecord | { readonly failure: Failure; readonly systemCode?: string };

/** Never rejects. A record that is only merged has no `output`. */
export async function save(rendered: RenderedRecord, output: string | undefined, wanted: Wanted): Promise<Saved> {
  const { pdf, part, pageCount, warnings, files = [] } = rendered;
  try {
    if (output !== undefined) await writeFileAtomically(output, pdf);
    return { pageCount, warnings, files, pages: wanted.part && { pdf: part ? new Uint8Array() : pdf, part } };
  } catch (error) {
    return { failure: toFailure(error), systemCode: error instanceof Error ? codeOf(error.cause) : undefined };
  }
}
