// Two of the plug-in's rules are replaced. They drop a note that is not cited, is defined twice or holds another, and
// take quadratic time over many notes.
import type { MarkdownIt, StateCore, StateInline, Token } from "markdown-it";
import { requireOnUse } from "../lazy.js";

/** An inline note has its tokens, and any other the label of its definition. */
type CitedNote = { label: string } | { tokens: Token[] };

/** In the order of their numbers. The plug-in's rule for `[^a]` adds to it too. */
function citedNotes({ env }: StateCore | StateInline): CitedNote[] {
  const parse = env as { footnotes?: { list?: CitedNote[] } };
  parse.footnotes ??= {};
  parse.footnotes.list ??= [];
  return parse.footnotes.list;
}

/** `^[note]` */
function parseInlineNote(state: StateInline, isTrial: boolean): boolean {
  const { src, pos, md, env } = state;
  const end = src.startsWith("^[", pos) ? md.helpers.parseLinkLabel(state, pos + 1) : -1;
  if (end < 0) return false;
  if (!isTrial) {
    const tokens: Token[] = [];
    state.push("footnote_ref", "", 0).meta = { id: citedNotes(state).push({ tokens }) - 1 };
    md.inline.parse(src.slice(pos + "^[".length, end), md, env, tokens);
  }
  state.pos = end + 1;
  return true;
}

/** Takes the definitions out of the text. */
function takeDefinitions(state: StateCore): { label: string; blocks: Token[] }[] {
  const definitions: { label: string; blocks: Token[] }[] = [];
  const open: Token[][] = [];
  for (const token of state.tokens.splice(0)) {
    if (token.type === "footnote_reference_open") {
      const blocks: Token[] = [];
      definitions.push({ label: String(token.meta?.label), blocks });
      open.push(blocks);
    } else if (token.type === "footnote_reference_close") open.pop();
    else (open.at(-1) ?? state.tokens).push(token);
  }
  return definitions;
}

/** Lists the notes after the text, the cited ones first. Of two definitions of a label, the later is the cited one. */
function appendNotes(state: StateCore): void {
  const definitions = takeDefinitions(state);
  const byLabel = new Map(definitions.map(({ label, blocks }) => [label, blocks]));
  const token = (type: string, tag: string, nesting: Token["nesting"], fields: Partial<Token> = {}) =>
    Object.assign(new state.Token(type, tag, nesting), fields);
  const paragraph = (children: Token[]) => [
    token("paragraph_open", "p", 1, { block: true }),
    token("inline", "", 0, { children, content: children.map(({ content }) => content).join("") }),
    token("paragraph_close", "p", -1, { block: true }),
  ];
  const cited = citedNotes(state).map((note) =>
    "label" in note ? (byLabel.get(note.label) ?? []) : paragraph(note.tokens),
  );
  const notes = [...new Set([...cited, ...definitions.map(({ blocks }) => blocks)])];
  if (notes.length === 0) return;
  const items = notes.flatMap((blocks, id) => [
    token("footnote_open", "", 1, { meta: { id } }),
    ...blocks,
    token("footnote_close", "", -1),
  ]);
  state.tokens = [
    ...state.tokens,
    token("footnote_block_open", "", 1),
    ...items,
    token("footnote_block_close", "", -1),
  ];
}

/** Adds an ARIA role, which tagged PDF reads, to the first tag that a rule writes. */
function giveRole({ renderer: { rules } }: MarkdownIt, rule: string, role: string): void {
  const render = rules[rule];
  rules[rule] = (...parts) => render(...parts).replace(">", ` role="${role}">`);
}

export function addFootnotes(parser: MarkdownIt): void {
  parser.use(requireOnUse<(parser: MarkdownIt) => void>("markdown-it-footnote"));
  parser.inline.ruler.at("footnote_inline", parseInlineNote);
  parser.core.ruler.at("footnote_tail", appendNotes);
  parser.renderer.rules.footnote_caption = (tokens, index) => String(Number(tokens[index].meta?.id) + 1);
  giveRole(parser, "footnote_ref", "doc-noteref");
  giveRole(parser, "footnote_open", "doc-endnote");
}
