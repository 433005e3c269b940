// POST /render, in a worker thread.
import { dirname, join, sep } from "node:path";
import { check, FulgurError, type Options, parseSource, type RenderResult, type Warning } from "@fulgur/api";
import { type Engine, InputReader, Roots } from "@fulgur/engine";
import { StatusError } from "../failure.js";
import type { JsonTask, ThreadSetup } from "../pool/tasks.js";
import { checkOptionsForTemplate, checkRequestOptions } from "./request-options.js";
import { renderWebPage } from "./web-page.js";

const SOURCES = ["html", "markdown", "blocks", "url", "template", "templateName"];
/** Other files in the folder, such as data or keys, are not for printing. */
const TEMPLATE_EXTENSION = /\.(x?html?|md|markdown|njk|j2|jinja2?)$/i;
const TEMPLATE_ADVICE =
  "A template is code, so a request cannot supply one unless the server was started with --allow-templates. " +
  "Name one of the server's with templateName.";

const anything = check.kind("JSON", () => true);
const BODY = check.object({
  html: check.text,
  markdown: check.text,
  blocks: anything,
  url: check.text,
  template: check.text,
  templateName: check.text,
  data: check.kind("an object", check.isRecord),
  options: anything,
});

const badBody = (message: string) => new FulgurError("invalid-input", message);

function checkBody(body: unknown, { allowTemplates }: ThreadSetup): asserts body is Record<string, unknown> {
  if (!check.isRecord(body)) throw badBody("The body must be a JSON object.");
  if ("template" in body && !allowTemplates) throw badBody(TEMPLATE_ADVICE);
  const fault = check.findFault(BODY, body, "");
  if (fault) throw badBody(`The field ${fault}`);
  if (SOURCES.filter((name) => name in body).length !== 1)
    throw badBody(`The body needs exactly one of ${SOURCES.join(", ")}.`);
  const takers = allowTemplates ? ["template", "markdown", "templateName"] : ["templateName"];
  if ("data" in body && !takers.some((name) => name in body))
    throw badBody(`The field data needs ${takers.join(" or ")}.${allowTemplates ? "" : ` ${TEMPLATE_ADVICE}`}`);
}

function findTemplate(name: string, folder: string): string {
  const isPlain = TEMPLATE_EXTENSION.test(name) && name.split(/[/\\]/).every((part) => /^[^.\0][^\0]*$/.test(part));
  const path = join(folder, name);
  if (isPlain && new Roots([folder]).locate(path).status === "found") return path;
  throw new StatusError(
    404,
    "invalid-input",
    `There is no template ${JSON.stringify(name)}. Give its path in the server's templates folder, such as "invoice.html".`,
  );
}

async function renderTemplate(body: Record<string, unknown>, options: Options, engine: Engine, setup: ThreadSetup) {
  const { templates, options: serverOptions } = setup;
  if (templates === undefined)
    throw new StatusError(404, "invalid-input", "The server has no templates. Start it with --templates.");
  const file = findTemplate(String(body.templateName), templates);
  checkOptionsForTemplate(options, serverOptions);
  const root = [dirname(file), templates, ...[serverOptions.root ?? []].flat()];
  // Where the folder lies is not a client's business.
  const shorten = (text: string) => text.replaceAll(templates + sep, "").replaceAll(templates, "the templates");
  const shortenWarning = (warning: Warning) => ({
    ...warning,
    message: shorten(warning.message),
    file: warning.file && shorten(warning.file),
  });
  try {
    const result = await engine.render(parseSource({ file, data: body.data ?? {} }), { ...options, root });
    return { ...result, warnings: result.warnings.map(shortenWarning) };
  } catch (error) {
    throw error instanceof FulgurError ? new FulgurError(error.code, shorten(error.message)) : error;
  }
}

export async function renderJson({ body: bytes }: JsonTask, engine: Engine, setup: ThreadSetup): Promise<RenderResult> {
  const inputs = new InputReader(setup.options);
  const body = inputs.json(bytes, "The body", "data");
  checkBody(body, setup);
  const { html, markdown, url, template, templateName, data, options = {} } = body;
  checkRequestOptions(options);
  if (options.strict ?? setup.options.strict) inputs.failOnWarnings();
  // As in a file of blocks, their numbers print as typed.
  const asTyped = "blocks" in body ? inputs.json(bytes, "The body", "blocks") : undefined;
  const render = () => {
    if (templateName !== undefined) return renderTemplate(body, options, engine, setup);
    if (typeof url === "string") return renderWebPage(url, engine, options, setup.options);
    const source = check.isRecord(asTyped) ? { blocks: asTyped.blocks } : { html, markdown, template, data };
    return engine.render(parseSource(source), { ...options, untrustedTemplate: true });
  };
  const result = await render();
  return { ...result, warnings: [...inputs.warnings, ...result.warnings] };
}
