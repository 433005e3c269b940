import { detached } from "@fulgur/api";
import { html, Token, type TokenHandler, Tokenizer, TokenizerMode } from "parse5";

const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const SOLIDUS = 0x2f;
const AMPERSAND = 0x26;
const STRETCH = 2 ** 16;
const MAX_PLAIN_ATTRIBUTES = 32;
const MAX_SHARED_LISTS = 2000;
const LONGEST_SHARED_LIST = 400;
const PLAIN_ATTRIBUTE = /[ \t\n]+([\w:.-]+)(?:=(?:"([^"&\0]*)"|'([^'&\0]*)'|([^\s"'&<>=`\0]+)))?/y;
const TAG_END = /[ \t\n]*\/?>/y;
const TEXT = /[^<&\0]*/y;

interface TagName {
  readonly name: string;
  readonly id: html.TAG_ID;
}

const STANDARD_TAGS = new Map<string, TagName>(
  Object.values(html.TAG_NAMES)
    .filter((name) => name === name.toLowerCase())
    .map((name) => [name, { name, id: html.getTagID(name) }]),
);

const isLetter = (code: number) => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
const isNameCharacter = (code: number) => isLetter(code) || (code >= 0x30 && code <= 0x3a) || code === 0x2d;
const isWhiteSpace = (code: number) => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0c;

/**
 * parse5's tokenizer takes one character at a time and makes a token of each word. This one takes whole runs of text and
 * whole plain tags, and leaves the rest (references, comments, errors) to parse5, so the tree is the same. It builds on
 * protected members, which is why parse5's version is pinned and a test compares the two.
 */
export class RunTokenizer extends Tokenizer {
  readonly #source: string;
  /** By their source text. The cells of a column have the same attributes, and so share one list. */
  readonly #attributeLists = new Map<string, Token.Attribute[]>();
  #stretchEnd = STRETCH;
  #line = 1;
  #nextLineBreak: number;

  constructor(source: string, handler: TokenHandler) {
    super({}, handler);
    this.#source = source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
    this.#nextLineBreak = this.#source.indexOf("\n");
    // Positions must stay those of the whole source.
    this.preprocessor.bufferWaterline = Infinity;
  }

