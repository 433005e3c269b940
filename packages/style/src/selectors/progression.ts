export interface Progression {
  readonly step: number;
  readonly offset: number;
}

/** https://drafts.csswg.org/css-syntax/#anb-microsyntax */
export function parseProgression(source: string): Progression | undefined {
  const text = source.trim().toLowerCase();
  if (text === "odd" || text === "even") return { step: 2, offset: text === "odd" ? 1 : 0 };
  if (/^[+-]?\d+$/.test(text)) return { step: 0, offset: Number(text) };
  const match = /^([+-]?)(\d*)n(?: ?([+-]) ?(\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, stepSign, step, offsetSign = "", offset = "0"] = match;
  return { step: Number(stepSign + (step || "1")), offset: Number(offsetSign + offset) };
}

/** `position` counts from 1. */
export function isInProgression({ step, offset }: Progression, position: number): boolean {
  const distance = position - offset;
  return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
}
