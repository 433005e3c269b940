import type { ComputedStyle } from "../properties/table.js";
import { declarationsOf, type RawRule } from "../syntax/rules.js";
import { parseTokens } from "../syntax/tokens.js";
import { DeclarationBlock } from "./declarations.js";

/** What is kept of a `@keyframes` rule. Content that fades in from `opacity: 0` would otherwise never print. */
export interface FinalFrame {
  readonly name: string;
  readonly block: DeclarationBlock;
}

export function parseFinalFrame({ prelude, items = [] }: RawRule): FinalFrame | undefined {
  const [name] = parseTokens(prelude);
  const declarations = items.flatMap((frame) =>
    frame.kind === "rule" && /(?:^|[\s,])(?:to|100%)\s*(?:,|$)/i.test(frame.prelude) ? declarationsOf(frame.items) : [],
  );
  return name && { name: name.text, block: new DeclarationBlock(declarations, false) };
}

/** The names of a style's animations that come to rest on their last frame. */
export function heldAnimations(style: ComputedStyle): string[] {
  return style.animationName.filter((name, index) => {
    const own = <Value>(values: readonly Value[]) => values[index % values.length];
    const [count, direction, fillMode] = [
      own(style.animationIterationCount),
      own(style.animationDirection),
      own(style.animationFillMode),
    ];
    if (name === "none" || count === "infinite" || (fillMode !== "forwards" && fillMode !== "both")) return false;
    const turnsBack = direction.startsWith("alternate") && Math.ceil(count) % 2 === 0;
    return direction.endsWith("reverse") === turnsBack;
  });
}
