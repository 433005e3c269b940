import { contentList, counterChanges, counterStyleName, stringAssignment } from "../values/content.js";
import { image } from "../values/image.js";
import { integerFrom } from "../values/numeric.js";
import { after, commaList, either, keywords, mapped, noneOr, type Parser, repeated, string } from "../values/reader.js";
import type { ListStyleType } from "../values/types.js";
import { inherited, keywordProperty, property } from "./longhand.js";

const listStyleType: Parser<ListStyleType> = either(
  counterStyleName,
  mapped(string, (text) => ({ text })),
);

const quotePair: Parser<readonly [open: string, close: string]> = (input) => {
  const [open, close] = [string(input), string(input)];
  return open === undefined || close === undefined ? undefined : [open, close];
};

/** The alternative text after a slash is not printed. */
const contentWithAlternative: typeof contentList = (input) => {
  const items = contentList(input);
  if (items) after("/", contentList)(input);
  return items;
};

export const GENERATED_PROPERTIES = {
  content: property(either(keywords("normal", "none"), contentWithAlternative), "normal"),
  /** `quotesOf(style)` resolves `auto` by language. */
  quotes: inherited(property(either(keywords("auto"), noneOr(repeated(quotePair))), "auto")),
  counterReset: property(counterChanges("reset"), []),
  counterIncrement: property(counterChanges("increment"), []),
  counterSet: property(counterChanges("set"), []),
  listStyleType: inherited(property(listStyleType, "disc")),
  listStylePosition: inherited(keywordProperty("outside", "inside")),
  listStyleImage: inherited(property(either(keywords("none"), image), "none")),
  stringSet: property(noneOr(commaList(stringAssignment)), []),
  bookmarkLevel: property(either(keywords("none"), integerFrom(1)), "none"),
  bookmarkLabel: property(contentList, [{ type: "content", part: "text" }]),
  bookmarkState: keywordProperty("open", "closed"),
};
