import { anyOrder, commaList, mapped, type Parser } from "../../values/reader.js";
import { ANIMATION } from "../animation.js";
import { captured, joinLayers, type Shorthand } from "./shorthand.js";

const DEFAULTS = {
  "animation-name": "none",
  "animation-iteration-count": "1",
  "animation-direction": "normal",
  "animation-fill-mode": "none",
};

/** Times, easing and the play state, none of which changes how an animation ends. */
const pacing: Parser<true> = (input) => {
  const { type, name = "" } = input.peek() ?? {};
  const isPacing =
    type === "dimension" ||
    type === "function" ||
    /^(?:linear|ease(?:-in)?(?:-out)?|step-(?:start|end)|running|paused)$/.test(name);
  return input.accept(isPacing || undefined);
};

const singleAnimation = anyOrder({
  duration: pacing,
  delay: pacing,
  easing: pacing,
  playState: pacing,
  count: captured(ANIMATION.iterationCount),
  direction: captured(ANIMATION.direction),
  fillMode: captured(ANIMATION.fillMode),
  name: captured(ANIMATION.name),
});

export const animation: Shorthand = {
  longhands: Object.keys(DEFAULTS),
  expand: mapped(commaList(singleAnimation), (animations) => {
    const rows = animations.map(({ name, count, direction, fillMode }) => [name, count, direction, fillMode]);
    return Object.values(DEFAULTS).map((fallback, column) => joinLayers(rows, column, fallback));
  }),
};
