import { cssName, LONGHAND_KEYS, type LonghandKey } from "./table.js";

/** The physical property that a name sets in each direction. Only horizontal writing is supported. */
export interface Target {
  readonly ltr: LonghandKey;
  readonly rtl: LonghandKey;
}

/** Set from attributes alone. */
export const INTERNAL_KEYS: readonly LonghandKey[] = ["language"];

const PHYSICAL = new Map(LONGHAND_KEYS.filter((key) => !INTERNAL_KEYS.includes(key)).map((key) => [cssName(key), key]));

type Mapping = readonly [logical: string, ltr: string, rtl?: string];

const SIDES: readonly Mapping[] = [
  ["block-start", "top"],
  ["block-end", "bottom"],
  ["inline-start", "left", "right"],
  ["inline-end", "right", "left"],
];
const CORNERS: readonly Mapping[] = [
  ["start-start", "top-left", "top-right"],
  ["start-end", "top-right", "top-left"],
  ["end-start", "bottom-left", "bottom-right"],
  ["end-end", "bottom-right", "bottom-left"],
];
const SIZES: readonly Mapping[] = [
  ["inline-size", "width"],
  ["block-size", "height"],
];
const AXES: readonly Mapping[] = [
  ["inline", "x"],
  ["block", "y"],
];

function family(mappings: readonly Mapping[], pattern: string, physicalPattern = pattern): Mapping[] {
  return mappings.map(([logical, ltr, rtl = ltr]) => [
    pattern.replace("*", logical),
    physicalPattern.replace("*", ltr),
    physicalPattern.replace("*", rtl),
  ]);
}

const SIDE_PATTERNS = ["margin-*", "padding-*", "border-*-width", "border-*-style", "border-*-color"];
const SIZE_PATTERNS = ["*", "min-*", "max-*"];

const LOGICAL_PROPERTIES: readonly Mapping[] = [
  ...SIDE_PATTERNS.flatMap((name) => family(SIDES, name)),
  ...[...SIZE_PATTERNS, "contain-intrinsic-*"].flatMap((name) => family(SIZES, name)),
  ...family(SIDES, "inset-*", "*"),
  ...family(CORNERS, "border-*-radius"),
  ...family(AXES, "overflow-*"),
];

function buildTargets(): ReadonlyMap<string, Target> {
  const targets = new Map<string, Target>();
  for (const [name, key] of PHYSICAL) targets.set(name, { ltr: key, rtl: key });
  for (const [name, ltrName, rtlName = ltrName] of LOGICAL_PROPERTIES) {
    const [ltr, rtl] = [PHYSICAL.get(ltrName), PHYSICAL.get(rtlName)];
    if (ltr && rtl) targets.set(name, { ltr, rtl });
  }
  return targets;
}

export const TARGETS = buildTargets();

const PREFIXED_SIDES: readonly Mapping[] = [
  ["before", "block-start"],
  ["after", "block-end"],
  ["start", "inline-start"],
  ["end", "inline-end"],
];
const PREFIXED_SIZES: readonly Mapping[] = [
  ["logical-width", "inline-size"],
  ["logical-height", "block-size"],
];

const ALIASES: ReadonlyMap<string, string> = new Map([
  ...Object.entries({
    "word-wrap": "overflow-wrap",
    "grid-gap": "gap",
    "grid-row-gap": "row-gap",
    "grid-column-gap": "column-gap",
    "font-width": "font-stretch",
    "color-adjust": "print-color-adjust",
  }),
  ...[
    ...[...SIDE_PATTERNS, "border-*"].flatMap((name) => family(PREFIXED_SIDES, name)),
    ...SIZE_PATTERNS.flatMap((name) => family(PREFIXED_SIZES, name)),
  ].map(([prefixed, standard]) => [`-webkit-${prefixed}`, standard] as const),
]);

/** The properties that Chromium also knows with a `-webkit-` prefix. */
const PREFIXED =
  /^-webkit-((?:align-|flex|column(?!-fill|-break)|text-emphasis|transform|mask|animation|transition|perspective).*|appearance|background-(?:clip|origin|size)|border-(?:.*radius|image)|box-(?:shadow|sizing|decoration-break)|clip-path|filter|font-feature-settings|hyphenate-character|justify-content|line-break|opacity|order|print-color-adjust|ruby-position|shape-outside|writing-mode|user-select|text-size-adjust|backface-visibility)$/;

export function standardName(name: string): string {
  return ALIASES.get(name) ?? (name.startsWith("-webkit-") ? PREFIXED.exec(name)?.[1] : undefined) ?? name;
}
