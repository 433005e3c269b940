/** What the preview's server tells its page. */
export interface PreviewState {
  readonly name: string;
  readonly isRendering: boolean;
  /** Of the last render that succeeded. `version` changes with the PDF's bytes. */
  readonly document?: { readonly version: string; readonly pageCount: number; readonly bytes: number };
  readonly warnings: readonly Problem[];
  /** Why the latest render failed, if it did. */
  readonly error?: Problem;
}

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}
