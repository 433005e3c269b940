import type { Job } from "@fulgur/api";

/** A short row costs a few characters to write, so a small file could ask for millions of empty cells. */
const MAX_PADDING_CELLS = 50_000;

/** What the Markdown texts of one document share. */
export class MarkdownContext {
  readonly job: Pick<Job, "limits" | "warn" | "checkpoint">;
  /** How many more empty cells may fill up the short rows of tables. */
  paddingLeft = MAX_PADDING_CELLS;

  constructor(job: MarkdownContext["job"]) {
    this.job = job;
  }
}

/** What one parse is handed, as markdown-it's `env`. */
export type ParseEnvironment = {
  context: MarkdownContext;
  /** Keeps the footnote anchors of several texts in one document apart. */
  docId?: string;
};

export const contextOf = ({ env }: { env: unknown }) => (env as ParseEnvironment).context;
