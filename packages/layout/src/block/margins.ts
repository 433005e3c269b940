/** Adjoining vertical margins. https://drafts.csswg.org/css2/#collapsing-margins */
export interface CollapsedMargin {
  readonly positive: number;
  readonly negative: number;
}

export const NO_MARGIN: CollapsedMargin = { positive: 0, negative: 0 };

/** At the top of a fragmentainer, after an unforced break: it swallows every margin that joins it. */
export const TRUNCATED_MARGIN: CollapsedMargin = { positive: 0, negative: 0 };

export function withMargin(margin: CollapsedMargin, length: number): CollapsedMargin {
  if (margin === TRUNCATED_MARGIN) return margin;
  if (length > margin.positive) return { positive: length, negative: margin.negative };
  return length < margin.negative ? { positive: margin.positive, negative: length } : margin;
}

export function joinMargins(a: CollapsedMargin, b: CollapsedMargin): CollapsedMargin {
  return a === NO_MARGIN ? b : withMargin(withMargin(a, b.positive), b.negative);
}

export function sizeOf(margin: CollapsedMargin): number {
  return margin.positive + margin.negative;
}
