import type { Element } from "../dom.js";
import { directionOf, languageOf } from "../html/language.js";
import type { SimpleSelector } from "./selector.js";

type Test = (element: Element) => boolean;

const CONTROLS = new Set(["button", "input", "select", "textarea", "optgroup", "option", "fieldset"]);
const FIELDS = new Set(["input", "select", "textarea"]);
const NOT_TYPED_INTO = /^(?:hidden|checkbox|radio|range|color|file|button|submit|reset|image)$/i;

const has = (element: Element, name: string) => element.attribute(name) !== undefined;
const isRoot: Test = (element) => element.parent === undefined;
const isLink: Test = (element) => (element.tag === "a" || element.tag === "area") && has(element, "href");
const isRequired: Test = (element) => FIELDS.has(element.tag) && has(element, "required");
const isBlank: Test = (element) =>
  element.tag === "textarea" ? element.children.length === 0 : element.tag === "input" && !element.attribute("value");
const isToggle: Test = (element) =>
  element.tag === "input" && /^(?:checkbox|radio)$/i.test(element.attribute("type") ?? "");
const isChecked: Test = (element) =>
  isToggle(element) ? has(element, "checked") : element.tag === "option" && has(element, "selected");
const isInvalid: Test = (element) =>
  isRequired(element) && (isToggle(element) ? !isChecked(element) : isBlank(element));

function isDisabled(element: Element): boolean {
  if (!CONTROLS.has(element.tag)) return false;
  for (let ancestor = element.parent; ancestor; ancestor = ancestor.parent) {
    if ((ancestor.tag === "fieldset" || ancestor.tag === "optgroup") && has(ancestor, "disabled")) return true;
  }
  return has(element, "disabled");
}

function isEditable(element: Element): boolean {
  const isTextField =
    element.tag === "textarea" || (element.tag === "input" && !NOT_TYPED_INTO.test(element.attribute("type") ?? ""));
  if (isTextField) return !has(element, "readonly") && !isDisabled(element);
  return /^(?:|true|plaintext-only)$/i.test(element.attribute("contenteditable") ?? "false");
}

const state = (test: Test, isStatic = false): SimpleSelector => ({ kind: "state", test, isStatic });
const place = (among: "children" | "type", fromEnd: boolean): SimpleSelector => ({
  kind: "nth",
  step: 0,
  offset: 1,
  fromEnd,
  among,
});

export const NEVER = state(() => false, true);
export const ROOT = state(isRoot, true);

/** States that need a user, a script or a shadow tree. */
const NEVER_IN_PRINT =
  "hover active focus focus-visible focus-within visited target autofill -webkit-autofill indeterminate modal " +
  "fullscreen -webkit-full-screen popover-open user-valid user-invalid out-of-range in-range host picture-in-picture " +
  "-webkit-drag window-inactive -webkit-full-screen-ancestor active-view-transition current past future target-current " +
  "interest-source interest-target xr-overlay";

/** The attributes that static pseudo-classes read. */
export const STATE_ATTRIBUTES = ["href"];

export const PSEUDO_CLASSES: ReadonlyMap<string, readonly SimpleSelector[]> = new Map<
  string,
  readonly SimpleSelector[]
>([
  ...NEVER_IN_PRINT.split(" ").map((name) => [name, [NEVER]] as const),
  ...Object.entries({
    root: [ROOT],
    defined: [state((element) => element.namespace !== "html" || !element.tag.includes("-"), true)],
    link: [state(isLink, true)],
    "any-link": [state(isLink, true)],
    "-webkit-any-link": [state(isLink, true)],
    empty: [state((element) => element.children.length === 0)],
    "first-child": [place("children", false)],
    "last-child": [place("children", true)],
    "only-child": [place("children", false), place("children", true)],
    "first-of-type": [place("type", false)],
    "last-of-type": [place("type", true)],
    "only-of-type": [place("type", false), place("type", true)],
    checked: [state(isChecked)],
    default: [state(isChecked)],
    disabled: [state(isDisabled)],
    enabled: [state((element) => CONTROLS.has(element.tag) && !isDisabled(element))],
    required: [state(isRequired)],
    optional: [state((element) => FIELDS.has(element.tag) && !isRequired(element))],
    invalid: [state(isInvalid)],
    valid: [state((element) => CONTROLS.has(element.tag) && !isInvalid(element))],
    "read-write": [state(isEditable)],
    "read-only": [state((element) => !isEditable(element))],
    "placeholder-shown": [state((element) => isBlank(element) && has(element, "placeholder"))],
    open: [state((element) => (element.tag === "details" || element.tag === "dialog") && has(element, "open"))],
  }),
]);

export function languageSelector(ranges: readonly string[]): SimpleSelector {
  return state((element) => {
    const language = `${languageOf(element)}-`;
    return ranges.some((range) => language.startsWith(`${range}-`));
  });
}

export function directionSelector(direction: string): SimpleSelector {
  return state((element) => directionOf(element) === direction);
}
