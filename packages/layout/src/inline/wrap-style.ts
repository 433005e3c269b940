// Chooses the breaks of a few lines together, so that the room that they leave is as even as can be.
// https://drafts.csswg.org/css-text-4/#text-wrap-style
import { LAYOUT_UNIT } from "../geometry.js";
import { fitsIn, type LineBreaker, type LineRange, type LineRoom } from "./break-line.js";
import type { Position } from "./content.js";

/** Chromium balances no longer paragraph than this, and looks no further back to make one pretty. */
const MAX_LINES = { balance: 6, pretty: 4 } as const;
/** What `pretty` pays, in square px of room, to avoid a last line of one word. */
const LONE_WORD_COST = 10_000;

export type WrapStyle = keyof typeof MAX_LINES;

interface Plan {
  readonly cost: number;
  readonly lines: readonly LineRange[];
}

const IMPOSSIBLE: Plan = { cost: Infinity, lines: [] };

export class LinePlanner {
  readonly #breaker: LineBreaker;
  readonly #style: WrapStyle;
  readonly #plans = new Map<number, Plan>();

  constructor(breaker: LineBreaker, style: WrapStyle) {
    this.#breaker = breaker;
    this.#style = style;
  }

  /** The lines from `start` to the paragraph's end; none where they are to be filled in the usual way. */
  plan(start: Position, room: LineRoom): readonly LineRange[] {
    const lines = this.#filledLines(start, room);
    const last = lines.at(-1);
    if (!last || lines.length === 1) return [];
    if (this.#style === "pretty" && (last.width >= room.width / 3 || !this.#isLoneWord(last, room))) return [];
    return this.#best(start, room, lines.length).lines;
  }

  /** None if there are too many, or one overflows. */
  #filledLines(start: Position, room: LineRoom): LineRange[] {
    const lines: LineRange[] = [];
    let line = this.#breaker.breakLine(start, room);
    while (lines.push(line) <= MAX_LINES[this.#style] && fitsIn(line.width, room)) {
      if (line.endsParagraph) return lines;
      line = this.#breaker.breakLine(line.end, { ...room, indent: 0 });
    }
    return [];
  }

  #best(start: Position, room: LineRoom, count: number): Plan {
    const key = start.offset * (MAX_LINES.balance + 1) + count;
    let best = this.#plans.get(key);
    if (best) return best;
    best = IMPOSSIBLE;
    for (const line of this.#candidates(start, room)) {
      const plan = this.#planWith(line, room, count);
      if (plan.cost < best.cost) best = plan;
      // A shorter line only leaves more for the rest.
      if (plan.cost === Infinity && !line.endsParagraph) break;
    }
    this.#plans.set(key, best);
    return best;
  }

  #planWith(line: LineRange, room: LineRoom, count: number): Plan {
    const cost = (room.width - line.width) ** 2;
    if (line.endsParagraph !== (count === 1)) return IMPOSSIBLE;
    if (count === 1) {
      if (this.#style === "balance") return { cost, lines: [line] };
      return { cost: this.#isLoneWord(line, room) ? LONE_WORD_COST : 0, lines: [line] };
    }
    const rest = this.#best(line.end, { ...room, indent: 0 }, count - 1);
    return { cost: cost + rest.cost, lines: [line, ...rest.lines] };
  }

  /** The lines that can start here, longest first. */
  *#candidates(start: Position, room: LineRoom): Generator<LineRange> {
    for (let narrowed = room; ; ) {
      const line = this.#breaker.breakLine(start, narrowed);
      if (!fitsIn(line.width, narrowed) || line.isEmergency) return;
      yield line;
      narrowed = { ...room, width: line.width - 2 * LAYOUT_UNIT };
    }
  }

  #isLoneWord({ start }: LineRange, room: LineRoom): boolean {
    return [...this.#candidates(start, room)].length <= 1;
  }
}
