import type { Element } from "../dom.js";
import { type Medium, matchesMedia } from "../sheets/media-queries.js";
import { NestingTooDeep, parseTokens, splitTokens, type Token } from "../syntax/tokens.js";
import { bestForPrint, isReadableImageType } from "../values/image.js";
import { nonNegativeLength } from "../values/numeric.js";
import { parseAll } from "../values/reader.js";
import { InitialContext } from "../values/units.js";

export interface ImageSource {
  readonly reference: string;
  readonly resolution: number;
}

/** A URL runs to white space, and a comma at its end closes the candidate. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s+([^,]*)|$)/g;
const MAX_QUERY_DEPTH = 32;

function queryTokens(text = ""): Token[] {
  try {
    return parseTokens(text, MAX_QUERY_DEPTH);
  } catch (error) {
    if (error instanceof NestingTooDeep) return parseTokens("not all");
    throw error;
  }
}

/** https://html.spec.whatwg.org/#parse-a-sizes-attribute */
function sourceWidth(element: Element, medium: Medium): number {
  for (const entry of splitTokens(queryTokens(element.attribute("sizes")), ",")) {
    const width = parseAll(entry.slice(-1), nonNegativeLength, new InitialContext(medium));
    if (width && matchesMedia(entry.slice(0, -1), medium)) return width;
  }
  return medium.width;
}

function sourceSet(element: Element, medium: Medium): ImageSource[] {
  const srcset = element.attribute("srcset");
  if (!srcset) return [];
  const width = sourceWidth(element, medium);
  return [...srcset.matchAll(CANDIDATE)].flatMap(([, reference, descriptor]) => {
    const [, amount, unit] = /^(\d+(?:\.\d+)?|\.\d+)([wx])/.exec(descriptor || "1x") ?? [];
    const resolution = unit === "w" ? Number(amount) / width : Number(amount);
    return resolution > 0 ? [{ reference, resolution }] : [];
  });
}

function attributeSource(element: Element, name: string): ImageSource | undefined {
  const reference = element.attribute(name)?.trim();
  return reference ? { reference, resolution: 1 } : undefined;
}

/** https://html.spec.whatwg.org/#selecting-an-image-source */
function selectSource(image: Element, medium: Medium): ImageSource | undefined {
  for (const source of image.parent?.tag === "picture" ? image.parent.children : []) {
    if (source === image) break;
    if (source.kind !== "element" || source.tag !== "source") continue;
    const applies =
      isReadableImageType(source.attribute("type")) && matchesMedia(queryTokens(source.attribute("media")), medium);
    const chosen = applies ? bestForPrint(sourceSet(source, medium)) : undefined;
    if (chosen) return chosen;
  }
  const fallback = attributeSource(image, "src");
  const usesWidths = /\dw\b/.test(image.attribute("srcset") ?? "");
  const candidates = sourceSet(image, medium);
  return bestForPrint(fallback && !(usesWidths && candidates.length > 0) ? [...candidates, fallback] : candidates);
}

export function imageSource(element: Element, medium: Medium): ImageSource | undefined {
  switch (element.tag) {
    case "img":
      return selectSource(element, medium);
    case "input":
      return element.attribute("type")?.toLowerCase() === "image" ? attributeSource(element, "src") : undefined;
    case "object":
      return attributeSource(element, "data");
    case "embed":
      return attributeSource(element, "src");
    case "video":
      return attributeSource(element, "poster");
    default:
      return undefined;
  }
}
