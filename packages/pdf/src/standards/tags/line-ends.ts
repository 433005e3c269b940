// Layout drops the space at which a line breaks, but tagged text needs one between any two words: ISO 32000-1, 14.8.2.5.
import type { Fragment, TextFragment } from "@fulgur/layout";
import { type GlyphRun, PlainRun } from "@fulgur/text";

/** After these, a line may break where there was no space. */
const BREAKS_WITHOUT_SPACE = /[\s\p{Pd}\u00ad/\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}]$/u;

function endOf(run: GlyphRun): string {
  return run instanceof PlainRun ? run.source.text[run.end - 1] : (run.pieces.at(-1)?.text ?? " ");
}

function lastText(fragments: readonly Fragment[]): TextFragment | undefined {
  const last = fragments.findLast(
    (each) => each.kind === "text" || (each.kind === "box" && each.children.length > 0 && each.box.kind === "inline"),
  );
  return last?.kind === "box" ? lastText(last.children) : last?.kind === "text" ? last : undefined;
}

/** The texts that end a line of left-to-right words, with more lines to come. */
export function findLineEnds(parent: Fragment, ends = new Set<TextFragment>()): Set<TextFragment> {
  if (parent.kind !== "box" && parent.kind !== "line") return ends;
  const { children } = parent;
  const continues = parent.kind === "box" && parent.extras?.continues;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    const text = child.kind === "line" && (continues || index < children.length - 1) && lastText(child.children);
    if (text && text.style.direction === "ltr" && !BREAKS_WITHOUT_SPACE.test(endOf(text.run))) {
      ends.add(text);
    }
    findLineEnds(child, ends);
  }
  return ends;
}
