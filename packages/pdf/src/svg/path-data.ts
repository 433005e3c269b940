// https://svgwg.org/svg2-draft/paths.html#PathData
import svgPath from "svgpath";
import { NumberScanner } from "./number-scanner.js";
import { Outline } from "./outline.js";

/** What each command takes: a coordinate on either axis, a plain number, or a flag. */
const PARAMETERS = {
  m: "xy",
  l: "xy",
  h: "x",
  v: "y",
  c: "xyxyxy",
  s: "xyxy",
  q: "xyxy",
  t: "xy",
  a: "nnnffxy",
  z: "",
};
type Name = keyof typeof PARAMETERS;

interface Command {
  readonly name: Name;
  readonly parameters: string;
  readonly isRelative: boolean;
}

/** By the code of the letter. */
const COMMANDS = new Array<Command | undefined>(128).fill(undefined);
for (const name of Object.keys(PARAMETERS) as Name[]) {
  COMMANDS[name.charCodeAt(0)] = { name, parameters: PARAMETERS[name], isRelative: true };
  COMMANDS[name.toUpperCase().charCodeAt(0)] = { name, parameters: PARAMETERS[name], isRelative: false };
}

const twoThirds = (from: number, to: number) => (from + 2 * to) / 3;

class PathParser {
  readonly outline = new Outline();
  readonly #scanner: NumberScanner;
  /** Of the command being read, with coordinates made absolute. */
  readonly #values = [0, 0, 0, 0, 0, 0, 0];
  /** The kind of the last command if it was a curve, and its last control point. */
  #curve: "cubic" | "quadratic" | undefined = undefined;
  #controlX = 0;
  #controlY = 0;

  constructor(data: string) {
    this.#scanner = new NumberScanner(data);
  }

  parse(): void {
    let command = this.#readCommand();
    if (command?.name !== "m") return;
    while (command && this.#readValues(command)) {
      this.#draw(command.name);
      command = this.#readCommand(command);
    }
  }

  /** Further numbers repeat the last command, and after a move they draw lines. */
  #readCommand(last?: Command): Command | undefined {
    const letter = this.#scanner.letter();
    if (letter !== undefined) return COMMANDS[letter];
    if (last?.name === "m") return { ...last, name: "l" };
    return last?.name === "z" ? undefined : last;
  }

  #readValues({ parameters, isRelative }: Command): boolean {
    const { x, y } = this.outline;
    for (let index = 0; index < parameters.length; index++) {
      const kind = parameters[index];
      const value = kind === "f" ? this.#scanner.flag() : this.#scanner.number();
      if (value === undefined) return false;
      this.#values[index] = isRelative && kind === "x" ? value + x : isRelative && kind === "y" ? value + y : value;
    }
    return true;
  }

  #draw(name: Name): void {
    const { outline } = this;
    const values = this.#values;
    const lastCurve = this.#curve;
    this.#curve = undefined;
    if (name === "h") outline.lineTo(values[0], outline.y);
    else if (name === "v") outline.lineTo(outline.x, values[0]);
    else if (name === "l") outline.lineTo(values[0], values[1]);
    else if (name === "m") outline.moveTo(values[0], values[1]);
    else if (name === "z") outline.close();
    else if (name === "a") this.#drawArc();
    else if (name === "c") this.#drawCubic(values[0], values[1], 2);
    else if (name === "q") this.#drawQuadratic(values[0], values[1], 2);
    else this.#drawSmooth(name === "s" ? "cubic" : "quadratic", lastCurve);
  }

  /** Its first control point mirrors the last one of a curve of the same kind. */
  #drawSmooth(kind: "cubic" | "quadratic", lastCurve: string | undefined): void {
    const { x, y } = this.outline;
    const controlX = kind === lastCurve ? x - (this.#controlX - x) : x;
    const controlY = kind === lastCurve ? y - (this.#controlY - y) : y;
    if (kind === "cubic") this.#drawCubic(controlX, controlY, 0);
    else this.#drawQuadratic(controlX, controlY, 0);
  }

  /** The other points stand among the values from `next` on. */
  #drawCubic(x1: number, y1: number, next: number): void {
    const values = this.#values;
    this.#curve = "cubic";
    this.#controlX = values[next];
    this.#controlY = values[next + 1];
    this.outline.curveTo(x1, y1, values[next], values[next + 1], values[next + 2], values[next + 3]);
  }

  #drawQuadratic(x1: number, y1: number, next: number): void {
    const { outline } = this;
    const [x, y] = [this.#values[next], this.#values[next + 1]];
    this.#curve = "quadratic";
    this.#controlX = x1;
    this.#controlY = y1;
    outline.curveTo(twoThirds(outline.x, x1), twoThirds(outline.y, y1), twoThirds(x, x1), twoThirds(y, y1), x, y);
  }

  #drawArc(): void {
    const { outline } = this;
    const [radiusX, radiusY, degrees, isLarge, isClockwise, x, y] = this.#values;
    const arc = svgPath("");
    arc.segments = [
      ["M", outline.x, outline.y],
      ["A", radiusX, radiusY, degrees, isLarge, isClockwise, x, y],
    ];
    for (const [index, piece] of arc.unarc().segments.slice(1).entries()) {
      if (index > 0) outline.dropVertex();
      if (piece[0] === "C") outline.curveTo(piece[1], piece[2], piece[3], piece[4], piece[5], piece[6]);
      else outline.lineTo(x, y);
    }
  }
}

/** Faulty data gives the outline up to the fault. */
export function parsePathData(data: string): Outline {
  const parser = new PathParser(data);
  parser.parse();
  return parser.outline;
}
