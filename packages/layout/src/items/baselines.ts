// https://drafts.csswg.org/css-align-3/#baseline-sharing-group

/** Items that share a baseline. Distances are to the edges of their margin boxes. */
export class BaselineGroup {
  ascent = -Infinity;
  descent = -Infinity;

  add(ascent: number, outerSize: number): void {
    this.ascent = Math.max(this.ascent, ascent);
    this.descent = Math.max(this.descent, outerSize - ascent);
  }

  get size(): number {
    return this.ascent + this.descent;
  }

  /** How far a member is from the side that the group is aligned to. */
  shim(ascent: number, outerSize: number, isAtEnd: boolean): number {
    return isAtEnd ? this.descent - (outerSize - ascent) : this.ascent - ascent;
  }
}
