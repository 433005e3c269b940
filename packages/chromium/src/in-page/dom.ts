// The functions of this folder are sent to the browser as source text, so each may use only its argument and these
// globals. TypeScript's own DOM library would declare its names for every other package too.

export interface Style extends Iterable<string> {
  getPropertyValue(name: string): string;
}

export interface Rule {
  readonly cssText: string;
  readonly cssRules?: Iterable<Rule>;
  readonly style?: Style;
  readonly selectorText?: string;
  readonly media?: { readonly mediaText: string };
  readonly conditionText?: string;
  readonly styleSheet?: StyleSheet | null;
}

export interface StyleSheet {
  readonly href: string | null;
  readonly disabled: boolean;
  readonly media: { readonly mediaText: string };
  /** Throws if the sheet is from another origin. */
  readonly cssRules: Iterable<Rule>;
  replaceSync(css: string): void;
}

export interface Text {
  readonly data: string;
}

export interface Element {
  readonly localName: string;
  readonly childNodes: ArrayLike<Element | Text> & Iterable<Element | Text>;
  readonly classList: { contains(name: string): boolean };
  readonly scrollHeight: number;
  readonly ownerSVGElement?: Element | null;
  id: string;
  innerHTML: string;
  textContent: string;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  querySelectorAll(selector: string): Iterable<Element>;
  appendChild(child: Element): Element;
  prepend(child: Element): void;
  remove(): void;
  addEventListener(type: string, listener: () => void): void;
  checkVisibility(): boolean;
  computedStyleMap(): Iterable<[string, Iterable<{ toString(): string }>]>;
  getBoundingClientRect(): { readonly height: number };
}

export interface Image extends Element {
  readonly complete: boolean;
  readonly src: string;
  readonly currentSrc: string;
  readonly naturalWidth: number;
  loading: string;
  decode(): Promise<void>;
}

export interface FontFace {
  readonly family: string;
  readonly weight: string;
  readonly status: string;
  load(): Promise<unknown>;
}

export interface Document {
  readonly documentElement: Element;
  readonly scrollingElement: Element | null;
  readonly head: Element | null;
  readonly body: Element;
  readonly title: string;
  readonly images: Iterable<Image>;
  readonly styleSheets: Iterable<StyleSheet>;
  readonly fonts: Set<FontFace> & { readonly ready: Promise<unknown> };
  adoptedStyleSheets: StyleSheet[];
  createElement(name: string): Element;
  getElementById(id: string): Element | null;
  querySelectorAll(selector: string): Iterable<Element>;
}

export interface Window {
  readonly document: Document;
  readonly top: Window;
  readonly origin: string;
  readonly scrollY: number;
  readonly innerHeight: number;
  readonly localStorage: { setItem(key: string, value: string): void };
  readonly CSS: { supports(condition: string): boolean };
  readonly CSSStyleSheet: new () => StyleSheet;
  readonly CSSNumericValue: {
    parse(text: string): { toSum(...units: string[]): { readonly values: Iterable<{ readonly value: number }> } };
  };
  readonly FontFace: new (family: string, source: string | Uint8Array, descriptors?: object) => FontFace;
  readonly Uint8Array: Uint8ArrayConstructor & { fromBase64?(text: string): Uint8Array };
  getComputedStyle(element: Element, pseudo?: string): Style;
  matchMedia(query: string): { readonly matches: boolean };
  scrollBy(options: { top: number; behavior: "instant" }): void;

  /** What the page calls for `waitFor: { signal: true }`. */
  fulgurReady?: (() => void) & { wasCalled?: boolean };
  // The rest lives in our isolated world, where the page's scripts cannot see it.
  addedFaces?: FontFace[];
  addedSheets?: StyleSheet[];
  heldFaces?: FontFace[];
  undoMarks?: (() => void)[];
}
