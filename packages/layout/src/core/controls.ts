// Form controls are laid out unlike other boxes. https://html.spec.whatwg.org/#form-controls
import type { Box } from "../box.js";

/** A control that holds a value. */
export function isField({ tag }: Box): boolean {
  return tag === "input" || tag === "select" || tag === "textarea";
}

/** A control whose content stands in the middle of its height. */
export function centresContent({ tag }: Box): boolean {
  return tag === "button" || tag === "input" || tag === "select";
}
