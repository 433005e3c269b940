// References multiply: twenty elements that each refer twice to the next stand for a million. So what they lead to is
// built once for each way in which it can differ, and a heavy graphic is written once.
import type { ComputedStyle, Element, SvgPaint } from "@fulgur/style";
import { asForm } from "./form.js";
import type { Graphic } from "./graphic.js";
import { contextPaint, type Scope } from "./scope.js";

/** Text is shaped for its `scale` on paper. A stroke that does not scale needs the whole `matrix` when it is drawn. */
type Dependency = "scale" | "matrix";

interface Expansion {
  readonly graphic: Graphic | undefined;
  readonly elementCount: number;
  /** Those of its elements that are in forms, and so cost nothing to draw again. */
  readonly sparedCount: number;
  readonly dependencies: ReadonlySet<Dependency>;
}

/** What a referenced element depends on, besides its scope. */
export interface Reference {
  readonly target: Element;
  /** That of the `use` element, from which the copy inherits. */
  readonly style?: ComputedStyle;
  /** Anything else, such as a size. */
  readonly variant?: string;
}

/** Below this, a form's object would cost more than it saves. */
const FEWEST_ELEMENTS_IN_A_FORM = 200;
/** Building this many elements again takes a moment. Before any more, it is worth knowing if the limit will hold. */
const REBUILT_BEFORE_ESTIMATING = 10_000;

/** References that multiply, and yet cannot share a graphic or a form, cost several times more, and are charged so. */
const UNSHARED_WEIGHT = 8;
const DEEPEST_CHARGED = 3;

const referenceIn = (paint: SvgPaint | ComputedStyle["markerMid"]) => {
  if (typeof paint === "string") return paint;
  return "reference" in paint ? paint.reference : "url" in paint ? paint.url.reference : "color";
};

/** The graphics of the referenced elements of one SVG. */
export class Expansions {
  /** A graphic has stood in for another of about as many elements. The result is then good only for counting. */
  hasEstimated = false;
  readonly #mayEstimate: boolean;
  readonly #ids = new Map<unknown, number>();
  readonly #exact = new Map<string, Expansion>();
  readonly #similar = new Map<string, Expansion>();
  #rebuiltCount = 0;
  /** How many of the expansions under way are of a target that was built before. */
  #rebuildDepth = 0;
  #sparedCount = 0;
  #dependencies = new Set<Dependency>();

  constructor(mayEstimate: boolean) {
    this.#mayEstimate = mayEstimate;
  }

  /** Says so of what is being built. */
  dependOn(dependency: Dependency): void {
    this.#dependencies.add(dependency);
  }

  /** `scope` is the one inside the target. */
  graphicOf(reference: Reference, scope: Scope, build: () => Graphic | undefined): Graphic | undefined {
    const key = this.#exactKey(reference, scope);
    const keyAtScale = `${key} ${scope.scale}`;
    const known = this.#exact.get(key) ?? this.#exact.get(keyAtScale);
    if (known) return this.#reuse(known, scope);
    const likeness = this.#similarKey(reference, scope);
    const similar = this.#similar.get(likeness);
    if (similar && this.#mayEstimate && this.#rebuiltCount > REBUILT_BEFORE_ESTIMATING) {
      this.hasEstimated = true;
      return this.#reuse(similar, scope);
    }
    const expansion = similar ? this.#expandAgain(scope, build) : this.#expand(scope, build);
    if (!similar) this.#similar.set(likeness, expansion);
    this.#exact.set(expansion.dependencies.has("scale") ? keyAtScale : key, expansion);
    return expansion.graphic;
  }

  #reuse({ graphic, elementCount, sparedCount, dependencies }: Expansion, { builder }: Scope): Graphic | undefined {
    builder.count(elementCount);
    const unspared = elementCount - sparedCount;
    if (unspared >= FEWEST_ELEMENTS_IN_A_FORM) builder.surcharge(UNSHARED_WEIGHT * unspared);
    this.#sparedCount += sparedCount;
    for (const dependency of dependencies) this.dependOn(dependency);
    return graphic;
  }

  #expandAgain(scope: Scope, build: () => Graphic | undefined): Expansion {
    const rebuiltBefore = this.#rebuiltCount;
    scope.builder.surcharge(UNSHARED_WEIGHT * Math.min(this.#rebuildDepth++, DEEPEST_CHARGED));
    const expansion = this.#expand(scope, build);
    this.#rebuildDepth--;
    this.#rebuiltCount = rebuiltBefore + expansion.elementCount;
    return expansion;
  }

  #expand({ builder }: Scope, build: () => Graphic | undefined): Expansion {
    const [elementsBefore, sparedBefore, outer] = [builder.elementCount, this.#sparedCount, this.#dependencies];
    const dependencies = new Set<Dependency>();
    this.#dependencies = dependencies;
    let graphic = build();
    this.#dependencies = outer;
    for (const dependency of dependencies) this.dependOn(dependency);
    const elementCount = builder.elementCount - elementsBefore;
    const isHeavy = elementCount - (this.#sparedCount - sparedBefore) >= FEWEST_ELEMENTS_IN_A_FORM;
    if (isHeavy && !dependencies.has("matrix")) {
      graphic &&= asForm(graphic);
      this.#sparedCount = sparedBefore + elementCount;
    }
    return { graphic, elementCount, sparedCount: this.#sparedCount - sparedBefore, dependencies };
  }

  #exactKey({ target, style, variant }: Reference, scope: Scope): string {
    const objects = [target, style, ...contextPaintsOf(scope)].map((each) => this.#idOf(each));
    return `${objects} ${scope.viewport.width} ${scope.viewport.height} ${scope.isClip} ${variant}`;
  }

  /** Only what decides how many elements there are: the references that the target inherits. */
  #similarKey({ target, style }: Reference, scope: Scope): string {
    const inherited = style ? [style.fill, style.stroke, style.markerStart, style.markerMid, style.markerEnd] : [];
    return `${this.#idOf(target)} ${scope.isClip} ${[...inherited, ...contextPaintsOf(scope)].map(referenceIn)}`;
  }

  #idOf(value: unknown): number {
    const id = this.#ids.get(value) ?? this.#ids.size;
    this.#ids.set(value, id);
    return id;
  }
}

function contextPaintsOf(scope: Scope): SvgPaint[] {
  return [contextPaint("context-fill", scope).paint, contextPaint("context-stroke", scope).paint];
}
