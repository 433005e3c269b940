import type { Warning } from "@fulgur/api";
import type { Box } from "../box.js";
import type { PageLayout } from "./page-layout.js";
import type { References } from "./references.js";

export function pageWarnings({ overflow, composition, isSettled }: PageLayout): Warning[] {
  const warnings = composition.survey.scrollers.map((box) =>
    overflowWarning(
      box,
      "would need scrolling, so part of it is not printed. Let it wrap, or set overflow: visible for print.",
    ),
  );
  if (overflow.cut) {
    const problem =
      "reaches past the side of the page and is cut off. Let it wrap, or use a wider page or a smaller scale.";
    warnings.push(overflowWarning(overflow.cut, problem));
  }
  if (overflow.cutsInsert) {
    const message =
      "A footnote or page float reaches past the end of the page and is cut off. Let its height follow its content.";
    warnings.push({ code: "content-overflow", message });
  }
  if (!isSettled) {
    const message =
      "A string() or counter in the body moves the content that sets it, so it may be wrong. Give it a fixed size.";
    warnings.push({ code: "unsettled-reference", message });
  }
  return warnings;
}

function overflowWarning(box: Box, problem: string): Warning {
  let owner: Box | undefined = box;
  while (owner && !owner.element) owner = owner.parent;
  return {
    code: "content-overflow",
    message: `Content in <${owner?.element?.tag}> ${problem}`,
    line: owner?.element?.line,
  };
}

export function referenceWarnings(references: References, passes: number): Warning[] {
  const messages = references.unplaced.map((target) => {
    const name = target.attribute("id") ?? target.attribute("name");
    return `A page reference points to #${name}, which is on no page, so it prints as 0.`;
  });
  if (!references.isSettled) {
    messages.push(
      `Page references did not settle in ${passes} passes, as their digits move their targets, so some may be wrong. ` +
        "Give the numbers a fixed width.",
    );
  }
  return messages.map((message) => ({ code: "unsettled-reference", message }));
}
