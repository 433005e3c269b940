const COMMENT = /<!--.*?(?:-->|$)/gs;
const SCRIPT_TAG = /<script(?=[\s>])[^>]*/gi;
const DATA_TYPE = /\stype\s*=\s*["']?(?!["'\s]|module|[\w/-]*(?:java|ecma)script)/i;
const LOAD_HANDLER = /<[a-z][^<>]*\son(?:load|error)\s*=/i;

/** Whether JavaScript would run as the page loads. The stand-ins for other tools then print it in a browser. */
export function hasScripts(html: string): boolean {
  const markup = html.replace(COMMENT, "");
  return (markup.match(SCRIPT_TAG) ?? []).some((tag) => !DATA_TYPE.test(tag)) || LOAD_HANDLER.test(markup);
}
