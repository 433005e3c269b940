import { type Element, firstChildElement } from "../dom.js";
import type { Viewport } from "../values/units.js";
import type { Cascade, ElementLineage, Pass, Styled } from "./cascade.js";
import type { Environment } from "./compute.js";
import { Trie } from "./trie.js";

/** The children of one element, and what they are styled under. */
interface Level {
  next: Element;
  readonly lineage: ElementLineage | undefined;
  readonly parent: Styled;
  readonly environment: Environment;
  readonly isShown: boolean;
}

interface WalkOptions {
  readonly containerSizes: ReadonlyMap<Element, Viewport> | undefined;
  checkpoint(): void;
  /** Called for the elements that may be drawn. */
  onStyled(element: Element, styled: Styled): void;
}

function holdsSvg(element: Element): boolean {
  return element.namespace === "svg" || element.children.some((child) => child.kind === "element" && holdsSvg(child));
}

/** Sets `style` and `pseudo` on the elements of a tree, some at a time, so that its caller can pause in between. */
export class TreeWalk {
  readonly #cascade: Cascade;
  readonly #pass: Pass;
  readonly #options: WalkOptions;
  readonly #levels: Level[];

  constructor(root: Element, cascade: Cascade, pass: Pass, options: WalkOptions) {
    this.#cascade = cascade;
    this.#pass = pass;
    this.#options = options;
    this.#levels = [
      { next: root, lineage: undefined, parent: cascade.top, environment: pass.environment, isShown: true },
    ];
  }

  /** Goes on by some elements, in document order, and tells whether more are left. */
  advance(count: number): boolean {
    const levels = this.#levels;
    for (let left = count; left > 0 && levels.length > 0; left--) {
      const level = levels[levels.length - 1];
      const element = level.next;
      if (element.nextElement) level.next = element.nextElement;
      else levels.pop();
      // Hidden SVG is styled all the same, since `use` and paint servers can refer to it.
      if (level.isShown || holdsSvg(element)) this.#style(element, level);
      this.#options.checkpoint();
    }
    return levels.length > 0;
  }

  #style(element: Element, level: Level): void {
    const pass = this.#pass;
    pass.environment = level.environment;
    const lineage = this.#cascade.lineageOf(element, level.lineage, pass);
    const styled = this.#cascade.style(element, lineage, level.parent, pass);
    const { style } = styled;
    element.style = style;
    element.pseudo = styled.pseudo;
    const isShown = level.isShown && style.display !== "none";
    if (isShown || element.namespace === "svg") this.#options.onStyled(element, styled);
    const next = firstChildElement(element);
    if (!next) return;
    let environment = level.lineage ? level.environment : { ...level.environment, root: style };
    const size = style.containerType === "normal" ? undefined : this.#options.containerSizes?.get(element);
    if (size) {
      const hasHeight = style.containerType === "size";
      environment = {
        ...environment,
        container: { ...size, names: style.containerName, hasHeight, outer: environment.container },
      };
    }
    // A container's size may count in the styles inside, so they are shared with no others.
    this.#levels.push({
      next,
      lineage,
      parent: size ? { ...styled, heritage: new Trie() } : styled,
      environment,
      isShown,
    });
  }
}
