// Cuts JSON into the texts of its records. A streaming parser would know no lines, refuse `007`, and stop at a fault.
import { type Limits, limitError } from "@fulgur/api";
import { identifiers, parseJson } from "@fulgur/engine";
import { asRecord, faultAt, type RecordEntry } from "./record.js";

const FIELD = /"([^"\\]*)"\s*:\s*(?:"([^"\\]*)"|([-\w.+]+))/g;

function entryOf(text: string, line: number): RecordEntry {
  return {
    line,
    read: () => asRecord(parseJson(text, "The record", identifiers, line)),
    possibleKeys: (column) =>
      [...text.matchAll(FIELD)].flatMap(([, name, quoted, bare]) =>
        `.${column}`.endsWith(`.${name}`) ? (quoted ?? bare) : [],
      ),
  };
}

function checkLength(text: string, line: number, limits: Limits): void {
  if (text.length > limits.maxInputBytes) throw limitError(limits, "maxInputBytes", `The record on line ${line}`);
}

/** https://jsonlines.org */
export async function* readJsonLines(texts: AsyncIterable<string>, limits: Limits): AsyncGenerator<RecordEntry> {
  let line = 1;
  let held = "";
  for await (const text of texts) {
    const lines = text.split("\n");
    lines[0] = held + lines[0];
    held = lines.pop() ?? "";
    for (const each of lines) {
      // Files that were joined have a byte-order mark each.
      if (each.trim() !== "") yield entryOf(each.replace(/^\ufeff/, ""), line);
      line++;
    }
    checkLength(held, line, limits);
  }
  if (held.trim() !== "") yield entryOf(held, line);
}

/** Finds the items of a list, or values that follow one another, by their brackets alone. */
class ValueSplitter {
  line = 1;
  /** Where the value that is being read began. */
  startLine: number | undefined;
  held = "";
  isInList = false;
  #depth = 0;
  #isInString = false;
  #isEscaped = false;

  *split(text: string): Generator<RecordEntry> {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (character === "\n") this.line++;
      if (this.startLine === undefined) {
        if (this.#skips(character)) continue;
        this.startLine = this.line;
        start = index;
      }
      const end = this.#step(character);
      if (end === undefined) continue;
      yield entryOf(this.held + text.slice(start, index + end), this.startLine);
      this.startLine = undefined;
      this.held = "";
      if (end === 0) this.#skips(character);
    }
    if (this.startLine !== undefined) this.held += text.slice(start);
  }

  /** Whether the character lies between records. */
  #skips(character: string): boolean {
    if (character !== (this.isInList ? "]" : "[")) return character === "," || character.trim() === "";
    this.isInList = !this.isInList;
    return true;
  }

  /** 1 if the value ends with this character, and 0 if it ended before it. */
  #step(character: string): 0 | 1 | undefined {
    if (this.#isInString) {
      // No string spans lines, so a missing quote need not spoil the records after its own.
      this.#isInString = character !== "\n" && (this.#isEscaped || character !== '"');
      this.#isEscaped = !this.#isEscaped && character === "\\";
    } else if (character === '"') this.#isInString = true;
    else if (character === "{" || character === "[") this.#depth++;
    else if (this.#depth === 0) return ",]\n".includes(character) ? 0 : undefined;
    else if ((character === "}" || character === "]") && --this.#depth === 0) return 1;
    return undefined;
  }
}

export async function* readJsonValues(texts: AsyncIterable<string>, limits: Limits): AsyncGenerator<RecordEntry> {
  const splitter = new ValueSplitter();
  for await (const text of texts) {
    yield* splitter.split(text);
    checkLength(splitter.held, splitter.startLine ?? splitter.line, limits);
  }
  const { startLine, line, isInList } = splitter;
  if (startLine !== undefined) {
    const cause = "The file is cut short, or a bracket is missing.";
    yield faultAt(startLine, `The record is not closed, so nothing from here to line ${line} was read. ${cause}`);
  } else if (isInList) yield faultAt(line, "The list of records has no closing ], so the file may be cut short.");
}
