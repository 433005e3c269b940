import type { Element } from "@fulgur/style";

export type Occurrence = "first" | "start" | "last" | "first-except";

/** What generated content can ask about the page that it stands on. https://drafts.csswg.org/css-gcpm-3/ */
export interface PageValues {
  /** `page`, `pages`, or a counter of the page context. */
  counter(name: string): number;
  namedString(name: string, occurrence: Occurrence): string;
  /** The `page` counter where the element starts. */
  pageOf(target: Element): number;
}
