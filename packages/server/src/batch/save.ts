import type { RenderResult } from "@fulgur/api";
import { writeFileAtomically } from "@fulgur/engine";
import { codeOf, type Failure, toFailure } from "../failure.js";

/** How a record ends. `systemCode`, such as `ENOSPC`, says why its file could not be written. */
export type Saved =
  Pick<RenderResult, "pageCount" | "warnings"> | { readonly failure: Failure; readonly systemCode?: string };

/** Never rejects. A record that is only merged has no `output`. */
export async function save({ pdf, pageCount, warnings }: RenderResult, output: string | undefined): Promise<Saved> {
  try {
    if (output !== undefined) await writeFileAtomically(output, pdf);
    return { pageCount, warnings };
  } catch (error) {
    return { failure: toFailure(error), systemCode: error instanceof Error ? codeOf(error.cause) : undefined };
  }
}
