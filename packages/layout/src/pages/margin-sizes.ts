// Shares one side of the page among its three margin boxes. https://drafts.csswg.org/css-page-3/#margin-dimension

/** Outer sizes along the side. A box that is not generated is undefined. */
export interface MarginBoxSizes {
  readonly given: number | undefined;
  readonly minContent: number;
  readonly maxContent: number;
  readonly min: number;
  readonly max: number;
}

type Trio<Value> = readonly [start: Value, middle: Value, end: Value];

const ABSENT: MarginBoxSizes = { given: 0, minContent: 0, maxContent: 0, min: 0, max: Infinity };

export function shareSide(boxes: Trio<MarginBoxSizes | undefined>, available: number): Trio<number> {
  const hasMiddle = boxes[1] !== undefined;
  let sizes = boxes.map((box) => box ?? ABSENT);
  let shares = tentativeShares(sizes, hasMiddle, available);
  for (const limit of ["max", "min"] as const) {
    const isPast = (box: MarginBoxSizes, index: number) =>
      limit === "max" ? shares[index] > box.max : shares[index] < box.min;
    if (!sizes.some(isPast)) continue;
    sizes = sizes.map((box, index) => (isPast(box, index) ? { ...box, given: box[limit] } : box));
    shares = tentativeShares(sizes, hasMiddle, available);
  }
  return shares;
}

function tentativeShares(
  [start, middle, end]: readonly MarginBoxSizes[],
  hasMiddle: boolean,
  available: number,
): Trio<number> {
  if (!hasMiddle) {
    const [first, last] = sharePair(start, end, available);
    return [first, 0, last];
  }
  // The middle box stays centred by competing with twice the larger of its neighbours.
  const doubled = (size: "minContent" | "maxContent") =>
    2 * Math.max(start.given ?? start[size], end.given ?? end[size]);
  const given = start.given === undefined || end.given === undefined ? undefined : doubled("maxContent");
  const [centre] = sharePair(
    middle,
    { ...ABSENT, given, minContent: doubled("minContent"), maxContent: doubled("maxContent") },
    available,
  );
  const rest = Math.max(0, available - centre) / 2;
  return [start.given ?? rest, centre, end.given ?? rest];
}

function sharePair(a: MarginBoxSizes, b: MarginBoxSizes, available: number): [number, number] {
  if (a.given !== undefined) return [a.given, b.given ?? Math.max(0, available - a.given)];
  if (b.given !== undefined) return [Math.max(0, available - b.given), b.given];
  const flex = (baseA: number, baseB: number, factorA: number, factorB: number): [number, number] => {
    const share = factorA + factorB === 0 ? 0.5 : factorA / (factorA + factorB);
    const first = baseA + (available - baseA - baseB) * share;
    return [first, available - first];
  };
  if (a.maxContent + b.maxContent < available) return flex(a.maxContent, b.maxContent, a.maxContent, b.maxContent);
  if (a.minContent + b.minContent >= available) return flex(a.minContent, b.minContent, a.minContent, b.minContent);
  return flex(a.minContent, b.minContent, a.maxContent - a.minContent, b.maxContent - b.minContent);
}
