import type { MarkdownOptions, Warn } from "@fulgur/api";
import type { default as CreateParser, MarkdownIt, StateCore } from "markdown-it";
import { requireOnUse } from "../lazy.js";
import { highlight } from "./highlight.js";
import { unmaskAfterParsing } from "./masking.js";

/** What one parse is handed, as markdown-it's `env`. */
export type ParseContext = {
  warn: Warn;
  /** Keeps the footnote anchors of several texts in one document apart. */
  docId?: string;
  footnotes?: { refs?: Record<string, number>; list?: { label: string; count: number }[] };
};

const contextOf = (state: StateCore) => state.env as ParseContext;
const usePlugin = (parser: MarkdownIt, name: string) => parser.use(requireOnUse<(parser: MarkdownIt) => void>(name));

/** https://github.github.com/gfm/#task-list-items-extension- */
function markTasks({ tokens, Token }: StateCore): void {
  for (const [index, inline] of tokens.entries()) {
    const [item, first] = [tokens[index - 2], inline.children?.[0]];
    const task = item?.type === "list_item_open" && first?.type === "text" && /^\[([ xX])\]\s/.exec(inline.content);
    if (!task || !first.content.startsWith(task[0].trimEnd())) continue;
    const box = new Token("html_inline", "", 0);
    box.content = `<span class="task-box">${task[1] === " " ? "☐" : "☑"}</span>`;
    first.content = first.content.slice("[x]".length);
    inline.children?.unshift(box);
    item.attrJoin("class", "task");
  }
}

/** The plug-in drops a note that nothing refers to. */
function keepUncitedFootnotes(state: StateCore): void {
  const { footnotes } = contextOf(state);
  if (!footnotes?.refs) return;
  for (const [key, id] of Object.entries(footnotes.refs)) {
    if (id >= 0) continue;
    footnotes.list ??= [];
    footnotes.list.push({ label: key.slice(1), count: 0 });
  }
}

/** Markdown drops the cells past the header's last, and whatever is nested too deeply. */
function warnOfDroppedContent(state: StateCore): void {
  const warn = (message: string) => contextOf(state).warn({ code: "content-overflow", message });
  let lines: string[] | undefined;
  let columns = 0;
  for (const token of state.tokens) {
    if (token.type === "table_open") columns = 0;
    if (token.type === "th_open") columns++;
    if (token.level >= MAX_NESTING - 1) warn(`Markdown nested more than ${MAX_NESTING} levels deep is left out.`);
    if (token.type !== "tr_open" || !token.map || columns === 0) continue;
    lines ??= state.src.split("\n");
    const row = lines[token.map[0]].replace(/^[\s>]*\|?/, "");
    const dropped = row
      .split(/(?<!\\)\|/)
      .slice(columns)
      .join("|")
      .replace(/[\s|]+$/, "")
      .trim();
    if (dropped)
      warn(`A table row has more cells than its header, so "${dropped}" is left out. Write a | in a cell as \\|.`);
  }
}

const MAX_NESTING = 100;

/** As on GitHub, `www.` starts a link, but a name such as `README.md` is none. */
function linkLikeGitHub(parser: MarkdownIt): void {
  const { linkify } = parser;
  const match = linkify.set({ fuzzyLink: true }).match.bind(linkify);
  linkify.match = (text) => match(text)?.filter(({ schema, raw }) => schema !== "" || /^www\./i.test(raw)) ?? [];
}

/** Adds an ARIA role, which tagged PDF reads, to the first tag that a rule writes. */
function giveRole({ renderer: { rules } }: MarkdownIt, rule: string, role: string): void {
  const render = rules[rule];
  rules[rule] = (...parts) => render(...parts).replace(">", ` role="${role}">`);
}

function createParser(options: MarkdownOptions): MarkdownIt {
  const isOn = (extension: keyof MarkdownOptions) => options[extension] !== false;
  const parser = requireOnUse<typeof CreateParser>("markdown-it")({
    html: isOn("html"),
    linkify: isOn("autolinks"),
    highlight: isOn("highlight") ? highlight : null,
    maxNesting: MAX_NESTING,
  });
  // The loader decides what may be read, and the PDF writer which links are live.
  parser.validateLink = (url) => !/^\s*(javascript:|vbscript:|data:(?!image\/))/i.test(url);
  linkLikeGitHub(parser);
  parser.core.ruler.after("block", "dropped_content", warnOfDroppedContent);
  if (!isOn("tables")) parser.disable("table");
  if (!isOn("strikethrough")) parser.disable("strikethrough");
  if (isOn("superscript")) usePlugin(parser, "markdown-it-sup");
  if (isOn("descriptionLists")) usePlugin(parser, "markdown-it-deflist");
  if (isOn("taskLists")) parser.core.ruler.push("tasks", markTasks);
  if (isOn("footnotes")) {
    usePlugin(parser, "markdown-it-footnote");
    parser.core.ruler.before("footnote_tail", "uncited_footnotes", keepUncitedFootnotes);
    parser.renderer.rules.footnote_caption = (tokens, index) => String(Number(tokens[index].meta?.id) + 1);
    // A way back is of no use on paper.
    parser.renderer.rules.footnote_anchor = () => "";
    giveRole(parser, "footnote_ref", "doc-noteref");
    giveRole(parser, "footnote_open", "doc-endnote");
  }
  unmaskAfterParsing(parser);
  return parser;
}

/** An engine's parsers, one for each set of extensions that is off. */
export class MarkdownParsers {
  readonly #parsers = new Map<string, MarkdownIt>();

  get(options: MarkdownOptions = {}): MarkdownIt {
    const key = Object.entries(options)
      .flatMap(([extension, isOn]) => (isOn === false ? extension : []))
      .sort()
      .join();
    const parser = this.#parsers.get(key) ?? createParser(options);
    this.#parsers.set(key, parser);
    return parser;
  }

  clear(): void {
    this.#parsers.clear();
  }
}
