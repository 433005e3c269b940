const LEVELS = [1, 2, 3, 4, 5, 6];

/** Headings with these have a number of their own, or want none. */
const NUMBERED = ":not([data-number], .unnumbered)";
export const takesNumber = (attributes: string) => !/\sdata-number\b|\sclass=[^>]*\bunnumbered\b/i.test(attributes);

/** Gives 1, 1.1, 1.2, 2, … for headings in order. A document that starts at level 2 is not numbered 0.1. */
export function numberHeadings(levels: readonly number[]): string[] {
  const top = levels.reduce((least, level) => Math.min(least, level), LEVELS.length);
  const counts = LEVELS.map(() => 0);
  return levels.map((level) => {
    counts[level - 1]++;
    counts.fill(0, level);
    return counts.slice(top - 1, level).join(".");
  });
}

function topLevelOf(html: string): number {
  const tags = [...html.matchAll(/<h([1-6])((?:\s[^<>]*)?)>/gi)].filter(([, , attributes]) => takesNumber(attributes));
  return LEVELS.find((level) => tags.some(([, found]) => Number(found) === level)) ?? 1;
}

/** `root` is a selector for the root element, and `scope` one for what the headings must be inside, if anything. */
function numberingFrom(topLevel: number, root = ":root", scope = ""): string {
  const levels = LEVELS.slice(topLevel - 1);
  const counters = levels.map((level) => `fulgur-heading-${level}`);
  const rules = levels.map((level, depth) => {
    // `counter-reset` would start a counter that ends with the heading's parent, such as its `<header>`.
    const restart = counters.slice(depth + 1).join(" ") || "none";
    const number = counters
      .slice(0, depth + 1)
      .map((counter) => `counter(${counter})`)
      .join(' "." ');
    return (
      `${scope}h${level}${NUMBERED} { counter-increment: ${counters[depth]}; counter-set: ${restart} }\n` +
      `${scope}h${level}${NUMBERED}::before { content: ${number} "${depth === 0 ? "." : ""} " }`
    );
  });
  return [`${root} { counter-reset: ${counters.join(" ")} }`, ...rules].join("\n");
}

/** The style sheet of the `headingNumbers` option: 1., 1.1, 1.1.1. `html` is empty when only a browser will know it. */
export function headingNumbersCss(html: string): string {
  if (html) return numberingFrom(topLevelOf(html));
  const sheets = LEVELS.map((topLevel) => {
    const noneAbove = LEVELS.slice(0, topLevel - 1).map((level) => `:not(:has(h${level}${NUMBERED}))`);
    const root = `:where(:root:has(h${topLevel}${NUMBERED})${noneAbove.join("")})`;
    return numberingFrom(topLevel, root, `${root} `);
  });
  return sheets.join("\n");
}
