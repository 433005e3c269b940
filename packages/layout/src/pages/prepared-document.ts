import { BlankTally } from "../core/blank-tally.js";
import type { LayoutContext } from "../core/context.js";
import { LayoutCache } from "../core/layout-cache.js";
import { loadFlexLayout } from "../flex/index.js";
import type { StyledSource } from "../source.js";
import { buildDocumentTree, type DocumentTree } from "../tree/document-tree.js";
import { TreeState } from "../tree/state.js";
import { MarginBand } from "./header-footer.js";
import { MarginContent } from "./margin-content.js";
import type { PageValues } from "./page-values.js";

/** The boxes of a document, which every pass over its pages shares. */
export class PreparedDocument {
  readonly source: StyledSource;
  readonly tree: DocumentTree;
  readonly bands: readonly MarginBand[];
  readonly marginContent: MarginContent;
  readonly blanks: BlankTally;
  readonly #state: TreeState;

  static async of(source: StyledSource): Promise<PreparedDocument> {
    const document = new PreparedDocument(source);
    if (document.#state.usesFlex) await loadFlexLayout();
    return document;
  }

  private constructor(source: StyledSource) {
    const { header, footer, placeholders } = source;
    const state = new TreeState(source);
    this.source = source;
    this.blanks = new BlankTally(source.job.limits);
    this.#state = state;
    this.tree = buildDocumentTree(source.root, state);
    this.bands = [
      ...(header ? [new MarginBand("top", header, placeholders, state)] : []),
      ...(footer ? [new MarginBand("bottom", footer, placeholders, state)] : []),
    ];
    this.marginContent = new MarginContent(state);
  }

  /** Whether it uses paged-media features that browsers lack. */
  get isForPrintEngines(): boolean {
    return this.#state.usesPrintFeatures;
  }

  contextFor(values: PageValues, viewport: LayoutContext["viewport"]): LayoutContext {
    const { job, isQuirks, hasLineHeightQuirk, fontOf } = this.source;
    return {
      job,
      isQuirks,
      hasLineHeightQuirk,
      viewport,
      values,
      cache: new LayoutCache(),
      blanks: this.blanks,
      fontOf,
    };
  }
}
