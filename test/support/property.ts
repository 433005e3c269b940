/** A property test is the same on every run, unless these variables ask for other cases or for more of them. */
export function seeded(numRuns: number): { seed: number; numRuns: number } {
  const { PROPERTY_SEED = "1", PROPERTY_SCALE = "1" } = process.env;
  return { seed: Number(PROPERTY_SEED), numRuns: Math.ceil(numRuns * Number(PROPERTY_SCALE)) };
}
