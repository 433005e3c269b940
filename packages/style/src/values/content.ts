import { image } from "./image.js";
import { integer } from "./numeric.js";
import {
  after,
  customIdent,
  either,
  keywordMap,
  keywords,
  mapped,
  noneOr,
  type Parser,
  repeated,
  string,
  urlText,
} from "./reader.js";
import type { ContentItem, CounterChange, CounterStyleName, StringAssignment } from "./types.js";

const name = customIdent("none");

const symbols: Parser<CounterStyleName> = (input) => {
  const system = input.keyword("cyclic", "numeric", "alphabetic", "symbolic", "fixed") ?? "symbolic";
  const list = repeated(string)(input) ?? [];
  return list.length >= (system === "numeric" || system === "alphabetic" ? 2 : 1)
    ? { system, symbols: list }
    : undefined;
};

export const counterStyleName: Parser<CounterStyleName> = (input) =>
  input.keyword("none") ?? name(input) ?? input.call("symbols", symbols);

function counter(isNested: boolean): Parser<Extract<ContentItem, { type: "counter" }>> {
  return (input) => {
    const counterName = name(input);
    const separator = isNested ? after(",", string)(input) : undefined;
    if (counterName === undefined || (isNested && separator === undefined)) return undefined;
    return { type: "counter", name: counterName, separator, style: after(",", counterStyleName)(input) ?? "decimal" };
  };
}

const target: Parser<string> = (input) => string(input) ?? urlText(input);

function targetCounter(isNested: boolean): Parser<ContentItem> {
  return (input) => {
    const reference = target(input);
    const item = after(",", counter(isNested))(input);
    return reference === undefined || !item ? undefined : { ...item, type: "target-counter", target: reference };
  };
}

const part = either(keywords("text", "before", "after", "first-letter", "marker"), keywordMap({ content: "text" }));

const targetText: Parser<ContentItem> = (input) => {
  const reference = target(input);
  if (reference === undefined) return undefined;
  return { type: "target-text", target: reference, part: after(",", part)(input) ?? "text" };
};

function pageValue(type: "string" | "element"): Parser<ContentItem> {
  const assignment = after(",", keywords("first", "start", "last", "first-except"));
  return (input) => {
    const valueName = name(input);
    return valueName === undefined ? undefined : { type, name: valueName, assignment: assignment(input) ?? "first" };
  };
}

const FUNCTIONS = new Map(
  Object.entries<Parser<ContentItem>>({
    counter: counter(false),
    counters: counter(true),
    "target-counter": targetCounter(false),
    "target-counters": targetCounter(true),
    "target-text": targetText,
    string: pageValue("string"),
    element: pageValue("element"),
    leader: mapped(either(keywordMap({ dotted: ".", solid: "_", space: " " }), string), (text) => ({
      type: "leader",
      text,
    })),
    content: (input) => ({ type: "content", part: part(input) ?? "text" }),
  }),
);

const contentItem: Parser<ContentItem> = (input) => {
  const text = string(input);
  if (text !== undefined) return { type: "text", text };
  const quote = input.keyword("open-quote", "close-quote", "no-open-quote", "no-close-quote");
  if (quote) return { type: "quote", quote };
  if (input.keyword("contents")) return { type: "content", part: "text" };
  const picture = image(input);
  if (picture) return { type: "image", image: picture };
  const functionName = input.peek()?.name ?? "";
  const parse = FUNCTIONS.get(functionName);
  return parse && input.call(functionName, parse);
};

export const contentList = repeated(contentItem);

export const stringAssignment: Parser<StringAssignment> = (input) => {
  const [stringName, content] = [name(input), contentList(input)];
  return stringName === undefined || !content ? undefined : { name: stringName, content };
};

export function counterChanges(kind: "reset" | "increment" | "set"): Parser<readonly CounterChange[]> {
  const change: Parser<CounterChange> = (input) => {
    const reversedName = kind === "reset" ? input.call("reversed", name) : undefined;
    const counterName = reversedName ?? name(input);
    if (counterName === undefined) return undefined;
    const value = integer(input);
    const reversed = reversedName !== undefined;
    const countsItems = reversed && value === undefined;
    return { name: counterName, value: value ?? (kind === "increment" ? 1 : 0), countsItems, reversed };
  };
  return noneOr(repeated(change));
}
