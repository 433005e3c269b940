// wkhtmltopdf's grammar: options, then objects that each have options of their own, then the output. No parser library
// fits it, as a flag belongs to the object before it and may take two values.
import { didYouMean } from "@fulgur/api";
import { wrongUsage } from "../exit-status.js";
import { FLAGS, type Flag, SHORT_FLAGS } from "./flags.js";
import { type GivenFlag, Settings } from "./settings.js";

export interface DocumentObject {
  readonly kind: "page" | "cover" | "toc";
  /** Empty for contents. */
  readonly input: string;
  readonly settings: Settings;
}

export interface CommandLine {
  readonly settings: Settings;
  readonly objects: readonly DocumentObject[];
  /** Undefined if there is not even one object before it. */
  readonly output: string | undefined;
  /** As they are written, such as `--post`. */
  readonly unsupported: readonly string[];
}

/** A word that is no flag, and the flags after it. */
interface Word {
  readonly text: string;
  readonly flags: GivenFlag[];
}

const DEFAULT_HEADER: readonly GivenFlag[] = [
  { name: "header-left", values: ["[webpage]"] },
  { name: "header-right", values: ["[page]/[topage]"] },
  { name: "header-line", values: [] },
  { name: "margin-top", values: ["2cm"] },
];

function flagsIn(argument: string): Flag[] {
  const isLong = argument.startsWith("--");
  return (isLong ? [argument.slice(2)] : [...argument.slice(1)]).map((name) => {
    const flag = FLAGS.get(isLong ? name : (SHORT_FLAGS.get(name) ?? ""));
    if (flag) return flag;
    if (!isLong) throw wrongUsage(`Unknown switch -${name}`);
    throw wrongUsage(`Unknown long argument ${argument}.${didYouMean(name, [...FLAGS.keys()])}`);
  });
}

function splitAtWords(args: readonly string[]): { common: GivenFlag[]; words: Word[] } {
  const common: GivenFlag[] = [];
  const words: Word[] = [];
  const rest = [...args];
  const place = (flag: GivenFlag) => (FLAGS.get(flag.name)?.isGlobal ? common : (words.at(-1)?.flags ?? common));
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === "--") for (const text of rest.splice(0)) words.push({ text, flags: [] });
    else if (!/^-./.test(argument)) words.push({ text: argument, flags: [] });
    else {
      for (const { name, valueCount } of flagsIn(argument)) {
        if (rest.length < valueCount) throw wrongUsage(`Not enough arguments for ${argument}.`);
        const given = { name, values: rest.splice(0, valueCount) };
        for (const flag of name === "default-header" ? DEFAULT_HEADER : [given]) place(flag).push(flag);
      }
    }
  }
  return { common, words };
}

function toObjects(words: Word[], common: readonly GivenFlag[]): DocumentObject[] {
  const objects: DocumentObject[] = [];
  for (let word = words.shift(); word; word = words.shift()) {
    const { text, flags } = word;
    const kind = text === "toc" || text === "cover" ? text : "page";
    const input = text === "page" || text === "cover" ? words.shift() : { text: kind === "toc" ? "" : text, flags: [] };
    if (!input) throw wrongUsage(`You need to specify an input file for ${text}, and then the output file.`);
    objects.push({ kind, input: input.text, settings: new Settings([...common, ...flags, ...input.flags]) });
  }
  return objects;
}

/** These values ask for what happens anyway. */
const changesNothing = ({ name, values: [value] }: GivenFlag) =>
  (name === "copies" && value === "1") || (name === "proxy" && /^none$/i.test(value));

export function parseCommandLine(args: readonly string[]): CommandLine {
  const { common, words } = splitAtWords(args);
  const all = [...common, ...words.flatMap(({ flags }) => flags)];
  const lacking = all.filter((flag) => !FLAGS.get(flag.name)?.isSupported && !changesNothing(flag));
  const output = words.length > 1 ? words.pop() : undefined;
  common.push(...(output?.flags ?? []));
  return {
    settings: new Settings(common),
    objects: output ? toObjects(words, common) : [],
    output: output?.text,
    unsupported: [...new Set(lacking.map(({ name }) => `--${name}`))],
  };
}

/** A line of `--read-args-from-stdin`: double quotes keep words together, and a backslash escapes. */
export function splitLine(line: string): string[] {
  const words = line.match(/(?:"(?:\\.|[^"\\])*"?|\\.|[^\s"\\])+/g) ?? [];
  return words.map((word) => word.replace(/\\(.)|"/g, "$1"));
}
