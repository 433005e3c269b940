import { INTERNAL_KEYS } from "../names.js";
import { cssName, LONGHAND_KEYS } from "../table.js";
import { animation } from "./animation.js";
import { BOX_SHORTHANDS } from "./box.js";
import { LAYOUT_SHORTHANDS } from "./layout.js";
import type { Shorthand } from "./shorthand.js";
import { TEXT_SHORTHANDS } from "./text.js";

const OUTSIDE_ALL = [...INTERNAL_KEYS, "direction", "unicodeBidi"];

/** It takes only the CSS-wide keywords, which need no expanding. */
const all: Shorthand = {
  longhands: LONGHAND_KEYS.filter((key) => !OUTSIDE_ALL.includes(key)).map(cssName),
  expand: () => undefined,
};

export const SHORTHANDS: ReadonlyMap<string, Shorthand> = new Map(
  Object.entries({ ...BOX_SHORTHANDS, ...LAYOUT_SHORTHANDS, ...TEXT_SHORTHANDS, animation, all }),
);
