// Turns references into `data:` URLs, for what Chromium cannot or may not fetch: files, and all that a header uses.
import {
  type BackendRequest,
  charsetOf,
  decodeAs,
  escapeHtml,
  isWebUrl,
  limitError,
  type Resource,
  type ResourceKind,
} from "@fulgur/api";
import type { DefaultTreeAdapterTypes as Html } from "parse5";
import { mediaTypeOf, toBase64 } from "./media-type.js";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const URL_TOKEN = String.raw`url\(\s*(?:${STRING}|(?:[^\s)"'\\]|\\.)*)\s*\)`;
/** Comments and strings are matched only so that what they hold is passed over. */
const CSS_TOKENS = new RegExp(
  String.raw`/\*.*?\*/|@import\s*(?<imported>${URL_TOKEN}|${STRING})(?<conditions>[^;]*);?|(?<url>${URL_TOKEN})|${STRING}`,
  "gis",
);
const IMPORT_CONDITIONS =
  /^\s*(?<layer>layer(?:\(.*?\))?)?\s*(?:supports(?<supports>\((?:[^()]|\([^()]*\))*\)))?(?<media>.*)$/is;
const NOT_A_RESOURCE = /^(?:#|data:|$)/i;
const FONT_FILE = /\.(?:woff2?|[ot]tf|ttc|eot)(?:$|[?#])/i;

/** Stands for a resource that could not be loaded. */
export const NOTHING = "data:,";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: Promise<string | undefined>;
}

async function applyEdits(source: string, edits: readonly Edit[]): Promise<string> {
  const ordered = edits.toSorted((first, second) => first.start - second.start);
  const texts = await Promise.all(ordered.map((edit) => edit.text));
  let result = "";
  let position = 0;
  for (const [index, { start, end }] of ordered.entries()) {
    if (texts[index] === undefined || start < position) continue;
    result += source.slice(position, start) + texts[index];
    position = end;
  }
  return result + source.slice(position);
}

/** https://drafts.csswg.org/css-syntax-3/#consume-escaped-code-point */
function referenceOf(token: string): string {
  const inner = token.replace(/^url\(\s*|\s*\)$/gi, "").replace(/^(["'])(.*)\1$/s, "$2");
  return inner.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_escape, hex?: string, character = "") =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character,
  );
}

function underConditions(css: string, conditions: string): string {
  const { layer, supports, media = "" } = IMPORT_CONDITIONS.exec(conditions)?.groups ?? {};
  const preludes = [
    layer && `@layer ${layer.slice("layer(".length, -1)}`,
    supports && `@supports ${supports}`,
    media.trim() && `@media ${media}`,
  ];
  return preludes.reduce<string>((body, prelude) => (prelude ? `${prelude}{${body}}` : body), css);
}

export function decodeCss({ bytes, contentType }: Resource): string {
  return decodeAs(bytes, charsetOf(contentType) ?? "utf-8");
}

/**
 * - `"everything"`: for a header or footer, which can fetch nothing.
 * - `"files"`: for CSS that is moved away from its URL. Its imports are inlined and its web addresses made absolute.
 * - `"unrequestable"`: for what stays in place. Only references that a web page cannot request, such as `file:` URLs.
 */
export type InlineScope = "everything" | "files" | "unrequestable";

export class Inliner {
  readonly #request: BackendRequest;
  readonly #scope: InlineScope;

  constructor(request: BackendRequest, scope: InlineScope) {
    this.#request = request;
    this.#scope = scope;
  }

  /** `importers` are the URLs of the sheets that led to this one. */
  async css(css: string, base: string, importers: readonly string[] = []): Promise<string> {
    if (!this.#mayChange(css)) return css;
    const edits = [...css.matchAll(CSS_TOKENS)].flatMap(({ 0: token, index: start, groups = {} }): Edit[] => {
      const end = start + token.length;
      if (groups.imported) {
        const reference = referenceOf(groups.imported);
        if (this.#scope === "unrequestable" && !this.#wants(reference, base)) return [];
        const imported = this.#import(reference, base, importers);
        return [{ start, end, text: imported.then((text) => underConditions(text, groups.conditions)) }];
      }
      if (!groups.url) return [];
      const reference = referenceOf(groups.url);
      const replacement = this.#replace(reference, base, FONT_FILE.test(reference) ? "font" : "image");
      return [{ start, end, text: replacement.then((url) => url && `url(${JSON.stringify(url)})`) }];
    });
    return applyEdits(css, edits);
  }

  async html(html: string, base: string): Promise<string> {
    if (!this.#mayChange(html)) return html;
    const { parse } = await import("parse5");
    const edits: Edit[] = [];
    const unvisited: Html.Node[] = [parse(html, { sourceCodeLocationInfo: true })];
    for (let node = unvisited.pop(); node; node = unvisited.pop()) {
      if ("tagName" in node) edits.push(...this.#editsOf(node, base));
      if ("childNodes" in node) for (const child of node.childNodes) unvisited.push(child);
    }
    return applyEdits(html, edits);
  }

  #mayChange(text: string): boolean {
    if (this.#scope !== "unrequestable") return true;
    return /file:/i.test(text) || [...this.#request.images.keys()].some((name) => URL.canParse(name));
  }

  #editsOf(element: Html.Element, base: string): Edit[] {
    const edits = element.attrs.flatMap((attribute): Edit[] => {
      const name = attribute.prefix ? `${attribute.prefix}:${attribute.name}` : attribute.name;
      const place = element.sourceCodeLocation?.attrs?.[name];
      const value = place && this.#rewriteAttribute(element, attribute, base);
      if (!value) return [];
      const text = value.then((text) =>
        text && text !== attribute.value ? `${name}="${escapeHtml(text)}"` : undefined,
      );
      return [{ start: place.startOffset, end: place.endOffset, text }];
    });
    const [content] = element.childNodes;
    if (element.tagName === "style" && content && "value" in content && content.sourceCodeLocation) {
      const { startOffset: start, endOffset: end } = content.sourceCodeLocation;
      edits.push({
        start,
        end,
        text: this.css(content.value, base).then((css) => css.replace(/<\/style/gi, "<\\/style")),
      });
    }
    return edits;
  }

  #rewriteAttribute({ tagName, attrs }: Html.Element, { name, value }: { name: string; value: string }, base: string) {
    if (name === "style") return this.css(value, base);
    if (name === "src" || name === "background" || name === "poster" || (name === "href" && tagName === "image")) {
      return this.#replace(value, base, tagName === "script" || tagName === "iframe" ? "other" : "image");
    }
    const isSheet = tagName === "link" && attrs.some((each) => each.name === "rel" && /stylesheet/i.test(each.value));
    if (name !== "href" || !isSheet || !this.#wants(value, base)) return undefined;
    return this.#import(value, base, []).then(
      (css) => `data:text/css;charset=utf-8;base64,${toBase64(Buffer.from(css))}`,
    );
  }

  #wants(reference: string, base: string): boolean {
    if (NOT_A_RESOURCE.test(reference)) return false;
    if (this.#scope === "everything" || /^file:/i.test(reference)) return true;
    const isNamed = this.#request.images.has(reference);
    if (this.#scope === "unrequestable") return isNamed && URL.canParse(reference);
    return isNamed || (base.startsWith("file:") && !URL.canParse(reference) && !reference.startsWith("//"));
  }

  /** Undefined if the reference can stay. One that cannot be loaded, which the loader has warned of, leads nowhere. */
  async #replace(reference: string, base: string, kind: ResourceKind): Promise<string | undefined> {
    if (this.#wants(reference, base)) {
      const resource = await this.#request.job.loader.load({ reference, base, kind });
      const fragment = /#.*/s.exec(reference)?.[0] ?? "";
      return resource ? `data:${mediaTypeOf(resource)};base64,${toBase64(resource.bytes)}${fragment}` : NOTHING;
    }
    // The page itself resolves what has the page for its base, wherever a redirect or a session has taken it.
    const { document } = this.#request;
    const hasOwnBase = isWebUrl(base) && !("url" in document && document.url === base);
    const isMoved = this.#scope === "files" && hasOwnBase && !NOT_A_RESOURCE.test(reference);
    return isMoved && URL.canParse(reference, base) ? new URL(reference, base).href : undefined;
  }

  async #import(reference: string, base: string, importers: readonly string[]): Promise<string> {
    const { loader, limits } = this.#request.job;
    const sheet = await loader.load({ reference, base, kind: "stylesheet" });
    if (!sheet || importers.includes(sheet.url)) return "";
    if (importers.length >= limits.maxImportDepth) throw limitError(limits, "maxImportDepth", "The nesting of @import");
    const inliner = this.#scope === "unrequestable" ? new Inliner(this.#request, "files") : this;
    return inliner.css(decodeCss(sheet), sheet.url, [...importers, sheet.url]);
  }
}
