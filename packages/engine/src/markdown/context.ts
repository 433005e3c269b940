import type { Job } from "@fulgur/api";

/** A short row costs a few characters to write, so a small file could ask for millions of empty cells. */
const MAX_PADDING_CELLS = 100_000;

/** What the Markdown texts of one document share. */
export class MarkdownContext {
  readonly job: Pick<Job, "limits" | "warn" | "checkpoint">;
  #paddingLeft = MAX_PADDING_CELLS;

  constructor(job: MarkdownContext["job"]) {
    this.job = job;
  }

  /** Whether a table's short rows are to be filled up, with this many cells in all. */
  allowsPadding(cells: number): boolean {
    if (cells > this.#paddingLeft) return false;
    this.#paddingLeft -= cells;
    return true;
  }
}

/** What one parse is handed, as markdown-it's `env`. */
export type ParseEnvironment = {
  context: MarkdownContext;
  /** Keeps the footnote anchors of several texts in one document apart. */
  docId?: string;
};

export const contextOf = ({ env }: { env: unknown }) => (env as ParseEnvironment).context;
