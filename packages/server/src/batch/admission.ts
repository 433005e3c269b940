// What happens to a record before it is rendered: it is read, and gets its options, its name and its bookmark.
import { mergeData, type Options, type Warn } from "@fulgur/api";
import type { InputReader } from "@fulgur/engine";
import type { TemplateSource } from "@fulgur/template";
import { type Failure, toFailure } from "../failure.js";
import type { RecordEntry } from "../records/record.js";
import { fingerprintOf } from "./journal.js";
import type { OutputFiles } from "./output-files.js";
import type { OptionPatterns } from "./patterns.js";
import { RecordOptions } from "./record-options.js";
import type { BatchSettings, RecordResult } from "./types.js";
import type { Item } from "./work.js";

export const failed = ({ index, line }: RecordResult, { code, message }: Failure): Item => ({
  result: { index, line, status: "failed", warnings: [], error: { code, message } },
});

export interface AdmissionParts {
  readonly settings: BatchSettings;
  readonly patterns: OptionPatterns;
  /** The batch's own. */
  readonly options: Options;
  readonly inputs: InputReader;
  readonly files: OutputFiles | undefined;
  readonly warn: Warn;
}

export class Admission {
  readonly #parts: AdmissionParts;
  readonly #recordOptions: RecordOptions;
  readonly #sharedInputs: string;

  constructor(parts: AdmissionParts) {
    const { settings, patterns, options } = parts;
    // Limits decide whether a file is written, and not what is in it.
    const shaping = { ...options, limits: undefined };
    this.#parts = parts;
    this.#recordOptions = new RecordOptions(settings, patterns);
    this.#sharedInputs = fingerprintOf([settings.file, settings.filters, shaping, process.env.SOURCE_DATE_EPOCH]);
  }

  async admit({ line, read }: RecordEntry, index: number): Promise<Item> {
    const { settings, inputs, files, warn } = this.#parts;
    const result: RecordResult = { index, line, status: "written", warnings: [] };
    try {
      const data = read();
      const { globals } = this.#parts.options;
      const variables = { loop: { index }, ...(globals ? mergeData(globals, data) : data) };
      const fill = (template: TemplateSource, locale?: string) => inputs.fillText(template, variables, warn, locale);
      const options = await this.#recordOptions.of(data, result, {
        fill,
        bytes: (path, role) => inputs.bytes(path, role),
      });
      const { mergeBookmark: text } = settings;
      const bookmark = text === undefined ? undefined : await fill({ name: "The bookmark", text }, options?.locale);
      if (!files) return { result, data, options, bookmark };
      const name = await fill({ name: "The name", text: files.nameTemplate }, options?.locale);
      const fingerprint = this.#sharedInputs && fingerprintOf([this.#sharedInputs, data, options]);
      const file = files.claim(name, result, fingerprint);
      return {
        result: { ...result, output: file.path, status: file.isDone ? "skipped" : "written" },
        data,
        options,
        bookmark,
        file,
      };
    } catch (error) {
      return failed(result, toFailure(error));
    }
  }
}
