import type { Warning } from "@fulgur/api";
import type { ComputedStyle } from "../properties/table.js";
import { hasEffect, SVG_GEOMETRY } from "../properties/unsupported.js";
import { wideKeyword } from "../sheets/declarations.js";
import type { RawDeclaration } from "../syntax/rules.js";
import { serializeTokens, type Token } from "../syntax/tokens.js";
import { type Subject, scrolls } from "./adjust.js";
import type { MatchedBlock } from "./cascaded.js";

const LONGEST_QUOTED_VALUE = 60;

/** What computing styles turned out to involve. */
export class Findings {
  usesViewportUnits = false;
  usesFontUnits = false;
  readonly warnings: Warning[] = [];

  ignoreDeclaration({ name, offset }: RawDeclaration, tokens: readonly Token[], origin: MatchedBlock): void {
    const value = serializeTokens(tokens);
    const quoted = value.length > LONGEST_QUOTED_VALUE ? `${value.slice(0, LONGEST_QUOTED_VALUE)}…` : value;
    this.#warn(`"${name}: ${quoted}" is not supported and was ignored.`, offset, origin);
  }

  /** `cause` is an at-rule or a pseudo-element. */
  ignoreRule(cause: string, origin: MatchedBlock): void {
    this.#warn(`"${cause}" is not supported, so its rules were ignored.`, origin.block.raw[0].offset, origin);
  }

  #warn(message: string, offset: number, { source }: MatchedBlock): void {
    this.warnings.push({ code: "unsupported-css", message, ...source.locate(offset) });
  }
}

/** Whether a browser would print a box differently for an unsupported declaration. */
export function changesPrint(name: string, tokens: readonly Token[], style: ComputedStyle, subject: Subject): boolean {
  if (tokens.length === 0 || wideKeyword(tokens)) return false;
  if (SVG_GEOMETRY.includes(name) && subject.namespace !== "svg") return false;
  if (/^-webkit-border-.*-spacing$/.test(name) && style.borderCollapse === "collapse") return false;
  if (name === "scrollbar-gutter" && (subject.isRoot || !scrolls(style.overflowY))) return false;
  return hasEffect(name, serializeTokens(tokens));
}
