import type { Element } from "@fulgur/style";
import type { Box } from "../box.js";
import type { GeneratedText } from "../tree/generated-text.js";

/** What happens on the page where a box starts. */
export interface Mark {
  /** A link or a reference can point here. */
  anchor?: Element;
  bookmark?: {
    readonly element: Element;
    readonly level: number;
    readonly label: GeneratedText;
    readonly isOpen: boolean;
  };
  /** `string-set` */
  strings?: readonly { readonly name: string; readonly value: GeneratedText }[];
  /** `position: running()` */
  running?: { readonly name: string; readonly box: Box };
  /** The counters that the element changes, with their new values, for the page and its margin boxes. */
  counters?: readonly { readonly name: string; readonly value: number }[];
}

/** A page float or a footnote. */
export interface Insert {
  readonly area: "top" | "bottom" | "footnote";
  /** An anonymous root around the element. */
  readonly box: Box;
}
