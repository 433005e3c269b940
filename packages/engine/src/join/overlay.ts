import type { BackendRequest, HtmlDocument, Warning } from "@fulgur/api";
import { type Fragment, type LayoutSettings, layoutDocument, type Page, type StyledSource } from "@fulgur/layout";
import type { PdfWriter } from "@fulgur/pdf";
import type { NativeBackend } from "../native/index.js";
import type { RenderMonitor } from "../render-monitor.js";
import type { Part } from "./part.js";

export interface OverlayLayout {
  /** In px. */
  readonly height: number;
  /** `x` and `y` are px from the top left corner of the paper. */
  draw(part: Part, pageIndex: number, corner: { x: number; y: number }): void;
}

interface OverlayContext {
  readonly request: BackendRequest & { readonly document: HtmlDocument };
  readonly monitor: RenderMonitor;
  readonly native: NativeBackend;
  readonly writer: () => PdfWriter;
}

async function pagesOf(source: StyledSource, settings: LayoutSettings): Promise<Page[]> {
  const { sink } = await layoutDocument(source, settings, () => {
    const pages: Page[] = [];
    return { pages, addPage: (page: Page) => pages.push(page), addMargins() {} };
  });
  return sink.pages;
}

/** How far the absolute and fixed boxes among these reach from the top of the page. `parentY` is where they start. */
function positionedExtent(fragments: readonly Fragment[], parentY: number, extent = { top: 0, bottom: 0 }) {
  for (const fragment of fragments) {
    if (fragment.kind !== "box" && fragment.kind !== "line") continue;
    const y = parentY + fragment.y;
    if (fragment.kind === "box" && fragment.box.placement === "out-of-flow") {
      extent.top = Math.min(extent.top, y);
      extent.bottom = Math.max(extent.bottom, y + fragment.height);
    }
    positionedExtent(fragment.children, y, extent);
  }
  return extent;
}

/** A document that is printed natively over pages of either backend, such as a header that differs on each. */
export class Overlay {
  readonly #context: OverlayContext;

  constructor(context: OverlayContext) {
    this.#context = context;
  }

  get html(): string {
    return this.#context.request.document.html;
  }

  get warnings(): Warning[] {
    return this.#context.monitor.warnings;
  }

  /** Lays out a variant of its HTML. Pages after the first go below it. */
  async layOut(html: string): Promise<OverlayLayout> {
    const { request, native, writer } = this.#context;
    const { source, painting } = await native.prepare({ ...request, document: { ...request.document, html } });
    let pages = await pagesOf(source, request.options);
    const [{ content, scale, width, height }] = pages;
    const { top, bottom } = positionedExtent(content.children, 0);
    // A page as tall as its content has no room for what is fixed, or is placed from its bottom edge.
    const needed = (Math.max(bottom, content.height) - top) * scale;
    if (pages.length === 1 && needed > height + 1) {
      const page = { ...request.options.page, size: { width, height: Math.ceil(needed) } };
      pages = await pagesOf(source, { ...request.options, page });
    }
    const draw: OverlayLayout["draw"] = ({ document }, pageIndex, corner) => {
      const painter = writer().addDocument(painting);
      let { y } = corner;
      for (const page of pages) {
        painter.drawOver(document.sheets[pageIndex], page, { ...corner, y });
        y += page.height;
      }
      painter.finish();
    };
    return { height: pages.reduce((sum, { height }) => sum + height, 0), draw };
  }
}
