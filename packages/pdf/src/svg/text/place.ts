// https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm, steps 4 to 8.
import { type Element, resolveLength } from "@fulgur/style";
import { multiply, type Point, rotation, transformPoint, translation } from "../../canvas/index.js";
import { hrefOf, lengthOf, parseLength, splitReference } from "../attributes.js";
import { chordsIn, MeasuredOutline } from "../measure.js";
import { parseNumbers } from "../number-scanner.js";
import type { Scope } from "../scope.js";
import { outlineOf } from "../shapes.js";
import { transformOf } from "../transform.js";
import type { Extent } from "./collect.js";
import type { Atom, Chunk } from "./shape.js";

const ANCHORS = { start: 0, middle: 0.5, end: 1 };

const rightOf = ({ x, width, stretch }: Atom) => x + width * stretch;

function extentOf(atoms: readonly Atom[]): { left: number; width: number } {
  const left = atoms.reduce((least, { x }) => Math.min(least, x), Number.POSITIVE_INFINITY);
  return { left, width: atoms.reduce((most, atom) => Math.max(most, rightOf(atom)), left) - left };
}

function move(atoms: readonly Atom[], x: number, y: number): void {
  for (const atom of atoms) {
    atom.x += x;
    atom.y += y;
  }
}

function setInLine(atoms: readonly Atom[]): void {
  let [x, y] = [0, 0];
  for (const atom of atoms) {
    y += atom.character.dy ?? 0;
    atom.x = x + (atom.character.dx ?? 0);
    atom.y = y;
    x = rightOf(atom);
  }
}

function fitTextLength(all: readonly Atom[], { element, start, end }: Extent, scope: Scope): void {
  const length = lengthOf(element, "textLength", scope.viewport);
  if (length === undefined || length <= 0) return;
  const atoms = all.filter(({ index }) => index >= start && index < end);
  const { left, width } = extentOf(atoms);
  const stretches = element.attribute("lengthAdjust") === "spacingAndGlyphs";
  if (!(width > 0) || (!stretches && atoms.length < 2)) return;
  for (const [number, atom] of atoms.entries()) {
    atom.x += (length - width) * (stretches ? (atom.x - left) / width : number / (atoms.length - 1));
    if (stretches) atom.stretch *= length / width;
  }
  move(
    all.filter(({ index }) => index >= end),
    length - width,
    0,
  );
}

function anchor({ first, atoms }: Chunk): void {
  const { textAnchor, direction } = first.span.element.style;
  const { left, width } = extentOf(atoms);
  const share = direction === "rtl" ? 1 - ANCHORS[textAnchor] : ANCHORS[textAnchor];
  move(atoms, atoms[0].x - left - share * width, 0);
}

interface Track {
  readonly outline: MeasuredOutline;
  readonly start: number;
}

function trackOf(textPath: Element, scope: Scope): Track | undefined {
  const { id } = splitReference(hrefOf(textPath) ?? "");
  const path = scope.source.elementById(id);
  const shape = path && outlineOf(path, scope);
  if (!shape) {
    const message = `An SVG <textPath> in ${scope.source.name} refers to #${id}, which is no path, so its text is left out.`;
    scope.source.job.warn({ code: "missing-resource", message });
    return undefined;
  }
  const segments = shape.segments(transformOf(path, shape.box, scope.viewport));
  const chordCount = segments.reduce((count, segment) => count + chordsIn(segment), 0);
  scope.builder.countParts(chordCount, "chord");
  const outline = new MeasuredOutline(segments);
  const [pathLength] = parseNumbers(path.attribute("pathLength"));
  const offset = parseLength(textPath.attribute("startOffset"), textPath.style.fontSize) ?? 0;
  const unit = typeof offset === "number" && pathLength > 0 ? outline.length / pathLength : 1;
  return { outline, start: resolveLength(offset, outline.length) * unit };
}

/** Whether the middle of the atom is on the path. */
function bend(atom: Atom, { outline, start }: Track): boolean {
  const half = (rightOf(atom) - atom.x) / 2;
  const heading = outline.headingAt(start + atom.x + half);
  if (!heading) return false;
  [atom.x, atom.y] = transformPoint(multiply(translation(...heading.point), rotation(heading.degrees)), -half, atom.y);
  atom.degrees += heading.degrees;
  return true;
}

function followPath(atoms: readonly Atom[], track: Track | undefined, scope: Scope): Atom[] {
  const shown = track ? atoms.filter((atom) => bend(atom, track)) : [];
  if (track && shown.length < atoms.length) {
    const message = `Text in ${scope.source.name} runs past the end of its SVG <textPath>, and is cut off there.`;
    scope.source.job.warn({ code: "content-overflow", message });
  }
  return shown;
}

/** Gives the atoms their final positions, and returns those that are shown. */
export function placeAtoms(allChunks: readonly Chunk[], extents: readonly Extent[], scope: Scope): Atom[] {
  const chunks = allChunks.filter(({ atoms }) => atoms.length > 0);
  const all = chunks.flatMap(({ atoms }) => atoms);
  setInLine(all);
  for (const extent of extents) fitTextLength(all, extent, scope);

  let shift: Point = [0, 0];
  let textPath: Element | undefined;
  let track: Track | undefined;
  return chunks.flatMap((chunk) => {
    const { first, atoms } = chunk;
    const { path } = first.span;
    // Text on a path starts at the path's start, and the text after it at the path's end.
    let fresh: Point | undefined;
    if (path !== textPath) fresh = path ? [0, 0] : track?.outline.headingAt(track.outline.length)?.point;
    if (path !== textPath) [textPath, track] = [path, path && trackOf(path, scope)];
    const x = first.x ?? fresh?.[0];
    const y = (path ? undefined : first.y) ?? fresh?.[1];
    const [dx, dy] = [first.dx ?? 0, first.dy ?? 0];
    shift = [x === undefined ? shift[0] : x + dx - atoms[0].x, y === undefined ? shift[1] : y + dy - atoms[0].y];
    move(atoms, ...shift);
    anchor(chunk);
    return path ? followPath(atoms, track, scope) : atoms;
  });
}
