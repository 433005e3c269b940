import type { Place } from "../faults.js";

/** Text that stands in the template as it is printed, so that its lines are the template's. */
export interface LiteralText extends Place {
  readonly text: string;
}

export type Origin = Place | LiteralText | Origins;

/** Which part of a template wrote each part of a text. */
export class Origins {
  readonly #offsets: number[] = [];
  readonly #origins: (Origin | undefined)[] = [];

  /** What follows `offset` comes from `origin`, or from nowhere known. */
  add(offset: number, origin: Origin | undefined): void {
    if (origin === undefined && this.#origins.at(-1) === undefined) return;
    this.#offsets.push(offset);
    this.#origins.push(origin);
  }

  placeOf(offset: number): Omit<Place, "column"> | undefined {
    let [low, high] = [0, this.#offsets.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      [low, high] = this.#offsets[middle] <= offset ? [middle, high] : [low, middle];
    }
    const [origin, within] = [this.#origins[low], offset - this.#offsets[low]];
    if (origin instanceof Origins) return origin.placeOf(within);
    const linesBefore = origin && "text" in origin ? origin.text.slice(0, within).split("\n").length - 1 : 0;
    return origin && { file: origin.file, line: origin.line + linesBefore };
  }
}
