// What layout is given.
import type { PageSettings } from "@fulgur/api";
import type { Element, PageDescription, PageStyle, Viewport } from "@fulgur/style";
import type { TreeEnvironment } from "./tree/state.js";

/** The `header` or `footer` option. */
export interface HeaderFooter {
  /** Its children are what is printed. */
  readonly container: Element;
  readonly skipFirst: boolean;
}

export interface StyledSource extends TreeEnvironment {
  readonly root: Element;
  readonly hasLineHeightQuirk: boolean;
  readonly header: HeaderFooter | undefined;
  readonly footer: HeaderFooter | undefined;
  /** The text for elements of class `title`, `url` and `date` in a header or footer. */
  readonly placeholders: ReadonlyMap<string, string>;
  pageStylesOf(page: PageDescription): PageStyle;
  /** Whether it has query containers, whose sizes the styles inside them wait for. */
  readonly hasContainers: boolean;
  resizeContainers(sizes: ReadonlyMap<Element, Viewport>): Promise<void>;
  /** Computes the styles again for a larger viewport, and tells whether any of them depends on it. */
  restyle(viewport: { readonly width: number; readonly height: number }): Promise<boolean>;
}

export interface LayoutSettings {
  readonly page: PageSettings;
  readonly scale: number;
  readonly shrinkToFit: boolean;
  /** Called with the number of pages laid out so far. */
  readonly onPage?: (done: number, total: number | undefined) => void;
}
