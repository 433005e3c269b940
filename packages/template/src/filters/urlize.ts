// https://jinja.palletsprojects.com/en/stable/templates/#jinja-filters.urlize
import { withOptions } from "../run/arguments.js";
import { toInteger } from "../values/amounts.js";
import { toItems } from "../values/collections.js";
import { isTruthy, Markup } from "../values/kinds.js";
import { markSafe, toText } from "../values/text.js";

const MAX_ADDRESS_LENGTH = 2048;
const PATH = String.raw`(?::\d{1,5})?(?:[/?#]\S*)?$`;
const LABEL = String.raw`[\p{L}\d_%-]`;
const WITH_SCHEME = new RegExp(String.raw`^https?://(?:${LABEL}+(?:\.${LABEL}+)*|\[[\da-f:]+\])${PATH}`, "iu");
const BARE = new RegExp(
  String.raw`^(?:www\.(?:${LABEL}+\.)*[a-z]{2,63}|(?:${LABEL}{2,63}\.)+(?:com|net|int|edu|gov|org|info|mil))${PATH}`,
  "iu",
);
const MAIL = /^(?:mailto:)?([^\s@:]+@[\p{L}\d_][\p{L}\d_.-]*\.[\p{L}\d_]+)$/u;

/** Takes off the punctuation around an address, but for a bracket that the address itself opened. */
function splitPunctuation(word: string): [before: string, address: string, after: string] {
  const start = word.search(/[^(<]|$/);
  let end = word.length;
  while (end > start && ")>.,".includes(word[end - 1])) end--;
  const inner = word.slice(start, end);
  for (let open = inner.split("(").length - inner.split(")").length; open > 0 && word.includes(")", end); open--)
    end = word.indexOf(")", end) + 1;
  return [word.slice(0, start), word.slice(start, end), word.slice(end)];
}

export const urlize = withOptions(
  ["trim_url_limit", "nofollow", "target", "rel", "extra_schemes"],
  (run, value, limit, nofollow, target, rel, extraSchemes) => {
    const write = value instanceof Markup ? (text: string) => text : run.language.escape;
    const longest = limit === undefined ? MAX_ADDRESS_LENGTH : toInteger(run, limit, "trim_url_limit", 0);
    const relations = new Set([...toText(run, rel).split(/\s+/), "noopener", isTruthy(nofollow) ? "nofollow" : ""]);
    const attributes =
      ` rel="${run.language.escape([...relations].filter(Boolean).sort().join(" "))}"` +
      (target === undefined ? "" : ` target="${run.language.escape(toText(run, target))}"`);
    const schemes = toItems(run, extraSchemes).map((scheme) => toText(run, scheme));
    const link = (address: string) => {
      const mailbox = MAIL.exec(address)?.[1];
      const isWhole = WITH_SCHEME.test(address) || schemes.some((each) => address !== each && address.startsWith(each));
      if (!isWhole && !BARE.test(address))
        return mailbox ? `<a href="mailto:${write(mailbox)}">${write(mailbox)}</a>` : write(address);
      run.budget.makeText(attributes.length);
      const shown = address.length > longest ? `${address.slice(0, longest)}...` : address;
      return `<a href="${isWhole ? "" : "https://"}${write(address)}"${attributes}>${write(shown)}</a>`;
    };
    const linked = toText(run, value).replace(/\S+/g, (word) => {
      run.budget.step(word.length + schemes.length);
      if (word.length > MAX_ADDRESS_LENGTH) return write(word);
      const [before, address, after] = splitPunctuation(word);
      return write(before) + link(address) + write(after);
    });
    return markSafe(run, linked);
  },
);
