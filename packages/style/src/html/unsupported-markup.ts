import type { Job } from "@fulgur/api";
import type { Element } from "../dom.js";
import { hasEffect } from "../properties/unsupported.js";
import type { Survey } from "./survey.js";

export function reportUnsupportedMarkup({ meta, firstShadowRoot }: Survey, { warn }: Job): void {
  const [scheme] = meta.get("color-scheme") ?? [];
  if (scheme !== undefined && hasEffect("color-scheme", scheme)) {
    warn({
      code: "unsupported-css",
      message: 'The dark scheme of <meta name="color-scheme"> is not supported and was ignored.',
    });
  }
  if (firstShadowRoot) {
    const message = "Shadow trees are not supported, so the content of <template shadowrootmode> is left out.";
    warn({ code: "unsupported-css", message, line: firstShadowRoot.line });
  }
}

export function reportShownElement({ namespace, tag, line }: Element, { warn }: Job): void {
  if (namespace === "mathml" && tag === "math")
    warn({ code: "unsupported-css", message: "MathML is not supported, so formulas print as plain text.", line });
}
