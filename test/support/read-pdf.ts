import { withFile } from "./files.js";
import { type Program, runProgram } from "./programs.js";

/** Like every length here, in CSS px from the top left corner of the paper. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  right: number;
  bottom: number;
}

export interface Word extends Box {
  text: string;
  /** Counted from 1. */
  page: number;
}

export interface Page {
  width: number;
  height: number;
  words: Word[];
  /** The words in Poppler's reading order, with one space between them. */
  text: string;
}

export type Rgb = [red: number, green: number, blue: number];

export interface Bookmark {
  title: string;
  page: number;
  children: Bookmark[];
}

/** The pixels of a page. */
export class Picture {
  readonly width: number;
  readonly height: number;
  readonly #samples: Uint8Array;

  constructor(ppm: Buffer) {
    const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(ppm.toString("latin1", 0, 32)) ?? [];
    if (!header) throw new Error("mutool drew no page");
    this.width = Number(width);
    this.height = Number(height);
    this.#samples = ppm.subarray(header.length);
  }

  at(x: number, y: number): Rgb {
    const start = (Math.floor(y) * this.width + Math.floor(x)) * 3;
    return [this.#samples[start], this.#samples[start + 1], this.#samples[start + 2]];
  }

  /** The smallest box around the pixels near this colour, or around all that are not white. */
  boundsOf(color?: Rgb): Box | undefined {
    const isNear = (pixel: Rgb, wanted: Rgb) => pixel.every((value, channel) => Math.abs(value - wanted[channel]) <= 8);
    let [x, y, right, bottom] = [this.width, this.height, 0, 0];
    for (let row = 0; row < this.height; row++) {
      for (let column = 0; column < this.width; column++) {
        const pixel = this.at(column, row);
        if (color ? !isNear(pixel, color) : isNear(pixel, [255, 255, 255])) continue;
        [x, y, right, bottom] = [Math.min(x, column), Math.min(y, row), Math.max(right, column + 1), row + 1];
      }
    }
    return right === 0 ? undefined : { x, y, right, bottom, width: right - x, height: bottom - y };
  }
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const toPx = (points: string) => Math.round((Number(points) * 400) / 3) / 100;

function parsePage(xml: string, index: number): Page {
  const [, width, height] = /width="(.*?)" height="(.*?)"/.exec(xml) ?? [];
  const words = [...xml.matchAll(/<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<\/word>/gs)].map(
    (match) => {
      const [x, y, right, bottom] = match.slice(1, 5).map(toPx);
      const text = match[5].replace(/&(\w+);/g, (_entity, name: string) => ENTITIES[name]);
      return { text, page: index + 1, x, y, right, bottom, width: right - x, height: bottom - y };
    },
  );
  return { width: toPx(width), height: toPx(height), words, text: words.map((word) => word.text).join(" ") };
}

interface QpdfOutline {
  title: string;
  destpageposfrom1: number;
  kids: QpdfOutline[];
}

/** A PDF as independent programs read it: Poppler, MuPDF and qpdf. */
export class ReadPdf {
  readonly bytes: Uint8Array;
  #pages: Page[] | undefined;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Runs a program on the PDF, whose path replaces the argument "FILE". */
  run(program: Program, ...args: string[]): Buffer {
    return withFile(this.bytes, (path) =>
      runProgram(
        program,
        args.map((arg) => (arg === "FILE" ? path : arg)),
      ),
    );
  }

  get pages(): Page[] {
    this.#pages ??= String(this.run("pdftotext", "-bbox", "FILE", "-"))
      .split("<page ")
      .slice(1)
      .map(parsePage);
    return this.#pages;
  }

  get words(): Word[] {
    return this.pages.flatMap((page) => page.words);
  }

  get text(): string {
    return this.words.map((word) => word.text).join(" ");
  }

  /** The lines of text as they lie on the pages, with runs of spaces made one. */
  get lines(): string[] {
    const lines = String(this.run("pdftotext", "-layout", "FILE", "-")).split(/[\n\f]/);
    return lines.map((line) => line.trim().replace(/ +/g, " ")).filter(Boolean);
  }

  /** The first word with this text. */
  word(text: string): Word {
    const word = this.words.find((candidate) => candidate.text === text);
    if (!word) throw new Error(`The PDF has no word "${text}". It reads: ${this.text.slice(0, 500)}`);
    return word;
  }

  /** One pixel for each CSS px, times `scale`. */
  picture(page = 1, scale = 1): Picture {
    return new Picture(
      this.run("mutool", "draw", "-q", "-r", `${96 * scale}`, "-F", "ppm", "-o", "-", "FILE", `${page}`),
    );
  }

  /** Throws on anything that qpdf finds wrong or doubtful. */
  check(): void {
    this.run("qpdf", "--check", "FILE");
  }

  /** The fields of `pdfinfo`, such as `Title` and `Pages`. */
  get info(): Record<string, string> {
    const fields = String(this.run("pdfinfo", "-isodates", "FILE")).matchAll(/^([^:\n]+): *(.*)$/gm);
    return Object.fromEntries([...fields].map(([, name, value]) => [name, value]));
  }

  get bookmarks(): Bookmark[] {
    const convert = ({ title, destpageposfrom1: page, kids }: QpdfOutline): Bookmark => ({
      title,
      page,
      children: kids.map(convert),
    });
    return JSON.parse(String(this.run("qpdf", "--json", "--json-key=outlines", "FILE"))).outlines.map(convert);
  }

  /** The addresses of the links that leave the document. */
  get urls(): string[] {
    return [...String(this.run("pdfinfo", "-url", "FILE")).matchAll(/^ *\d+ +Annotation +(.*)$/gm)].map(
      ([, url]) => url,
    );
  }

  /** The fonts' names, without their subset prefixes. */
  get fonts(): string[] {
    const rows = String(this.run("pdffonts", "FILE")).trim().split("\n").slice(2);
    return rows.map((row) => row.split(" ")[0].replace(/^[A-Z]{6}\+/, ""));
  }
}

export const readPdf = (bytes: Uint8Array) => new ReadPdf(bytes);
