// The options that one record has of its own: those of the patterns, and over them those of `optionsFor`.
import {
  check,
  FulgurError,
  invalidOption,
  mergeOptions,
  type Options,
  resolveOptions,
  unsupportedOption,
} from "@fulgur/api";
import { withoutCells } from "../records/packing.js";
import { badRecord } from "../records/record.js";
import { checkSendable } from "../settings.js";
import { fingerprintOf } from "./journal.js";
import type { OptionPatterns, PatternReader } from "./patterns.js";
import type { BatchSettings, RecordResult } from "./types.js";

/** A merged file has one of each, so a record's go only to its own file. */
const OF_A_FILE = ["encryption", "attachments", "facturX", "eInvoice", "pdfA", "pdfUa", "tagged"] as const;

async function ask(optionsFor: NonNullable<BatchSettings["optionsFor"]>, data: object): Promise<Options> {
  let options: Options | undefined;
  try {
    options = await optionsFor(Object(withoutCells(data)));
  } catch (cause) {
    throw cause instanceof FulgurError
      ? cause
      : new FulgurError("invalid-option", `optionsFor failed: ${cause}`, { cause });
  }
  if (options === undefined) return {};
  checkSendable(options);
  // A look-up that failed must not leave a file open.
  const given = Object.entries(options.encryption ?? {});
  if (given.some(([name, value]) => name.endsWith("Password") && !value))
    throw badRecord("The password is undefined or empty.");
  return options;
}

export class RecordOptions {
  readonly #settings: BatchSettings;
  readonly #patterns: OptionPatterns;
  readonly #hasPatterns: boolean;
  /** The first record that had each XML, by its digest. */
  readonly #invoices = new Map<string, string>();
  #hasToldOfOpenFile = false;

  constructor(settings: BatchSettings, patterns: OptionPatterns) {
    this.#settings = settings;
    this.#patterns = patterns;
    this.#hasPatterns = patterns.templates.length > 0;
  }

  async of(data: object, result: RecordResult, reader: PatternReader): Promise<Options | undefined> {
    const { optionsFor } = this.#settings;
    if (!this.#hasPatterns && !optionsFor) return undefined;
    const filled = await this.#patterns.fill(reader);
    const options = optionsFor ? mergeOptions(filled, await ask(optionsFor, data)) : filled;
    checkSendable(options);
    resolveOptions(mergeOptions(this.#patterns.fixed, options));
    this.#checkPlace(options);
    if (options.facturX !== undefined) this.#claimInvoice(options.facturX, result);
    return options;
  }

  #checkPlace(options: Options): void {
    const { merge, output, redis, onNotice } = this.#settings;
    if (redis !== undefined && options.root !== undefined)
      throw unsupportedOption("root", "cannot be a record's own on a queue");
    if (merge === undefined) return;
    const ownFileOption = OF_A_FILE.find((name) => options[name] !== undefined);
    if (ownFileOption && output === undefined)
      throw invalidOption(`${ownFileOption} of one record cannot apply to a merged file. Add output (-o).`);
    if (!check.isRecord(options.encryption) || this.#hasToldOfOpenFile || this.#patterns.fixed.encryption?.userPassword)
      return;
    this.#hasToldOfOpenFile = true;
    onNotice?.(`${merge} opens without a password: each record's is for its own file.`);
  }

  #claimInvoice(xml: string | Uint8Array, { line, index }: RecordResult): void {
    const digest = fingerprintOf([Buffer.from(xml)]);
    const owner = this.#invoices.get(digest);
    if (owner) throw badRecord(`Its Factur-X XML is that of ${owner}, and one invoice cannot be two.`);
    this.#invoices.set(digest, line === undefined ? `record ${index}` : `the record on line ${line}`);
  }
}
