import { type Glyphs, hasRightToLeft, resolveBidiLevels, sliceGlyphs } from "@fulgur/text";
import type { Character, Span } from "./collect.js";

/** Glyphs that are placed as one. `x` and `y` are their left end, before the span's baseline is applied. */
export interface Atom {
  readonly glyphs: Glyphs;
  /** The first in logical order. */
  readonly character: Character;
  /** Of that character, among all of the `text` element. */
  readonly index: number;
  readonly width: number;
  x: number;
  y: number;
  degrees: number;
  /** Horizontal, by `lengthAdjust`. */
  stretch: number;
}

/** Text that starts at an absolute position or on a path, and is ordered and anchored by itself. */
export interface Chunk {
  readonly first: Character;
  /** From left to right. */
  readonly atoms: readonly Atom[];
}

/** Characters of one span and direction. */
interface Run {
  readonly span: Span;
  readonly level: number;
  text: string;
  /** The character that starts at each offset of the text, by its index. */
  readonly indexes: Map<number, number>;
}

function levelsOf(characters: readonly Character[]): number[] {
  const { direction, unicodeBidi } = characters[0].span.element.style;
  const whole = characters.map(({ text }) => text).join("");
  if (unicodeBidi.endsWith("override") || (direction === "ltr" && !hasRightToLeft(whole))) {
    return characters.map(() => (direction === "rtl" ? 1 : 0));
  }
  const { levels } = resolveBidiLevels(whole, direction);
  let end = 0;
  return characters.map(({ text }) => {
    end += text.length;
    return levels[end - 1];
  });
}

function runsOf(all: readonly Character[], start: number, end: number): Run[] {
  const runs: Run[] = [];
  for (const [offset, level] of levelsOf(all.slice(start, end)).entries()) {
    const { span, text } = all[start + offset];
    if (runs.at(-1)?.span !== span || runs.at(-1)?.level !== level)
      runs.push({ span, level, text: "", indexes: new Map() });
    const run = runs[runs.length - 1];
    run.indexes.set(run.text.length, start + offset);
    run.text += text;
  }
  return runs;
}

/** https://www.unicode.org/reports/tr9/#L2 */
function inVisualOrder(runs: readonly Run[], level = 0): Run[] {
  const groups: Run[][] = [];
  for (const [index, run] of runs.entries()) {
    if (run.level > level && runs[index - 1]?.level > level) groups[groups.length - 1].push(run);
    else groups.push([run]);
  }
  if (level % 2 === 1) groups.reverse();
  return groups.flatMap((group) => (group[0].level > level ? inVisualOrder(group, level + 1) : group));
}

function isPlacedByCluster(span: Span | undefined): boolean {
  if (!span) return false;
  const { element } = span;
  const isSpread =
    element.attribute("textLength") !== undefined && element.attribute("lengthAdjust") !== "spacingAndGlyphs";
  return isSpread || span.path !== undefined || isPlacedByCluster(span.parent);
}

function clusterStarts({ clusters, ids }: Glyphs): number[] {
  return clusters ? [...new Set(clusters)].sort((a, b) => a - b) : [...ids.keys()];
}

function atomOf(glyphs: Glyphs, character: Character, index: number): Atom {
  const { fontSize, letterSpacing, wordSpacing } = character.span.element.style;
  const spacing = letterSpacing * clusterStarts(glyphs).length + (/[ \xa0]$/.test(glyphs.text) ? wordSpacing : 0);
  return {
    glyphs,
    character,
    index,
    width: glyphs.width * fontSize + spacing,
    x: 0,
    y: 0,
    degrees: character.rotate ?? 0,
    stretch: 1,
  };
}

/** The run is shaped whole and cut afterwards, which keeps kerning and the joins of cursive scripts. */
function atomsOf({ span, level, text, indexes }: Run, characters: readonly Character[]): Atom[] {
  const cutsEverywhere = isPlacedByCluster(span);
  const startsAtom = (index: number) => {
    const [{ dx, dy, rotate }, before] = [characters[index], characters[index - 1]];
    const followsWord = span.element.style.wordSpacing !== 0 && /[ \xa0]/.test(before.text);
    return cutsEverywhere || followsWord || Boolean(dx || dy || rotate || before.rotate);
  };
  const atoms: Atom[] = [];
  let offset = 0;
  for (const piece of span.font.shape(text, level % 2 === 1).pieces) {
    const indexAt = (start: number) => indexes.get(offset + start) ?? indexes.get(offset + start - 1) ?? 0;
    const cuts = [0, ...clusterStarts(piece).filter((start) => start > 0 && startsAtom(indexAt(start)))];
    for (const [number, start] of cuts.entries()) {
      const glyphs = sliceGlyphs(piece, start, cuts[number + 1] ?? piece.text.length);
      atoms.push(atomOf(glyphs, characters[indexAt(start)], indexAt(start)));
    }
    offset += piece.text.length;
  }
  return level % 2 === 1 ? atoms.reverse() : atoms;
}

export function shapeChunks(characters: readonly Character[]): Chunk[] {
  const starts = [...characters.keys()].filter((index) => {
    const { x, y, span } = characters[index];
    return index === 0 || x !== undefined || y !== undefined || span.path !== characters[index - 1].span.path;
  });
  return starts.map((start, number) => {
    const runs = runsOf(characters, start, starts[number + 1] ?? characters.length);
    return { first: characters[start], atoms: inVisualOrder(runs).flatMap((run) => atomsOf(run, characters)) };
  });
}
