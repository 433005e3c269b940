import { buffer } from "node:stream/consumers";
import { Busboy } from "@fastify/busboy";
import { check, didYouMean, FulgurError } from "@fulgur/api";
import { FIELD_NAMES, type FieldName } from "./field-names.js";

export interface Upload {
  readonly field: string;
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What Go's `strconv.ParseBool` takes. */
const TRUE = /^(1|t|true)$/i;
const FALSE = /^(0|f|false)$/i;
const DECIMAL = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
const INCHES_PER_UNIT: Readonly<Record<string, number>> = {
  in: 1,
  pt: 1 / 72,
  px: 1 / 96,
  mm: 1 / 25.4,
  cm: 1 / 2.54,
  pc: 1 / 6,
};
const LENGTH = new RegExp(`^${DECIMAL}\\s*(in|pt|px|mm|cm|pc)?$`);
/** https://pkg.go.dev/time#ParseDuration */
const MS_PER_UNIT: Readonly<Record<string, number>> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
};
const DURATION_PART = new RegExp(`${DECIMAL}(ns|us|µs|ms|s|m|h)`, "gy");

export const badForm = (fault: string) => new FulgurError("invalid-input", `Invalid form data: ${fault}`);

export const unsupported = (subject: string) =>
  new FulgurError("unsupported-option", `${subject} is not supported by Fulgur.`);

/** The fields and files of a request. As in Gotenberg, a field that is empty counts as left out. */
export class Form {
  readonly uploads: readonly Upload[];
  readonly #fields: ReadonlyMap<string, string>;

  constructor(fields: ReadonlyMap<string, string>, uploads: readonly Upload[]) {
    const known = new Set<string>(FIELD_NAMES);
    const unknown = [...fields.keys()].find((name) => fields.get(name) !== "" && !known.has(name));
    if (unknown !== undefined) {
      throw new FulgurError(
        "unsupported-option",
        unsupported(`The form field '${unknown}'`).message + didYouMean(unknown, known),
      );
    }
    this.#fields = fields;
    this.uploads = uploads;
  }

  text(name: FieldName): string | undefined {
    return this.#fields.get(name) || undefined;
  }

  boolean(name: FieldName): boolean | undefined {
    return this.#read(name, "true or false", (text) =>
      TRUE.test(text) || FALSE.test(text) ? TRUE.test(text) : undefined,
    );
  }

  number(name: FieldName): number | undefined {
    return this.#read(name, "a number", (text) => (Number.isFinite(Number(text)) ? Number(text) : undefined));
  }

  /** As a CSS length. */
  inches(name: FieldName): string | undefined {
    return this.#read(name, "a length: inches, or a number with pt, px, in, mm, cm or pc", (text) => {
      const [, amount, unit = "in"] = LENGTH.exec(text) ?? [];
      return amount && `${Number((Number(amount) * INCHES_PER_UNIT[unit]).toFixed(6))}in`;
    });
  }

  milliseconds(name: FieldName): number | undefined {
    return this.#read(name, "a duration such as 2s or 500ms", (text) => {
      const parts = [...text.matchAll(DURATION_PART)];
      if (text !== "0" && parts.map(([part]) => part).join("") !== text) return undefined;
      return parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * MS_PER_UNIT[unit], 0);
    });
  }

  choice<Value>(name: FieldName, values: Readonly<Record<string, Value>>): Value | undefined {
    const expected = `one of ${Object.keys(values).join(", ")}`;
    return this.#read(name, expected, (text) => (Object.hasOwn(values, text) ? values[text] : undefined));
  }

  /** `shape` must describe `Value`. */
  json<Value>(name: FieldName, shape: check.Check): Value | undefined {
    const value = this.#read<Value>(name, "JSON", (text) => {
      try {
        return JSON.parse(text);
      } catch {
        return undefined;
      }
    });
    const fault = value !== undefined && check.findFault(shape, value, name);
    if (fault) throw badForm(`the form field ${fault}`);
    return value;
  }

  #read<Value>(name: FieldName, expected: string, parse: (text: string) => Value | undefined): Value | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = parse(text.trim());
    if (value === undefined) throw badForm(`the form field '${name}' must be ${expected}.`);
    return value;
  }
}

/** The body is whole and within its limit already. A file's name is cut to its last part, so it names no folder. */
export async function parseForm(body: Uint8Array, contentType: string): Promise<Form> {
  const fields = new Map<string, string>();
  const uploads: Promise<Upload>[] = [];
  const files = await new Promise<Upload[]>((resolve, reject) => {
    new Busboy({ headers: { "content-type": contentType }, limits: { fieldSize: body.length } })
      .on("field", (name, value) => fields.set(name, fields.get(name) ?? value))
      .on("file", (field, stream, name = "") => {
        const upload = buffer(stream).then((bytes) => ({ field, name, bytes }));
        upload.catch(reject);
        uploads.push(upload);
      })
      .on("error", reject)
      .on("finish", () => resolve(Promise.all(uploads)))
      .end(body);
  }).catch((error) => {
    throw badForm(`the body is not multipart/form-data (${error instanceof Error ? error.message : error}).`);
  });
  return new Form(fields, files);
}
