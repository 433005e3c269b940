import { type Block, check, didYouMean, FulgurError } from "@fulgur/api";

const { boolean, either, findFault, kind, listOf } = check;

const text = kind(
  "a string, a number or null",
  (value) => value === null || ["string", "number", "boolean"].includes(typeof value),
);
const label = either(check.text, check.number());
const level = kind(
  "a whole number from 1 to 6",
  (value) => label.accepts(value) && /^[1-6](\.0+)?$/.test(String(value)),
);

type Fields = Readonly<Record<string, check.Check>>;
const textOnly = { required: { text } };
const image = { required: { src: check.text }, optional: { alt: text } };
const html = { required: { text: check.text } };

/** Fields that are not named here are left alone: the programs that write these files add their own. */
const FIELDS: Readonly<Record<Block["type"], { required?: Fields; optional?: Fields }>> = {
  heading: { required: { text }, optional: { level, paraSequence: label, number: label } },
  paragraph: textOnly,
  text: textOnly,
  code: { required: { text }, optional: { language: check.text } },
  list: { required: { items: listOf(text) }, optional: { ordered: boolean } },
  quote: textOnly,
  blockquote: textOnly,
  table: { optional: { headers: listOf(text), rows: listOf(listOf(text)) } },
  image,
  img: image,
  divider: {},
  hr: {},
  html,
  raw: html,
};

const isType = (type: unknown): type is Block["type"] => typeof type === "string" && Object.hasOwn(FIELDS, type);

function inspectBlock(block: Record<string, unknown>, path: string): string | undefined {
  const { type } = block;
  if (!isType(type)) {
    const fault = findFault(check.choice(...Object.keys(FIELDS)), type, `${path}.type`);
    return `${fault}${typeof type === "string" ? didYouMean(type, Object.keys(FIELDS)) : ""}`;
  }
  const { required = {}, optional = {} } = FIELDS[type];
  for (const [name, field] of Object.entries({ ...required, ...optional })) {
    const value = block[name];
    if (name in optional && (value === undefined || value === null)) continue;
    if (value === undefined) return `${path}.${name} is missing: it must be ${field.expected}.`;
    const fault = findFault(field, value, `${path}.${name}`);
    if (fault) return fault;
  }
  const isEmptyTable = type === "table" && !block.headers && !block.rows;
  return isEmptyTable ? `${path}.rows is missing: a table needs headers, rows or both.` : undefined;
}

const blockList = listOf({
  expected: "a block, which is an object with a type",
  accepts: check.isRecord,
  inspect: inspectBlock,
});

export interface BlockList {
  readonly content: readonly Block[];
  readonly autoNumber: boolean;
}

export function validateBlocks(document: unknown, file: string | undefined): BlockList {
  const fields: Record<string, unknown> = check.isRecord(document) ? document : { content: document };
  const { content, auto_number: autoNumber } = fields;
  const fault =
    content === undefined
      ? 'content is missing: blocks must be a list, or { "content": [ … ] }.'
      : (findFault(blockList, content, "content") ?? findFault(boolean, autoNumber ?? false, "auto_number"));
  if (fault) throw new FulgurError("invalid-input", file === undefined ? fault : `${file}: ${fault}`);
  return { content: content as Block[], autoNumber: autoNumber === true };
}
