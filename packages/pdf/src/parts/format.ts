// A document that was painted on one thread or machine, on its way into a file that another writes.
import { FulgurError } from "@fulgur/api";
import type { Page } from "@fulgur/layout";
import type { FontSetting } from "@fulgur/text";

/** Parts pass between a batch and its workers, which may be of different releases. */
export const PART_VERSION = 1;

/** A value of the file. An object with one of these keys is a reference, a text, bytes in hex, or verbatim syntax. */
export type PartValue =
  | null
  | boolean
  | number
  | string
  | readonly PartValue[]
  | { readonly "@": number }
  | { readonly "(": string }
  | { readonly "<": string }
  | { readonly "%": string }
  | PartDictionary;

export interface PartDictionary {
  readonly [key: string]: PartValue | undefined;
}

export interface PartObject {
  readonly value: PartValue;
  /** Its place among the part's blobs. */
  readonly stream?: number;
  /** Present on what other documents may have too, such as an image. It is that of the stream. */
  readonly digest?: string;
}

export interface PartSubset {
  readonly glyphs: readonly (readonly [code: number, id: number, text: string])[];
  readonly fonts: readonly (readonly [fittedSize: number, object: number])[];
}

export interface PartFace {
  /** Of its font file. */
  readonly digest: string;
  readonly variations: readonly FontSetting[];
  /** Large, so it comes only when it is asked for. */
  readonly file?: { readonly blob: number; readonly index: number };
  readonly subsets: readonly PartSubset[];
}

export interface PartSheet {
  readonly object: number;
  readonly size: Pick<Page, "width" | "height" | "trim" | "bleed">;
  readonly contents: readonly number[];
  readonly resources: PartValue;
  readonly annotations: readonly number[];
  readonly entries: PartValue;
}

export interface PartBookmark {
  readonly level: number;
  readonly label: string;
  readonly isOpen: boolean;
  /** The object of its page. */
  readonly sheet: number;
  readonly destination: PartValue;
}

export interface PartStructure {
  readonly document: number;
  readonly topNodes: readonly number[];
  readonly parents: readonly PartValue[];
  readonly notes: readonly number[];
}

export interface PartIndex<Extra> {
  readonly objects: Readonly<Record<number, PartObject>>;
  readonly faces: readonly PartFace[];
  readonly sheets: readonly PartSheet[];
  readonly outline: readonly PartBookmark[];
  readonly structure: PartStructure | undefined;
  /** The caller's own, as JSON. */
  readonly extra: Extra;
}

export interface Part<Extra> extends PartIndex<Extra> {
  readonly blobs: readonly Uint8Array[];
}

/** A line of JSON, and then the blobs. */
export function encodePart<Extra>({ blobs, ...index }: Part<Extra>): Uint8Array {
  const lengths = blobs.map(({ length }) => length);
  const head = new TextEncoder().encode(`${JSON.stringify({ version: PART_VERSION, lengths, ...index })}\n`);
  const bytes = new Uint8Array(lengths.reduce((sum, length) => sum + length, head.length));
  let offset = 0;
  for (const piece of [head, ...blobs]) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

export function decodePart<Extra>(bytes: Uint8Array): Part<Extra> {
  let offset = bytes.indexOf(0x0a) + 1;
  const { version, lengths, ...index } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, offset)));
  if (version !== PART_VERSION)
    throw new FulgurError(
      "io",
      `A worker sent pages of version ${version}, not ${PART_VERSION}. Run one release everywhere.`,
    );
  const blobs = lengths.map((length: number) => {
    offset += length;
    return bytes.subarray(offset - length, offset);
  });
  return { ...index, blobs };
}
