/** In CSS px. */
export interface PaperSize {
  readonly width: number;
  readonly height: number;
}

export const PX_PER_MM = 96 / 25.4;
export const PX_PER_POINT = 96 / 72;

const millimetres = (width: number, height: number) => ({ width: width * PX_PER_MM, height: height * PX_PER_MM });
const inches = (width: number, height: number) => ({ width: width * 96, height: height * 96 });

/** Portrait sizes. A superset of https://drafts.csswg.org/css-page-3/#typedef-page-size-page-size */
export const PAPER_SIZES = {
  A0: millimetres(841, 1189),
  A1: millimetres(594, 841),
  A2: millimetres(420, 594),
  A3: millimetres(297, 420),
  A4: millimetres(210, 297),
  A5: millimetres(148, 210),
  A6: millimetres(105, 148),
  A7: millimetres(74, 105),
  A8: millimetres(52, 74),
  A9: millimetres(37, 52),
  A10: millimetres(26, 37),
  B0: millimetres(1000, 1414),
  B1: millimetres(707, 1000),
  B2: millimetres(500, 707),
  B3: millimetres(353, 500),
  B4: millimetres(250, 353),
  B5: millimetres(176, 250),
  B6: millimetres(125, 176),
  B7: millimetres(88, 125),
  B8: millimetres(62, 88),
  B9: millimetres(44, 62),
  B10: millimetres(31, 44),
  C4: millimetres(229, 324),
  C5: millimetres(162, 229),
  C6: millimetres(114, 162),
  DL: millimetres(110, 220),
  "JIS-B4": millimetres(257, 364),
  "JIS-B5": millimetres(182, 257),
  Letter: inches(8.5, 11),
  Legal: inches(8.5, 14),
  Ledger: inches(11, 17),
  Tabloid: inches(11, 17),
  Executive: inches(7.25, 10.5),
} as const satisfies Record<string, PaperSize>;

const SIZES_BY_LOWER_CASE = new Map(Object.entries(PAPER_SIZES).map(([name, size]) => [name.toLowerCase(), size]));

/** The portrait size that has this name, in any case. */
export function paperSize(name: string): PaperSize | undefined {
  return SIZES_BY_LOWER_CASE.get(name.toLowerCase());
}
