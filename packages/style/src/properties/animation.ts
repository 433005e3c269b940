import { nonNegativeNumber } from "../values/numeric.js";
import { customIdent, either, keywords, string } from "../values/reader.js";
import { layers } from "./longhand.js";

/** The grammar of one animation's values. */
export const ANIMATION = {
  iterationCount: either(nonNegativeNumber, keywords("infinite")),
  direction: keywords("normal", "reverse", "alternate", "alternate-reverse"),
  fillMode: keywords("none", "forwards", "backwards", "both"),
  name: either(customIdent(), string),
};

/** Nothing moves on paper: these only tell whether an animation ends by holding its last frame, which is then printed. */
export const ANIMATION_PROPERTIES = {
  animationName: layers<string>(ANIMATION.name, "none"),
  animationIterationCount: layers(ANIMATION.iterationCount, 1),
  animationDirection: layers(ANIMATION.direction, "normal"),
  animationFillMode: layers(ANIMATION.fillMode, "none"),
};
