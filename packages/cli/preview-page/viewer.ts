// Shows a PDF's pages with pdf.js. Only those near the window are drawn, and each keeps its old picture until the new
// one is ready, so a change neither flickers nor moves the view.
import {
  GlobalWorkerOptions,
  getDocument,
  type PDFDocumentProxy,
  type PDFPageProxy,
  PDFWorker,
  TextLayer,
} from "pdfjs-dist";
import { create } from "./elements.js";

const PX_PER_POINT = 96 / 72;
/** Browsers refuse larger canvases. */
const LONGEST_CANVAS_SIDE = 16_384;

GlobalWorkerOptions.workerSrc = "pdf.worker.min.mjs";

async function paint(page: PDFPageProxy, width: number): Promise<HTMLElement[]> {
  const size = page.getViewport({ scale: 1 });
  const scale = width / size.width;
  const sharpest = Math.min(scale * devicePixelRatio, LONGEST_CANVAS_SIDE / Math.max(size.width, size.height));
  const viewport = page.getViewport({ scale: sharpest });
  const canvas = Object.assign(create("canvas"), { width: viewport.width, height: viewport.height });
  const container = create("div", "text");
  container.style.setProperty("--total-scale-factor", String(scale * page.userUnit));
  const text = new TextLayer({ textContentSource: await page.getTextContent(), container, viewport: size });
  await Promise.all([page.render({ canvas, viewport }).promise, text.render()]);
  return [canvas, container];
}

export class Viewer {
  readonly #container: HTMLElement;
  readonly #worker = new PDFWorker();
  readonly #observer = new IntersectionObserver((entries) => this.#follow(entries), { rootMargin: "100% 0px" });
  /** By the element that shows each. */
  readonly #pages = new Map<Element, PDFPageProxy>();
  readonly #nearWindow = new Set<Element>();
  #document: PDFDocumentProxy | undefined;
  #password: string | undefined;
  /** Where the reader was, and where a shorter document has left the window. */
  #scroll = { wanted: 0, reached: 0 };

  constructor(container: HTMLElement) {
    this.#container = container;
    addEventListener("resize", () => this.#drawNearWindow());
  }

  /** Await it before calling it again. */
  async show(url: string): Promise<void> {
    const pdf = await this.#load(url);
    const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1)));
    const wanted = scrollY === this.#scroll.reached ? this.#scroll.wanted : scrollY;
    this.#arrange(pages);
    scrollTo({ top: wanted });
    this.#scroll = { wanted, reached: scrollY };
    const outdated = this.#document;
    this.#document = pdf;
    await this.#drawNearWindow();
    await outdated?.destroy();
  }

  async #load(url: string): Promise<PDFDocumentProxy> {
    const data = await (await fetch(url)).arrayBuffer();
    const task = getDocument({ data, worker: this.#worker, password: this.#password, isEvalSupported: false });
    task.onPassword = (answer: (password: string | Error) => void) => {
      this.#password = prompt("The PDF's password") ?? undefined;
      answer(this.#password ?? new Error("It needs a password."));
    };
    return task.promise;
  }

  #arrange(pages: readonly PDFPageProxy[]): void {
    const frames = [...this.#container.querySelectorAll<HTMLElement>(".page")];
    for (const frame of frames.splice(pages.length)) {
      this.#observer.unobserve(frame);
      this.#nearWindow.delete(frame);
      this.#pages.delete(frame);
      frame.remove();
    }
    for (const [index, page] of pages.entries()) {
      const frame = frames[index] ?? this.#container.appendChild(create("section", "page"));
      const { width, height } = page.getViewport({ scale: PX_PER_POINT });
      Object.assign(frame.style, { width: `${width}px`, aspectRatio: `${width} / ${height}` });
      frame.ariaLabel = `Page ${index + 1}`;
      this.#pages.set(frame, page);
      this.#observer.observe(frame);
    }
  }

  #follow(entries: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) {
        this.#nearWindow.add(target);
        this.#draw(target);
      } else {
        this.#nearWindow.delete(target);
        target.replaceChildren();
      }
    }
  }

  async #drawNearWindow(): Promise<void> {
    await Promise.all([...this.#nearWindow].map((frame) => this.#draw(frame)));
  }

  async #draw(frame: Element): Promise<void> {
    const [page, width] = [this.#pages.get(frame), frame.clientWidth];
    const isCurrent = () =>
      this.#pages.get(frame) === page && this.#nearWindow.has(frame) && frame.clientWidth === width;
    try {
      const layers = page ? await paint(page, width) : [];
      if (isCurrent()) frame.replaceChildren(...layers);
    } catch (error) {
      // The pages of a document that has been replaced fail as it is destroyed.
      if (isCurrent()) frame.replaceChildren(create("p", "", `This page cannot be drawn: ${error}`));
    }
  }
}
