// Chromium lets `@page` beat its print settings. Here an option beats `@page`, so options go in as important rules.
import {
  checkPageRoom,
  DEFAULT_PAGE_MARGIN,
  DEFAULT_PAGE_SIZE,
  orient,
  type PageSettings,
  type PageSize,
  PX_PER_POINT,
  parsePageSize,
  type Side,
} from "@fulgur/api";
import { type PageRule, readPageRules } from "../in-page/page-rules.js";
import type { Tab } from "../page/tab.js";

/** The least top and bottom margins, in px, that hold the header and the footer. */
export type Room = Readonly<Partial<Record<Side, number>>>;

const SIDES = ["top", "right", "bottom", "left"] as const;
const PX_PER_INCH = 96;

/** Chromium takes its settings in whole points, paper rounded up and margins down. The same page as a rule must too. */
const paperPoints = (px: number) => `${Math.ceil(px / PX_PER_POINT - 0.001)}pt`;
const marginPoints = (px: number) => `${Math.floor(px / PX_PER_POINT + 0.001)}pt`;

function parseSize(size: string): PageSize | undefined {
  try {
    return parsePageSize(/^(?:landscape|portrait)$/.test(size) ? `A4 ${size}` : size);
  } catch {
    return undefined;
  }
}

export async function findPageRules({ scripting, devTools }: Tab): Promise<PageRule[]> {
  const { rules, unread } = await scripting.call(readPageRules, {});
  if (unread.length === 0) return rules;
  const frameId = await scripting.mainFrameId();
  const texts = unread.map(async (url) => {
    const sheet = await devTools.send("Page.getResourceContent", { frameId, url }).catch(() => undefined);
    return [url, sheet?.base64Encoded ? atob(sheet.content) : (sheet?.content ?? "")];
  });
  return (await scripting.call(readPageRules, Object.fromEntries(await Promise.all(texts)))).rules;
}

/** The page as the options, the document's rules and the defaults decide it, in that order. All lengths are px. */
export class PageSetup {
  /** Of a page that no selector picks out. */
  readonly size: PageSize;
  readonly #settings: PageSettings;
  readonly #rules: readonly PageRule[];

  constructor(settings: PageSettings, rules: readonly PageRule[]) {
    const styled = rules.findLast((rule) => !rule.selector && rule.size);
    this.#settings = settings;
    this.#rules = rules;
    this.size = settings.size ?? orient((styled && parseSize(styled.size)) ?? DEFAULT_PAGE_SIZE, settings.landscape);
  }

  get contentWidth(): number {
    return this.size.width - this.margin("left") - this.margin("right");
  }

  /** Of a page that no selector picks out. */
  margin(side: Side, room: Room = {}): number {
    const rule = this.#rules.findLast(({ selector, margin }) => !selector && margin[side]);
    return Math.max(room[side] ?? 0, this.#settings.margin[side] ?? this.#marginIn(rule, side) ?? DEFAULT_PAGE_MARGIN);
  }

  /** One template serves every page, so it has to fit the narrowest margin. */
  leastMargin(side: Side, room: Room): number {
    const styled =
      this.#settings.margin[side] === undefined ? this.#rules.map((rule) => this.#marginIn(rule, side)) : [];
    return Math.max(room[side] ?? 0, Math.min(this.margin(side), ...styled.filter((px) => px !== undefined)));
  }

  checkRoom(room: Room): void {
    const [top, right, bottom, left] = SIDES.map((side) => this.margin(side, room));
    checkPageRoom(this.size, { top, right, bottom, left });
  }

  /** `height` is that of the paper, which `size` may leave open. */
  overridingCss(height: number, room: Room): string {
    const { size, margin } = this.#settings;
    const forAll = SIDES.flatMap((side) => {
      const px = margin[side] === undefined ? undefined : this.margin(side, room);
      if (px !== undefined) return `margin-${side}:${px === room[side] ? `${px}px` : marginPoints(px)}`;
      return room[side] ? `margin-${side}:max(${marginPoints(DEFAULT_PAGE_MARGIN)},${room[side]}px)` : [];
    });
    if (size) forAll.push(`size:${paperPoints(size.width)} ${paperPoints(height)}`);
    const blocks = [
      ["", forAll] as const,
      ...this.#rules.map((rule) => [rule.selector, this.#overrides(rule, room)] as const),
    ];
    return blocks
      .filter(([, declarations]) => declarations.length > 0)
      .map(
        ([selector, declarations]) => `@page ${selector}{${declarations.map((each) => `${each}!important;`).join("")}}`,
      )
      .join("");
  }

  /** For `Page.printToPDF`: the page of a document that has no `@page`. */
  printSettings(height: number) {
    const paper = this.#settings.size ? { ...this.size, height } : orient(DEFAULT_PAGE_SIZE, this.#settings.landscape);
    const [marginTop, marginRight, marginBottom, marginLeft] = SIDES.map(
      (side) => (this.#settings.margin[side] ?? DEFAULT_PAGE_MARGIN) / PX_PER_INCH,
    );
    // Chromium refuses default margins that fill the paper, even when `@page` sets others.
    const paperWidth = Math.max(paper.width / PX_PER_INCH, marginLeft + marginRight + 0.1);
    const paperHeight = Math.max(Number(paper.height) / PX_PER_INCH, marginTop + marginBottom + 0.1);
    return { paperWidth, paperHeight, marginTop, marginRight, marginBottom, marginLeft, preferCSSPageSize: true };
  }

  #overrides(rule: PageRule, room: Room): string[] {
    const { size, landscape, margin } = this.#settings;
    const declarations = SIDES.flatMap((side) => {
      const px = margin[side] === undefined && room[side] ? this.#marginIn(rule, side) : undefined;
      return px === undefined ? [] : `margin-${side}:${Math.max(px, room[side] ?? 0)}px`;
    });
    const styled = size || landscape === undefined ? undefined : parseSize(rule.size);
    const turned = styled && orient(styled, landscape);
    return turned ? [...declarations, `size:${turned.width}px ${turned.height}px`] : declarations;
  }

  #marginIn(rule: PageRule | undefined, side: Side): number | undefined {
    const { width, height } = this.size;
    const margin = rule?.margin[side];
    const base = side === "left" || side === "right" || height === "auto" ? width : height;
    return margin && margin.px + (margin.percent * base) / 100;
  }
}
