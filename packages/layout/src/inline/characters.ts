const TAB = 0x09;
export const SPACE = 0x20;
export const NO_BREAK_SPACE = 0xa0;
export const SOFT_HYPHEN = 0xad;
export const IDEOGRAPHIC_SPACE = 0x3000;

export function isSpaceOrTab(code: number): boolean {
  return code === SPACE || code === TAB;
}

/** https://drafts.csswg.org/css-text-3/#word-separator */
export function isWordSeparator(code: number): boolean {
  return code === SPACE || code === NO_BREAK_SPACE;
}

/** Whether a UTF-16 unit starts an ideograph, kana or full-width symbol. Hangul has spaces, and so does not count. */
export function isCjk(code: number): boolean {
  if (code < 0x2e80) return false;
  if (code <= 0x9fff) return code < 0x3130 || code >= 0x3190;
  if (code >= 0xd840 && code <= 0xd8bf) return true;
  return (code >= 0xf900 && code <= 0xfaff) || (code >= 0xfe30 && code <= 0xfe6f) || (code >= 0xff00 && code <= 0xffef);
}
