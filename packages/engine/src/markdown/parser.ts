import type { MarkdownOptions } from "@fulgur/api";
import type { default as CreateParser, MarkdownIt, StateCore } from "markdown-it";
import { requireOnUse } from "../lazy.js";
import { addBounds, MAX_NESTING } from "./bounds.js";
import { MarkdownContext, type ParseEnvironment } from "./context.js";
import { addFootnotes } from "./footnotes.js";
import { highlight } from "./highlight.js";
import { unmaskAfterParsing } from "./masking.js";
import { reviewTables } from "./tables.js";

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

/** As on GitHub, `www.` starts a link, but a name such as `README.md` is none. */
function linkLikeGitHub(parser: MarkdownIt): void {
  const { linkify } = parser;
  const match = linkify.set({ fuzzyLink: true }).match.bind(linkify);
  linkify.match = (text) => match(text)?.filter(({ schema, raw }) => schema !== "" || /^www\./i.test(raw)) ?? [];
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
  reviewTables(parser);
  if (!isOn("tables")) parser.disable("table");
  if (!isOn("strikethrough")) parser.disable("strikethrough");
  if (isOn("superscript")) usePlugin(parser, "markdown-it-sup");
  if (isOn("descriptionLists")) usePlugin(parser, "markdown-it-deflist");
  if (isOn("taskLists")) parser.core.ruler.push("tasks", markTasks);
  if (isOn("footnotes")) addFootnotes(parser);
  unmaskAfterParsing(parser);
  addBounds(parser);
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

  /** A fragment of HTML, with no theme. */
  toHtml(text: string, options: MarkdownOptions | undefined, job: MarkdownContext["job"]): string {
    return this.get(options).render(text, { context: new MarkdownContext(job) } satisfies ParseEnvironment);
  }

  clear(): void {
    this.#parsers.clear();
  }
}
