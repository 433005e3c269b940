/** For a timer, which would fire at once if it were set for longer than this. */
export const asDelay = (milliseconds: number) => Math.min(milliseconds, 2 ** 31 - 1);