  /** Reads the whole source, and waits for `rest` between stretches of it. */
  async run(rest: () => Promise<void>): Promise<void> {
    this.write(this.#source, true);
    while (this.paused) {
      await rest();
      this.#stretchEnd = this.preprocessor.pos + STRETCH;
      this.resume();
    }
  }

  /** Whether it is reading the raw text of such an element. */
  isInside(tag: string): boolean {
    const { RCDATA, RAWTEXT, SCRIPT_DATA } = TokenizerMode;
    return this.lastStartTagName === tag && [RCDATA, RAWTEXT, SCRIPT_DATA].some((state) => state === this.state);
  }

  /** The line being read. */
  get line(): number {
    while (this.#nextLineBreak >= 0 && this.#nextLineBreak < this.preprocessor.pos) {
      this.#line++;
      this.#nextLineBreak = this.#source.indexOf("\n", this.#nextLineBreak + 1);
    }
    return this.#line;
  }

  protected override _stateData(codePoint: number): void {
    if (this.preprocessor.pos > this.#stretchEnd) this.pause();
    if (codePoint > 0xffff || !this.#takeRun(this.preprocessor.pos)) {
      super._stateData(codePoint);
      return;
    }
    const { preprocessor } = this;
    while (
      this.state === TokenizerMode.DATA &&
      preprocessor.pos < this.#stretchEnd &&
      this.#takeRun(preprocessor.pos + 1)
    );
  }

  protected override _stateRawtext(codePoint: number): void {
    if (codePoint > 0xffff || !this.#takeText(this.preprocessor.pos)) super._stateRawtext(codePoint);
  }

  #takeRun(start: number): boolean {
    if (start >= this.#source.length) return false;
    const code = this.#source.charCodeAt(start);
    return code === LESS_THAN ? this.#takeTag(start) : code !== AMPERSAND && this.#takeText(start);
  }

  /** Tree construction treats white space apart only until other text has come. */
  #takeText(start: number): boolean {
    const source = this.#source;
    let end = start;
    while (end < source.length && isWhiteSpace(source.charCodeAt(end))) end++;
    const isBlank = end > start;
    if (!isBlank) {
      TEXT.lastIndex = start;
      end = TEXT.test(source) ? TEXT.lastIndex : start;
    }
    if (end === start) return false;
    this._emitCurrentCharacterToken(null);
    this.preprocessor.pos = end - 1;
    const chars = source.slice(start, end);
    if (isBlank)
      this.handler.onWhitespaceCharacter({ type: Token.TokenType.WHITESPACE_CHARACTER, chars, location: null });
    else this.handler.onCharacter({ type: Token.TokenType.CHARACTER, chars, location: null });
    return true;
  }

  #takeTag(start: number): boolean {
    const source = this.#source;
    const isEndTag = source.charCodeAt(start + 1) === SOLIDUS;
    const nameStart = start + (isEndTag ? 2 : 1);
    if (!isLetter(source.charCodeAt(nameStart))) return false;
    let nameEnd = nameStart + 1;
    while (isNameCharacter(source.charCodeAt(nameEnd))) nameEnd++;
    const written = source.slice(nameStart, nameEnd);
    const standard = STANDARD_TAGS.get(written);
    const tagName = standard?.name ?? detached(written.toLowerCase());
    const token: Token.TagToken = {
      type: isEndTag ? Token.TokenType.END_TAG : Token.TokenType.START_TAG,
      tagName,
      tagID: standard?.id ?? html.getTagID(tagName),
      selfClosing: false,
      ackSelfClosing: false,
      attrs: [],
      location: null,
    };
    const end = source.charCodeAt(nameEnd) === GREATER_THAN ? nameEnd : this.#findAttributes(nameEnd, token);
    if (end < 0) return false;
    this._emitCurrentCharacterToken(null);
    this.preprocessor.pos = end;
    if (isEndTag) {
      this.handler.onEndTag(token);
    } else {
      this.lastStartTagName = tagName;
      this.handler.onStartTag(token);
    }
    return true;
  }

  #findAttributes(start: number, tag: Token.TagToken): number {
    const close = this.#source.indexOf(">", start);
    // parse5 renames the attributes of foreign elements in place.
    const isForeign = this.inForeignNode || tag.tagID === html.TAG_ID.SVG || tag.tagID === html.TAG_ID.MATH;
    if (isForeign || close < 0 || close - start > LONGEST_SHARED_LIST) return this.#readAttributes(start, tag);
    const written = this.#source.slice(start, close);
    const known = this.#attributeLists.get(written);
    if (known) {
      tag.attrs = known;
      return close;
    }
    const end = this.#readAttributes(start, tag);
    if (end === close && !tag.selfClosing && this.#attributeLists.size < MAX_SHARED_LISTS) {
      this.#attributeLists.set(written, tag.attrs);
    }
    return end;
  }

  /** Returns the position of the tag's `>`, or -1 if the tag is not plain. */
  #readAttributes(start: number, tag: Token.TagToken): number {
    const source = this.#source;
    let position = start;
    while (source.charCodeAt(position) !== GREATER_THAN) {
      PLAIN_ATTRIBUTE.lastIndex = position;
      const match = PLAIN_ATTRIBUTE.exec(source);
      if (!match) {
        TAG_END.lastIndex = position;
        if (!TAG_END.test(source)) return -1;
        tag.selfClosing = source.charCodeAt(TAG_END.lastIndex - 2) === SOLIDUS;
        return TAG_END.lastIndex - 1;
      }
      const name = detached(match[1].toLowerCase());
      const { attrs } = tag;
      if (attrs.length === MAX_PLAIN_ATTRIBUTES || attrs.some((other) => other.name === name)) return -1;
      // Growing by `push` would reserve room for 17.
      tag.attrs = attrs.concat({ name, value: detached(match[2] ?? match[3] ?? match[4] ?? "") });
      position = PLAIN_ATTRIBUTE.lastIndex;
    }
    return position;
  }
}
