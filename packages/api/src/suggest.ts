/** Edits between two words, where swapping neighbours counts as one. */
export function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    const above = rows[row - 1];
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const change = from[row - 1] === to[column - 1] ? 0 : 1;
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const bySwap = swapped ? rows[row - 2][column - 2] + 1 : Number.POSITIVE_INFINITY;
      current.push(Math.min(above[column] + 1, current[column - 1] + 1, above[column - 1] + change, bySwap));
    }
    rows.push(current);
  }
  return rows[from.length][to.length];
}

const MAX_NAME_LENGTH = 100;
const simplify = (name: string) => name.slice(0, MAX_NAME_LENGTH).toLowerCase().replace(/[-_ ]/g, "");

/** A sentence, with a space before it, that names the known word nearest to `given`. Empty when none is near. */
export function didYouMean(given: string, known: Iterable<string>): string {
  const word = simplify(given);
  const tolerance = Math.max(1, Math.floor(word.length / 3));
  let nearest: string | undefined;
  let nearestDistance = tolerance + 1;
  for (const name of known) {
    const candidate = simplify(name);
    const overlaps =
      Math.min(word.length, candidate.length) >= 4 && (candidate.includes(word) || word.includes(candidate));
    const distance = Math.min(editDistance(word, candidate), overlaps ? tolerance + 0.5 : Number.POSITIVE_INFINITY);
    if (distance < nearestDistance) {
      nearest = name;
      nearestDistance = distance;
    }
  }
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}
