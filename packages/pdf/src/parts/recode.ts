// A subset gives its codes out as glyphs are first used, so a part's are not the file's. This rewrites the text of a
// content stream of our own, in which each operator that matters here has a line to itself: ISO 32000-1, 9.4.3.
import type { Ref } from "../writer/index.js";

/** What one font of a part has become in the file. */
export interface Recoding {
  /** The font that its name now stands for. */
  readonly font: Ref;
  /** By the part's code. A glyph may have gone to another font, if the first was full. */
  readonly glyphs: ReadonlyMap<number, { readonly font: Ref; readonly code: number }>;
  readonly isUnchanged: boolean;
}

const SET_FONT = /\/(F\d+) (\S+) ?Tf$/;
const STRING = /\((?:[^\\)]|\\.)*\)/gs;

/** Of a font that the part did not name. */
export const addedFontName = (font: Ref) => `Fx${font.id}`;

interface Selection {
  readonly name: string;
  readonly size: string;
  readonly recoding: Recoding;
}

function recodeText(line: string, { name, size, recoding }: Selection, added: Set<Ref>): string {
  let current = recoding.font;
  const select = (font: Ref) => `/${font === recoding.font ? name : addedFontName(font)} ${size} Tf\n`;
  const recoded = line.replace(STRING, (string) => {
    let result = "(";
    for (let index = 1; index < string.length - 1; index++) {
      const glyph = recoding.glyphs.get(string.charCodeAt(string[index] === "\\" ? ++index : index));
      if (!glyph) throw new Error("A part shows a glyph that it does not list.");
      if (glyph.font !== current) result += `)]TJ\n${select(glyph.font)}[(`;
      if (glyph.font !== recoding.font) added.add(glyph.font);
      current = glyph.font;
      const character = String.fromCharCode(glyph.code);
      result += "()\\".includes(character) ? `\\${character}` : character;
    }
    return `${result})`;
  });
  return current === recoding.font ? recoded : `${recoded}\n${select(recoding.font).trimEnd()}`;
}

/** `recodings` go by the names in the stream's resources. Fonts that these lack are put in `added`. */
export function recode(content: string, recodings: ReadonlyMap<string, Recoding>, added: Set<Ref>): string {
  const saved: (Selection | undefined)[] = [];
  let selection: Selection | undefined;
  const lines = content.split("\n").map((line) => {
    if (line === "q") saved.push(selection);
    else if (line === "Q") selection = saved.pop();
    else if (line.endsWith("]TJ"))
      return selection?.recoding.isUnchanged === false ? recodeText(line, selection, added) : line;
    else if (line.endsWith("Tf")) {
      const [, name = "", size = ""] = SET_FONT.exec(line) ?? [];
      const recoding = recodings.get(name);
      if (!recoding) throw new Error("A part uses a font that it does not list.");
      selection = { name, size, recoding };
    }
    return line;
  });
  return lines.join("\n");
}
