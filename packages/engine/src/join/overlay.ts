import type { BackendRequest, HtmlDocument, Warning } from "@fulgur/api";
import { layoutDocument, type Page } from "@fulgur/layout";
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
    const { sink } = await layoutDocument(source, request.options, () => {
      const pages: Page[] = [];
      return { pages, addPage: (page: Page) => pages.push(page), addMargins() {} };
    });
    const draw: OverlayLayout["draw"] = ({ document }, pageIndex, corner) => {
      const painter = writer().addDocument(painting);
      let { y } = corner;
      for (const page of sink.pages) {
        painter.drawOver(document.sheets[pageIndex], page, { ...corner, y });
        y += page.height;
      }
      painter.finish();
    };
    return { height: sink.pages.reduce((sum, { height }) => sum + height, 0), draw };
  }
}
