import { Markup } from "../values/kinds.js";
import { type Origin, Origins } from "./origins.js";
import type { Run } from "./run.js";

/** Each piece costs more memory than its few characters, until pieces are joined. */
const PIECES_PER_BLOCK = 4096;

/** What a template, a macro or a block writes. */
export class Output {
  readonly origins = new Origins();
  /** After `extends`, only the parent prints. */
  isMuted = false;
  readonly #run: Run;
  #blocks = "";
  #pieces: string[] = [];
  #length = 0;

  constructor(run: Run) {
    this.#run = run;
  }

  write(text: string, origin: Origin): void {
    if (text === "" || this.isMuted) return;
    this.#run.budget.write(text.length);
    this.origins.add(this.#length, this.#run.originsLeft-- > 0 ? origin : undefined);
    this.#length += text.length;
    if (this.#pieces.length === PIECES_PER_BLOCK) {
      this.#blocks += this.#pieces.join("");
      this.#pieces = [];
    }
    this.#pieces.push(text);
  }

  /** Whether the line being written has only blanks so far. */
  get isLineEmpty(): boolean {
    for (let index = this.#pieces.length - 1; index >= 0; index--) {
      const piece = this.#run.budget.read(this.#pieces[index]);
      const start = piece.lastIndexOf("\n") + 1;
      if (piece.slice(start).trim() !== "") return false;
      if (start > 0) return true;
    }
    return true;
  }

  finish(): string {
    this.#run.budget.unwrite(this.#length);
    return this.#blocks + (this.#pieces.length === 1 ? this.#pieces[0] : this.#pieces.join(""));
  }
}

/** Runs a part of a template for its text. */
export function capture(run: Run, write: (output: Output) => unknown): Markup {
  const output = new Output(run);
  run.budget.descend();
  write(output);
  run.budget.ascend();
  const text = output.finish();
  // Only a tag can have a warning.
  return new Markup(text, run.language, run.originsLeft > 0 && text.includes("<") ? output.origins : undefined);
}
