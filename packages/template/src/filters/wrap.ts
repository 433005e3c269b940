// https://docs.python.org/3/library/textwrap.html#textwrap.wrap

export interface WrapSettings {
  readonly width: number;
  readonly breaksLongWords: boolean;
  readonly breaksAtHyphens: boolean;
}

const SPACES = /([\t\n\v\f\r ]+)/;
/** After a hyphen between two words of at least two letters, and around a dash that is typed as two hyphens. */
const HYPHEN_BREAK =
  /(?<=[\p{L}_]{2}-|[\p{L}_]-[\p{L}_]-)(?=[\p{L}_]-?[\p{L}_])|(?<=[\p{L}\d_!"'&.,?])(?=-{2,9}[\p{L}\d_])|(?<=[\p{L}\d_!"'&.,?]-{2,9})(?=[\p{L}\d_])/u;

const isSpace = (chunk: string | undefined) => chunk?.trim() === "";

/** Where a word that no line can hold is cut. */
function cutOf(word: string, room: number, { breaksAtHyphens }: WrapSettings): number {
  const hyphen = breaksAtHyphens ? word.slice(0, room).lastIndexOf("-") : -1;
  return hyphen > 0 && /[^-]/.test(word.slice(0, hyphen)) ? hyphen + 1 : room;
}

export function wrap(text: string, settings: WrapSettings): string[] {
  const { width, breaksLongWords, breaksAtHyphens } = settings;
  const words = text.split(SPACES).flatMap((word) => (breaksAtHyphens ? word.split(HYPHEN_BREAK) : word));
  const waiting = words.filter(Boolean).reverse();
  const lines: string[] = [];
  while (waiting.length > 0) {
    if (lines.length > 0 && isSpace(waiting.at(-1))) waiting.pop();
    const line: string[] = [];
    let room = width;
    for (let next = waiting.at(-1); next !== undefined && next.length <= room; next = waiting.at(-1)) {
      line.push(next);
      room -= next.length;
      waiting.pop();
    }
    const long = waiting.at(-1) ?? "";
    if (long.length > width && (breaksLongWords || line.length === 0)) {
      const cut = breaksLongWords ? cutOf(long, room, settings) : long.length;
      line.push(long.slice(0, cut));
      waiting.pop();
      if (cut < long.length) waiting.push(long.slice(cut));
    }
    if (isSpace(line.at(-1))) line.pop();
    if (line.length > 0) lines.push(line.join(""));
  }
  return lines;
}
