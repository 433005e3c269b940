import type { Job } from "@fulgur/api";
import type { ComputedStyle, CounterStyleName, Element, Url, UrlImage } from "@fulgur/style";
import type { Font } from "@fulgur/text";
import type { Box } from "../box.js";
import type { NaturalSize } from "../replaced/content.js";
import { type CounterSnapshot, Counters } from "./counters.js";
import type { GeneratedText } from "./generated-text.js";

/** What building boxes needs from the stages around it. */
export interface TreeEnvironment {
  readonly job: Job;
  readonly isQuirks: boolean;
  fontOf(style: ComputedStyle): Font;
  /** The element that a URL such as `#intro` points to. */
  findTarget(reference: string): Element | undefined;
  /** The image of an `<img>` or the like. */
  imageOf(element: Element): UrlImage | undefined;
  /** Undefined if the image is missing or broken. */
  naturalSizeOf(url: Url, style: ComputedStyle): NaturalSize | undefined;
  svgSizeOf(element: Element): NaturalSize;
  formatCounter(value: number, style: CounterStyleName): string;
  /** With the counter style's prefix and suffix. */
  formatMarker(value: number, style: CounterStyleName): string;
}

/** What references may ask about an element. */
export interface ElementRecord {
  counters?: CounterSnapshot;
  before?: GeneratedText;
  after?: GeneratedText;
  marker?: GeneratedText;
}

/** What is carried along, and gathered, while the boxes of a document are built. */
export class TreeState {
  readonly environment: TreeEnvironment;
  readonly counters = new Counters();
  quoteDepth = 0;
  /** While a reference is read: how deep those inside it go, and how much text they have given. */
  readonly quoting = { depth: 0, length: 0 };
  readonly records = new Map<Element, ElementRecord>();
  /** Boxes to link with their ancestors once those exist. */
  outOfFlow: Box[] = [];
  varying: Box[] = [];
  usesFlex = false;
  usesPrintFeatures = false;
  /** The document steps a counter named `page` itself, as those made for browsers do, so the body's is not ours. */
  countsOwnPages = false;

  constructor(environment: TreeEnvironment) {
    this.environment = environment;
  }
}
