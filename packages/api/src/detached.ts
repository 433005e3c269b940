/** A copy fit for a cache. V8 keeps a whole document alive for a slice of 13 characters or more, unless it is joined. */
export function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
