import type { Anchor, Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { type Dictionary, type PdfFile, type Ref, text, type Value } from "../writer/index.js";
import { type LinkTarget, linkTargetOf } from "./link-target.js";
import type { Sheet } from "./sheet.js";

export interface Link {
  readonly sheet: Sheet;
  /** In the sheet's px. */
  readonly rect: Rect;
  readonly href: string;
  /** Undefined for a link inside an SVG. */
  readonly element: Element | undefined;
}

/** Further entries for a link's annotation, which has the given number. */
export type DescribeLink = (link: Link, annotation: Ref) => Dictionary;

/** PDF/A wants every annotation to have this flag. */
const PRINT_FLAG = 4;

function percentDecoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The links of one document. They are written last, as a link may point forwards. */
export class Links {
  readonly #baseUrl: string;
  readonly #links: Link[] = [];
  readonly #byId: Map<string, Value>;
  readonly #byName = new Map<string, Value>();
  #top: Value | undefined = undefined;

  constructor(baseUrl: string, elsewhere?: ReadonlyMap<string, Value>) {
    this.#byId = new Map(elsewhere);
    this.#baseUrl = baseUrl;
  }

  addAnchors(sheet: Sheet, anchors: readonly Anchor[]): void {
    this.#top ??= sheet.destination(0, 0);
    for (const { element, x, y } of anchors) {
      const id = element.attribute("id");
      const name = element.tag === "a" ? element.attribute("name") : undefined;
      if (id && !this.#byId.has(id)) this.#byId.set(id, sheet.destination(x, y));
      if (name && !this.#byName.has(name)) this.#byName.set(name, sheet.destination(x, y));
    }
  }

  add(link: Link): void {
    this.#links.push(link);
  }

  write(file: PdfFile, describe?: DescribeLink): void {
    for (const link of this.#links) {
      const target = linkTargetOf(link.href, this.#baseUrl);
      const action = target && this.#actionFor(target);
      if (!action) continue;
      const { sheet, rect } = link;
      const ref = file.reserve();
      const appearance = { Rect: sheet.rectangle(rect), Border: [0, 0, 0], F: PRINT_FLAG };
      file.add({ Type: "Annot", Subtype: "Link", ...appearance, ...action, ...describe?.(link, ref) }, ref);
      sheet.annotations.push(ref);
    }
  }

  #actionFor(target: LinkTarget): Dictionary | undefined {
    if ("uri" in target) return { A: { S: "URI", URI: text(target.uri) } };
    const Dest = this.#find(target.fragment);
    return Dest === undefined ? undefined : { Dest };
  }

  /** https://html.spec.whatwg.org/multipage/browsing-the-web.html#the-indicated-part-of-the-document */
  #find(fragment: string): Value | undefined {
    const named = (name: string) => this.#byId.get(name) ?? this.#byName.get(name);
    return named(fragment) ?? named(percentDecoded(fragment)) ?? (/^(top)?$/i.test(fragment) ? this.#top : undefined);
  }
}
