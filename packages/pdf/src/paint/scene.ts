import type { Job } from "@fulgur/api";
import type { Box, Rect, TextFragment } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import type { Canvas } from "../canvas/index.js";
import type { PdfFonts } from "../fonts/index.js";
import type { DocumentImages } from "../images/document-images.js";
import type { ImagePainter } from "../images/painter.js";
import type { InkFinder } from "./text/skip-ink.js";

/** Tells the content of a tagged PDF from its decoration. A mark lasts until the next one, or until `close`. */
export interface ContentMarker {
  /** Says whose content comes next: nobody's, if it is a repeat. */
  select(box: Box | undefined): void;
  /** What follows is the content of the selected box. A picture gives the area that it covers. */
  content(canvas: Canvas, picture?: Rect): void;
  /** Whether a space has to be written after the text, though none is seen. */
  needsSpaceAfter(text: TextFragment): boolean;
  /** What follows is decoration. */
  artifact(canvas: Canvas): void;
  /** Marks nest with graphics states and forms, so none may be open across either. */
  close(canvas: Canvas): void;
}

/** What painting needs beside a canvas and the fragments. */
export interface Scene {
  readonly job: Job;
  readonly fonts: PdfFonts;
  readonly images: DocumentImages;
  readonly imagePainter: ImagePainter;
  readonly inkFinder: InkFinder;
  readonly printBackground: boolean;
  /** The element whose background has gone to the canvas. */
  readonly canvasElement: Element | undefined;
  /** What a fixed background is positioned in. */
  readonly viewport: Rect;
  readonly marker: ContentMarker | undefined;
  /** Makes a rectangle of the canvas's user space follow the link of an `<a href>`. */
  addLink(canvas: Canvas, rect: Rect, anchor: Element): void;
}
