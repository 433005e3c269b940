export interface Resource {
  /** Where the bytes came from, after redirects: the base for the references inside them. */
  readonly url: string;
  /** An unchanged file gives the same array again, so what is derived from it can live in a `WeakMap`. */
  readonly bytes: Uint8Array;
  /** The Content-Type of a fetched or `data:` resource, with its parameters. */
  readonly contentType?: string;
}

export type ResourceKind = "stylesheet" | "image" | "font" | "other";

export interface ResourceRequest {
  /** The reference as the document wrote it. */
  readonly reference: string;
  /** The URL of the document or style sheet that holds the reference. */
  readonly base: string;
  readonly kind: ResourceKind;
  readonly line?: number;
}

/** All that a document may read. The engine decides; the stages below it only ask. */
export interface ResourceLoader {
  /** Resolves to `undefined`, having warned, when the resource is missing or not allowed. */
  load(request: ResourceRequest): Promise<Resource | undefined>;
}

export const isWebUrl = (url: string | URL) => /^https?:/i.test(String(url));
